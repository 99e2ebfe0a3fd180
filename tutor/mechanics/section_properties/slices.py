"""A section as level bands: its width at any height, and what lies above that height."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import sympy

from ...algebra.calculus import antiderivative
from ...algebra.exact import ZERO, Exact, X, total
from ...algebra.order import Order
from ...algebra.vectors import Point
from ...model.shape_properties import corners_of, edges
from ...model.structure import Shape


class Portion(NamedTuple):
    """Some of one part: its area, and the first moment of that about y = 0."""

    area: Exact
    moment: Exact

    def at(self, height: Exact) -> "Portion":
        return Portion(self.area.at(height), self.moment.at(height))


@dataclass(frozen=True)
class Band:
    """`width`, and the portion of each part that is `above`, are functions of the height, written as x."""

    bottom: Exact
    top: Exact
    width: Exact
    above: tuple[Portion, ...]

    def first_moment(self, axis: Exact) -> Exact:
        """Q, about the level `axis`."""
        return total(moment - area * axis for area, moment in self.above)


def on_its_side(shape: Shape) -> Shape:
    """With x and y exchanged, and its corners still counter-clockwise."""
    return replace(shape, points=tuple(Point(point.y, point.x) for point in reversed(shape.points)))


def levels_of(shapes: Sequence[Shape], order: Order, also: Sequence[Exact] = ()) -> list[Exact] | None:
    """The heights of the corners, from the bottom up. None where symbols leave their order open."""
    heights = {point.y for point in corners_of(shapes)}
    levels = sorted(heights | set(also), key=order.size)
    return levels if all(order.sign(high - low) == 1 for low, high in pairwise(levels)) else None


def extreme_heights(shapes: Sequence[Shape], order: Order) -> tuple[Exact, Exact] | None:
    """Those of the lowest and the highest material: a hole may take a whole edge away."""
    filled = [
        (bottom, top)
        for bottom, top in pairwise(levels_of(shapes, order) or ())
        if total(_width(shape, bottom, top, order) for shape in shapes)
    ]
    if not filled:
        return None
    (lowest, _), (_, highest) = filled[0], filled[-1]
    return lowest, highest


def bands_of(shapes: Sequence[Shape], levels: Sequence[Exact], order: Order) -> Iterator[Band]:
    """From the top down."""
    above_band = [Portion(ZERO, ZERO) for _ in shapes]
    for top, bottom in pairwise(reversed(levels)):
        widths = [_width(shape, bottom, top, order) for shape in shapes]
        above = []
        for shape, width, higher in zip(shapes, widths, above_band, strict=True):
            area, moment = _antiderivatives(shape, width)
            above.append(Portion(higher.area + area.at(top) - area, higher.moment + moment.at(top) - moment))
        yield Band(bottom, top, total(widths), tuple(above))
        above_band = [portion.at(bottom) for portion in above]


def _width(shape: Shape, bottom: Exact, top: Exact, order: Order) -> Exact:
    """As a function of the height within one band. That of a hole is negative."""
    middle = order.size(bottom + top) / 2
    width_of = _chord if shape.kind == "circle" else _polygon_width
    width = width_of(shape, middle, order)
    return -width if shape.is_hole else width


def _chord(circle: Shape, middle: float, order: Order) -> Exact:
    centre = circle.points[0].y
    if abs(middle - order.size(centre)) >= order.size(circle.radius):
        return ZERO
    return (circle.radius**2 - (X - centre) ** 2).root() * 2


def _polygon_width(polygon: Shape, middle: float, order: Order) -> Exact:
    """A side that rises has the material on its left, and one that falls has it on its right."""
    width = ZERO
    for a, b in edges(polygon.points):
        starts_above, ends_above = order.size(a.y) > middle, order.size(b.y) > middle
        if starts_above != ends_above:
            crossing = a.x + (b.x - a.x) * (X - a.y) / (b.y - a.y)
            width += crossing if ends_above else -crossing
    return width


def _antiderivatives(shape: Shape, width: Exact) -> tuple[Exact, Exact]:
    """∫ width dy and ∫ y width dy."""
    if shape.kind != "circle" or not width:
        return antiderivative(width), antiderivative(width * X)
    centre, radius = shape.points[0].y, shape.radius
    rise = X - centre
    sectors = radius**2 * Exact.from_sympy(sympy.asin((rise / radius).to_sympy()))
    area = width * rise / 2 + (-sectors if shape.is_hole else sectors)
    return area, area * centre - width * (radius**2 - rise**2) / 3
