"""A section's area, centroid, second moments and moduli, by a table of its parts."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..algebra.exact import Exact, total
from ..algebra.plane import Point
from ..algebra.units import AREA, FIRST_MOMENT, LENGTH, SECOND_MOMENT, Dimension
from ..problem.model import Problem, Section, Shape
from ..problem.shape_properties import corners_of
from ..trace.body import Body, Mark
from ..trace.equations import Derivation
from ..trace.formula import Alias, Formula, Name, Power, Quantity, Ratio, added, minus, times
from ..trace.steps import Cell, Depict, Evaluate, Listing, Remark, Step, Word, on_topic
from .chains import chains
from .defining import defined
from .names import Names
from .section_parts import Part, measured
from .slices import on_its_side, reach_of

_Column = tuple[Formula, Dimension, Sequence[Exact], bool]
_AREA = Name("A")


def _in_full(value: Exact) -> Formula:
    """With all the figures that the working after the table uses."""
    return Alias(Quantity(value), value)


class SectionWorking:
    """About the `axes` "x" or "xy". `found` holds what its `steps` give, by the keys of the answers."""

    def __init__(self, shapes: Sequence[Shape], problem: Problem, names: Names, axes: str) -> None:
        self.shapes, self.problem, self.names, self.order = shapes, problem, names, problem.order
        self.parts = [Part(each, problem) for each in shapes]
        self.axes = ["xy".index(each) for each in axes]
        self.found: dict[str, Derivation] = {}
        self.is_asked, self.is_single = isinstance(problem, Section), len(shapes) == 1
        steps = [
            *([] if self.is_asked else [Depict("section", self.picture())]),
            *self._centroid(),
            *self._second_moments(),
        ]
        self.steps = on_topic("sections", steps)

    def value(self, key: str) -> Exact:
        result = self.found[key].result
        assert result
        return result.value

    def picture(self, centroid: Point | None = None) -> Body:
        """With its dimensions; or, given its centroid, with the axes through that."""
        points = corners_of(self.shapes)
        marks: tuple[Mark, ...] = ()
        if centroid:
            ends = [
                pick((each[axis] for each in points), key=self.order.size)
                for axis in (0, 1)
                for pick in (min, max)
            ]
            points, marks = [Point(*ends[::2]), centroid, Point(*ends[1::2])], (Mark("C", centroid),)
        chain = (
            replace(each, label=self._shown(each.label.value))
            for each in chains(points, self.order)
            if isinstance(each.label, Quantity)
        )
        return Body((), regions=tuple(self.shapes), chain=tuple(chain), marks=marks, is_level=False)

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
                "c", side, LENGTH, minus(*map(self._shown, pair)) if pair[1] else self._shown(pair[0])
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
                    self._defined("S", subscript, FIRST_MOMENT, Ratio(second_moment, each.result.quantity))
                )
            facts = {"axis": letter, "is_even": is_even}
            yield (
                Evaluate("moduli", tuple(working), facts=facts)
                if working
                else Remark("fibres_undecided", facts=facts)
            )

    def _centroid(self) -> Iterator[Step]:
        parts, across = self.parts, [1 - axis for axis in reversed(self.axes)]
        areas = [self._defined("A", index, AREA, each.area()) for index, each in self._indexed()]
        facts = {
            "kinds": {each.kind for each in parts},
            "has_holes": any(each.is_hole for each in self.shapes),
            "is_single": self.is_single,
        }
        facts |= {"needs_corners": any(each.has_no_base for each in parts)}
        yield Evaluate("areas_of_parts", tuple(areas), self.is_asked and self.is_single, facts=facts)
        polygons = [(index, each) for index, each in self._indexed() if each.shape.kind == "polygon"]
        if polygons and not self.is_single:
            own = (
                self._defined("xy"[n], index, LENGTH, each.centroid(n))
                for index, each in polygons
                for n in across
            )
            yield Evaluate("centroids_of_parts", tuple(own), facts=facts)
        if self.is_single:
            self.found["area"] = areas[0]
            for n in across:
                formula = parts[0].centroid(n) if polygons else self._shown(parts[0].own.centroid[n])
                self.found["xy"[n]] = self._defined("xy"[n], "C", LENGTH, formula)
            yield Evaluate(
                "centroids_of_parts", tuple(self.found["xy"[n]] for n in across), self.is_asked, facts=facts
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
        yield self._table("parts", columns, {})
        self.found["area"] = self._defined(
            "A", "", AREA, added((1, self._shown(each, AREA)) for each in sizes)
        )
        for n in across:
            share = Ratio(self._shown(total(moments[n]), FIRST_MOMENT), self._shown(total(sizes), AREA))
            self.found["xy"[n]] = self._defined("xy"[n], "C", LENGTH, share)
        yield Evaluate("centroid", tuple(self.found.values()), self.is_asked)

    def _second_moments(self) -> Iterator[Step]:
        parts, keys = self.parts, ["xy"[axis] for axis in self.axes] + ["xy"] * (len(self.axes) > 1)
        for key in keys:
            sizes = [
                {"x": each.own.about_x, "y": each.own.about_y, "xy": each.own.product}[key] for each in parts
            ]
            own = [
                self._defined(
                    "I",
                    key + index,
                    SECOND_MOMENT,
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
                yield Evaluate("own_moments", tuple(own), self.is_asked and self.is_single, facts=facts)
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
                lever: list[Formula] = [Name("d", n) for n in offsets]
                lever = lever if key == "xy" else [Power(lever[0], 2)]
                yield self._table(
                    "parallel_axes", [*columns, (times(_AREA, *lever), SECOND_MOMENT, shifts, True)], facts
                )
            sums = [total(sizes), total(shifts)] if any(shifts) else sizes
            self.found[f"I{key}"] = self._defined(
                "I", key, SECOND_MOMENT, added((1, self._shown(each, SECOND_MOMENT)) for each in sums if each)
            )
            yield Evaluate(
                "second_moment",
                (self.found[f"I{key}"],),
                self.is_asked,
                facts=facts | {"is_shifted": any(shifts)},
            )

    def _table(self, reason: str, columns: Sequence[_Column], facts: dict[str, object]) -> Listing:
        """Each column has its heading, its values, and whether they are added up."""
        header: list[Cell] = [Word("part")]
        rows: list[list[Cell]] = [[Word("member", {"name": index})] for index, _ in self._indexed()]
        rows.append([Word("total")])
        for heading, dimension, values, is_summed in columns:
            unit = None if any(each.symbols for each in values) else self._shown(values[0], dimension).unit
            name = (
                ""
                if any(each.symbols for each in values)
                else unit.name
                if unit
                else self.problem.notation.units.name(dimension)
            )
            header.append(Word("of_parts", {"heading": heading, "unit": name}))
            for row, value in zip(rows, (*values, total(values) if is_summed else None), strict=True):
                row.append(None if value is None else _in_full(value / unit.size if unit else value))
        return Listing(reason, tuple(header), tuple(map(tuple, rows)), facts=facts)

    def _indexed(self) -> Iterator[tuple[str, Part]]:
        return (("" if self.is_single else str(index), each) for index, each in enumerate(self.parts, 1))

    def _shown(self, value: Exact, dimension: Dimension = LENGTH) -> Quantity:
        return measured(self.problem, value, dimension)

    def _defined(self, letter: str, subscript: str, dimension: Dimension, formula: Formula) -> Derivation:
        name: Name = self.names.named(letter, subscript, dimension)
        return defined(name, formula, unit=self._shown(Exact.of(1), dimension).unit)
