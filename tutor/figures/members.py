"""Members: of one depth or stepped, slender, or dashed behind a deflected shape."""

from collections.abc import Sequence

from ..trace.drawing import Caption, Spot, Stroke
from ..trace.formula import Name
from ..trace.scene import Rigidity, Scene
from .geometry import lies_on, midpoint, normal, offset, opposite, unit, way_from
from .markings import arc
from .scale import PlaneScale, Scale
from .sheet import Sheet
from .slender import draw_guides, draw_slender

# As factors on the usual depth.
_SHALLOWEST, _DEEPEST = 0.75, 1.6
_PLATE_MARGIN = 0.6
_EI = Name("EI")


def draw_members(sheet: Sheet, scale: Scale, scene: Scene) -> None:
    if scene.outline:
        _draw_plate(sheet, [scale.spot(corner) for corner in scene.outline])
    if scene.deflected_shape:
        draw_guides(sheet, scale, scene)
        for bar in scene.bars:
            ends = tuple(map(scale.spot, bar))
            sheet.add(Stroke(ends, "slack", "structure"), sheet.along_path(ends))
    elif isinstance(scale, PlaneScale) and (scene.is_slender or scene.curves):
        draw_slender(sheet, scale, scene)
    else:
        draw_guides(sheet, scale, scene)
        _draw_solid_members(sheet, scale, scene)
    for tie in scene.ties:
        ends = tuple(map(scale.spot, tie))
        sheet.add_solid(Stroke(ends, "bar", "structure"), sheet.along_path(ends))


def _draw_plate(sheet: Sheet, corners: list[Spot]) -> None:
    """With rounded corners, a little outside its points. Labels may stand on it."""
    corners = list(dict.fromkeys(corners))
    if len(corners) < 2:
        return
    if sheet.is_grid:
        sheet.add(
            Stroke((*corners, corners[0]), "thin", "structure"), sheet.along_path((*corners, corners[0]))
        )
        return
    edge: list[Spot] = []
    for index, corner in enumerate(corners):
        arriving, leaving = (
            way_from(corners[index - 1], corner),
            way_from(corner, corners[(index + 1) % len(corners)]),
        )
        first, last = opposite(normal(arriving)), opposite(normal(leaving))
        middle = unit(offset(leaving, arriving).moved(first).moved(last))
        edge += (*arc(corner, first, middle, _PLATE_MARGIN), *arc(corner, middle, last, _PLATE_MARGIN))
    sheet.add(Stroke(tuple(edge), "shade", "structure"), sheet.along_path((*edge[::3], edge[0])))


def _draw_solid_members(sheet: Sheet, scale: Scale, scene: Scene) -> None:
    stretches = [(scale.spot(it.start), scale.spot(it.end)) for it in scene.rigidities]
    for bar in scene.bars:
        start, end = map(scale.spot, bar)
        if not any(lies_on(midpoint(start, end), *stretch) for stretch in stretches):
            _draw_member(sheet, start, end, sheet.medium.edge)
    for (start, end), depth in zip(stretches, _depths(scene.rigidities, scale), strict=True):
        _draw_member(sheet, start, end, sheet.medium.edge * (1 if sheet.is_grid else depth))


def _depths(rigidities: Sequence[Rigidity], scale: Scale) -> list[float]:
    """In equal steps by rank, since true depths would differ too little to see."""
    values = [scale.sizes.of(rigidity.value) for rigidity in rigidities]
    ranked = sorted(set(values))
    if len(ranked) < 2:
        return [1.0] * len(values)
    step = (_DEEPEST - _SHALLOWEST) / (len(ranked) - 1)
    return [_SHALLOWEST + step * ranked.index(value) for value in values]


def _draw_member(sheet: Sheet, start: Spot, end: Spot, edge: float) -> None:
    boxes = sheet.along(start, end, 0.5 if sheet.is_grid else edge)
    if sheet.is_grid:
        boxes += [sheet.box_at(start, (1, 2)), sheet.box_at(end, (1, 2))]
    member = Stroke((start, end), "member", "structure", edge)
    sheet.add_solid(member, boxes)
    if edge != sheet.medium.edge:
        sheet.stepped.append(member)


def write_rigidities(sheet: Sheet, scale: Scale, scene: Scene) -> None:
    """Under a beam, and on the inner side of a column."""
    middle = sheet.bounds.centre
    for rigidity in scene.rigidities:
        start, end = scale.spot(rigidity.start), scale.spot(rigidity.end)
        if rigidity.label is None or start == end:
            continue
        side = normal(way_from(start, end))
        is_upright = abs(side.y) < 0.3
        faces_away = side.x * (middle.x - start.x) < 0 if is_upright else side.y > 0
        side = opposite(side) if faces_away else side
        anchor = midpoint(start, end)
        caption = Caption((rigidity.label,) if rigidity.value.symbols else (_EI, rigidity.label))
        sheet.label_near(caption, "structure", anchor.moved(side, sheet.face_at(anchor)), side)
