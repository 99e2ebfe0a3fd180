"""Couples: a curved arrow on paper, and a turning sign in the label in character cells."""

from collections.abc import Sequence
from dataclasses import replace
from math import atan2, degrees, radians

from ..trace.body import Action, Couple, Force
from ..trace.drawing import Box, Spot, Symbol, Turn
from .action_labels import caption_of, ink_of
from .geometry import at_angle, square_around, unit
from .leaders import Leader
from .scale import Scale
from .sheet import Sheet

_RADIUS, _RADIUS_BESIDE_HINGE = 2.2, 1.6
# In degrees.
_SWEEP, _SWEEP_AROUND_END = 230, 190


def couple_leader(
    sheet: Sheet, scale: Scale, couple: Couple, at: Spot, outward: Spot | None, actions: Sequence[Action]
) -> Leader:
    caption, ink = caption_of(couple, sheet.medium), ink_of(couple)
    at = Spot(at.x + couple.side * (2 if sheet.is_grid else 2.4 * sheet.medium.sizes.couples), at.y)
    sheet.add(Symbol("dot", at))
    at_same_point = [action for action in actions if action.at == couple.at]
    crowding = {up: _crowding(sheet, scale, at, up, at_same_point) for up in (1, -1)}
    up = 1 if crowding[1] <= crowding[-1] else -1
    if sheet.is_grid:
        lean = 0.5 if crowding[up] and not scale.is_level else 0
        return Leader(at, Spot(lean, up), 1, 3, "stalk", replace(caption, turn=couple.turn), ink)
    if not scale.is_level:
        out = _way_off_frame(sheet, at, outward, up)
        facing, sweep = degrees(atan2(out.y, out.x)), _SWEEP
    elif outward and not couple.side and not _is_at_wall(sheet, at):
        out = unit(Spot(outward.x * (0.35 if sheet.medium.is_compact else 1), 0.9))
        facing, sweep = degrees(atan2(0.35, outward.x)), _SWEEP_AROUND_END
    else:
        out = unit(Spot(0.8 if crowding[up] else 0.0, up))
        facing, sweep = 90 * up, _SWEEP
    radius = _radius(couple, at_same_point) * sheet.medium.sizes.couples
    draw_turn(sheet, Turn(at, radius, facing, sweep, couple.turn, ink))
    return Leader(at, out, radius + 0.4, radius + 0.4, "stalk", caption, ink)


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


def _way_off_frame(sheet: Sheet, at: Spot, outward: Spot | None, up: int) -> Spot:
    """Aslant, so as to miss the members and the forces along them."""
    way = Spot(0, up)
    if outward:
        beyond_end = square_around(at.moved(outward, 0.9), 0)
        if not any(beyond_end.meets(solid, 0.3) for solid in sheet.solids):
            way = outward
    return at_angle(atan2(way.y, way.x) + radians(50))


def _crowding(sheet: Sheet, scale: Scale, at: Spot, up: int, at_same_point: Sequence[Action]) -> int:
    """How much else lies just above or below a point. A solid counts most, and a distributed load least."""
    room = square_around(at.raised(2 * up), 0.4)
    crowding = 0
    if any(map(room.meets, sheet.solids)):
        crowding += 4
    if any(map(room.meets, sheet.loads.get(at.y, []))):
        crowding += 1
    for force in at_same_point:
        if isinstance(force, Force) and force.role != "internal":
            arrow_side = -1 if force.role in ("reaction", "joint") else -scale.sizes.of(force.direction.y)
            if arrow_side * up > 0:
                crowding += 2
    return crowding
