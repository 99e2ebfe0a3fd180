"""A section's area, centroid and second moments, by standard results or by a table of its parts."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...algebra.exact import Exact
from ...algebra.vectors import Point
from ...model.problem import Problem
from ...model.shape_properties import corners_of
from ...model.structure import Shape
from ...trace.body import FreeBody
from ...trace.dependencies import names_in_derivation
from ...trace.equations import Derivation
from ...trace.formula import Name, Quantity
from ...trace.steps import Depict, Evaluate, Step
from ..working.names import Names
from ..working.worksheet import Worksheet
from .centroids import CentroidWorking, find_centroid, located
from .hollow import hollow_part, is_hollow
from .parts import OTHER_AXIS, Part, coordinate, measured, parts_for
from .picture import as_given, with_centroid
from .reasons import AreasOfParts, DepictSection, OwnMoments, TableOfParallelAxes, TableOfParts
from .roles import FIBRE_DISTANCE, FIBRE_X, FIBRE_Y
from .second_moments import SecondMomentWorking, find_second_moment, no_product, own_moments, same_about_y
from .slices import extreme_heights, on_its_side
from .symmetry import Symmetry, symmetry_of
from .tables import table_of_parts

# The fibres furthest from each axis: on its positive side, and then on its negative side.
FIBRES = {"x": ("top", "bot"), "y": ("right", "left")}


@dataclass(frozen=True)
class SectionWorking:
    """`found` holds what `every_step` gives, as "area", "x", "y", "Ix", "Iy" and "Ixy".

    About the x axis alone, it has only "area", "y" and "Ix".
    """

    shapes: Sequence[Shape]
    parts: Sequence[Part]
    symmetry: Symmetry
    sheet: Worksheet
    every_step: Sequence[Step]
    found: Mapping[str, Derivation]

    @cached_property
    def steps(self) -> list[Step]:
        """Its picture, and as much of the working as bending about the x axis needs."""
        return [Depict(DepictSection(), self.picture()), *self.steps_behind(map(self.quantity, ("y", "Ix")))]

    def steps_behind(self, results: Iterable[Quantity]) -> list[Step]:
        """A table goes with the step after it."""
        needed = {result.symbol for result in results}
        kept: list[Step] = []
        is_next_kept = False
        for step in reversed(self.every_step):
            if isinstance(step, Evaluate):
                is_next_kept = not needed.isdisjoint(step.found)
            if is_next_kept:
                kept.append(step)
                needed.update(_names_used_in(step))
        return kept[::-1]

    def aside(self, shown: Sequence[Step] | None = None) -> Iterator[Step]:
        """What is not `shown`, and the parts of a pipe or a box as a student may work them."""
        yield from (step for step in self.every_step if step not in (shown or self.steps))
        if is_hollow(self.shapes):
            yield from _part_by_part(self.shapes, self.sheet)

    def quantity(self, key: str) -> Quantity:
        return self.found[key].outcome.quantity

    def value(self, key: str) -> Exact:
        return self.found[key].outcome.value

    def picture(self, centroid: Point | None = None) -> FreeBody:
        """With its dimensions; or, given its centroid, with the axes through that."""
        if centroid:
            return with_centroid(self.shapes, centroid, self.sheet.problem)
        return as_given(self.shapes, self.parts, self.symmetry, self.sheet.problem)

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
        upper, lower = FIBRES[axis]
        low, high = sheet.given(role, heights[0], lower), sheet.given(role, heights[1], upper)
        centre = self.quantity(OTHER_AXIS[axis])
        above = high - centre if centre.value else high
        below = centre - low if low.value else centre
        to_upper = sheet.define(sheet.names.of(FIBRE_DISTANCE, upper), above, uses=[centre])
        is_even = OTHER_AXIS[axis] in self.symmetry.centroid
        return [to_upper, sheet.define(sheet.names.of(FIBRE_DISTANCE, lower), to_upper if is_even else below)]


def work_section(
    shapes: Sequence[Shape],
    problem: Problem,
    names: Names,
    axes: str,
    *,
    is_asked: bool = False,
    wanted_about: str = "xy",
) -> SectionWorking:
    """About the `axes` "x" or "xy". Only if it `is_asked` for are its results marked as answers.

    The second moment shares the table for the centroid about each axis that it is `wanted_about`.
    """
    sheet, symmetry = Worksheet(problem, names), symmetry_of(shapes)
    parts: Sequence[Part] = [hollow_part(shapes, sheet)] if is_hollow(shapes) else parts_for(shapes, sheet)
    section = find_centroid(parts, "xy" if axes == "xy" else "y", symmetry, sheet, is_answer=is_asked)

    moments = {"x": find_second_moment(section, "x", sheet, is_answer=is_asked)}
    if axes == "xy":
        if symmetry.is_alike_both_ways:
            moments["y"] = same_about_y(moments["x"].second_moment, sheet, is_answer=is_asked)
        else:
            moments["y"] = find_second_moment(section, "y", sheet, is_answer=is_asked)
        if symmetry.mirrors:
            moments["xy"] = no_product(sheet, is_answer=is_asked)
        else:
            moments["xy"] = find_second_moment(section, "xy", sheet, is_answer=is_asked)

    steps = list(section.steps)
    for about, moment in moments.items():
        steps += _steps_about(about, section, moment, shapes, problem, is_wanted=about in wanted_about)
    results = {"area": section.area, **section.centroid}
    results |= {f"I{about}": moment.second_moment for about, moment in moments.items()}
    found = {key: sheet.derivation_of(result) for key, result in results.items()}
    return SectionWorking(shapes, parts, symmetry, sheet, steps, found)


def _steps_about(
    axes: str,
    section: CentroidWorking,
    moment: SecondMomentWorking,
    shapes: Sequence[Shape],
    problem: Problem,
    *,
    is_wanted: bool,
) -> list[Step]:
    """The coordinate of the centroid that places that axis, and the second moment about it."""
    across = OTHER_AXIS.get(axes, "y")
    edge = min((coordinate(point, across) for point in corners_of(shapes)), key=problem.order.size)
    of_parts = TableOfParts(along=across, edge=measured(problem, edge), has_offsets=False)
    steps: list[Step] = []
    if axes != "xy" and across in section.from_table:
        columns, centroid = section.columns[across], section.from_table[across]
        if is_wanted and moment.columns:
            table = table_of_parts(
                of_parts.with_facts(has_offsets=True), [*columns, *moment.columns], problem
            )
            return [*moment.of_parts, table, centroid, moment.finding]
        steps += [table_of_parts(of_parts, columns, problem), centroid]
    steps += moment.of_parts
    if moment.columns:
        moving = TableOfParallelAxes(axis=axes, along=across, edge=of_parts.edge)
        steps.append(table_of_parts(moving, [*moment.positions, *moment.columns], problem))
    return [*steps, moment.finding]


def _names_used_in(step: Step) -> Iterator[Name]:
    for derivation in step.derivations if isinstance(step, Evaluate) else ():
        yield from names_in_derivation(derivation)


def _part_by_part(shapes: Sequence[Shape], sheet: Worksheet) -> Iterator[Step]:
    rows = located(parts_for(shapes, sheet), "xy", sheet)
    kinds = {row.part.kind for row in rows}
    finding_areas = AreasOfParts(kinds=kinds, has_holes=True, is_single=False, needs_corners=False)
    yield sheet.step(finding_areas, *(row.area for row in rows))
    for axis in "xy":
        finding = OwnMoments(axis=axis, is_single=False, needs_corners=False, is_zero=False)
        yield sheet.step(finding, *own_moments(rows, axis, sheet))
