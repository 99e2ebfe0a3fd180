"""The usual ways of holding a column's ends."""

from collections.abc import Callable
from fractions import Fraction
from math import cos, pi, sin
from typing import NamedTuple

from ...model.structure import SupportKind


class EndConditions(NamedTuple):
    """`factor` is K. `buckled_shape` is the sway, of about 1 at most, at a share of the height."""

    factor: Fraction
    foot: SupportKind
    head: SupportKind | None
    buckled_shape: Callable[[float], float]


def _propped_shape(share: float) -> float:
    k = 4.493409  # The least root of tan k = k.
    return (sin(k * share) + k * (1 - share - cos(k * share))) / (2 * pi)


# The foot is named first.
END_CONDITIONS = {
    "pinned-pinned": EndConditions(Fraction(1), "pin", "roller", lambda share: sin(pi * share)),
    "fixed-free": EndConditions(Fraction(2), "fixed", None, lambda share: 1 - cos(pi * share / 2)),
    "fixed-pinned": EndConditions(Fraction("0.7"), "fixed", "roller", _propped_shape),
    "pinned-fixed": EndConditions(Fraction("0.7"), "pin", "slider", lambda share: _propped_shape(1 - share)),
    "fixed-fixed": EndConditions(
        Fraction("0.5"), "fixed", "slider", lambda share: (1 - cos(2 * pi * share)) / 2
    ),
}


def usual_name(ends: str) -> str:
    """Whichever way up the column stands."""
    return "-".join(sorted(ends.split("-")))
