"""The formulas that give one part of a section its area, centroid and second moments."""

from collections.abc import Iterable

from ...algebra.exact import PI, Exact
from ...algebra.units import AREA, LENGTH, STRESS, Dimension, Shown
from ...algebra.vectors import Point
from ...model.problem import Problem
from ...model.shape_properties import edges, properties_of
from ...model.structure import Shape
from ...trace.formula import Formula, Power, Product, Quantity, Ratio, added, number


def measured(problem: Problem, value: Exact, dimension: Dimension = LENGTH) -> Quantity:
    """In mm or inches, unless the section is the whole problem and sets the units itself."""
    return Quantity(
        value,
        dimension,
        None if problem.sets_section_units else problem.notation.units.display_unit(dimension),
    )


def as_modulus(problem: Problem, value: Exact) -> Quantity:
    unit = problem.notation.units.display_unit(STRESS)
    return Quantity(value, STRESS, Shown("GPa", unit.size * 1000) if unit and unit.name == "MPa" else unit)


class Part:
    """Axis 0 is x, and axis 1 is y."""

    def __init__(self, shape: Shape, problem: Problem) -> None:
        self.shape, self.problem, self.own = shape, problem, properties_of(shape)
        self.kind = "triangle" if len(shape.points) == 3 else shape.kind
        self._bases = [self._base(axis) for axis in (0, 1)]

    @property
    def needs_corners(self) -> bool:
        return self.kind != "circle" and None in self._bases

    @property
    def has_no_base(self) -> bool:
        return self.kind != "circle" and not any(self._bases)

    def area(self) -> Formula:
        if self.kind == "circle":
            return self._signed(self._round(2, 4))
        if sides := self._bases[0] or self._bases[1]:
            return self._signed(
                Product(sides) if self.kind == "rectangle" else Ratio(Product(sides), number(2))
            )
        return self._signed(
            Ratio(
                added((1, self._cross(a, b)) for a, b in edges(self.shape.points) if self._cross(a, b).value),
                number(2),
            )
        )

    def centroid(self, axis: int) -> Formula:
        """That of a polygon: the others' can be seen."""
        points = self.shape.points
        if self.kind == "triangle":
            return Ratio(added((1, self._length(each[axis])) for each in points), number(3))
        area = measured(self.problem, -self.own.area if self.shape.is_hole else self.own.area, AREA)
        return Ratio(
            self._weighted((self._length(a[axis] + b[axis]), a, b) for a, b in edges(points)),
            Product((number(6), area)),
        )

    def second_moment(self, axis: int) -> Formula:
        """About that axis through its own centroid."""
        if self.kind == "circle":
            return self._signed(self._round(4, 64))
        if sides := self._bases[axis]:
            return self._signed(
                Ratio(Product((sides[0], Power(sides[1], 3))), number(12 if self.kind == "rectangle" else 36))
            )
        n = 1 - axis
        terms = (
            (measured(self.problem, a[n] ** 2 + a[n] * b[n] + b[n] ** 2, AREA), a, b)
            for a, b in self._about_centroid()
        )
        return self._signed(Ratio(self._weighted(terms), number(12)))

    def product(self) -> Formula:
        if self.kind == "triangle" and (sides := self._bases[0]) and self._bases[1]:
            formula = Ratio(Product(tuple(Power(each, 2) for each in sides)), number(72))
            return added(
                [(1 if self.own.product * 72 == (sides[0].value * sides[1].value) ** 2 else -1, formula)]
            )
        terms = (
            (measured(self.problem, a.x * b.y + b.x * a.y + (a.x * a.y + b.x * b.y) * 2, AREA), a, b)
            for a, b in self._about_centroid()
        )
        return self._signed(Ratio(self._weighted(terms), number(24)))

    def _base(self, axis: int) -> tuple[Quantity, Quantity] | None:
        """A side along that axis, and the height that stands on it."""
        points, other = self.shape.points, 1 - axis
        for index, (a, b) in enumerate(edges(points) if self.kind in ("rectangle", "triangle") else ()):
            if a[other] == b[other]:
                reaches = b[axis] - a[axis], points[(index + 2) % len(points)][other] - a[other]
                base, height = (each if self.problem.order.size(each) > 0 else -each for each in reaches)
                return self._length(base), self._length(height)
        return None

    def _about_centroid(self) -> Iterable[tuple[Point, Point]]:
        centre = self.own.centroid
        return edges([Point(each.x - centre.x, each.y - centre.y) for each in self.shape.points])

    def _cross(self, a: Point, b: Point) -> Quantity:
        return measured(self.problem, a.x * b.y - b.x * a.y, AREA)

    def _weighted(self, terms: Iterable[tuple[Quantity, Point, Point]]) -> Formula:
        pairs = ((factor, self._cross(a, b)) for factor, a, b in terms)
        return added((1, Product(pair)) for pair in pairs if pair[0].value and pair[1].value)

    def _round(self, power: int, divisor: int) -> Formula:
        return Ratio(
            Product((Quantity(PI), Power(self._length(self.shape.radius * 2), power))), number(divisor)
        )

    def _length(self, value: Exact) -> Quantity:
        return measured(self.problem, value)

    def _signed(self, formula: Formula) -> Formula:
        return added([(-1 if self.shape.is_hole else 1, formula)])
