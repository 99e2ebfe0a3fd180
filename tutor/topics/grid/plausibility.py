"""Answers that the method cannot be trusted for."""

from collections.abc import Iterator, Mapping
from typing import Any

from ...errors import Doubt
from .problem import Grid

_LEAST_SPAN_RATIO = 20


def doubts_about_grid(grid: Grid, answers: Mapping[str, Any]) -> Iterator[Doubt]:
    for joint, deflection in answers.get("deflections", {}).items():
        span = max((beam.length for beam in grid.beams_at[joint]), key=grid.order.size)
        share = deflection / span
        if not share.symbols and abs(grid.order.size(share)) * _LEAST_SPAN_RATIO > 1:
            yield Doubt(
                grid.place,
                f"joint {joint} deflects by {abs(grid.order.size(share)):.0%} of its beam's length, and the "
                "formulas hold only for small deflections; check the units of the stiffness and the loads",
            )
            return
