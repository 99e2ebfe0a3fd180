"""Internal forces on the face of a cut: V just off it, M curling around it, and N straight out."""

from collections.abc import Sequence
from dataclasses import replace
from math import atan2, degrees, radians

from ..trace.body import Action, Couple
from ..trace.drawing import Arrow, Spot, Turn
from .action_labels import caption_of
from .couples import draw_turn
from .geometry import at_angle, dot
from .leaders import Leader
from .scale import Scale
from .sheet import Sheet


def is_square_to_cut(action: Action, outward: Spot, scale: Scale, *, on_bars: bool) -> bool:
    """Whether it is a moment, a shear force or a normal force, rather than an x or y component."""
    if isinstance(action, Couple):
        return True
    is_member_inclined = bool(outward.x * outward.y)
    if on_bars or (is_member_inclined and not action.direction.is_inclined):
        return False
    along = abs(dot(scale.sizes.heading(action.direction), outward))
    return along > 0.97 or along < 0.2


def internal_leader(
    sheet: Sheet, scale: Scale, action: Action, at: Spot, outward: Spot, actions: Sequence[Action]
) -> Leader:
    if isinstance(action, Couple):
        return _moment_leader(sheet, action, at, outward, actions)
    caption = caption_of(action, sheet.medium)
    heading = scale.sizes.heading(action.direction)
    along = dot(heading, outward)
    if abs(along) > 0.5:
        near, far = (2.5, 6.5) if sheet.is_grid else (0.15, 6.2 * sheet.medium.sizes.couples)
        return Leader(at, outward, near, far, "pull" if along > 0 else "push", caption, "internal")
    middle = at.moved(outward, 2 if sheet.is_grid else 1.3 * sheet.medium.sizes.couples)
    half = 3.0 if sheet.is_grid else 2.5 * sheet.medium.sizes.couples
    tail, tip = middle.moved(heading, -half), middle.moved(heading, half)
    sheet.add(Arrow(tail, tip, "internal"), sheet.along(tail, tip))
    return Leader(middle, heading, half, half, "stalk", caption, "internal")


def _moment_leader(
    sheet: Sheet, moment: Couple, at: Spot, outward: Spot, actions: Sequence[Action]
) -> Leader:
    """Its label moves aside for a normal force."""
    caption = caption_of(moment, sheet.medium)
    on_same_face = [action for action in actions if action.role == "internal" and action.at == moment.at]
    has_normal_force = len(on_same_face) > 2
    if sheet.is_grid:
        beyond = Spot(at.x + 4 * outward.x, at.y + (2 if has_normal_force else 0))
        caption = replace(caption, turn=moment.turn)
        return Leader(beyond.moved(outward, -1.5), outward, 0, 0, "stalk", caption, "internal")
    facing = degrees(atan2(outward.y, outward.x))
    radius = 3.3 * sheet.medium.sizes.couples
    draw_turn(sheet, Turn(at, radius, facing, 95, moment.turn, "internal"))
    out = at_angle(radians(facing + (38 if has_normal_force else 0)))
    other_ways = tuple(at_angle(radians(facing + swing)) for swing in (38, -38, 55, -55))
    return Leader(at, out, radius + 0.2, radius + 0.2, "stalk", caption, "internal", other_ways)
