"""The shape and tension of a cable, from a cut in each segment."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ...algebra.order import Order
from ...algebra.triangles import hypotenuse
from ...algebra.units import LENGTH
from ...algebra.vectors import RIGHT, UP
from ...mechanics.curved.cutting import CutPart, is_thrust
from ...mechanics.curved.span import length
from ...mechanics.curved.supports import Reactions
from ...mechanics.equilibrium.reasons import BalanceCut
from ...mechanics.equilibrium.sums import force_sum, signed
from ...mechanics.internal_forces.method_of_sections import isolated
from ...mechanics.replying.reasons import BalanceAtPlace
from ...mechanics.working.names import Names
from ...mechanics.working.roots import evaluated
from ...trace.body import Force
from ...trace.equations import Derivation, Equation, Interval, Line, Result
from ...trace.formula import Alias, Formula, Name, Root, added, bare, value_of
from ...trace.rewriting import in_symbols, without_units
from ...trace.roles import HEIGHT
from ...trace.steps import Balance, Check, Evaluate, Isolate, Solve, Step
from . import reasons
from .problem import Cable
from .roles import TENSION, VERTICAL_TENSION


@dataclass(frozen=True)
class Segment:
    """What its `steps` find, as functions of x. They may go on to find the height `at_end`."""

    interval: Interval
    vertical_tension: Result
    height: Result
    tension: Result
    steps: tuple[Step, ...]
    at_end: Derivation | None = None


def cut_open(part: CutPart, thrust: Result, T_y: Name) -> Isolate:
    internal_forces = (
        Force(thrust.quantity, RIGHT, part.face, "internal", thrust.name),
        Force(T_y, UP, part.face, "internal"),
    )
    return part.isolate(internal_forces, reasons.IsolateCableLeftOfCut).with_facts(is_first=part.is_first)


def solve_segment(cable: Cable, part: CutPart, reactions: Reactions, names: Names) -> Segment:
    thrust, interval = reactions.thrust, part.interval
    T, T_y, y = names.of(TENSION), names.of(VERTICAL_TENSION, axis="y"), names.of(HEIGHT)
    isolating = cut_open(part, thrust, T_y)
    vertical_forces = force_sum(isolating.body, "y", cable.order)
    moments = part.moments_about_cut(isolating.body, y)

    zero_reactions = reactions.zeros_on(part.kept)
    vertical_tension = isolated(vertical_forces, T_y, interval).using(*zero_reactions)
    height = _height(cable, moments, y, thrust, interval).using(*zero_reactions)
    tension = tension_from(T, thrust, vertical_tension.outcome, cable.order, interval)
    steps = (
        *part.steps,
        isolating,
        # A question may need only one of the two equations.
        Balance(BalanceAtPlace() if cable.questions else BalanceCut(), (vertical_forces, moments)),
        Solve(
            reasons.SolveCableCut(
                unknowns=[T_y] if part.is_first else [T_y, T], tension=T, finds_tension=part.is_first
            ),
            (vertical_tension, tension),
        ),
        Solve(reasons.SolveCableCut(unknowns=[y], tension=T, finds_tension=False), (height,), is_answer=True),
    )
    return Segment(interval, vertical_tension.outcome, height.outcome, tension.outcome, steps)


def _height(cable: Cable, moments: Equation, name: Name, thrust: Result, interval: Interval) -> Derivation:
    """The thrust times the height above the left end balances the moments of the vertical forces."""
    of_vertical_forces = (
        term for term in moments.terms if not (isinstance(term.action, Force) and is_thrust(term.action))
    )
    height: Formula = without_units(added(signed(of_vertical_forces))) / thrust.bare
    if support_level := cable.ends[0].at.y:
        height = bare(support_level, LENGTH) + height
    result = Result(name, value_of(height, {}), interval=interval, numbered=True)
    return Derivation((Line((name, height), "define"),), result, moments)


def tension_from(
    name: Name, thrust: Result, lift: Result, order: Order, interval: Interval | None = None
) -> Derivation:
    """One that varies is left as the root of two squares."""
    H, T_y = thrust.bare, lift.bare
    value = (H.value**2 + T_y.value**2).root() if T_y.value.varies else hypotenuse(H.value, T_y.value, order)
    root = Root(H**2 + T_y**2, 2, value)
    result = Result(name, value, interval=interval, form=root if T_y.value.varies else None)
    return Derivation((Line((name, Alias(in_symbols(root), value), root), "root"),), result)


def heights_at_stations(cable: Cable, segments: Sequence[Segment], names: Names) -> Iterator[Step]:
    """Those that the segments have not found. That at the far end is a check."""
    *inner, last = segments
    if heights := tuple(
        _height_at_end(segment, names, cable.order) for segment in inner if not segment.at_end
    ):
        yield Evaluate(reasons.CableHeights(), heights, is_answer=True)
    far_end = cable.ends[1]
    closing = last.at_end or _height_at_end(last, names, cable.order)
    meets_support = Line((closing.outcome.name, length(far_end.at.y)), "check")
    yield Check(
        reasons.CheckCableClosing(name=far_end.name, level=far_end.at.y),
        derivations=(replace(closing, lines=(*closing.lines, meets_support)),),
    )


def _height_at_end(segment: Segment, names: Names, order: Order) -> Derivation:
    x, height = segment.interval.end, segment.height
    return evaluated(names.of(HEIGHT).at(x), height.value, x, height.value.at(x), order).using(height.name)
