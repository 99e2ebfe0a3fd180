"""Where the lines of two forces cross, found by similar triangles for use as a moment centre."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.order import Order
from ...algebra.units import LENGTH
from ...algebra.vectors import Point
from ...trace.body import Force, FreeBody
from ...trace.equations import Derivation, Equation
from ...trace.formula import Applied, Formula, Name, Quantity, Ratio, added, angle, bare, value_of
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
    first, second = _crossing_forces(centre.at, body)
    if not first.direction.is_inclined or centre.at in (first.at, second.at):
        return None
    (side, across), (level, up) = map(order.magnitude, centre.at.offset_from(first.at).in_plane)
    _, steepness = _steepness(first, order)
    d, h = (names.of(role, centre.name) for role in (CROSSING_ACROSS, CROSSING_UP))
    workings: list[Derivation] = []
    if second.direction.is_inclined:
        workings.append(defined(d, _gap(first, second, order) / _closing(first, second, order)))
        workings.append(defined(h, d.valued(across) * steepness))
    elif second.direction.x:
        workings.append(defined(d, _divided(Quantity(up, LENGTH), steepness)))
    else:
        workings.append(defined(h, Quantity(across, LENGTH) * steepness))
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


def distances_from(centre: Point, body: FreeBody, order: Order) -> tuple[Distance, ...]:
    """Those that place it, and the arm of each force or component that has a moment about it."""
    first, _ = _crossing_forces(centre, body)
    through = forces_through(centre, body)
    ends = []
    for force in (action for action in body.actions if isinstance(action, Force)):
        has_moment = force not in through and unit_effect(force, centre)[2]
        if force is first or (has_moment and force.direction.y):
            ends.append(Point(force.at.x, centre.y))
        if force is first or (has_moment and force.direction.x):
            ends.append(Point(centre.x, force.at.y))
    return tuple(
        Distance(centre, end, Quantity(order.magnitude(end.x - centre.x + end.y - centre.y)[1], LENGTH))
        for end in dict.fromkeys(ends)
        if end != centre
    )


def _crossing_forces(centre: Point, body: FreeBody) -> tuple[Force, Force]:
    """The first is inclined, if either is."""
    first, *others = sorted(forces_through(centre, body), key=lambda force: not force.direction.is_inclined)
    return first, next(force for force in others if force.direction.dot(first.direction.turned()))


def _steepness(force: Force, order: Order) -> tuple[int, Formula]:
    """The sign and the size of its gradient, in the terms that the figure gives."""
    direction = force.direction
    sign, gradient = order.magnitude(direction.y / direction.x)
    if reach := direction.sides or direction.slope:
        run, rise = (bare(order.magnitude(side)[1], None) for side in reach.in_plane)
        return sign, rise / run
    if tilt := direction.tilt:
        return sign, Applied("tan", angle(tilt), gradient)
    return sign, bare(gradient, None)


def _divided(height: Formula, steepness: Formula) -> Formula:
    return height * (steepness.bottom / steepness.top) if isinstance(steepness, Ratio) else height / steepness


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
