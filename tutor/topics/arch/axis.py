"""The axis of an arch, through its ends and its crown."""

from abc import ABC, abstractmethod
from functools import cached_property
from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.order import Order
from ...algebra.slopes import degrees_of
from ...algebra.units import LENGTH
from ...algebra.vectors import Direction
from ...errors import InputError
from ...mechanics.curved.roles import RISE, SPAN
from ...mechanics.curved.span import chord_of
from ...mechanics.curved.uniform import lettered
from ...mechanics.working.names import Names
from ...trace.equations import Result
from ...trace.formula import Applied, Formula, Name, Quantity, bare
from ...trace.steps import Step
from .problem import Arch


class Tangent(NamedTuple):
    """The cosine and the sine of its `angle`, as functions of x, and the step that gives them.

    V and N times the first of `clearing`, and their slopes times the second, have no roots in a denominator.
    """

    angle: Name
    cosine: Applied
    sine: Applied
    clearing: tuple[Exact, Exact]
    step: Step

    @property
    def direction(self) -> Direction:
        return Direction(self.cosine.value, self.sine.value)


class Axis(ABC):
    """Its `steps` find its `height` as a function of x. A student may also find what is `aside`."""

    order: Order
    height: Result
    steps: list[Step]
    aside: tuple[Step, ...] = ()

    @cached_property
    def tangent(self) -> Tangent:
        return self._tangent()

    @abstractmethod
    def _tangent(self) -> Tangent: ...

    @abstractmethod
    def height_formula(self, x: Quantity) -> Formula:
        """At a place, or at any x."""

    @abstractmethod
    def slope_formula(self, x: Quantity) -> Formula:
        """That is dy/dx, or tan θ."""

    def degrees_at(self, x: Exact) -> Exact:
        """The tangent's angle, for an arch in numbers."""
        cosine, sine = self.tangent.cosine.value.at(x), self.tangent.sine.value.at(x)
        upward, _ = self.order.magnitude(sine)
        return (degrees_of(sine / cosine) if cosine else Exact.of(90)) * upward


def rise_of(arch: Arch) -> Exact:
    """The height of the crown above the line between the ends."""
    return arch.crown.y - chord_of(arch).at(arch.crown.x)


def require_rise(arch: Arch) -> None:
    rise = rise_of(arch)
    if not rise:
        raise InputError(
            "the arch is unstable: its crown is in line with its ends, so the three hinges can move. "
            "Raise the crown",
            arch.fixed_by,
        )
    if arch.order.sign(rise) == -1:
        raise InputError(
            "the crown is below the line between the ends; raise it, or use kind: cable", arch.fixed_by
        )


def span_and_rise(arch: Arch, names: Names) -> tuple[Quantity, Quantity]:
    """L and f, where the ends are level."""
    left, right = (end.at for end in arch.ends)
    return lettered(SPAN, right.x - left.x, names), lettered(RISE, rise_of(arch), names)


def plain_length(value: Exact) -> Quantity:
    return bare(value, LENGTH)


def measured_from(origin: Quantity, x: Quantity, order: Order) -> Formula:
    """Written x + 3 where the origin is at −3, and x where it is at 0."""
    if not origin.value:
        return x
    sign, distance = order.magnitude(origin.value)
    if sign > 0:
        return x - origin
    return x + Quantity(distance, symbol=-origin.symbol if origin.symbol else None, unwritten=LENGTH)
