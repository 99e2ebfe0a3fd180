"""A section as level bands: its width at any height, and what lies above that height."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import sympy

from ...algebra.calculus import antiderivative
from ...algebra.exact import ZERO, Exact, X, total
from ...algebra.order import Order
from ...algebra.vectors import Point
from ...model.shape_properties import corners_of, edges
from ...model.structure import Shape


@dataclass(frozen=True)
class Band:
    """Functions of the height, which x stands for.

    `above` has each part's area and its moment about y = 0.
    """

    bottom: Exact
    top: Exact
    width: Exact
    above: tuple[tuple[Exact, Exact], ...]

    def first_moment(self, axis: Exact) -> Exact:
        return total(moment - area * axis for area, moment in self.above)


def on_its_side(shape: Shape) -> Shape:
    points = tuple(Point(each.y, each.x) for each in reversed(shape.points))
    return Shape(shape.kind, points, shape.is_hole, shape.place, shape.radius)


def levels_of(shapes: Sequence[Shape], order: Order, also: Sequence[Exact] = ()) -> list[Exact] | None:
    """From the bottom up. None where symbols leave their order open."""
    found = {point.y for point in corners_of(shapes)}
    levels = sorted(found | set(also), key=order.size)
    return levels if all(order.sign(high - low) == 1 for low, high in pairwise(levels)) else None


def reach_of(shapes: Sequence[Shape], order: Order) -> tuple[Exact, Exact] | None:
    """The lowest and highest material: a hole may take a whole edge away."""
    levels = levels_of(shapes, order)
    filled = [pair for pair in pairwise(levels or ()) if total(_width(each, *pair, order) for each in shapes)]
    return (filled[0][0], filled[-1][1]) if filled else None


def bands_of(shapes: Sequence[Shape], levels: Sequence[Exact], order: Order) -> Iterator[Band]:
    """From the top down."""
    passed = [(ZERO, ZERO)] * len(shapes)
    for top, bottom in pairwise(reversed(levels)):
        widths = [_width(each, bottom, top, order) for each in shapes]
        primitives = (_primitives(*pair) for pair in zip(shapes, widths, strict=True))
        above = tuple(
            (area + first.at(top) - first, moment + second.at(top) - second)
            for (area, moment), (first, second) in zip(passed, primitives, strict=True)
        )
        yield Band(bottom, top, total(widths), above)
        passed = [(area.at(bottom), moment.at(bottom)) for area, moment in above]


def _width(shape: Shape, bottom: Exact, top: Exact, order: Order) -> Exact:
    middle, sign = order.size(bottom + top) / 2, -1 if shape.is_hole else 1
    if shape.kind == "circle":
        centre = shape.points[0].y
        is_within = abs(middle - order.size(centre)) < order.size(shape.radius)
        return (shape.radius**2 - (X - centre) ** 2).root() * 2 * sign if is_within else ZERO
    crossing = ((a, b, order.size(b.y) > middle) for a, b in edges(shape.points))
    return total(
        (a.x + (b.x - a.x) * (X - a.y) / (b.y - a.y)) * (sign if rises else -sign)
        for a, b, rises in crossing
        if rises != (order.size(a.y) > middle)
    )


def _primitives(shape: Shape, width: Exact) -> tuple[Exact, Exact]:
    if shape.kind != "circle" or not width:
        return antiderivative(width), antiderivative(width * X)
    centre, radius = shape.points[0].y, shape.radius
    turned = Exact.from_sympy(sympy.asin(((X - centre) / radius).to_sympy()))
    area = width * (X - centre) / 2 + radius**2 * turned * (-1 if shape.is_hole else 1)
    return area, area * centre - width * (radius**2 - (X - centre) ** 2) / 3
