"""Reading the parts of a cross-section."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Literal, cast

from ..algebra.exact import ZERO, Exact, total
from ..algebra.units import LENGTH, Dimension
from ..algebra.vectors import Point
from ..files.node import Node
from .fields import Fields, peek
from .overlaps import require_fitting
from .shape_properties import CircleByRadius, corners_of, properties_of, twice_area, whole_of
from .structure import Shape
from .values import Values

Read = Callable[[Node, str, Dimension], Exact]
_HOLE_OUTSIDE = "this hole reaches outside the section; check its size and place"


def read_shapes(keys: Fields, key: str, values: Values, read: Read) -> tuple[Shape, ...]:
    nodes = keys.items(key)
    # Circles that are given no centres are those of a tube.
    is_tube = all(
        Fields(node, "this part").text("shape") == "circle" and not peek(node, "at") for node in nodes
    )
    shapes = tuple(_Reader(values, read).shape(node, is_tube or len(nodes) == 1) for node in nodes)
    if not shapes:
        return ()
    solids = [shape for shape in shapes if not shape.is_hole]
    if in_numbers := _in_numbers(shapes):
        require_fitting(in_numbers)
    else:
        _assume_holes_fit(shapes, solids, values)
        _suggest_sought_size(solids, values)
    area = total(properties_of(shape).area for shape in shapes)
    values.require_positive(area, nodes[-1], "the holes leave nothing of this section")
    if not in_numbers:
        _require_stiffness(shapes, values)
    return shapes


def _suggest_sought_size(solids: Sequence[Shape], values: Values) -> None:
    """So that a depth that is solved for is drawn in proportion to the sizes that are given."""
    sought = values.sought
    points = [point for shape in solids for point in shape.points]
    given = [abs(size) for value in _lengths_of(solids) if (size := value.rational)]
    if not (sought.symbol and given):
        return
    if any(sought.is_in(point.y) for point in points):
        values.suggest_size(sought.symbol, max(given) * 2)
    elif any(sought.is_in(point.x) for point in points):
        values.suggest_size(sought.symbol, max(given) / 2)


def _require_stiffness(shapes: Sequence[Shape], values: Values) -> None:
    """Only a hole that lies outside can take away more second moment than there is."""
    holes = [shape for shape in shapes if shape.is_hole]
    if not holes:
        return
    whole = whole_of(shapes)
    of_any_axis = (whole.about_x, whole.about_y, whole.about_x * whole.about_y - whole.product**2)
    if any(values.order.size(value) <= 0 and values.order.sign(value) in (0, -1) for value in of_any_axis):
        raise Node(holes[-1].place).fault(_HOLE_OUTSIDE)


def _in_numbers(shapes: Sequence[Shape]) -> list[Shape]:
    """To the scale of its one symbol, if it has one. Empty if its proportions depend on symbols."""
    symbols = {symbol for value in _lengths_of(shapes) for symbol in value.symbols}
    if not symbols:
        return list(shapes)
    scale = Exact.symbol(min(symbols))
    scaled = [
        replace(
            shape,
            points=tuple(Point(point.x / scale, point.y / scale) for point in shape.points),
            radius=shape.radius / scale,
        )
        for shape in shapes
    ]
    return [] if any(value.symbols for value in _lengths_of(scaled)) else scaled


def _lengths_of(shapes: Sequence[Shape]) -> list[Exact]:
    return [value for shape in shapes for point in shape.points for value in (*point, shape.radius)]


def _assume_holes_fit(shapes: Sequence[Shape], solids: Sequence[Shape], values: Values) -> None:
    """With symbols that is taken for granted, and it tells which of them is the larger."""
    if len(solids) != 1 or solids[0].kind == "polygon":
        return
    outer_low, outer_high = _bounding_box(solids[0])
    for hole in shapes:
        if not hole.is_hole:
            continue
        boxes = (
            [(corner, corner) for corner in hole.points] if hole.kind == "polygon" else [_bounding_box(hole)]
        )
        walls = [
            wall
            for low, high in boxes
            for wall in (
                low.x - outer_low.x,
                outer_high.x - high.x,
                low.y - outer_low.y,
                outer_high.y - high.y,
            )
        ]
        for thickness in filter(None, walls):
            values.require_positive(thickness, Node(hole.place), _HOLE_OUTSIDE)


def _bounding_box(shape: Shape) -> tuple[Point, Point]:
    """The lower left and upper right corners of a rectangle, or of the square around a circle."""
    if shape.kind == "rectangle":
        return shape.points[0], shape.points[2]
    low, high = corners_of([shape])
    return low, high


class _Reader:
    def __init__(self, values: Values, read: Read) -> None:
        self.values, self.read = values, read

    def shape(self, node: Node, may_lack_place: bool) -> Shape:
        keys = Fields(node, "this part")
        kind = cast(Literal["rectangle", "circle", "polygon"], keys.text("shape"))
        is_hole = keys.text("hole") == "true"
        if kind == "polygon":
            return Shape(kind, self._corners(keys["points"]), is_hole, node.place)
        at = Point(ZERO) if may_lack_place and not keys.get("at") else self._point(keys.need("at", "[0, 0]"))
        if kind == "circle":
            if keys.get("radius") and keys.get("diameter"):
                raise node.fault("give a circle's 'diameter' or its 'radius', not both")
            if keys.get("radius"):
                return CircleByRadius(kind, (at,), is_hole, node.place, self._size(keys, "radius"))
            return Shape(kind, (at,), is_hole, node.place, self._size(keys, "diameter") / 2)
        right, top = at.x + self._size(keys, "width"), at.y + self._size(keys, "height")
        return Shape(kind, (at, Point(right, at.y), Point(right, top), Point(at.x, top)), is_hole, node.place)

    def _size(self, keys: Fields, key: str) -> Exact:
        node = keys.need(key, "100 mm")
        size = self.read(node, key, LENGTH)
        self.values.require_positive(
            size, node, f"'{key}' must be greater than zero; for a hole, add hole: true"
        )
        return size

    def _point(self, node: Node) -> Point:
        return Point(*(self.read(item, "a point", LENGTH) for item in node.children))

    def _corners(self, node: Node) -> tuple[Point, ...]:
        points = [self._point(item) for item in node.children]
        points = [point for index, point in enumerate(points) if point != points[index - 1]]
        if len(points) < 3 or not (area := twice_area(points)):
            raise node.fault("a polygon needs three corners or more, in order, with an area inside them")
        if self.values.order.size(area) < 0:
            points.reverse()
        self.values.require_positive(twice_area(points), node, "this polygon has no area")
        return tuple(points)
