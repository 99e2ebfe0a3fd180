"""Reading the parts of a cross-section."""

from collections.abc import Callable, Sequence
from typing import Literal, cast

from ..algebra.exact import ZERO, Exact, total
from ..algebra.units import LENGTH, Dimension
from ..algebra.vectors import Point
from ..files.node import Node
from .fields import Fields, peek
from .overlaps import require_fitting
from .shape_properties import properties_of, twice_area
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
    solids = [each for each in shapes if not each.is_hole]
    if any(value.symbols for each in shapes for point in each.points for value in (*point, each.radius)):
        _assume_holes_fit(shapes, solids, values)
    else:
        require_fitting(shapes)
    area = total(properties_of(each).area for each in shapes)
    values.require_positive(area, nodes[-1], "the holes leave nothing of this section")
    return shapes


def _assume_holes_fit(shapes: Sequence[Shape], solids: Sequence[Shape], values: Values) -> None:
    """With symbols that is taken for granted, and it tells which of them is the larger."""
    for hole in (
        each
        for each in shapes
        if each.is_hole and len(solids) == 1 and "polygon" not in (each.kind, solids[0].kind)
    ):
        for axis in (0, 1):
            outer, inner = (
                (s.points[0][axis] - s.radius, s.points[len(s.points) // 2][axis] + s.radius)
                for s in (solids[0], hole)
            )
            for gap in filter(None, (inner[0] - outer[0], outer[1] - inner[1])):
                values.require_positive(
                    gap, Node(hole.place), "this hole reaches outside the section; check its size and place"
                )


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
        points = [each for index, each in enumerate(points) if each != points[index - 1]]
        if len(points) < 3 or not (area := twice_area(points)):
            raise node.fault("a polygon needs three corners or more, in order, with an area inside them")
        points = points[::-1] if self.values.order.size(area) < 0 else points
        self.values.require_positive(twice_area(points), node, "this polygon has no area")
        return tuple(points)
