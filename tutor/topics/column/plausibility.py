"""Answers that are unlike those of any column built."""

from collections.abc import Iterator, Mapping
from typing import Any

from ...errors import Doubt
from .problem import Column

_LEAST_SLENDERNESS, _MOST_SLENDERNESS = 2, 2000


def doubts_about_column(column: Column, answers: Mapping[str, Any]) -> Iterator[Doubt]:
    slenderness = answers.get("slenderness")
    if not slenderness or slenderness.symbols:
        return
    size = float(slenderness.evaluate({}))
    if not _LEAST_SLENDERNESS < size < _MOST_SLENDERNESS:
        cause = f"the slenderness is {size:.3g}, unlike that of any column built"
        yield Doubt(column.place, f"{cause}; check the units of the length and the section")
