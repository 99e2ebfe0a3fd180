"""The names of supports, joints and other points."""

from collections.abc import Iterator, Sequence

from ..trace.drawing import Box, Caption, Spot
from ..trace.formula import Formula
from ..trace.scene import Scene
from .geometry import offset, short_of_neighbours, widest_gap
from .inclines import in_label
from .leaders import Leader
from .scale import PlaneScale, Scale
from .sheet import CORNERS, Bearing, Sheet, Size
from .supports import sloping_line

_OFF_THE_AXIS: tuple[Bearing, ...] = ((0, -1), (0, 1), *CORNERS)
_ALL_ROUND: tuple[Bearing, ...] = (*_OFF_THE_AXIS, (-1, 0), (1, 0))


def name_points(sheet: Sheet, scale: Scale, scene: Scene, leaders: Sequence[Leader] = ()) -> None:
    """In cells, the name of a sloping support gives its slope too."""
    inclines: dict[str, tuple[Formula, ...]] = {}
    for support in scene.supports:
        line = sloping_line(support) if sheet.is_grid else None
        inclines[support.name] = in_label(line, scale.sizes, as_given=True) if line else ()
    columns = {round(scale.spot(mark.at).x, 3) for mark in scene.marks}
    # Names that could not be told apart are left out, but for those of the supports.
    low, high = sheet.medium.limits
    is_crowded = len(columns) > (high - low) / 2
    for mark in scene.marks:
        if is_crowded and mark.name not in inclines:
            continue
        caption, at = Caption(name=mark.name, incline=inclines.get(mark.name, ())), scale.spot(mark.at)
        arrows = [leader.out for leader in leaders if leader.at == at]
        if isinstance(scale, PlaneScale) and (way := _open_way(sheet, scale, scene, at, arrows)):
            sheet.label_near(caption, "structure", at, way)
        else:
            boxes = _places_for_a_name(sheet, scale, sheet.medium.measure(caption), at)
            if scale.is_level and not sheet.is_grid:
                boxes = short_of_neighbours(boxes, round(at.x, 3), columns)
            sheet.label(caption, boxes, "structure", Spot(at.x + 1, at.y - sheet.medium.edge), -1)


def _open_way(sheet: Sheet, scale: PlaneScale, scene: Scene, at: Spot, arrows: list[Spot]) -> Spot | None:
    """Into the widest gap around the point. None at the joint of deep members, which has set places."""
    ends = scale.neighbours.get(at, [])
    if scene.is_slender or scene.curves or not scene.bars:
        return widest_gap([*(offset(at, end) for end in ends), *arrows])
    return None if sheet.is_grid or ends else sheet.way_clear_of(at, arrows)


def _places_for_a_name(sheet: Sheet, scale: Scale, size: Size, at: Spot) -> Iterator[Box]:
    outward = scale.outward(at)
    if outward and not outward.y:
        yield from sheet.around(at, size, [(outward.x, 0)])
    for reach in (0, 0.7, 1.4, 2.1) if sheet.is_grid else (0, 0.4, 0.8, 1.2, 1.7, 2.2):
        for across, up in _OFF_THE_AXIS if scale.is_level else _ALL_ROUND:
            anchor = Spot(at.x + across * reach, at.y + up * sheet.face_at(at))
            yield from sheet.around(anchor, size, [(across, up)])
