"""Arms that carry a force off the axis. Their height is labelled, not drawn to scale."""

from itertools import pairwise

from ..algebra.units import LENGTH
from ..algebra.vectors import Point
from ..trace.body import Force
from ..trace.drawing import Box, Caption, Spot, Stroke
from ..trace.formula import Quantity
from .scale import Scale
from .sheet import Sheet


class Arms:
    def __init__(self, sheet: Sheet, scale: Scale) -> None:
        self.sheet, self.scale = sheet, scale
        self._boxes: list[Box] = []
        self._heights: list[tuple[Caption, Spot]] = []

    def draw(self, force: Force, root_point: Point) -> Spot:
        """Clear of distributed loads and of other arms. Returns the end that the force acts on."""
        root, end = self.scale.spot(root_point), self.scale.spot(force.at)
        side = -1 if self.scale.sizes.of(force.at.y) < 0 else 1
        reach = Box(min(root.x, end.x) - 1, -1000, max(root.x, end.x) + 1, 1000)
        others = [box for box in self.sheet.loads.get(0, []) + self._boxes if box.meets(reach)]
        level = max([2.6, *(box.top if side > 0 else -box.bottom for box in others)]) + 1.6
        y = self.sheet.medium.snap_y(level) * side
        points = [root, Spot(root.x, y)]
        if end.x != root.x:
            points.append(Spot(end.x, y))
        boxes = [box for pair in pairwise(points) for box in self.sheet.along(*pair, 0.4)]
        self.sheet.add_solid(Stroke(tuple(points), "arm", "structure"), boxes)
        self._boxes += boxes
        if force.at.y or force.direction.x:
            size = self.scale.sizes.order.magnitude(force.at.y)[1]
            self._heights.append((Caption((Quantity(size, LENGTH),)), Spot(root.x, y / 2 + side * 0.2)))
        return points[-1]

    def label(self) -> None:
        clear = 0 if self.sheet.medium.is_grid else 0.3
        for caption, middle in self._heights:
            size = self.sheet.medium.measure(caption)
            anchors = {side: Spot(middle.x + side * clear, middle.y) for side in (1, -1)}
            boxes = (box for side, at in anchors.items() for box in self.sheet.around(at, size, [(side, 0)]))
            self.sheet.label(caption, boxes, "note", middle, 1 if middle.y > 0 else -1)
