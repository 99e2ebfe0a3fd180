"""N, V and M in an arch, from a cut in each segment."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...algebra.exact import ZERO, Exact
from ...algebra.units import FORCE
from ...algebra.vectors import RIGHT, UP
from ...mechanics.curved.cutting import LeftPart
from ...mechanics.curved.supports import Reactions
from ...mechanics.equilibrium.reasons import SolveCut
from ...mechanics.internal_forces.method_of_sections import isolated
from ...mechanics.working.names import Names
from ...trace.body import Couple, Force, FreeBody
from ...trace.equations import Derivation, Equation, Interval, Line, Result, Term
from ...trace.formula import Formula, Name, added, bare, times, value_of
from ...trace.roles import COUNTER_CLOCKWISE
from ...trace.steps import Balance, SegmentForces, Solve, Step
from . import reasons
from .axis import Axis
from .tangent import OnAxis


@dataclass(frozen=True)
class Segment:
    forces: SegmentForces
    steps: tuple[Step, ...]


def solve_segment(
    part: LeftPart, axis: Axis, reactions: Reactions, names: Names, wanted: Sequence[str] = ()
) -> Segment:
    """`wanted` are the letters that questions need, if they do not need the whole solution."""
    V, M, N = (names.internal(letter) for letter in "VMN")
    shear = Force(V, -axis.tangent.turned(), part.face, "internal")
    moment = Couple(M, COUNTER_CLOCKWISE, part.face, "internal")
    normal = Force(N, axis.tangent, part.face, "internal")
    isolating = part.isolate((shear, moment, normal), reasons.IsolateArchLeftOfCut)
    body = isolating.body
    across = Equation("n", (*across_axis(body, axis), Term(-1, shear)), body)
    moments = part.moments_about_cut(body, axis.height.name)
    along = Equation("t", (*along_axis(body, axis), Term(1, normal)), body)

    solved = (
        _by_cosine_and_sine(across, V, part.interval),
        isolated(moments, M, part.interval),
        _by_cosine_and_sine(along, N, part.interval),
    )
    # The tangent's angle comes from the height.
    working = tuple(
        derivation.using(axis.height.name, *reactions.zero_at_left_end()) for derivation in solved
    )
    steps = (
        *part.steps,
        isolating,
        Balance(
            reasons.BalanceArchAtPlace(letters=wanted) if wanted else reasons.BalanceArchCut(),
            (across, moments, along),
        ),
        Solve(SolveCut(unknowns=[V, M, N]), working, is_answer=True),
    )
    return Segment(SegmentForces(part.interval, *(derivation.outcome for derivation in working)), steps)


def across_axis(body: FreeBody, axis: Axis | OnAxis) -> Iterator[Term]:
    """Outward: Fy cos θ − Fx sin θ."""
    for sign, force in _external_forces(body):
        yield Term(-sign, force, axis.sine) if force.direction.x else Term(sign, force, axis.cosine)


def along_axis(body: FreeBody, axis: Axis | OnAxis) -> Iterator[Term]:
    """Towards the right: Fx cos θ + Fy sin θ."""
    for sign, force in _external_forces(body):
        yield Term(sign, force, axis.cosine if force.direction.x else axis.sine)


def _external_forces(body: FreeBody) -> Iterator[tuple[int, Force]]:
    """Each is horizontal or vertical. Its sign is positive to the right or upward."""
    for action in body.actions:
        if isinstance(action, Force) and action.role != "internal":
            is_positive = action.direction.x == RIGHT.x or action.direction.y == UP.y
            yield (1 if is_positive else -1), action


def _by_cosine_and_sine(equation: Equation, unknown: Name, interval: Interval) -> Derivation:
    """Solves for the unknown in its last term, with one term for the cosine and one for the sine."""
    *known_terms, own_term = equation.terms
    coefficients: dict[Formula | None, Exact] = {}
    for term in known_terms:
        moved = value_of(term.action.size, {}) * (-own_term.sign * term.sign)
        coefficients[term.component] = coefficients.get(term.component, ZERO) + moved
    formula = added((1, times(bare(force, FORCE), ratio)) for ratio, force in coefficients.items() if force)
    result = Result(unknown, value_of(formula, {}), interval=interval, numbered=True)
    return Derivation((Line((unknown, formula), "move"),), result, equation)
