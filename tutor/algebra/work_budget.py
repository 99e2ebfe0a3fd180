"""A bound on the work of one job. It is counted, not timed, so that a slow machine refuses no more."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from math import inf
from typing import Any, TypeVar

from ..errors import Place, UnsupportedError

Outcome = TypeVar("Outcome")

# A unit is roughly a microsecond of a modest computer's time.
READING, WORKING = 1_500_000, 12_000_000
_EVENTS_PER_UNIT, _BATCH = 2, 10_000
# SymPy is sure to finish anything with fewer terms promptly, and counting its calls would halve its speed.
_FEW_TERMS = 24

_left: ContextVar[list[float] | None] = ContextVar("left", default=None)


class ExhaustedError(BaseException):
    """Not an Exception, so that SymPy cannot catch it and carry on."""


class GaveUpError(BaseException):
    """One attempt used up its own allowance."""


@contextmanager
def limited(units: float, place: Place) -> Iterator[None]:
    token = _left.set([units])
    try:
        yield
    except ExhaustedError:
        raise UnsupportedError(
            "the working would pass the limit on its length; put numbers in place of some symbols, "
            "use fewer or simpler loads, or ask for less with 'find'",
            place,
        ) from None
    except OverflowError:
        raise UnsupportedError(
            "a value in the working is too large to draw or print; check the exponents and the units", place
        ) from None
    finally:
        _left.reset(token)


def spend(units: float) -> None:
    if (left := _left.get()) is not None:
        left[0] -= units
        if left[0] < 0:
            raise ExhaustedError


def by_sympy(terms: int, work: Callable[..., Outcome], *arguments: Any, allowance: float = inf) -> Outcome:
    """For a call whose time may grow steeply with its number of terms."""
    spend(100 * terms)
    return work(*arguments) if terms < _FEW_TERMS else attempted(allowance, work, *arguments)


def attempted(allowance: float, work: Callable[..., Outcome], *arguments: Any) -> Outcome:
    """Counts the calls that it makes."""
    events = 0

    def count(*_: object) -> None:
        nonlocal events
        events += 1
        if not events % _BATCH:
            spend(_BATCH / _EVENTS_PER_UNIT)
            if events > allowance * _EVENTS_PER_UNIT:
                raise GaveUpError

    previous = sys.getprofile()
    sys.setprofile(count)
    try:
        return work(*arguments)
    finally:
        sys.setprofile(previous if callable(previous) else None)
