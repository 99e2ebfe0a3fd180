"""What a teacher should be warned of once a problem is solved."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any

from ..algebra.exact import Exact
from ..errors import Doubt
from ..model.problem import Parts, Problem
from ..model.structure import Support
from ..skills import DEFLECTIONS, INDETERMINATE
from ..trace.trace import Trace

# As shares of the length. Past a tenth, the theory of small deflections has failed too.
_LEAST_DEFLECTION, _MOST_MOVEMENT = 1e-8, 0.1


def doubts_of_reading(problem: Problem) -> list[Doubt]:
    """Those that hold whatever its solution."""
    parts = problem.parts.values() if isinstance(problem, Parts) else [problem]
    return [doubt for part in parts for doubt in part.doubts if not doubt.about_stiffness]


def doubts_of_solving(trace: Trace) -> list[Doubt]:
    parts = trace.parts.values() or [trace]
    deforms = any(
        step.method in (DEFLECTIONS, INDETERMINATE) for part in parts for step in (part.whole or part).steps()
    )
    doubts = []
    for part in parts:
        doubts += [doubt for doubt in part.problem.doubts if doubt.about_stiffness and not deforms]
        doubts += part.doubts(part.answers)
    return doubts


def doubts_about(trace: Trace) -> list[Doubt]:
    return doubts_of_reading(trace.problem) + doubts_of_solving(trace)


def absurd_movements(
    problem: Problem,
    lengths: Collection[Exact],
    supports: Iterable[Support],
    answers_by_member: Iterable[Mapping[str, Any]] = (),
) -> Iterator[Doubt]:
    """Settlements and deflections, beside the longest member."""
    units = problem.notation.units
    if not units.length or any(length.symbols for length in lengths):
        return
    length = max(lengths, key=_size)
    beside = f"beside a length of {units.describe(length)}"
    for support in supports:
        if not support.settlement.symbols and _size(support.settlement) > _MOST_MOVEMENT * _size(length):
            cause = f"support {support.name} settles {units.describe(support.settlement)}, {beside}"
            yield Doubt(support.place, f"{cause}; check its unit, and write it like 10 mm")
    greatest = (answers.get("extremes", {}).get("deflection") for answers in answers_by_member)
    sizes = [_size(peak["value"]) for peak in greatest if peak and not peak["value"].symbols]
    if any(sizes) and not _LEAST_DEFLECTION < max(sizes) / _size(length) < _MOST_MOVEMENT:
        cause = f"the greatest deflection is {max(sizes):.3g} {units.length}, {beside}, unlike anything built"
        yield Doubt(problem.extras["deflection"], f"{cause}; check the units of the stiffness and the loads")


def _size(value: Exact) -> float:
    return abs(float(value.evaluate({})))
