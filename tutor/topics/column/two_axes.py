"""A column that is held differently about its two axes: Euler's load about each, and the lesser."""

# The formulas use the book's letters, I among them.
# ruff: noqa: E741

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ...algebra.exact import Exact
from ...mechanics.working.worksheet import Worksheet
from ...trace.formula import Quantity, Typed
from ...trace.steps import Depict, Evaluate, Remark, Step
from . import reasons
from .axes import Axis, Stretch
from .euler import Buckling, euler_formula, length_factor, load_step
from .figures import buckled_both_ways
from .problem import Column
from .roles import (
    AXIS_EFFECTIVE_LENGTHS,
    AXIS_LOADS,
    COLUMN_LENGTH,
    CRITICAL_LOAD,
    STRETCH_EFFECTIVE_LENGTH,
    STRETCH_LENGTH,
)
from .unit_changes import converting, modulus_converted


class TwoAxes:
    """`second_moments` are about x and y. `about` and `governing` are filled in as the steps are taken."""

    def __init__(self, column: Column, sheet: Worksheet, second_moments: Mapping[str, Quantity]) -> None:
        self.column, self.sheet, self.second_moments = column, sheet, second_moments
        self.about: dict[str, Buckling] = {}
        self.governing: Buckling | None = None

    def steps(self) -> Iterator[Step]:
        """Where symbols leave it open which axis governs, both loads are the answer."""
        working = [step for axis in self.column.axes for step in self._about(axis)]
        choice = self._lesser()
        for step in working:
            yield replace(step, is_answer=not self.governing and isinstance(step.reason, reasons.AxisLoad))
        yield Depict(reasons.DepictBuckledBothWays(), buckled_both_ways(self.column))
        yield choice

    def _about(self, axis: Axis) -> Iterator[Evaluate]:
        column, sheet = self.column, self.sheet
        lengths = self._effective_lengths(axis)
        factors = [length_factor(stretch.factor, sheet) for stretch in axis.distinct_stretches]
        step = sheet.step(reasons.AxisLength(axis=axis, factors=factors), *lengths)
        yield converting(step, None, column) if len(lengths) == 1 else step

        I = self.second_moments[axis.name]
        load = sheet.define(AXIS_LOADS[axis.name], euler_formula(column, sheet, I, lengths[-1]))
        step = load_step(reasons.AxisLoad(axis=axis, is_first=not self.about), load, column, sheet)
        if not self.about:
            step = replace(step, derivations=(*modulus_converted(column, sheet), *step.derivations))
        self.about[axis.name] = Buckling(I, lengths[-1], load)
        yield step

    def _effective_lengths(self, axis: Axis) -> list[Quantity]:
        """Those of its stretches, if they differ, and last its own."""
        sheet, role, stretches = self.sheet, AXIS_EFFECTIVE_LENGTHS[axis.name], axis.distinct_stretches
        if len(stretches) == 1:
            K, L = self._factor_and_length(axis, stretches[0])
            return [sheet.define(role, K * L)]
        of_stretches: dict[Exact, Quantity] = {}
        lengths = []
        for stretch in stretches:
            K, L = self._factor_and_length(axis, stretch)
            name = sheet.names.of(STRETCH_EFFECTIVE_LENGTH, index=self._number(axis, stretch))
            lengths.append(sheet.define(name, K * L))
            of_stretches.setdefault(stretch.effective_length, lengths[-1])
        return [*lengths, sheet.define(role, of_stretches[axis.longest.effective_length], uses=lengths)]

    def _factor_and_length(self, axis: Axis, stretch: Stretch) -> tuple[Quantity | Typed, Quantity]:
        """The length stays in the problem's own unit, as on the figure."""
        K = length_factor(stretch.factor, self.sheet)
        if not axis.braces:
            return K, replace(self.sheet.given(COLUMN_LENGTH, stretch.length), unit=None)
        return K, self.sheet.names.of(STRETCH_LENGTH, index=self._number(axis, stretch)).valued(
            stretch.length
        )

    def _number(self, axis: Axis, stretch: Stretch) -> str:
        """Stretches are numbered from the foot, and those of y follow those of x."""
        first = self.column.axes[0]
        earlier = len(first.stretches) if axis is not first and first.braces else 0
        return str(earlier + axis.stretches.index(stretch) + 1)

    def _lesser(self) -> Step:
        order, about_x, about_y = self.column.order, self.about["x"], self.about["y"]
        sign = order.sign(about_x.load.value - about_y.load.value)
        if sign is None:
            return Remark(reasons.EitherAxis(loads=[about_x.load, about_y.load]))
        lesser, other = (about_y, about_x) if sign > 0 else (about_x, about_y)
        load = self.sheet.define(CRITICAL_LOAD, lesser.load, uses=[other.load])
        self.governing = lesser._replace(load=load)
        is_stiffer = order.sign(lesser.second_moment.value - other.second_moment.value) == 1
        reason = reasons.LesserLoad(sign=sign, is_about_stiffer_axis=bool(sign and is_stiffer))
        return self.sheet.step(reason, load)
