"""Answers that are unlike those of any beam built."""

from collections.abc import Iterator, Mapping
from typing import Any

from ...errors import Doubt
from ...model.plausibility import STRENGTHS, in_megapascals
from ...solving.plausibility import absurd_movements
from .problem import Beam

# In MPa.
_LEAST_STRESS = 1e-3


def doubts_about_beam(beam: Beam, answers: Mapping[str, Any]) -> Iterator[Doubt]:
    yield from absurd_movements(beam, [beam.length], beam.supports, [answers])
    bending = answers.get("stress", {}).get("bending")
    size = bending and in_megapascals(bending, beam.notation.units)
    if size and not _LEAST_STRESS < size < STRENGTHS[1]:
        cause = f"the greatest bending stress is {size:.3g} MPa, unlike anything built"
        yield Doubt(beam.extras["stress"], f"{cause}; check the units of the section and the loads")
