"""The views of an illustration, each drawn part by part, and set side by side or one under another."""

from collections.abc import Sequence
from itertools import groupby, pairwise
from math import dist

from ..trace.drawing import Area, Caption, Drawing, Spot, Stroke, StrokeStyle, Symbol
from ..trace.illustration import (
    AngleMark,
    DimensionLine,
    Face,
    Graph,
    Illustration,
    Line,
    Marker,
    Tag,
    View,
)
from .annotations import mark_angle
from .geometry import bounding_box, distance_to_line, way_from
from .graphs import draw_graph
from .illustrated_actions import draw_actions
from .lengths import Length, draw_chains
from .projection import Projection, projection_of
from .sheet import Medium, Sheet
from .symbols import extent

_GAP_BETWEEN_VIEWS = 3.0
_LINE_STYLES: dict[str, StrokeStyle] = {
    "wall": "strut",
    "member": "bar",
    "curve": "curve",
    "edge": "outline",
    "thin": "thin",
    "hidden": "guide",
    "centre": "guide",
}


def draw_illustration(illustration: Illustration, medium: Medium) -> Drawing:
    middle = medium.width // 2
    sheets = [_drawn(view, medium, middle) for view in illustration.views]
    whole = sheets[0] if len(sheets) == 1 else _side_by_side(illustration, sheets) or _stacked(sheets)
    return whole.finish(keeps_order=True)


def _side_by_side(illustration: Illustration, centred: Sequence[Sheet]) -> Sheet | None:
    """Each view is drawn again in its own place, since how wide its labels make it is now known."""
    medium = centred[0].medium
    low, high = medium.limits
    widths = [sheet.bounds.right - sheet.bounds.left + _GAP_BETWEEN_VIEWS for sheet in centred]
    if sum(widths) > high - low:
        return None
    whole, middle = Sheet(medium), medium.width // 2
    left = (low + high - sum(widths) + _GAP_BETWEEN_VIEWS) / 2
    for view, first, width in zip(illustration.views, centred, widths, strict=True):
        sheet = _drawn(view, medium, middle + medium.snap_x(left - first.bounds.left))
        if len(whole.obstacles) and sheet.bounds.left < whole.bounds.right:
            return None
        whole.paste(sheet, -medium.snap_y(sheet.bounds.centre.y))
        left += width
    return whole


def _stacked(sheets: Sequence[Sheet]) -> Sheet:
    whole, *others = sheets
    for sheet in others:
        rise = whole.bounds.bottom - _GAP_BETWEEN_VIEWS + 1 - sheet.bounds.top
        whole.paste(sheet, whole.medium.snap_y(rise))
    return whole


def _drawn(view: View | Graph, medium: Medium, centre: float) -> Sheet:
    sheet = Sheet(medium)
    if isinstance(view, Graph):
        draw_graph(sheet, view, centre)
    else:
        _draw_view(sheet, projection_of(view, medium, centre), view)
    return sheet


def _draw_view(sheet: Sheet, projection: Projection, view: View) -> None:
    """What cannot move comes first, and then the labels, from those with the least choice of place."""
    for part in view.parts:
        match part:
            case Line():
                _draw_line(sheet, projection, part)
            case Face():
                _draw_face(sheet, projection, part)
            case Marker():
                _draw_marker(sheet, projection, part)
    write_action_labels = draw_actions(sheet, projection, view.parts)
    middle = sheet.bounds.centre
    tags = [part for part in view.parts if isinstance(part, Tag)]
    for tag in (tag for tag in tags if tag.name):
        _write_tag(sheet, projection, tag, middle)
    write_action_labels()
    for angle in (part for part in view.parts if isinstance(part, AngleMark)):
        sides = projection.heading(angle.first), projection.heading(angle.second)
        # A note would blot out the face behind it.
        mark_angle(sheet, projection.spot(angle.at), *sides, Caption(angle.label), "structure")
    for tag in (tag for tag in tags if (tag.label or tag.words) and not tag.name):
        _write_tag(sheet, projection, tag, middle)
    _draw_dimensions(sheet, projection, view)
    if view.title:
        below = Spot(middle.x, sheet.bounds.bottom)
        sheet.label_near(Caption(words=view.title), "structure", below, Spot(0, -1))


def _spots(sheet: Sheet, projection: Projection, places: Sequence[tuple[float, ...]]) -> tuple[Spot, ...]:
    """Corners fall on cells, but the points of a curve between them, where it reads more smoothly."""
    if not sheet.is_grid:
        return tuple(map(projection.placed, places))
    spots = [projection.placed(place) for place in places]
    if _is_curved(spots):
        return tuple(spots)
    return tuple(spot for spot, _ in groupby(map(sheet.medium.snap, spots)))


def _is_curved(spots: Sequence[Spot]) -> bool:
    return len(spots) > 8 and distance_to_line(spots[len(spots) // 2], spots[0], spots[-1]) > 0.05


def _draw_line(sheet: Sheet, projection: Projection, line: Line) -> None:
    spots = _spots(sheet, projection, line.points)
    if len(spots) < 2 or (sheet.is_grid and line.style == "mesh"):
        return
    if line.style == "mesh":
        sheet.add(Stroke(spots, "thin", "note" if line.ink == "structure" else line.ink))
    elif not sheet.is_grid:
        sheet.add(Stroke(spots, _LINE_STYLES[line.style], line.ink), sheet.along_path(spots))
    else:
        for stroke in _in_cells(line, spots):
            sheet.add(stroke)
        sheet.obstacles.extend(sheet.along_path(spots))


def _in_cells(line: Line, spots: tuple[Spot, ...]) -> list[Stroke]:
    if line.style in ("hidden", "centre"):
        return [Stroke(pair, "slack", "note") for pair in pairwise(spots)]
    if _is_curved(spots):
        return [Stroke(spots, "curve", line.ink)]
    is_square = all(a.x == b.x or a.y == b.y for a, b in pairwise(spots))
    is_heavy = line.style == "wall" or (line.style == "member" and is_square)
    return [Stroke(spots, "member" if is_heavy else "outline", line.ink)]


def _draw_face(sheet: Sheet, projection: Projection, face: Face) -> None:
    corners = _spots(sheet, projection, face.corners)
    closed = (*corners, corners[0])
    if sheet.is_grid:
        is_shaded = face.fill == "tint" or (face.fill == "grey" and not face.is_outlined)
        style: StrokeStyle = "shade" if face.fill == "tint" else "core"
        sheet.add(Stroke(corners, style if is_shaded else "solid", "diagram"))
    elif face.fill == "tint":
        sheet.add(Area(closed, corners[0].y))
    else:
        sheet.add(Stroke(corners, "core" if face.fill == "grey" else "solid", "structure"))
    if face.is_outlined:
        _draw_line(sheet, projection, Line((*face.corners, face.corners[0])))
    # Labels may stand on it, but it counts in the size of the figure.
    left, bottom, right, top = bounding_box(corners)
    sheet.obstacles.extend(sheet.box_at(Spot(*at), (0, 0)) for at in ((left, bottom), (right, top)))


def _draw_marker(sheet: Sheet, projection: Projection, marker: Marker) -> None:
    shape = "hinge" if marker.shape == "bolt" else marker.shape
    is_support = marker.shape in ("pin", "roller", "slider", "fixed")
    scale = 0.7 * sheet.medium.sizes.supports if is_support else sheet.medium.sizes.supports
    symbol = Symbol(shape, projection.spot(marker.at), Spot(*marker.towards), scale)
    sheet.add(symbol, extent(symbol, is_grid=sheet.is_grid))


def _write_tag(sheet: Sheet, projection: Projection, tag: Tag, middle: Spot) -> None:
    at = projection.spot(tag.at)
    caption = Caption(
        tag.label, name=tag.name, state=tag.state, words=tag.words, is_result=tag.ink == "diagram"
    )
    if tag.is_centred and sheet.try_label(
        caption, [sheet.box_at(at, sheet.medium.measure(caption))], tag.ink
    ):
        return
    if tag.towards:
        way = projection.heading(tag.towards)
    else:
        way = way_from(middle, at) if dist(middle, at) > 1 else Spot(0.7, 0.7)
    if not (tag.has_leader or tag.is_centred):
        sheet.label_near(caption, tag.ink, at, way)
    elif sheet.is_grid or tag.is_centred:
        sheet.label_with_leader(caption, tag.ink, at, way)
    else:
        end = at.moved(way, 2.5)
        sheet.add(Stroke((at, end), "leader", "note"), sheet.along(at, end))
        sheet.label_with_leader(caption, tag.ink, end, way)


def _draw_dimensions(sheet: Sheet, projection: Projection, view: View) -> None:
    lengths = []
    for line in (part for part in view.parts if isinstance(part, DimensionLine)):
        start, end = projection.spot(line.start), projection.spot(line.end)
        side = projection.heading(line.towards) if line.towards else None
        if start == end:
            sheet.label_with_leader(Caption(line.label), "note", start, side or Spot(1, 0))
        else:
            lengths.append(Length(start, end, Caption(line.label), side))
    faces = [part.corners for part in view.parts if isinstance(part, Face)]
    draw_chains(sheet, lengths, [[projection.spot(corner) for corner in corners] for corners in faces])
