"""What is read off a member's slope and deflection: where it deflects most, and its shape."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from ...algebra.exact import Exact
from ...algebra.order import Order
from ...algebra.units import LENGTH, RIGIDITY
from ...algebra.vectors import UP, Direction
from ...model.problem import Problem
from ...trace.equations import Derivation, Interval, Line, Result
from ...trace.formula import Name, Quantity
from ...trace.roles import GREATEST_DEFLECTION
from ...trace.steps import Diagram, Evaluate, Remark, Solve, Step
from ...trace.trace import Known
from ..internal_forces.profile import Candidate, Profile
from ..working.roots import evaluated, is_numerical, roots_of, substitution
from ..working.symbols import given
from .reasons import DeflectionUndecided, DeflectionValues, GreatestDeflection, ZeroSlope
from .roles import BENDING_STIFFNESS


def curve_of(name: Name, value: Exact, interval: Interval, rigidity: Exact) -> Result:
    """A slope or a deflection over one segment. In numbers, it is written over its EI."""
    is_over_rigidity = _is_in_numbers(value) and not rigidity.symbols and rigidity != 1
    return Result(name, value, interval=interval, numbered=True, over=rigidity if is_over_rigidity else None)


def _is_in_numbers(function: Exact) -> bool:
    return not function.symbols - {"x"}


def put_in(result: Result, x: Exact, order: Order, side: int = 0) -> Derivation:
    """The value of a slope or a deflection at one place."""
    name, value = result.name.at(x, side), result.value.at(x)
    if not (result.over and result.value.varies):
        return evaluated(name, result.value, x, value, order).using(result.name)
    dimension = name.role.dimension and name.role.dimension.times(RIGIDITY)
    numerator = substitution(result.value * result.over, x, dimension, order)
    line = Line((name, numerator / given(BENDING_STIFFNESS, result.over)), "substitute")
    return Derivation((line,), Result(name, value), uses=(result.name,))


class Bending:
    """`rigidities` hold each segment's EI, and `across` is the way that a positive deflection points."""

    def __init__(
        self,
        slopes: Sequence[Result],
        deflections: Sequence[Result],
        rigidities: Sequence[Exact],
        problem: Problem,
        across: Direction = UP,
    ) -> None:
        self.order, self.rigidities, self.across = problem.order, rigidities, across
        self.slope = Profile(slopes, self.order)
        self.deflection = Profile(deflections, self.order, slope=self.slope)
        is_in_numbers = all(_is_in_numbers(deflection.value) for deflection in deflections)
        self.unit = problem.notation.units.display_unit(LENGTH) if is_in_numbers else None

    @cached_property
    def greatest(self) -> Result | None:
        best = self.deflection.greatest
        name = replace(self.deflection.results[0].name, subscript="max", role=GREATEST_DEFLECTION)
        return Result(name, best.value, self.across, unit=self.unit) if best else None

    @cached_property
    def _zero_slope_steps(self) -> list[Solve]:
        steps = []
        for slope, roots, rigidity in zip(self.slope.results, self.slope.roots, self.rigidities, strict=True):
            if roots:
                by_trial = any(is_numerical(slope.value * rigidity, root) for root in roots)
                working = roots_of(slope, roots, rigidity, self.order)
                steps.append(Solve(ZeroSlope(result=slope, is_numerical=by_trial), tuple(working)))
        return steps

    @cached_property
    def _peak_names(self) -> dict[Exact, Name]:
        """The result that places each peak."""
        return {root.value: name for step in self._zero_slope_steps for name, root in step.found.items()}

    def add_to(self, answers: dict[str, Any]) -> None:
        for segment, slope, deflection in zip(
            answers["segments"], self.slope.results, self.deflection.results, strict=True
        ):
            segment |= {"slope": slope.name, "deflection": deflection.name}
        if self.greatest and (best := self.deflection.greatest):
            position = self._peak_names.get(best.at) or Known(best.at)
            answers["extremes"]["deflection"] = {"value": self.greatest.name, "at": position}

    def steps(self) -> Iterator[Step]:
        best, greatest = self.deflection.greatest, self.greatest
        if not (best and greatest):
            yield Remark(DeflectionUndecided())
            return
        yield from self._zero_slope_steps
        values = self._values_to_compare(best)
        if values:
            yield Evaluate(DeflectionValues(), tuple(values.values()))
        chosen = values[best.at].outcome.name if best.at in values else None
        line = Line((greatest.name, Quantity(best.value, LENGTH, symbol=chosen)), "define")
        functions = [result.name for result in self.deflection.results]
        compared = [derivation.outcome.name for derivation in values.values()]
        choosing = Derivation((line,), greatest, uses=(*functions, *self._peak_names.values(), *compared))
        yield Evaluate(GreatestDeflection(at=best.at, is_zero=not best.value), (choosing,), is_answer=True)

    def _values_to_compare(self, best: Candidate) -> dict[Exact, Derivation]:
        """Between the ends of the member, a value at a station can be greatest only at a corner or a peak."""
        candidates = self.deflection.candidates
        stations = (best.at, candidates[0].at, candidates[-1].at)
        functions = {
            candidate.at: candidate.result
            for candidate in candidates
            if candidate.value and (candidate.side == 0 or candidate.at in stations)
        }
        values = {}
        for x, function in functions.items():
            finding = put_in(function, x, self.order)
            values[x] = finding.using(self._peak_names[x]) if x in self._peak_names else finding
        return values

    def diagram(self, inflections: Sequence[Exact]) -> Diagram:
        name = self.deflection.results[0].name
        return Diagram(name, self.deflection.pieces(), unit=self.unit, inflections=tuple(inflections))
