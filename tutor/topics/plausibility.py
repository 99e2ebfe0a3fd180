"""What a teacher should be warned of once a problem is solved."""

from collections.abc import Iterator, Mapping
from typing import Any

from ..algebra.exact import Exact
from ..errors import Doubt
from ..problem.model import Beam, Frame, Problem, Truss
from ..problem.plausibility import STRENGTHS, in_megapascals
from ..trace.steps import Trace

# As shares of the length. Past a tenth, the theory of small deflections has failed too.
_LEAST_DEFLECTION, _MOST_MOVEMENT = 1e-8, 0.1
_LEAST_STRESS = 1e-3
_SLENDERNESS = (2, 2000)


def doubts_of_reading(problem: Problem) -> list[Doubt]:
    """Those that hold whatever its solution."""
    parts = getattr(problem, "parts", {}).values() or [problem]
    return [doubt for part in parts for doubt in part.doubts if not doubt.about_stiffness]


def doubts_of_solving(trace: Trace) -> list[Doubt]:
    parts = trace.parts.values() or [trace]
    deforms = any(step.topic in ("deflection", "indeterminate") for part in parts for step in part.steps())
    doubts = []
    for part in parts:
        doubts += [doubt for doubt in part.problem.doubts if doubt.about_stiffness and not deforms]
        doubts += _absurd_movements(part.problem, part.answers)
        doubts += _absurd_stresses(part.problem, part.answers)
    return doubts


def doubts_about(trace: Trace) -> list[Doubt]:
    return doubts_of_reading(trace.problem) + doubts_of_solving(trace)


def _absurd_movements(problem: Problem, answers: Mapping[str, Any]) -> Iterator[Doubt]:
    units = problem.notation.units
    if not isinstance(problem, Beam | Frame | Truss) or not units.length:
        return
    if isinstance(problem, Beam):
        lengths, supports, members = [problem.length], list(problem.supports), [answers]
    else:
        lengths, supports = [each.length for each in problem.members], list(problem.supports.values())
        members = list(answers.get("members", {}).values())
    if any(each.symbols for each in lengths):
        return
    length = max(lengths, key=_size)
    beside = f"beside a length of {units.describe(length)}"
    for support in supports:
        if not support.settlement.symbols and _size(support.settlement) > _MOST_MOVEMENT * _size(length):
            cause = f"support {support.name} settles {units.describe(support.settlement)}, {beside}"
            yield Doubt(support.place, f"{cause}; check its unit, and write it like 10 mm")
    greatest = (each.get("extremes", {}).get("deflection") for each in members)
    sizes = [_size(each["value"]) for each in greatest if each and not each["value"].symbols]
    if any(sizes) and not _LEAST_DEFLECTION < max(sizes) / _size(length) < _MOST_MOVEMENT:
        cause = f"the greatest deflection is {max(sizes):.3g} {units.length}, {beside}, unlike anything built"
        yield Doubt(problem.extras["deflection"], f"{cause}; check the units of the stiffness and the loads")


def _absurd_stresses(problem: Problem, answers: Mapping[str, Any]) -> Iterator[Doubt]:
    bending = answers.get("stress", {}).get("bending")
    size = bending and in_megapascals(bending, problem.notation.units)
    if size and not _LEAST_STRESS < size < STRENGTHS[1]:
        cause = f"the greatest bending stress is {size:.3g} MPa, unlike anything built"
        yield Doubt(problem.extras["stress"], f"{cause}; check the units of the section and the loads")
    slenderness = answers.get("slenderness")
    if slenderness and not slenderness.symbols and not _SLENDERNESS[0] < _size(slenderness) < _SLENDERNESS[1]:
        cause = f"the slenderness is {_size(slenderness):.3g}, unlike that of any column built"
        yield Doubt(problem.place, f"{cause}; check the units of the length and the section")


def _size(value: Exact) -> float:
    return abs(float(value.evaluate({})))
