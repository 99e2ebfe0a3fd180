"""Answers set against values that were found by another route."""

from collections.abc import Iterable
from typing import NamedTuple

from ..errors import SelfCheckError

_TOLERANCE = 1e-6


class Comparison(NamedTuple):
    """In floats, with any symbols at typical values. A gap counts as a share of the greatest of the three."""

    what: str
    answer: float
    other: float
    scale: float = 0.0


def require_agreement(comparisons: Iterable[Comparison]) -> None:
    for what, answer, other, scale in comparisons:
        if not abs(answer - other) <= _TOLERANCE * max(abs(answer), abs(other), abs(scale)):
            raise SelfCheckError(f"{what} comes out differently by another route")
