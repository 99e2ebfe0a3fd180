"""The formulas that give one part of a section its area, centroid and second moments."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence

from ...algebra.exact import Exact
from ...algebra.units import AREA, LENGTH, STRESS, Dimension, Shown
from ...algebra.vectors import Point
from ...model.problem import Problem
from ...model.shape_properties import CircleByRadius, edges
from ...model.structure import Shape
from ...trace.formula import PI_SIGN, Formula, Quantity, added, value_of
from ..working.worksheet import Worksheet, unit_for
from .roles import PART_DIAMETER, PART_HEIGHT, PART_RADIUS, PART_WIDTH

OTHER_AXIS = {"x": "y", "y": "x"}


def measured(problem: Problem, value: Exact, dimension: Dimension = LENGTH) -> Quantity:
    """In mm or inches, unless the section is the whole problem and sets the units itself."""
    return Quantity(value, dimension, unit_for(problem, dimension))


def as_modulus(problem: Problem, value: Exact) -> Quantity:
    """In GPa where stresses are in MPa."""
    unit = problem.notation.units.display_unit(STRESS)
    if unit and unit.name == "MPa":
        unit = Shown("GPa", unit.size * 1000)
    return Quantity(value, STRESS, unit)


def coordinate(point: Point, axis: str) -> Exact:
    return point.x if axis == "x" else point.y


class Part(ABC):
    """One row of the table of parts. Its `number` is empty if it is the whole section.

    The area and the second moments of a hole are negative.
    """

    kind: str
    # The letters of its sizes along x and y.
    size_roles = (PART_WIDTH, PART_HEIGHT)

    def __init__(self, shape: Shape, number: str, sheet: Worksheet) -> None:
        self.shape = shape
        self.number = number
        self.sheet = sheet
        self.place = (number,) if number else ()

    @abstractmethod
    def area(self) -> Formula: ...

    @abstractmethod
    def centroid(self, axis: str, area: Quantity) -> Formula:
        """Its x or its y."""

    @abstractmethod
    def second_moment(self, axis: str, centroid: Point) -> Formula:
        """About that axis through its own centroid."""

    def product_of_inertia(self, centroid: Point) -> Formula | None:
        """About its own centroid. None where that is zero."""
        return None

    def has_standard_formula(self, axes: str) -> bool:
        """For its second moment about "x" or "y", or for its product of inertia, "xy"."""
        return True

    @property
    def pieces(self) -> Sequence["Part"]:
        """The plain shapes that it is made of."""
        return [self]

    def is_like(self, other: "Part") -> bool:
        """Whether it is the same shape in another place."""
        return self._form() == other._form()

    def _form(self) -> tuple[object, ...]:
        shape = self.shape
        return (
            self.kind,
            shape.is_hole,
            shape.radius,
            [point.offset_from(shape.points[0]) for point in shape.points],
        )

    def _measured(self, value: Exact, dimension: Dimension = LENGTH) -> Quantity:
        return measured(self.sheet.problem, value, dimension)

    def _size_along(self, axis: str, size: Exact) -> Quantity:
        return self.sheet.given(self.size_roles["xy".index(axis)], size, *self.place)

    def _signed(self, formula: Formula, sign: int = 1) -> Formula:
        return added([(-sign if self.shape.is_hole else sign, formula)])


class Rectangle(Part):
    kind = "rectangle"

    def area(self) -> Formula:
        b, h = self.side("x"), self.side("y")
        return self._signed(b * h)

    def centroid(self, axis: str, area: Quantity) -> Formula:
        low, high = self._ends(axis)
        return self._measured((low + high) / 2)

    def second_moment(self, axis: str, centroid: Point) -> Formula:
        b, h = self.side(axis), self.side(OTHER_AXIS[axis])
        return self._signed(b * h**3 / 12)

    def _ends(self, axis: str) -> tuple[Exact, Exact]:
        lower_left, _, upper_right, _ = self.shape.points
        return coordinate(lower_left, axis), coordinate(upper_right, axis)

    def side(self, axis: str) -> Quantity:
        low, high = self._ends(axis)
        return self._size_along(axis, high - low)


class Circle(Part):
    kind = "circle"
    diameter_role = PART_DIAMETER

    def area(self) -> Formula:
        return self._signed(self.area_from(self.size() ** 2))

    def centroid(self, axis: str, area: Quantity) -> Formula:
        return self._measured(coordinate(self.shape.points[0], axis))

    def second_moment(self, axis: str, centroid: Point) -> Formula:
        return self._signed(self.second_moment_from(self.size() ** 4))

    def size(self) -> Quantity:
        """Its radius or its diameter, whichever was given."""
        if isinstance(self.shape, CircleByRadius):
            return self.sheet.given(PART_RADIUS, self.shape.radius, *self.place)
        return self.sheet.given(self.diameter_role, self.shape.radius * 2, *self.place)

    def area_from(self, square: Formula) -> Formula:
        return PI_SIGN * square if isinstance(self.shape, CircleByRadius) else PI_SIGN * square / 4

    def second_moment_from(self, fourth_power: Formula) -> Formula:
        return PI_SIGN * fourth_power / (4 if isinstance(self.shape, CircleByRadius) else 64)


class Polygon(Part):
    """By the shoelace formulas, which have a term for each side, from corner a to corner b."""

    kind = "polygon"

    def area(self) -> Formula:
        crosses = [self._cross_product(a, b) for a, b in edges(self.shape.points)]
        return self._signed(added((1, cross) for cross in crosses if cross.value) / 2)

    def centroid(self, axis: str, area: Quantity) -> Formula:
        enclosed = self.sheet.worked_out(self._signed(area), AREA)
        sides = list(edges(self.shape.points))
        weights = [self._measured(coordinate(a, axis) + coordinate(b, axis)) for a, b in sides]
        return self._sum_over(sides, weights) / (6 * enclosed)

    def second_moment(self, axis: str, centroid: Point) -> Formula:
        sides = list(self._sides_from(centroid))
        across = OTHER_AXIS[axis]
        distances = [(coordinate(a, across), coordinate(b, across)) for a, b in sides]
        weights = [self._measured(a**2 + a * b + b**2, AREA) for a, b in distances]
        return self._signed(self._sum_over(sides, weights) / 12)

    def product_of_inertia(self, centroid: Point) -> Formula | None:
        sides = list(self._sides_from(centroid))
        weights = [
            self._measured(a.x * b.y + b.x * a.y + (a.x * a.y + b.x * b.y) * 2, AREA) for a, b in sides
        ]
        formula = self._signed(self._sum_over(sides, weights) / 24)
        return formula if value_of(formula, {}) else None

    def has_standard_formula(self, axes: str) -> bool:
        return False

    def _sides_from(self, origin: Point) -> Iterator[tuple[Point, Point]]:
        return edges([corner.offset_from(origin) for corner in self.shape.points])

    def _cross_product(self, a: Point, b: Point) -> Quantity:
        return self._measured(a.x * b.y - b.x * a.y, AREA)

    def _sum_over(self, sides: Iterable[tuple[Point, Point]], weights: Iterable[Quantity]) -> Formula:
        """Each side's weight times its cross product, with the zeros left out."""
        crosses = (self._cross_product(a, b) for a, b in sides)
        pairs = zip(weights, crosses, strict=True)
        return added((1, weight * cross) for weight, cross in pairs if weight.value and cross.value)


class Triangle(Polygon):
    """The standard formulas need a side that is parallel to the axis."""

    kind = "triangle"

    def area(self) -> Formula:
        if sizes := self._base_and_height("x") or self._base_and_height("y"):
            b, h = sizes
            return self._signed(b * h / 2)
        return super().area()

    def centroid(self, axis: str, area: Quantity) -> Formula:
        first, second, third = (self._measured(coordinate(corner, axis)) for corner in self.shape.points)
        return (first + second + third) / 3

    def second_moment(self, axis: str, centroid: Point) -> Formula:
        if sizes := self._base_and_height(axis):
            b, h = sizes
            return self._signed(b * h**3 / 36)
        return super().second_moment(axis, centroid)

    def product_of_inertia(self, centroid: Point) -> Formula | None:
        if self.has_standard_formula("xy") and (sizes := self._base_and_height("x")):
            b, h = sizes
            return self._signed(b**2 * h**2 / 72, 1 if self._hypotenuse_rises() else -1)
        return super().product_of_inertia(centroid)

    def has_standard_formula(self, axes: str) -> bool:
        return all(self._base_and_height(axis) for axis in axes)

    def _base_and_height(self, axis: str) -> tuple[Quantity, Quantity] | None:
        """A side along that axis, and the height that stands on it."""
        across = OTHER_AXIS[axis]
        p, q, r = self.shape.points
        for start, end, apex in ((p, q, r), (q, r, p), (r, p, q)):
            if coordinate(start, across) == coordinate(end, across):
                base = self._distance(start, end, axis)
                height = self._distance(start, apex, across)
                return self._size_along(axis, base), self._size_along(across, height)
        return None

    def _distance(self, start: Point, end: Point, axis: str) -> Exact:
        difference = coordinate(end, axis) - coordinate(start, axis)
        return difference if self.sheet.problem.order.size(difference) > 0 else -difference

    def _hypotenuse_rises(self) -> bool:
        size = self.sheet.problem.order.size
        a, b = next((a, b) for a, b in edges(self.shape.points) if a.x != b.x and a.y != b.y)
        return (size(b.x - a.x) > 0) == (size(b.y - a.y) > 0)


def parts_for(shapes: Sequence[Shape], sheet: Worksheet) -> list[Part]:
    """One for each shape."""
    if len(shapes) == 1:
        return [_part(shapes[0], "", sheet)]
    return [_part(shape, str(number), sheet) for number, shape in enumerate(shapes, 1)]


def _part(shape: Shape, number: str, sheet: Worksheet) -> Part:
    if shape.kind == "rectangle":
        return Rectangle(shape, number, sheet)
    if shape.kind == "circle":
        return Circle(shape, number, sheet)
    if len(shape.points) == 3:
        return Triangle(shape, number, sheet)
    return Polygon(shape, number, sheet)
