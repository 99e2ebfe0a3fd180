"""Couples: a curved arrow on paper, and a turning sign in the label in character cells."""

from collections.abc import Sequence
from dataclasses import replace
from math import atan2, degrees, radians

from ..trace.body import Action, Couple
from ..trace.drawing import Box, Spot, Symbol, Turn
from .action_labels import caption_of, ink_of
from .geometry import at_angle, square_around, unit
from .leaders import Leader
from .scale import Scale
from .sheet import Sheet

_RADIUS, _RADIUS_BESIDE_HINGE = 2.2, 1.6
# In degrees.
_SWEEP, _SWEEP_AROUND_END = 230, 145
_SWINGS = (20, -20, 0, 45, -45, 70, -70, 95, -95)


def couple_leader(
    sheet: Sheet, scale: Scale, couple: Couple, at: Spot, actions: Sequence[Action], arrows: Sequence[Spot]
) -> Leader:
    """`arrows` are the ways in which forces already lie from its point."""
    outward = scale.outward(at)
    caption, ink = caption_of(couple, sheet.medium), ink_of(couple)
    off_hinge = 2 if sheet.is_grid else 2.4 * sheet.medium.sizes.couples
    at = Spot(at.x + couple.side * off_hinge, at.y)
    sheet.add(Symbol("dot", at))
    at_same_point = [action for action in actions if action.at == couple.at]
    crowding = {up: _crowding(sheet, at, up, arrows) for up in (1, -1)}
    up = 1 if crowding[1] <= crowding[-1] else -1
    if sheet.is_grid:
        lean = 0.5 if crowding[up] and not scale.is_level else 0
        return Leader(at, Spot(lean, up), 1, 3, "stalk", replace(caption, turn=couple.turn), ink)
    if not scale.is_level:
        out, facing, sweep = _on_frame(sheet, at, outward, arrows)
    elif outward and not couple.side and not _is_at_wall(sheet, at):
        run = 0.35 if sheet.medium.is_compact else 1
        out, facing, sweep = unit(Spot(outward.x * run, 0.9)), _bearing(outward), _SWEEP_AROUND_END
    else:
        out, facing, sweep = unit(Spot(0.8 if crowding[up] else 0.0, up)), 90 * up, _SWEEP
    radius = _radius(couple, at_same_point) * sheet.medium.sizes.couples
    draw_turn(sheet, Turn(at, radius, facing, sweep, couple.turn, ink))
    other_ways = tuple(at_angle(radians(facing + swing)) for swing in _SWINGS)
    return Leader(at, out, radius + 0.4, radius + 0.4, "stalk", caption, ink, other_ways)


def _on_frame(
    sheet: Sheet, at: Spot, outward: Spot | None, arrows: Sequence[Spot]
) -> tuple[Spot, float, float]:
    """The way to its label, and its facing and sweep: around a free end, or else wherever there is room."""
    if outward and not sheet.obstacles.meeting(square_around(at.moved(outward, 1.2), 0.1)):
        return at_angle(radians(_bearing(outward) - 55)), _bearing(outward), _SWEEP_AROUND_END
    out = sheet.way_clear_of(at, arrows)
    return out, _bearing(out), _SWEEP


def _bearing(way: Spot) -> float:
    return degrees(atan2(way.y, way.x))


def draw_turn(sheet: Sheet, turn: Turn) -> None:
    angles = (radians(turn.facing + turn.sweep * (n / 12 - 0.5)) for n in range(13))
    sheet.add(turn, [square_around(turn.centre.moved(at_angle(angle), turn.radius), 0.3) for angle in angles])


def _radius(couple: Couple, at_same_point: Sequence[Action]) -> float:
    """Couples at one point are drawn one around another."""
    couples = [action for action in at_same_point if isinstance(action, Couple)]
    return (_RADIUS_BESIDE_HINGE if couple.side else _RADIUS) + 0.9 * couples.index(couple)


def _is_at_wall(sheet: Sheet, at: Spot) -> bool:
    just_above = Box(at.x - 1, at.y + 1, at.x + 1, at.y + 2)
    return any(map(just_above.meets, sheet.solids))


def _crowding(sheet: Sheet, at: Spot, up: int, arrows: Sequence[Spot]) -> int:
    """How much else lies just above or below a point. A solid counts most, and a distributed load least."""
    room = square_around(at.raised(2 * up), 0.4)
    crowding = 0
    if any(map(room.meets, sheet.solids)):
        crowding += 4
    if any(map(room.meets, sheet.loads.get(at.y, []))):
        crowding += 1
    return crowding + 2 * sum(way.y * up > 0 for way in arrows)
