"""Answers that are unlike those of any beam built."""

from collections.abc import Iterator, Mapping
from typing import Any

from ...algebra.exact import Exact
from ...errors import Doubt
from ...model.plausibility import STRENGTHS, in_megapascals
from ...solving.plausibility import absurd_movements
from .problem import Beam
from .questions import about_bending

# In MPa.
_LEAST_STRESS = 1e-3
# A slope, or a deflection as a share of the length.
_LEAST_BENDING, _MOST_BENDING = 1e-9, {"slope": 0.3, "deflection": 0.1}


def doubts_about_beam(beam: Beam, answers: Mapping[str, Any]) -> Iterator[Doubt]:
    yield from absurd_movements(beam, [beam.length], beam.supports, [answers])
    yield from _absurd_bending(beam, answers.get("asked", {}))
    bending = answers.get("stress", {}).get("bending")
    size = bending and in_megapascals(bending, beam.notation.units)
    if size and not _LEAST_STRESS < size < STRENGTHS[1]:
        cause = f"the greatest bending stress is {size:.3g} MPa, unlike anything built"
        yield Doubt(beam.extras["stress"], f"{cause}; check the units of the section and the loads")


def _absurd_bending(beam: Beam, asked: Mapping[str, Mapping[str, Exact]]) -> Iterator[Doubt]:
    units = beam.notation.units
    if not units.length or beam.length.symbols or "deflection" in beam.extras:
        return
    for question in about_bending(beam.questions):
        is_slope = question.quantity == "slope"
        values = [value for value in asked[str(question.number)].values() if not value.symbols]
        size = max((abs(beam.order.size(value)) for value in values), default=0)
        share = size if is_slope else size / beam.order.size(beam.length)
        if size and not _LEAST_BENDING < share < _MOST_BENDING[question.quantity]:
            unit = "rad" if is_slope else f"{units.length}, beside a length of {units.describe(beam.length)}"
            cause = f"this {question.quantity} is {size:.3g} {unit}, unlike anything built"
            yield Doubt(question.place, f"{cause}; check the units of the stiffness and the loads")
