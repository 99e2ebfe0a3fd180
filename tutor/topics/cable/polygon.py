"""A cable under point loads alone, which is straight between them: its slope in each piece is T_y/H."""

from collections.abc import Iterable
from dataclasses import replace

from ...algebra.slopes import degrees_of
from ...mechanics.curved.cutting import CutPart
from ...mechanics.curved.span import length
from ...mechanics.curved.supports import Reactions
from ...mechanics.equilibrium.reasons import BalanceCut
from ...mechanics.equilibrium.sums import distance_to_cut, force_sum, force_terms, signed
from ...mechanics.internal_forces.method_of_sections import isolated
from ...mechanics.working.defining import defined
from ...mechanics.working.names import Names
from ...trace.equations import Derivation, Interval, Result
from ...trace.formula import Alias, ArcTan, Formula, Name, Quantity, added, value_of
from ...trace.rewriting import in_symbols, without_units
from ...trace.roles import HEIGHT
from ...trace.steps import Balance, Evaluate, Step
from . import reasons
from .problem import Cable
from .roles import PIECE_ANGLE, TENSION, VERTICAL_TENSION
from .segments import Segment, cut_open, tension_from


def straight_segments(
    cable: Cable, parts: Iterable[CutPart], reactions: Reactions, names: Names
) -> list[Segment]:
    """Only the first is cut. Each of the others follows from the one before."""
    thrust, angle = reactions.thrust, names.angle(PIECE_ANGLE)
    segments: list[Segment] = []
    start_level: Quantity = length(cable.ends[0].at.y)
    for index, part in enumerate(parts, 1):
        interval, T_y = part.interval, names.of(VERTICAL_TENSION, axis="y")
        isolating = cut_open(part, thrust, T_y)
        steps: list[Step] = []
        reason: reasons.FirstPiece | reasons.NextPiece
        if segments:
            lift = _past_load(T_y, segments[-1].vertical_tension, part)
            reason = reasons.NextPiece(opening=part.opening(isolating), at=interval.start, lift=T_y)
        else:
            forces = force_sum(isolating.body, "y", cable.order)
            lift = isolated(forces, T_y, interval).using(*reactions.zeros_on(part.kept))
            steps += [*part.steps, isolating, Balance(BalanceCut(takes_moments=False), (forces,))]
            reason = reasons.FirstPiece(lift=T_y)
        lift = replace(lift, result=replace(lift.outcome, numbered=False))

        slope = lift.outcome.quantity / thrust.quantity
        angles = []
        if not (lift.outcome.value.symbols or thrust.value.symbols):
            angles.append(_angle_of(replace(angle, subscript=str(index)), slope, cable))
        tension = tension_from(names.of(TENSION), thrust, lift.outcome, cable.order, interval)
        height = _straight_line(names.of(HEIGHT), start_level, slope, interval, cable)
        steps.append(Evaluate(reason, (lift, *angles, tension, height)))

        at_end = _height_at_end(height.outcome, start_level, slope, interval, names)
        start_level = at_end.outcome.quantity
        if interval.end != part.span.length:
            steps.append(Evaluate(reasons.HeightAtLoad(), (at_end,), is_answer=True))
        segments.append(
            Segment(interval, lift.outcome, height.outcome, tension.outcome, tuple(steps), at_end=at_end)
        )
    return segments


def _angle_of(name: Name, slope: Formula, cable: Cable) -> Derivation:
    gradient = value_of(slope, {})
    rising, _ = cable.order.magnitude(gradient)
    degrees = degrees_of(gradient) * rising
    forms = Alias(ArcTan(in_symbols(slope)), degrees), Alias(ArcTan(without_units(slope)), degrees)
    return defined(name, *forms)


def _past_load(name: Name, before: Result, part: CutPart) -> Derivation:
    span = part.span
    loads = force_terms(span.actions_at(span.rank[part.interval.start]), "y", span.order)
    working = defined(name, added([(1, before.quantity), *signed(loads, -1)]))
    return replace(working, result=replace(working.outcome, interval=part.interval))


def _straight_line(
    name: Name, start_level: Quantity, slope: Formula, interval: Interval, cable: Cable
) -> Derivation:
    rise = slope * distance_to_cut(interval.start, cable.order)
    working = defined(name, without_units(start_level + rise if start_level.value else rise))
    return replace(working, result=replace(working.outcome, interval=interval))


def _height_at_end(
    height: Result, start_level: Quantity, slope: Formula, interval: Interval, names: Names
) -> Derivation:
    rise = without_units(slope) * length(interval.end - interval.start)
    name = names.of(HEIGHT).at(interval.end)
    return defined(name, start_level + rise if start_level.value else rise).using(height.name)
