"""The names of supports, joints and other points."""

from collections.abc import Iterator

from ..algebra.exact import Exact
from ..algebra.order import Order
from ..model.structure import Support
from ..trace.drawing import Box, Caption, Spot
from ..trace.formula import Formula, angle
from ..trace.scene import Scene
from .inclines import incline_of
from .scale import PlaneScale, Scale
from .sheet import CORNERS, Bearing, Sheet, Size

_OFF_THE_AXIS: tuple[Bearing, ...] = ((0, -1), (0, 1), *CORNERS)
_ALL_ROUND: tuple[Bearing, ...] = (*_OFF_THE_AXIS, (-1, 0), (1, 0))


def name_points(sheet: Sheet, scale: Scale, scene: Scene) -> None:
    inclines = {support.name: _incline(support, scale.sizes.order) for support in scene.supports}
    columns = {round(scale.spot(mark.at).x, 3) for mark in scene.marks}
    # Names that could not be told apart are left out, but for those of the supports.
    is_crowded = len(columns) > sheet.medium.width / 2
    for mark in scene.marks:
        if is_crowded and mark.name not in inclines:
            continue
        caption, at = Caption(name=mark.name, incline=inclines.get(mark.name, ())), scale.spot(mark.at)
        if isinstance(scale, PlaneScale) and (scene.is_slender or scene.curves):
            sheet.label_near(caption, "structure", at, scale.away(at))
        else:
            boxes = _places_for_a_name(sheet, scale, sheet.medium.measure(caption), at)
            sheet.label(caption, boxes, "structure", Spot(at.x + 1, at.y - sheet.medium.edge), -1)


def _incline(support: Support, order: Order) -> tuple[Formula, ...]:
    """The slope of a link, or of the surface that a roller runs on."""
    line = support.line
    if line is None or not line.is_inclined:
        return ()
    if support.kind != "roller" or line.degrees is None:
        return incline_of(line, order)
    return (angle(Exact.of(90) - line.tilt if line.tilt else line.degrees - 90),)


def _places_for_a_name(sheet: Sheet, scale: Scale, size: Size, at: Spot) -> Iterator[Box]:
    outward = scale.outward(at)
    if outward and not outward.y:
        yield from sheet.around(at, size, [(outward.x, 0)])
    for reach in (0, 0.7, 1.4, 2.1):
        for across, up in _OFF_THE_AXIS if scale.is_level else _ALL_ROUND:
            anchor = Spot(at.x + across * reach, at.y + up * sheet.medium.edge)
            yield from sheet.around(anchor, size, [(across, up)])
