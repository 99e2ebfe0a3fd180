"""A section's area, centroid, second moments and moduli, by a table of its parts."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Self

from ...algebra.exact import Exact, total
from ...algebra.units import AREA, FIRST_MOMENT, LENGTH, SECOND_MOMENT, Dimension
from ...algebra.vectors import Point
from ...model.problem import Problem
from ...model.shape_properties import corners_of
from ...model.structure import Shape
from ...skills import SECTIONS
from ...trace.body import FreeBody
from ...trace.dimensioning import dimensions_between
from ...trace.equations import Derivation
from ...trace.formula import Alias, Formula, Name, Power, Quantity, Ratio, added, minus, times
from ...trace.reasons import Reason
from ...trace.roles import Role
from ...trace.scene import Mark, Scene
from ...trace.steps import Cell, Depict, Evaluate, Listing, Remark, Step, under
from ..working.defining import defined
from ..working.names import Names
from ..working.reasons import NameLabel, Total
from .parts import Part, measured
from .reasons import (
    AreasOfParts,
    CentroidsOfParts,
    DepictSection,
    FibresUndecided,
    FindCentroid,
    Moduli,
    OfPartsLabel,
    OwnMoments,
    PartLabel,
    TableOfParallelAxes,
    TableOfParts,
    WholeSecondMoment,
)
from .roles import (
    CENTROID_X,
    CENTROID_Y,
    FIBRE_DISTANCE,
    PART_AREA,
    PART_CENTROID_X,
    PART_CENTROID_Y,
    PART_SECOND_MOMENT,
    PRODUCT_OF_INERTIA,
    SECOND_MOMENT_X,
    SECOND_MOMENT_Y,
    SECTION_AREA,
    SECTION_MODULUS,
)
from .slices import on_its_side, reach_of

_Column = tuple[Formula, Dimension, Sequence[Exact], bool]
_AREA = Name("A")
_SECOND_MOMENTS = {"x": SECOND_MOMENT_X, "y": SECOND_MOMENT_Y, "xy": PRODUCT_OF_INERTIA}


def _in_full(value: Exact) -> Formula:
    """With all the figures that the working after the table uses."""
    return Alias(Quantity(value), value)


class SectionWorking:
    """About the `axes` "x" or "xy". `found` holds what its `steps` give, by the keys of the answers."""

    def __init__(
        self, shapes: Sequence[Shape], problem: Problem, names: Names, axes: str, *, is_asked: bool = False
    ) -> None:
        self.shapes, self.problem, self.names, self.order = shapes, problem, names, problem.order
        self.parts = [Part(each, problem) for each in shapes]
        self.axes = ["xy".index(each) for each in axes]
        self.found: dict[str, Derivation] = {}
        self.is_asked, self.is_single = is_asked, len(shapes) == 1

        self.steps: list[Step] = []

    def work(self) -> Self:
        """Fills `steps` and `found`."""
        steps = [
            *([] if self.is_asked else [Depict(DepictSection(), self.picture())]),
            *self._centroid(),
            *self._second_moments(),
        ]
        self.steps = under(SECTIONS, steps)
        return self

    def value(self, key: str) -> Exact:
        result = self.found[key].result
        assert result
        return result.value

    def picture(self, centroid: Point | None = None) -> FreeBody:
        """With its dimensions; or, given its centroid, with the axes through that."""
        points = corners_of(self.shapes)
        marks: tuple[Mark, ...] = ()
        if centroid:
            ends = [
                pick((each[axis] for each in points), key=self.order.size)
                for axis in (0, 1)
                for pick in (min, max)
            ]
            points, marks = (
                [Point(ends[0], ends[2]), centroid, Point(ends[1], ends[3])],
                (Mark("C", centroid),),
            )
        dimensions = (
            replace(each, label=self._shown(each.label.value))
            for each in dimensions_between(points, self.order)
            if isinstance(each.label, Quantity)
        )
        return FreeBody(
            (), Scene(regions=tuple(self.shapes), dimensions=tuple(dimensions), marks=marks, is_level=False)
        )

    def fibres(self, axis: int) -> tuple[list[Derivation], list[Exact]]:
        """From the centroid to the top and the bottom, or to the right and the left.

        None, if symbols hide them.
        """
        reach = reach_of([on_its_side(each) for each in self.shapes] if axis else self.shapes, self.order)
        if reach is None:
            return [], []
        low, high, centre = *reach, self.value("yx"[axis])
        sides = zip(
            ("top", "bot", "right", "left")[2 * axis :], ((high, centre), (centre, low)), strict=False
        )
        working = [
            self._defined(
                FIBRE_DISTANCE, side, minus(*map(self._shown, pair)) if pair[1] else self._shown(pair[0])
            )
            for side, pair in sides
        ]
        return working, [high - centre, centre - low]

    def moduli(self) -> Iterator[Step]:
        for axis in self.axes:
            working, reaches = self.fibres(axis)
            letter, is_even = "xy"[axis], len(set(reaches)) == 1
            for each in working[: len(set(reaches))]:
                assert each.result
                subscript = letter if is_even else f"{letter},{each.result.name.subscript}"
                second_moment = self._shown(self.value(f"I{letter}"), SECOND_MOMENT)
                working.append(
                    self._defined(SECTION_MODULUS, subscript, Ratio(second_moment, each.result.quantity))
                )
            facts = {"axis": letter, "is_even": is_even}
            yield (Evaluate(Moduli(**facts), tuple(working)) if working else Remark(FibresUndecided(**facts)))

    def _centroid(self) -> Iterator[Step]:
        parts, across = self.parts, [1 - axis for axis in reversed(self.axes)]
        areas = [
            self._defined(PART_AREA if index else SECTION_AREA, index, each.area())
            for index, each in self._indexed()
        ]
        facts = {
            "kinds": {each.kind for each in parts},
            "has_holes": any(each.is_hole for each in self.shapes),
            "is_single": self.is_single,
        }
        facts |= {"needs_corners": any(each.has_no_base for each in parts)}
        yield Evaluate(AreasOfParts(**facts), tuple(areas), is_answer=self.is_asked and self.is_single)
        polygons = [(index, each) for index, each in self._indexed() if each.shape.kind == "polygon"]
        if polygons and not self.is_single:
            own = (
                self._defined((PART_CENTROID_X, PART_CENTROID_Y)[n], index, each.centroid(n))
                for index, each in polygons
                for n in across
            )
            yield Evaluate(CentroidsOfParts(**facts), tuple(own))
        if self.is_single:
            self.found["area"] = areas[0]
            for n in across:
                formula = parts[0].centroid(n) if polygons else self._shown(parts[0].own.centroid[n])
                self.found["xy"[n]] = self._defined((CENTROID_X, CENTROID_Y)[n], "C", formula)
            yield Evaluate(
                CentroidsOfParts(**facts), tuple(self.found["xy"[n]] for n in across), is_answer=self.is_asked
            )
            return
        sizes = [each.own.area for each in parts]
        moments = {n: [each.own.area * each.own.centroid[n] for each in parts] for n in across}
        columns: list[_Column] = [(_AREA, AREA, sizes, True)]
        for n in across:
            columns += [
                (Name("xy"[n]), LENGTH, [each.own.centroid[n] for each in parts], False),
                (times(_AREA, Name("xy"[n])), FIRST_MOMENT, moments[n], True),
            ]
        yield self._table(TableOfParts(), columns)
        self.found["area"] = self._defined(
            SECTION_AREA, "", added((1, self._shown(each, AREA)) for each in sizes)
        )
        for n in across:
            share = Ratio(self._shown(total(moments[n]), FIRST_MOMENT), self._shown(total(sizes), AREA))
            self.found["xy"[n]] = self._defined((CENTROID_X, CENTROID_Y)[n], "C", share)
        yield Evaluate(FindCentroid(), tuple(self.found.values()), is_answer=self.is_asked)

    def _second_moments(self) -> Iterator[Step]:
        parts, keys = self.parts, ["xy"[axis] for axis in self.axes] + ["xy"] * (len(self.axes) > 1)
        for key in keys:
            sizes = [
                {"x": each.own.about_x, "y": each.own.about_y, "xy": each.own.product}[key] for each in parts
            ]
            own = [
                self._defined(
                    PART_SECOND_MOMENT if index else _SECOND_MOMENTS[key],
                    key + index,
                    (each.product() if key == "xy" else each.second_moment("xy".index(key)))
                    if size
                    else self._shown(size),
                )
                for (index, each), size in zip(self._indexed(), sizes, strict=True)
                if size or self.is_single
            ]
            facts = {
                "axis": key,
                "is_single": self.is_single,
                "needs_corners": any(p.needs_corners for p in parts),
                "is_zero": not any(sizes),
            }
            if own:
                yield Evaluate(OwnMoments(**facts), tuple(own), is_answer=self.is_asked and self.is_single)
            if self.is_single:
                self.found[f"I{key}"] = own[0]
                continue
            arms = {"x": "yy", "y": "xx", "xy": "xy"}[key]
            offsets = {n: [each.own.centroid["xy".index(n)] - self.value(n) for each in parts] for n in arms}
            shifts = [
                each.own.area * offsets[arms[0]][n] * offsets[arms[1]][n] for n, each in enumerate(parts)
            ]
            columns: list[_Column] = [
                (Name("I", key), SECOND_MOMENT, sizes, True),
                *((Name("d", n), LENGTH, each, False) for n, each in offsets.items()),
            ]
            if any(shifts):
                moment_arm: list[Formula] = [Name("d", n) for n in offsets]
                moment_arm = moment_arm if key == "xy" else [Power(moment_arm[0], 2)]
                yield self._table(
                    TableOfParallelAxes(**facts),
                    [*columns, (times(_AREA, *moment_arm), SECOND_MOMENT, shifts, True)],
                )
            sums = [total(sizes), total(shifts)] if any(shifts) else sizes
            self.found[f"I{key}"] = self._defined(
                _SECOND_MOMENTS[key],
                key,
                added((1, self._shown(each, SECOND_MOMENT)) for each in sums if each),
            )
            yield Evaluate(
                WholeSecondMoment(is_shifted=any(shifts), **facts),
                (self.found[f"I{key}"],),
                is_answer=self.is_asked,
            )

    def _table(self, reason: Reason, columns: Sequence[_Column]) -> Listing:
        """Each column has its heading, its values, and whether they are added up."""
        header: list[Cell] = [PartLabel()]
        rows: list[list[Cell]] = [[NameLabel(name=index)] for index, _ in self._indexed()]
        rows.append([Total()])
        for heading, dimension, values, is_summed in columns:
            unit = None if any(each.symbols for each in values) else self._shown(values[0], dimension).unit
            name = (
                ""
                if any(each.symbols for each in values)
                else unit.name
                if unit
                else self.problem.notation.units.name(dimension)
            )
            header.append(OfPartsLabel(heading=heading, unit=name))
            for row, value in zip(rows, (*values, total(values) if is_summed else None), strict=True):
                row.append(None if value is None else _in_full(value / unit.size if unit else value))
        return Listing(reason, tuple(header), tuple(map(tuple, rows)))

    def _indexed(self) -> Iterator[tuple[str, Part]]:
        return (("" if self.is_single else str(index), each) for index, each in enumerate(self.parts, 1))

    def _shown(self, value: Exact, dimension: Dimension = LENGTH) -> Quantity:
        return measured(self.problem, value, dimension)

    def _defined(self, role: Role, subscript: str, formula: Formula) -> Derivation:
        name = self.names.of(role, subscript=subscript)
        return defined(name, formula, unit=self._shown(Exact.of(1), name.dimension).unit)


def work_section(
    shapes: Sequence[Shape], problem: Problem, names: Names, axes: str, *, is_asked: bool = False
) -> SectionWorking:
    """Unless it `is_asked` for, the section is drawn first and its results are not marked as answers."""
    return SectionWorking(shapes, problem, names, axes, is_asked=is_asked).work()
