"""How large a body is drawn. On a compact medium it is as small as its labels allow."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise
from math import dist, inf

from ..trace.body import Force, FreeBody
from ..trace.drawing import Caption, Spot
from ..trace.scene import Distance, Scene
from .dimensions import room_for
from .exploded import Pieces, pieces_of
from .geometry import bounding_box, lies_on
from .scale import LevelScale, PlaneScale, Sizes, level_scale, plane_scale
from .sheet import Medium, Size

MARGIN = 8
_LONGEST_BODY = 72
_SHORTEST_SEGMENT = 4
# What a compact figure may grow to, and what its labels and dimensions take around it.
_LARGEST_COMPACT = 68, 30
_AROUND_COMPACT = 16, 14
_BAY_FOR_A_LABEL = 9.5
_LARGEST_FOR_POINTS = 30, 22
_TALLEST_BUILDING = 60


def scale_in_plane(body: FreeBody, sizes: Sizes, medium: Medium) -> PlaneScale:
    scene = body.scene
    bars = (*scene.bars, *scene.ties)
    points = [end for bar in bars for end in bar]
    points += [action.at for action in body.actions]
    points += [*scene.outline, *(mark.at for mark in scene.marks)]
    points += [end for length in scene.lengths for end in (length.start, length.end)]
    if pieces := pieces_of(scene, sizes):
        moved, room = _spread(pieces, [*map(sizes.place, points)], medium)
        return plane_scale(points, sizes, medium, room, bars=bars, moved=moved)
    if medium.is_compact:
        places = [
            *map(sizes.place, points),
            *(place for curve in scene.curves for place in sizes.along(curve)),
        ]
        width, height = _compact_room(body, sizes, medium, places)
    else:
        width, height = _room_in_plane(body, medium)
        if not medium.is_grid and _factor_for_points(scene, sizes):
            height = max(height, _LARGEST_FOR_POINTS[1] + 2)
    building = _room_for_storeys(body, sizes, medium)
    if building:
        width, height = max(width, building[0]), max(height, building[1])
    if medium.is_grid and medium.rows:
        rows_for_labels = 8 if scene.bars or scene.curves else 11
        height = min(height, max(2 * (medium.rows - rows_for_labels), 6))
    taller = _heightened([*map(sizes.place, points)], width, min(height, building[1])) if building else None
    return plane_scale(points, sizes, medium, (width, height), bars=bars, curves=scene.curves, moved=taller)


def _heightened(places: list[Spot], width: float, height: float) -> Callable[[Spot], Spot]:
    """A building that is too wide to have that height to scale is drawn taller than it is."""
    left, bottom, right, top = bounding_box(places)
    stretch = max(1.0, height / (top - bottom) * (right - left) / width)
    return lambda place: Spot(place.x, place.y * stretch)


def _spread(pieces: Pieces, places: list[Spot], medium: Medium) -> tuple[Callable[[Spot], Spot], Size]:
    """Where each place goes for the pieces to stand a usable gap apart, and the room that they then take."""
    left, bottom, right, top = bounding_box(map(pieces.assembled, places))
    lengths = sorted(filter(None, (dist(*line) for piece in pieces.lines for line in piece)))
    member, gap = (8.0, 13.2) if medium.is_compact else (11.0, 15.5)
    fitting = _fitting((right - left, top - bottom), (2.4 * member, 1.4 * member))
    factor = min(max(fitting, member / lengths[len(lengths) // 3]), 1.6 * fitting)

    # Members that cross have further to go before they part.
    gaps = [gap / factor * more for more in (1, 1.3, 1.7, 2.2)]
    enough = next((wider for wider in gaps if pieces.clearance(wider) > gaps[0] / 2), gaps[-1])
    moved = partial(pieces.spread, gap=enough)
    left, bottom, right, top = bounding_box(map(moved, places))
    low, high = medium.limits
    widest = max(high - low - (24 if medium.is_grid else 18), 12)
    return moved, (min((right - left) * factor, widest), min((top - bottom) * factor, 60))


def _fitting(spans: Size, room: Size) -> float:
    """The greatest scale at which something of that width and height fits."""
    return min((most / span for most, span in zip(room, spans, strict=True) if span), default=1.0)


def _is_cut_off(body: FreeBody) -> bool:
    return any(action.role in ("member", "internal") for action in body.actions)


def _room_in_plane(body: FreeBody, medium: Medium) -> Size:
    scene = body.scene
    if scene.deflected_shape and not body.actions:
        return max(12, min(52, medium.width - 26)), 22
    if scene.is_slender or scene.curves:
        return _room_for_slender(body, medium)
    if not (scene.bars or medium.is_grid):
        return max(8, min(24 + 3 * len(scene.dimensions), medium.width - 36)), 14
    dimension_count = min(len(scene.dimensions) + len(scene.lengths), 8)
    return max(8, min(30 + 3 * dimension_count, medium.width - 36)), 12 + 1.5 * dimension_count


def _room_for_storeys(body: FreeBody, sizes: Sizes, medium: Medium) -> Size | None:
    """The least in which each storey of a building has room for its names, and any hinges or loads."""
    scene = body.scene
    levels = sorted({sizes.of(start.y) for start, end in scene.bars if start.y == end.y})
    is_square = all(start.x == end.x or start.y == end.y for start, end in scene.bars)
    if len(levels) < 2 or len(scene.bars) < 6 or scene.is_slender or not is_square:
        return None
    storey = 8.0 if medium.is_grid else 6.0
    if scene.distributed_loads:
        storey += 2 if medium.is_grid else 4.5
    left, bottom, right, top = bounding_box(sizes.place(end) for bar in scene.bars for end in bar)
    factor = storey / min(upper - lower for lower, upper in pairwise(levels))
    has_side_forces = any(isinstance(action, Force) and action.direction.x for action in body.actions)
    widest = medium.width - (32 if has_side_forces else 26)
    if scene.distributed_loads and medium.is_compact:
        # Each load's label has to fit between two columns.
        low, high = medium.limits
        bay = min(abs(sizes.of(end.x - start.x)) for start, end in scene.bars if start.y == end.y)
        widest = max(widest, min(_BAY_FOR_A_LABEL * (right - left) / bay, high - low - 26))
    return min((right - left) * factor, widest), min((top - bottom) * factor, _TALLEST_BUILDING)


def _room_for_slender(body: FreeBody, medium: Medium) -> Size:
    scene, is_cut_off = body.scene, _is_cut_off(body)
    if scene.bars:
        wanted = 14 + 5 * len(scene.bars)
    elif is_cut_off:
        wanted = 14 + 10 * len(scene.dimensions)
    else:
        wanted = 56
    margins = 36 if is_cut_off or scene.curves else 22
    width = max(12, min(wanted, medium.width - margins, 76))
    if medium.is_grid and scene.bars:
        return width, 24
    if scene.notes and not medium.is_grid:
        return width, 26
    return width, 14 if is_cut_off else 19


def _compact_room(body: FreeBody, sizes: Sizes, medium: Medium, places: list[Spot]) -> Size:
    scene = body.scene
    left, bottom, right, top = bounding_box(places)
    spans = right - left, top - bottom
    width = medium.width - _AROUND_COMPACT[0]
    height = 2.0 * (medium.rows or 0) - _AROUND_COMPACT[1]
    if _is_cut_off(body) and scene.curves:
        width, height = min(width, 18), min(height, 9)
    elif _is_cut_off(body) or len(scene.bars) == 1:
        width, height = min(width, 20), min(height, 12)
    elif scene.curves:
        width, height = (40, 15) if scene.notes else (min(width, 30), min(height, 12))
    elif not scene.bars:
        width, height = min(width, 22), min(height, 11)
    elif not scene.is_slender:
        width, height = min(width, 14 + 3 * len(scene.bars)), min(height, 8 + 1.5 * len(scene.bars))
    else:
        width, height = min(width, 8 + 2.2 * len(scene.bars)), min(height, 6 + len(scene.bars))

    for_bars = min(_factor_for_bars(body, sizes), _fitting(spans, _LARGEST_COMPACT))
    for_dimensions = min(
        _factor_for_dimensions(scene, sizes, medium), _fitting(spans, (_LARGEST_COMPACT[0], height + 3))
    )
    for_points = min(_factor_for_points(scene, sizes), _fitting(spans, _LARGEST_FOR_POINTS))
    factor = max(_fitting(spans, (width, height)), for_bars, for_dimensions, for_points)
    return spans[0] * factor, spans[1] * factor


def _factor_for_bars(body: FreeBody, sizes: Sizes) -> float:
    """The scale at which joints can be lettered, cut bars show their forces, and values stand on bars."""
    scene = body.scene
    lengths = sorted(filter(None, (dist(sizes.place(start), sizes.place(end)) for start, end in scene.bars)))
    if lengths and scene.is_slender and _is_cut_off(body):
        return 8.5 / lengths[len(lengths) // 4]
    if len(lengths) < 3:
        return 0.0
    short = lengths[len(lengths) // 4]
    if 2 * sum(note.state is not None for note in scene.notes) > len(lengths):
        return max(10.5 / short, 7.5 / lengths[0])
    if scene.notes:
        return 7.5 / short
    return 5.5 / short


def _factor_for_points(scene: Scene, sizes: Sizes) -> float:
    """The scale at which the points along a steep member have room for their names and loads."""
    if scene.is_slender:
        return 0.0
    places = {sizes.place(mark.at) for mark in scene.marks}
    gaps = []
    for start, end in (map(sizes.place, bar) for bar in scene.bars):
        is_steep = 0 < abs(end.x - start.x) < abs(end.y - start.y)
        on_bar = sorted(place for place in places if is_steep and lies_on(place, start, end))
        if len(on_bar) > 2:
            gaps += [dist(*pair) for pair in pairwise(on_bar)]
    return 6 / min(gaps, default=inf)


def _factor_for_dimensions(scene: Scene, sizes: Sizes, medium: Medium) -> float:
    """The scale at which their labels can stand side by side."""
    factors = [0.0]
    widths = [distance for distance in scene.dimensions if distance.start.x != distance.end.x]
    heights = [distance for distance in scene.dimensions if distance.start.x == distance.end.x]
    if across := sum(abs(sizes.of(it.end.x) - sizes.of(it.start.x)) for it in widths):
        factors.append(sum(_label_width(distance, medium) + 1.2 for distance in widths) / across)
    if up := sum(abs(sizes.of(it.end.y) - sizes.of(it.start.y)) for it in heights):
        factors.append(min(2.6 * len(heights) / up, 48 / across if across else inf))
    return max(factors)


def _label_width(distance: Distance, medium: Medium) -> float:
    return medium.measure(Caption((distance.label,)))[0]


def scale_along_axis(body: FreeBody, sizes: Sizes, medium: Medium) -> LevelScale:
    wanted = {
        sizes.of(distance.start.x): room_for(_label_width(distance, medium), medium)
        for distance in body.scene.dimensions
    }
    is_cut_off = any(action.role == "internal" for action in body.actions)
    if medium.is_compact:
        length = _compact_length(body, medium)
        if 1.1 * sum(wanted.values()) > length + 8:
            # The labels go under their lines, where they need less room.
            wanted = {start: room - 1.6 for start, room in wanted.items()}
        length = min(max(length, 1.1 * sum(wanted.values())), _LARGEST_COMPACT[0])
    else:
        length = _full_length(body, medium, sum(wanted.values()))
    left = (medium.width - length) // 2
    if is_cut_off and body.scene.cuts:
        left -= 2
    shortest = 3 if medium.is_compact else _SHORTEST_SEGMENT
    return level_scale(body, sizes, medium, (left, left + length), shortest, wanted)


def _compact_length(body: FreeBody, medium: Medium) -> float:
    """Long enough for the labels of its loads."""
    scene = body.scene
    if _is_cut_off(body):
        usual: float = 20 if scene.distributed_loads else 14
    elif scene.supports:
        usual = medium.width - 10
    else:
        usual = min(medium.width - _AROUND_COMPACT[0], 14 + 6 * len(scene.dimensions))
    loads = [action for action in body.actions if action.drawn and action.role in ("load", "resultant")]
    label_count = len(loads) + sum(any(load.labels) for load in scene.distributed_loads)
    slanting = [
        action for action in body.actions if isinstance(action, Force) and action.direction.is_inclined
    ]
    return max(usual, 5.5 * label_count + 3 * len(slanting))


def _full_length(body: FreeBody, medium: Medium, for_labels: float) -> float:
    scene = body.scene
    is_cut_off = any(action.role == "internal" for action in body.actions)
    margins = 2 * MARGIN + (3 if is_cut_off else 0)
    length = min(medium.width - margins, _LONGEST_BODY if medium.is_grid else max(58, 1.2 * for_labels))
    if _has_axial_force_at_an_end(body):
        # It needs room beyond the end for its label.
        length = min(length, max(medium.width - 42, min(length, for_labels + 8), 24))
    if is_cut_off:
        for_loads = 12 if scene.distributed_loads else 0
        length = min(length, max(14 + 12 * len(scene.dimensions) + for_loads, for_labels + 8))
    return length


def _has_axial_force_at_an_end(body: FreeBody) -> bool:
    forces = (action for action in body.actions if isinstance(action, Force) and action.role != "internal")
    return any(not force.direction.y and force.at in body.scene.bars[0] for force in forces)
