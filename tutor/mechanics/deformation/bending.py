"""What is read off a member's slope and deflection: where it deflects most, and its shape."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from ...algebra.exact import ONE, Exact
from ...algebra.order import Order
from ...algebra.units import LENGTH
from ...algebra.vectors import UP, Direction
from ...model.problem import Problem
from ...trace.equations import Derivation, Interval, Line, Result
from ...trace.formula import Name, Quantity, Ratio
from ...trace.roles import GREATEST_DEFLECTION
from ...trace.steps import Diagram, Evaluate, Piece, Remark, Solve, Step
from ...trace.trace import Known
from ..internal_forces.profile import Profile, interval_of
from ..working.roots import evaluated, is_numerical, root_working
from .reasons import DeflectionUndecided, DeflectionValues, GreatestDeflection, ZeroSlope


def curve_of(name: Name, value: Exact, interval: Interval, rigidity: Exact) -> Result:
    """A slope or a deflection over one segment."""
    is_in_numbers = not (rigidity.symbols or value.symbols - {"x"}) and rigidity != 1
    return Result(name, value, interval=interval, numbered=True, over=rigidity if is_in_numbers else None)


def put_in(result: Result, x: Exact, order: Order, side: int = 0) -> Derivation:
    name, over = result.name.at(x, side), result.over or ONE
    whole = evaluated(name, result.value * over, x, result.value.at(x), order)
    if not (result.over and whole.lines):
        return whole
    return replace(whole, lines=(Line((name, Ratio(whole.lines[0].sides[1], Quantity(over))), "substitute"),))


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
        self.order, self.rigidities = problem.order, rigidities
        self.slope = Profile(slopes, self.order)
        self.deflection = Profile(deflections, self.order, slope=self.slope)
        is_in_numbers = not any(each.value.symbols - {"x"} for each in deflections)
        self.unit = problem.notation.units.display_unit(LENGTH) if is_in_numbers else None
        self.across = across

    @cached_property
    def greatest(self) -> Result | None:
        best = self.deflection.greatest
        name = replace(self.deflection.results[0].name, subscript="max", role=GREATEST_DEFLECTION)
        return Result(name, best.value, self.across, unit=self.unit) if best else None

    def add_to(self, answers: dict[str, Any]) -> None:
        for segment, slope, deflection in zip(
            answers["segments"], self.slope.results, self.deflection.results, strict=True
        ):
            segment |= {"slope": slope.name, "deflection": deflection.name}
        if self.greatest and (best := self.deflection.greatest):
            answers["extremes"]["deflection"] = {"value": self.greatest.name, "at": Known(best.at)}

    def steps(self) -> Iterator[Step]:
        best = self.deflection.greatest
        if not (best and self.greatest):
            yield Remark(DeflectionUndecided())
            return
        for result, roots, rigidity in zip(
            self.slope.results, self.slope.roots, self.rigidities, strict=True
        ):
            if roots:
                cleared = result.value * rigidity
                working = tuple(root_working(cleared, root, self.order) for root in roots)
                facts = {"result": result, "is_numerical": any(is_numerical(cleared, root) for root in roots)}
                yield Solve(ZeroSlope(**facts), working)
        # Between the ends of the member, a value at a station can be greatest only at a corner or a peak.
        candidates = self.deflection.candidates
        shown = {
            each.at: each
            for each in candidates
            if each.value and (not each.side or each.at in (best.at, candidates[0].at, candidates[-1].at))
        }
        values = [put_in(each.result, x, self.order) for x, each in shown.items()]
        if values:
            yield Evaluate(DeflectionValues(), tuple(values))
        line = Line((self.greatest.name, Quantity(best.value, LENGTH)), "define")
        facts = {"at": best.at, "is_zero": not best.value}
        yield Evaluate(GreatestDeflection(**facts), (Derivation((line,), self.greatest),), is_answer=True)

    def diagram(self, inflections: Sequence[Exact]) -> Diagram:
        results, peaks = self.deflection.results, self.deflection.peaks
        pieces = tuple(
            Piece(interval_of(r), r.value, tuple(own or ())) for r, own in zip(results, peaks, strict=True)
        )
        return Diagram(results[0].name, pieces, unit=self.unit, inflections=tuple(inflections))
