"""Points and directions. Those of a plane problem have no z."""

from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

import sympy

from .exact import ONE, PI, ZERO, Exact, approximately
from .numeric import fraction, mp
from .slopes import FoundAngle, degrees_of, in_small_numbers


class Point(NamedTuple):
    x: Exact
    y: Exact = ZERO
    z: Exact = ZERO

    @property
    def in_plane(self) -> tuple[Exact, Exact]:
        return self.x, self.y

    def offset_from(self, origin: "Point") -> "Point":
        return Point(self.x - origin.x, self.y - origin.y, self.z - origin.z)


@dataclass(frozen=True)
class Direction:
    """A unit vector that remembers whether it was given by an angle or a slope.

    One from point to point keeps the run and the rise between them as its `sides`.
    One that `is_turned` is square to such a slope, and shares its angle, measured from the vertical.
    One that `is_bearing` was given by its angle from north or south.
    """

    x: Exact
    y: Exact
    degrees: Exact | None = None
    slope: Point | None = None
    z: Exact = ZERO
    sides: Point | None = field(default=None, compare=False)
    is_turned: bool = field(default=False, compare=False)
    is_bearing: bool = field(default=False, compare=False)

    @staticmethod
    def at_angle(degrees: Exact) -> "Direction":
        return Direction(cosine(degrees), sine(degrees), degrees=degrees)

    @staticmethod
    def along(run: Exact, rise: Exact) -> "Direction":
        length = (run**2 + rise**2).root()
        return Direction(run / length, rise / length, slope=Point(run, rise))

    @staticmethod
    def in_space(reach: Point) -> "Direction":
        length = (reach.x**2 + reach.y**2 + reach.z**2).root()
        return Direction(reach.x / length, reach.y / length, slope=reach, z=reach.z / length)

    @property
    def is_inclined(self) -> bool:
        return bool(self.x or self.y) if self.z else bool(self.x and self.y)

    @cached_property
    def ratio(self) -> Point | None:
        """The run and rise that equations use: small whole numbers or symbols. None if they use an angle."""
        if (
            not (self.slope and self.is_inclined)
            or self.z
            or (gradient := self.slope.y / self.slope.x).symbols
        ):
            return self.slope
        small = in_small_numbers(gradient)
        if small is None:
            return None
        run, rise = small
        return Point(Exact.of(run * _sign(self.x)), Exact.of(rise * _sign(self.y)))

    @property
    def found_angle(self) -> FoundAngle | None:
        """The acute angle that equations use, if it has to be found from a run and a rise."""
        return None if self.ratio else self.slope_angle

    @cached_property
    def slope_angle(self) -> FoundAngle | None:
        """That of its run and rise, however tidy they are, unless it depends on symbols."""
        reach = self.sides or self.slope
        if reach is None or self.z or not self.is_inclined or (reach.y / reach.x).symbols:
            return None
        run, rise = reach.x * _sign(self.x), reach.y * _sign(self.y)
        across, up = self.x * _sign(self.x), self.y * _sign(self.y)
        if self.is_turned:
            run, rise, across, up = rise, run, up, across
        return FoundAngle(degrees_of(rise / run), across, up, (run, rise))

    @property
    def tilt(self) -> Exact | None:
        """The acute angle with the horizontal, unless it goes by its `ratio` or its angle is in symbols."""
        if self.degrees is None and (found := self.found_angle):
            return Exact.of(90) - found.degrees if self.is_turned else found.degrees
        if self.degrees is None or self.degrees.symbols:
            return None
        degrees = self.degrees.rational or fraction(self.degrees.evaluate({}))
        half_turns = degrees // 180
        turned = self.degrees - 180 * half_turns
        return turned if turned.evaluate({}) <= 90 else Exact.of(180) - turned

    def __neg__(self) -> "Direction":
        degrees = self.degrees if self.degrees is None or self.degrees.symbols else self.degrees + 180
        slope = self.slope and Point(-self.slope.x, -self.slope.y, -self.slope.z)
        sides = self.sides and Point(-self.sides.x, -self.sides.y)
        return Direction(-self.x, -self.y, degrees, slope, -self.z, sides, self.is_turned)

    def by_angle(self) -> "Direction":
        """The same, to be drawn and resolved by its angle even if its slope is tidy."""
        if self.degrees is not None or not (found := self.slope_angle):
            return self
        tilt = Exact.of(90) - found.degrees if self.is_turned else found.degrees
        degrees = tilt * (_sign(self.x) * _sign(self.y)) + (0 if _sign(self.x) > 0 else 180)
        return replace(self, degrees=degrees, slope=None, sides=self.sides or self.slope)

    def turned(self) -> "Direction":
        """A quarter turn counter-clockwise in the plane."""
        degrees = None if self.degrees is None else self.degrees + 90
        slope, sides = (reach and Point(-reach.y, reach.x) for reach in (self.slope, self.sides))
        return Direction(-self.y, self.x, degrees, slope, sides=sides, is_turned=not self.is_turned)

    def dot(self, other: "Direction") -> Exact:
        in_plane = self.x * other.x + self.y * other.y
        return in_plane + self.z * other.z if self.z else in_plane

    def signed(self, sign: int) -> "Direction":
        return self if sign > 0 else -self


def _sign(share: Exact) -> int:
    """Of one part of a direction whose gradient is a number, so that any symbols in it cancel."""
    return 1 if share.evaluate(dict.fromkeys(share.symbols, mp.mpf(1))) > 0 else -1


def cosine(degrees: Exact) -> Exact:
    angle = degrees.rational
    if degrees.approximate and angle is not None and angle % 15:
        return approximately(mp.cos(mp.radians(degrees.evaluate({}))))
    if angle is None or angle % 15 == 0:
        return Exact.from_sympy(sympy.cos((degrees * PI / 180).to_sympy()))
    # Left to itself, SymPy writes cos 3° and its multiples as pages of nested roots.
    angle = abs((angle + 180) % 360 - 180)
    sign, angle = (1, angle) if angle < 90 else (-1, 180 - angle)
    function, angle = (sympy.cos, angle) if angle < 45 else (sympy.sin, 90 - angle)
    return Exact.atom(function(_radians(angle), evaluate=False)) * sign


def sine(degrees: Exact) -> Exact:
    return cosine(Exact.of(90) - degrees)


def _radians(degrees: Fraction) -> sympy.Expr:
    return sympy.pi * sympy.Rational(degrees.numerator, degrees.denominator * 180)


RIGHT = Direction(ONE, ZERO)
UP = Direction(ZERO, ONE)
LEFT = -RIGHT
DOWN = -UP
OUT_OF_PAGE = Direction(ZERO, ZERO, z=ONE)
