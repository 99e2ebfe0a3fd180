"""A section's area, centroid, second moments and moduli, by a table of its parts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ...algebra.exact import Exact
from ...algebra.vectors import Point
from ...model.problem import Problem
from ...model.shape_properties import corners_of
from ...model.structure import Shape
from ...trace.body import FreeBody
from ...trace.dimensioning import dimensions_between
from ...trace.equations import Derivation
from ...trace.formula import Quantity, value_of
from ...trace.scene import Mark, Scene
from ...trace.steps import Depict, Remark, Step
from ..working.names import Names
from ..working.worksheet import Worksheet
from .centroids import find_centroid
from .parts import OTHER_AXIS, measured, parts_for
from .reasons import DepictSection, FibresUndecided, Moduli
from .roles import FIBRE_DISTANCE, FIBRE_X, FIBRE_Y, SECTION_MODULUS
from .second_moments import find_second_moment
from .slices import extreme_heights, on_its_side

# The fibres furthest from each axis: on its positive side, and then on its negative side.
_FIBRES = {"x": ("top", "bot"), "y": ("right", "left")}


@dataclass(frozen=True)
class SectionWorking:
    """`found` holds what its steps give, as "area", "x", "y", "Ix", "Iy" and "Ixy".

    About the x axis alone, it has only "area", "y" and "Ix".
    """

    shapes: Sequence[Shape]
    sheet: Worksheet
    centroid_steps: Sequence[Step]
    second_moment_steps: Sequence[Step]
    found: Mapping[str, Derivation]

    @property
    def steps(self) -> list[Step]:
        return [*self.centroid_steps, *self.second_moment_steps]

    def quantity(self, key: str) -> Quantity:
        return self.found[key].outcome.quantity

    def value(self, key: str) -> Exact:
        return self.found[key].outcome.value

    def picture(self, centroid: Point | None = None) -> FreeBody:
        """With its dimensions; or, given its centroid, with the axes through that."""
        return _picture(self.shapes, self.sheet.problem, centroid)

    def fibres(self, axis: int) -> tuple[list[Derivation], list[Exact]]:
        """The `fibre_distances` from axis 0, which is x, or axis 1: their working, and their values."""
        distances = self.fibre_distances("xy"[axis])
        return list(map(self.sheet.derivation_of, distances)), [distance.value for distance in distances]

    def fibre_distances(self, axis: str) -> list[Quantity]:
        """From the x axis to the top and the bottom, or from the y axis to the right and the left.

        There are none if symbols hide which fibres are furthest.
        """
        sheet = self.sheet
        shapes = self.shapes if axis == "x" else [on_its_side(shape) for shape in self.shapes]
        heights = extreme_heights(shapes, sheet.problem.order)
        if heights is None:
            return []
        role = FIBRE_Y if axis == "x" else FIBRE_X
        upper, lower = _FIBRES[axis]
        low, high = sheet.given(role, heights[0], lower), sheet.given(role, heights[1], upper)
        centre = self.quantity(OTHER_AXIS[axis])
        above = high - centre if centre.value else high
        below = centre - low if low.value else centre
        return [
            sheet.define(sheet.names.of(FIBRE_DISTANCE, upper), above, uses=[centre]),
            sheet.define(sheet.names.of(FIBRE_DISTANCE, lower), below),
        ]

    def moduli_step(self, axis: str) -> Step:
        """One section modulus for each extreme fibre, or one for both if they are equally far."""
        sheet = self.sheet
        distances = self.fibre_distances(axis)
        if not distances:
            return Remark(FibresUndecided(axis=axis, is_even=False))
        second_moment = self.quantity(f"I{axis}")
        is_even = distances[0].value == distances[1].value
        moduli = []
        if is_even:
            name = sheet.names.of(SECTION_MODULUS, subscript=axis)
            moduli.append(sheet.define(name, second_moment / distances[0], uses=distances))
        else:
            for fibre, distance in zip(_FIBRES[axis], distances, strict=True):
                name = sheet.names.of(SECTION_MODULUS, fibre, subscript=f"{axis},{fibre}")
                moduli.append(sheet.define(name, second_moment / distance))
        return sheet.step(Moduli(axis=axis, is_even=is_even), *distances, *moduli)


def work_section(
    shapes: Sequence[Shape], problem: Problem, names: Names, axes: str, *, is_asked: bool = False
) -> SectionWorking:
    """About the `axes` "x" or "xy".

    Unless it `is_asked` for, the section is drawn first and its results are not marked as answers.
    """
    sheet = Worksheet(problem, names)
    coordinates, moments = ("xy", ["x", "y", "xy"]) if axes == "xy" else ("y", ["x"])

    located = find_centroid(parts_for(shapes, sheet), coordinates, sheet, is_answer=is_asked)
    results = {"area": located.area, **located.centroid}
    centroid_steps = located.steps
    if not is_asked:
        centroid_steps = [Depict(DepictSection(), _picture(shapes, problem)), *centroid_steps]

    second_moment_steps: list[Step] = []
    for about in moments:
        steps, results[f"I{about}"] = find_second_moment(located, about, sheet, is_answer=is_asked)
        second_moment_steps += steps

    found = {key: sheet.derivation_of(result) for key, result in results.items()}
    return SectionWorking(shapes, sheet, centroid_steps, second_moment_steps, found)


def _picture(shapes: Sequence[Shape], problem: Problem, centroid: Point | None = None) -> FreeBody:
    points = corners_of(shapes)
    marks: tuple[Mark, ...] = ()
    if centroid:
        size = problem.order.size
        across, up = [point.x for point in points], [point.y for point in points]
        lower_left = Point(min(across, key=size), min(up, key=size))
        upper_right = Point(max(across, key=size), max(up, key=size))
        points = [lower_left, centroid, upper_right]
        marks = (Mark("C", centroid),)
    dimensions = tuple(
        replace(distance, label=measured(problem, value_of(distance.label, {})))
        for distance in dimensions_between(points, problem.order)
    )
    return FreeBody(scene=Scene(regions=tuple(shapes), dimensions=dimensions, marks=marks, is_level=False))
