"""N, V and M in an arch, from a cut in each segment."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...algebra.exact import ZERO, Exact
from ...algebra.order import Order
from ...algebra.units import FORCE, MOMENT
from ...algebra.vectors import RIGHT, UP, Direction, Point
from ...mechanics.curved.arms import height_above
from ...mechanics.curved.cutting import CutPart, is_thrust
from ...mechanics.curved.supports import Reactions
from ...mechanics.equilibrium.reasons import SolveCut
from ...mechanics.equilibrium.sums import signed
from ...mechanics.working.defining import in_letters
from ...mechanics.working.names import Names
from ...trace.body import Couple, Force, FreeBody
from ...trace.equations import Derivation, Equation, Interval, Line, Result, Term
from ...trace.formula import Alias, Formula, Name, Quantity, added, bare, times, value_of
from ...trace.rewriting import without_units
from ...trace.scene import Angle
from ...trace.steps import Balance, SegmentForces, Solve, Step
from . import reasons
from .axis import Axis, Tangent, plain_length
from .circle import Circle
from .roles import BEAM_MOMENT
from .tangent import OnAxis


class Resolved(NamedTuple):
    """V or N, as the forces that cos θ and sin θ multiply."""

    by_cosine: Exact
    by_sine: Exact

    def formula(self, cosine: Formula, sine: Formula, order: Order) -> Formula:
        terms = []
        for force, ratio in (self.by_cosine, cosine), (self.by_sine, sine):
            sign, size = (1, force) if force.varies else order.magnitude(force)
            if force:
                terms.append((sign, times(bare(size, FORCE), ratio)))
        return added(terms)


@dataclass(frozen=True)
class Segment:
    """M is the `beam_moment` of the vertical forces on its `part`, less that of the `thrust`."""

    part: CutPart
    forces: SegmentForces
    steps: tuple[Step, ...]
    beam_moment: Exact
    thrust: Result
    resolved: dict[str, Resolved]


def thrust_moment(part: CutPart, thrust: Result, y: Formula) -> Formula:
    """Hy, with y measured from the support on that part."""
    return without_units(thrust.quantity * height_above(part.support, y, part.span.order))


def solve_segment(
    part: CutPart, axis: Axis, reactions: Reactions, names: Names, wanted: Sequence[str] = ()
) -> Segment:
    """`wanted` are the letters that questions need, if they do not need the whole solution."""
    V, M, N = (names.internal(letter) for letter in "VMN")
    tangent, kept = axis.tangent, part.kept
    shear = Force(V, tangent.direction.turned().signed(kept), part.face, "internal")
    moment = Couple(M, -kept, part.face, "internal")
    normal = Force(N, tangent.direction.signed(-kept), part.face, "internal")
    isolating = part.isolate((shear, moment, normal), reasons.IsolateArchLeftOfCut)
    if wanted != ["M"]:
        x_drawn = part.loaded.scene.x_drawn or ZERO
        drawn = Direction(tangent.cosine.value.at(x_drawn), tangent.sine.value.at(x_drawn))
        isolating = replace(isolating, body=with_angle(isolating.body, part.face, drawn, kept, tangent.angle))
    body = isolating.body
    across = Equation("n", (*across_axis(body, tangent), Term(kept, shear)), body)
    moments = part.moments_about_cut(body, axis.height.name)
    along = Equation("t", (*along_axis(body, tangent), Term(-kept, normal)), body)

    of_vertical_forces = (
        term
        for term in moments.terms
        if term.action is not moment and not (isinstance(term.action, Force) and is_thrust(term.action))
    )
    beam_moment = without_units(added(signed(of_vertical_forces, kept)))
    resolved = {"V": _resolved(across, tangent), "N": _resolved(along, tangent)}
    solved = (
        _by_cosine_and_sine(V, resolved["V"], axis, part.interval),
        _less_the_thrust(M, beam_moment, part, axis, reactions.thrust, names),
        _by_cosine_and_sine(N, resolved["N"], axis, part.interval),
    )
    # The tangent's angle comes from the height.
    working = tuple(
        replace(derivation, source=equation).using(axis.height.name, *reactions.zeros_on(kept))
        for derivation, equation in zip(solved, (across, moments, along), strict=True)
    )
    balancing = reasons.BalanceArchAtPlace(letters=wanted) if wanted else reasons.BalanceArchCut()
    steps = (
        *part.steps,
        isolating,
        Balance(balancing, (across, moments, along)),
        Solve(SolveCut(unknowns=[V, M, N]), working, is_answer=True),
    )
    forces = SegmentForces(part.interval, *(derivation.outcome for derivation in working))
    return Segment(part, forces, steps, value_of(beam_moment, {}), reactions.thrust, resolved)


def with_angle(body: FreeBody, face: Point, tangent: Direction, kept: int, name: Name) -> FreeBody:
    """From the horizontal to the tangent, on the side of the cut where the arch is."""
    return body.with_scene(angles=(Angle(face, RIGHT.signed(kept), tangent.signed(kept), name),))


def _less_the_thrust(
    name: Name, beam_moment: Formula, part: CutPart, axis: Axis, thrust: Result, names: Names
) -> Derivation:
    """M = M₀ − Hy. On a circle it stays in terms of y, which is a root."""
    M_0 = Quantity(value_of(beam_moment, {}), symbol=names.of(BEAM_MOMENT), unwritten=MOMENT)
    y = Alias(axis.height.name, axis.height.value)
    in_y = M_0 - thrust_moment(part, thrust, y)
    result = Result(name, value_of(in_y, {}), interval=part.interval, numbered=True)
    if isinstance(axis, Circle):
        result = replace(result, form=in_y)
        of_thrust = thrust_moment(part, thrust, y)
    else:
        of_thrust = thrust_moment(part, thrust, plain_length(y.value))
    lines = (
        Line((name, in_letters(in_y)), "define"),
        Line((name, beam_moment - of_thrust), "move"),
        Line((name, M_0 - of_thrust), "substitute"),
    )
    return Derivation(lines, result)


def across_axis(body: FreeBody, axis: Tangent | OnAxis) -> Iterator[Term]:
    """Outward: Fy cos θ − Fx sin θ."""
    for sign, force in _external_forces(body):
        yield Term(-sign, force, axis.sine) if force.direction.x else Term(sign, force, axis.cosine)


def along_axis(body: FreeBody, axis: Tangent | OnAxis) -> Iterator[Term]:
    """Towards the right: Fx cos θ + Fy sin θ."""
    for sign, force in _external_forces(body):
        yield Term(sign, force, axis.cosine if force.direction.x else axis.sine)


def _external_forces(body: FreeBody) -> Iterator[tuple[int, Force]]:
    """Each is horizontal or vertical. Its sign is positive to the right or upward."""
    for action in body.actions:
        if isinstance(action, Force) and action.role != "internal":
            is_positive = action.direction.x == RIGHT.x or action.direction.y == UP.y
            yield (1 if is_positive else -1), action


def _resolved(equation: Equation, tangent: Tangent) -> Resolved:
    """The unknown in its last term."""
    *known_terms, own_term = equation.terms
    by_cosine = by_sine = ZERO
    for term in known_terms:
        moved = value_of(term.action.size, {}) * (-own_term.sign * term.sign)
        if term.component is tangent.cosine:
            by_cosine += moved
        else:
            by_sine += moved
    return Resolved(by_cosine, by_sine)


def _by_cosine_and_sine(name: Name, resolved: Resolved, axis: Axis, interval: Interval) -> Derivation:
    formula = resolved.formula(axis.tangent.cosine, axis.tangent.sine, axis.order)
    value = value_of(formula, {})
    result = Result(name, value, interval=interval, numbered=True, form=formula if value.varies else None)
    return Derivation((Line((name, formula), "define"),), result)
