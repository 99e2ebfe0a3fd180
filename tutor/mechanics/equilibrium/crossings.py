"""Where the lines of two forces cross, found by similar triangles for use as a moment centre."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.order import Order
from ...algebra.units import LENGTH
from ...algebra.vectors import Point
from ...trace.body import Force, FreeBody
from ...trace.equations import Derivation, Equation
from ...trace.formula import Formula, Name, Quantity, Trig, added, bare, value_of
from ...trace.scene import Distance, Mark
from ...trace.steps import Evaluate
from ..working.defining import defined
from ..working.names import Names
from .reasons import LocateCrossing, Offset
from .roles import CROSSING_ACROSS, CROSSING_UP
from .sums import unit_effect


def forces_through(centre: Point, body: FreeBody) -> list[Force]:
    """The unknown ones that have no moment about it."""
    forces = (action for action in body.actions if isinstance(action, Force))
    return [force for force in forces if isinstance(force.size, Name) and not unit_effect(force, centre)[2]]


def crossing_step(
    centre: Mark, body: FreeBody, points: Mapping[Point, str], names: Names, order: Order
) -> Evaluate | None:
    """None where a level line meets an upright one, since the figure then shows the place."""
    first, *others = sorted(
        forces_through(centre.at, body), key=lambda force: not force.direction.is_inclined
    )
    second = next(force for force in others if force.direction.dot(first.direction.turned()))
    if not first.direction.is_inclined or centre.at in (first.at, second.at):
        return None
    (side, across), (level, up) = map(order.magnitude, centre.at.offset_from(first.at).in_plane)
    run, rise = _run_and_rise(first, order)
    d, h = (names.of(role, centre.name) for role in (CROSSING_ACROSS, CROSSING_UP))
    workings: list[Derivation] = []
    if second.direction.is_inclined:
        workings.append(defined(d, _gap(first, second, order) / _closing(first, second, order)))
        workings.append(defined(h, d.valued(across) * (rise / run)))
    elif second.direction.x:
        workings.append(defined(d, Quantity(up, LENGTH) * (run / rise)))
    else:
        workings.append(defined(h, Quantity(across, LENGTH) * (rise / run)))
    found = [working.outcome.name for working in workings]
    reason = LocateCrossing(
        centre=centre.name,
        forces=(first.size, second.size),
        start=points.get(first.at, ""),
        across=Offset(d, side) if d in found else None,
        up=Offset(h, level) if h in found else None,
    )
    return Evaluate(reason, tuple(workings))


def resting_on(equation: Equation, crossing: Evaluate | None) -> Equation:
    return replace(equation, uses=(*equation.uses, *crossing.found)) if crossing else equation


def moment_arms(equations: Sequence[Equation], centre: Point) -> tuple[Distance, ...]:
    """Each arm that they use, from the centre, the shortest first across and then up."""
    arms: dict[Point, Distance] = {}
    for term in (term for equation in equations for term in equation.terms):
        if isinstance(term.action, Force) and term.arm:
            at, arm = term.action.at, value_of(term.arm, {})
            for end in (Point(at.x, centre.y), Point(centre.x, at.y)):
                reach = end.x - centre.x + end.y - centre.y
                is_used = term.action.direction.y if end.y == centre.y else term.action.direction.x
                if is_used and arm in (reach, -reach):
                    arms[end] = Distance(centre, end, term.arm)
    return tuple(arms.values())


def _run_and_rise(force: Force, order: Order) -> tuple[Formula, Formula]:
    """As the figure gives them. Those of a line that is given by its angle are its cosine and sine."""
    direction = force.direction
    if reach := direction.sides or direction.slope:
        run, rise = (bare(order.magnitude(side)[1], None) for side in reach.in_plane)
        return run, rise
    if tilt := direction.tilt:
        return Trig("cos", tilt), Trig("sin", tilt)
    run, rise = (bare(order.magnitude(share)[1], None) for share in (direction.x, direction.y))
    return run, rise


def _steepness(force: Force, order: Order) -> tuple[int, Formula]:
    """The sign and the size of its gradient."""
    run, rise = _run_and_rise(force, order)
    return order.magnitude(force.direction.x * force.direction.y)[0], rise / run


def _gap(first: Force, second: Force, order: Order) -> Formula:
    """How far apart the lines are, measured straight up or down from where the first force acts."""
    (side, across), (level, up) = map(order.magnitude, second.at.offset_from(first.at).in_plane)
    sign, steepness = _steepness(second, order)
    terms: list[tuple[int, Formula]] = []
    if up:
        terms.append((level, Quantity(up, LENGTH)))
    if across:
        terms.append((-side * sign, Quantity(across, LENGTH) * steepness))
    return _as_positive(terms, order)


def _closing(first: Force, second: Force, order: Order) -> Formula:
    """How much that gap narrows in each unit of length across."""
    sign, steepness = _steepness(second, order)
    return _as_positive([_steepness(first, order), (-sign, steepness)], order)


def _as_positive(terms: Sequence[tuple[int, Formula]], order: Order) -> Formula:
    total: Exact = value_of(added(terms), {})
    overall = order.magnitude(total)[0]
    return added(sorted(((sign * overall, term) for sign, term in terms), key=lambda term: -term[0]))
