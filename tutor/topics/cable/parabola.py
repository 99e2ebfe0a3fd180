"""A cable under a uniform load, whose lowest point is the vertex of a parabola: H = wx²/2h."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ...algebra.order import Order
from ...algebra.units import LENGTH, Dimension
from ...algebra.vectors import UP
from ...mechanics.curved.cutting import CutPart
from ...mechanics.curved.reasons import ByStandardResult
from ...mechanics.curved.roles import SPAN
from ...mechanics.curved.supports import LevelAt, NoMomentAt, Reactions, Supported
from ...mechanics.curved.uniform import (
    PartBesideApex,
    balance_in_letters,
    half_span_reactions,
    lettered,
    solving,
    the_short_way,
    uniform_intensity,
)
from ...mechanics.equilibrium.roles import GIVEN_INTENSITY
from ...mechanics.working.defining import by_formula, defined, in_letters
from ...mechanics.working.names import Names
from ...model.structure import Support
from ...trace.equations import Derivation, Line
from ...trace.formula import POSITION, Formula, Quantity, Root, added, bare
from ...trace.rewriting import without_units
from ...trace.roles import HEIGHT
from ...trace.scene import Mark
from ...trace.steps import Check, Evaluate, Step
from . import reasons
from .problem import Cable
from .roles import DROP, LOWEST_LEVEL, LOWEST_POSITION, TENSION, VERTICAL_TENSION
from .segments import Segment, cut_open, tension_from


class Parabola(NamedTuple):
    """Under the load `w`, with its vertex at `x` and `y`."""

    reactions: Reactions
    w: Quantity
    x: Quantity
    y: Quantity


def as_parabola(cable: Cable, supported: Supported, placing: Sequence[Step], names: Names) -> Parabola | None:
    """None unless the load is uniform and the level of the vertex is given. `placing` is what finds its x."""
    intensity, condition = uniform_intensity(cable), supported.condition
    if not intensity:
        return None
    w = lettered(GIVEN_INTENSITY, intensity, names)
    left, right = cable.ends
    placed_by = None
    if isinstance(condition, LevelAt):
        vertex = condition.end.at
        reactions = _level_at_an_end(supported, condition.end, w, placing, names)
    elif not isinstance(condition, NoMomentAt):
        return None
    elif supported.has_level_ends and condition.point.at.x * 2 == left.at.x + right.at.x:
        vertex = condition.point.at
        halved = half_span_reactions(supported, condition.point, intensity, names)
        reactions = replace(halved, aside=lambda: (*placing, *halved.aside()))
    elif cable.lowest is not None:
        vertex, placed_by = condition.point.at, condition.placed_by
        reactions = _between_unequal_ends(supported, condition.point, w, placing[0], names)
    else:
        return None
    x_0 = placed_by or names.of(LOWEST_POSITION)
    return Parabola(reactions, w, x_0.valued(vertex.x), names.of(LOWEST_LEVEL).valued(vertex.y))


def _level_at_an_end(
    supported: Supported, lower: Support, w: Quantity, placing: Sequence[Step], names: Names
) -> Reactions:
    left, right = supported.problem.ends
    upper = right if lower is left else left
    L = lettered(SPAN, right.at.x - left.at.x, names)
    h = lettered(DROP, upper.at.y - lower.at.y, names)
    whole = PartBesideApex(Mark(lower.name, lower.at), upper, reach=L, height=h, weight=w * L, arm=L / 2)
    balanced = balance_in_letters(supported, whole, w, reasons.IsolateFromLevelEnd, [w, L, h])
    thrust = solving(balanced.moments, by_formula(supported.thrust, w * L**2 / (2 * h)))
    vertical = solving(balanced.forces, by_formula(supported.vertical_at(upper), w * L, sense=UP))
    finding = Evaluate(ByStandardResult(), (thrust, vertical), is_answer=True)
    return the_short_way(supported, [*placing, *balanced.steps, finding], names)


def _between_unequal_ends(
    supported: Supported, vertex: Mark, w: Quantity, placing: Step, names: Names
) -> Reactions:
    assert isinstance(placing, Evaluate)
    left, right = supported.problem.ends
    h_left, h_right, L_left, L_right, _ = (result.quantity for result in placing.found.values())
    part = PartBesideApex(vertex, right, reach=L_right, height=h_right, weight=w * L_right, arm=L_right / 2)
    span = lettered(SPAN, right.at.x - left.at.x, names)
    balanced = balance_in_letters(supported, part, w, reasons.IsolateFromVertex, [w, span])

    from_left, from_right = w * L_left**2 / (2 * h_left), w * L_right**2 / (2 * h_right)
    ratio = in_letters(L_left / L_right), in_letters(Root(h_left / h_right, 2, L_left.value / L_right.value))
    placing = placing.with_facts(
        thrusts=[in_letters(from_right), in_letters(from_left)],
        ratio=ratio,
        span=(in_letters(L_left + L_right), in_letters(span)),
    )
    thrust = solving(balanced.moments, by_formula(supported.thrust, from_right))
    at_right = solving(balanced.forces, by_formula(supported.vertical_at(right), w * L_right, sense=UP))
    at_left = by_formula(supported.vertical_at(left), w * L_left, sense=UP)
    finding = Evaluate(reasons.ReactionsFromVertex(), (thrust, at_right, at_left), is_answer=True)
    again = Line((supported.thrust, in_letters(from_left), from_left, thrust.outcome.quantity), "check")
    check = Check(reasons.CheckOtherSide(name=left.name), derivations=(Derivation((again,)),))
    return the_short_way(supported, [*balanced.steps, placing, finding, check], names)


def parabolic_segment(parabola: Parabola, part: CutPart, names: Names) -> Segment:
    """Any point stands to the vertex as an end does."""
    thrust, interval, order = parabola.reactions.thrust, part.interval, part.span.order
    T_y, y = names.of(VERTICAL_TENSION, axis="y"), names.of(HEIGHT)
    from_vertex = POSITION - parabola.x if parabola.x.value else POSITION
    above_vertex: Formula = parabola.w * from_vertex**2 / (2 * thrust.quantity)

    def along(working: Derivation) -> Derivation:
        return replace(working, result=replace(working.outcome, interval=interval, numbered=True))

    height = along(
        by_formula(y, without_units(parabola.y + above_vertex if parabola.y.value else above_vertex))
    )
    form = _vertex_form(parabola, POSITION, order)
    height = replace(height, result=replace(height.outcome, form=form))
    far_end = _vertex_form(parabola, bare(interval.end, LENGTH), order)
    at_end = defined(names.of(HEIGHT).at(interval.end), far_end).using(y)
    lift = along(by_formula(T_y, without_units(parabola.w * from_vertex)))
    tension = tension_from(names.of(TENSION), thrust, lift.outcome, order, interval)
    opening = part.opening(cut_open(part, thrust, T_y))
    vertex = [(value.symbol, value) for value in (parabola.x, parabola.y)]
    steps = (
        Evaluate(reasons.ParabolicShape(opening=opening, vertex=vertex), (height,), is_answer=True),
        Evaluate(reasons.TensionAlongParabola(lift=T_y), (lift, tension)),
    )
    return Segment(interval, lift.outcome, height.outcome, tension.outcome, steps, at_end)


def _vertex_form(parabola: Parabola, x: Quantity, order: Order) -> Formula:
    """Its height, as that of the vertex plus a multiple of a square."""
    factor = bare(parabola.w.value / (parabola.reactions.thrust.value * 2), Dimension(length=-1))
    side, distance = order.magnitude(parabola.x.value)
    from_vertex = added([(1, x), (-side, bare(distance, LENGTH))]) if distance else x
    above_vertex = factor * from_vertex**2
    return bare(parabola.y.value, LENGTH) + above_vertex if parabola.y.value else above_vertex
