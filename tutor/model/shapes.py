"""Reading the parts of a cross-section."""

from collections.abc import Callable, Sequence
from typing import Literal, cast

from ..algebra.exact import ZERO, Exact, total
from ..algebra.units import LENGTH, Dimension
from ..algebra.vectors import Point
from ..files.node import Node
from .fields import Fields, peek
from .overlaps import require_fitting
from .shape_properties import corners_of, properties_of, twice_area
from .structure import Shape
from .values import Values

Read = Callable[[Node, str, Dimension], Exact]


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
    if any(value.symbols for shape in shapes for point in shape.points for value in (*point, shape.radius)):
        _assume_holes_fit(shapes, solids, values)
    else:
        require_fitting(shapes)
    area = total(properties_of(shape).area for shape in shapes)
    values.require_positive(area, nodes[-1], "the holes leave nothing of this section")
    return shapes


def _assume_holes_fit(shapes: Sequence[Shape], solids: Sequence[Shape], values: Values) -> None:
    """With symbols that is taken for granted, and it tells which of them is the larger."""
    if len(solids) != 1 or solids[0].kind == "polygon":
        return
    outer_low, outer_high = _bounding_box(solids[0])
    for hole in shapes:
        if not hole.is_hole or hole.kind == "polygon":
            continue
        low, high = _bounding_box(hole)
        walls = (low.x - outer_low.x, outer_high.x - high.x, low.y - outer_low.y, outer_high.y - high.y)
        for thickness in filter(None, walls):
            values.require_positive(
                thickness, Node(hole.place), "this hole reaches outside the section; check its size and place"
            )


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
            radius = self._size(keys, "radius") if keys.get("radius") else self._size(keys, "diameter") / 2
            return Shape(kind, (at,), is_hole, node.place, radius)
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
