"""A thin rectangular plate under uniform load, by Lévy's series, in floats.

Lengths are in units of the shorter side and measured from the centre. The load and the rigidity D are 1, and
the deflection w is downward. With simple and fixed edges, w does not depend on Poisson's ratio.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import ceil, cos, exp, pi, tanh
from operator import mul
from typing import NamedTuple

ACROSS = {"x": "y", "y": "x"}

# Beyond these ratios of the sides, more length changes nothing in the seventh figure.
_LONGEST, _LONGEST_ALL_FIXED = 20.0, 10.0
# For each unit of an edge's length.
_TERMS = 32
# The last terms alternate in sign at the middle of an edge, so Euler's averaging finishes their sum.
_LAST_WEIGHTS = (15 / 16, 11 / 16, 5 / 16, 1 / 16)
_SETTLED = 1e-12


class Bending(NamedTuple):
    """The deflection at a point, and the sagging curvatures −∂²w/∂x² and −∂²w/∂y²."""

    deflection: float
    curvatures: Mapping[str, float]


class Wave(NamedTuple):
    """cos(ku) (steady + (even cosh kv + odd kv sinh kv)/cosh λ), with u along the `axis` and v across it.

    `k` is nπ over the side along the axis, and λ is the value of kv at the edge.
    """

    axis: str
    k: float
    even: float
    odd: float
    steady: float = 0.0


@dataclass(frozen=True)
class Surface:
    """The sum of its `waves`, and of the sag of a simply supported strip along any `strip_axis`."""

    sides: Mapping[str, float]
    waves: Sequence[Wave]
    strip_axis: str = ""

    def at(self, x: float, y: float) -> Bending:
        place = {"x": x, "y": y}
        deflection, curvatures = 0.0, {"x": 0.0, "y": 0.0}
        if self.strip_axis:
            half, u = self.sides[self.strip_axis] / 2, place[self.strip_axis]
            deflection = (half**2 - u**2) * (5 * half**2 - u**2) / 24
            curvatures[self.strip_axis] = (half**2 - u**2) / 2
        for axis, k, even, odd, steady in self.waves:
            across = ACROSS[axis]
            kv, edge = k * abs(place[across]), k * self.sides[across] / 2
            # cosh kv / cosh λ, in a form that cannot overflow.
            cosh = exp(kv - edge) * (1 + exp(-2 * kv)) / (1 + exp(-2 * edge))
            shape, along = (even + odd * kv * tanh(kv)) * cosh, cos(k * place[axis])
            deflection += along * (steady + shape)
            curvatures[axis] += along * k**2 * (steady + shape)
            curvatures[across] -= along * k**2 * (shape + 2 * odd * cosh)
        return Bending(deflection, curvatures)

    def edge_moment(self, axis: str) -> float:
        """At the middle of an edge that strips along this axis end on. The edge itself stays straight."""
        place = {axis: self.sides[axis] / 2, ACROSS[axis]: 0.0}
        return self.at(**place).curvatures[axis]


def sine_axis(sides: Mapping[str, float], fixed: str) -> str:
    """The sines run between simple edges, and across the shorter span where there is a choice."""
    if len(fixed) == 1:
        return ACROSS[fixed]
    return "x" if sides["x"] <= sides["y"] else "y"


def summed(sides: Mapping[str, float], fixed: str) -> Surface:
    """`fixed` holds the axes whose strips have fixed ends."""
    longest = _LONGEST_ALL_FIXED if len(fixed) == 2 else _LONGEST
    sides = {axis: min(side, longest) for axis, side in sides.items()}
    counts = {axis: ceil(_TERMS * side) for axis, side in sides.items()}
    axis = sine_axis(sides, fixed)
    # The steady parts add up to the strip's own sag, and what is left of the series converges far faster.
    levy = _levy_waves(sides, axis, counts[axis], is_clamped=len(fixed) == 1)
    waves = _averaged([wave._replace(steady=0.0) for wave in levy])
    if len(fixed) == 2:
        for along, moments in _edge_moments(sides, counts).items():
            waves += _averaged(list(_moment_waves(sides, along, moments)))
    return Surface(sides, waves, axis)


def first_terms(sides: Mapping[str, float], fixed: str, count: int) -> Surface:
    """As by hand. With four fixed edges, it is the edge moments that are cut short."""
    axis = sine_axis(sides, fixed)
    if len(fixed) < 2:
        return Surface(sides, list(_levy_waves(sides, axis, count, is_clamped=bool(fixed))))
    waves = list(summed(sides, "").waves)
    for along, moments in _edge_moments(sides, dict.fromkeys(sides, count)).items():
        waves += _moment_waves(sides, along, moments)
    return Surface(sides, waves, axis)


def _averaged(waves: list[Wave]) -> list[Wave]:
    kept = len(waves) - len(_LAST_WEIGHTS)
    last = zip(waves[kept:], _LAST_WEIGHTS, strict=True)
    return waves[:kept] + [
        wave._replace(even=wave.even * share, odd=wave.odd * share) for wave, share in last
    ]


def _wave_numbers(side: float, count: int) -> list[float]:
    """Only odd n, since the load is symmetric."""
    return [(2 * index + 1) * pi / side for index in range(count)]


def _levy_waves(sides: Mapping[str, float], axis: str, count: int, *, is_clamped: bool) -> Iterator[Wave]:
    """The other two edges do not deflect, and have no slope if they are clamped, or else no moment."""
    for index, k in enumerate(_wave_numbers(sides[axis], count)):
        steady = 4 * (-1) ** index / (sides[axis] * k**5)
        edge = k * sides[ACROSS[axis]] / 2
        slope = tanh(edge)
        odd = slope / (slope + edge * (1 - slope**2)) if is_clamped else 0.5
        yield Wave(axis, k, -steady * (1 + odd * edge * slope), steady * odd, steady)


def _moment_waves(sides: Mapping[str, float], axis: str, moments: Sequence[float]) -> Iterator[Wave]:
    """The sag of a simply supported plate under moments M cos ku along its two edges parallel to the axis."""
    for k, moment in zip(_wave_numbers(sides[axis], len(moments)), moments, strict=True):
        edge = k * sides[ACROSS[axis]] / 2
        size = moment / (2 * k**2)
        yield Wave(axis, k, size * edge * tanh(edge), -size)


def _edge_moments(sides: Mapping[str, float], counts: Mapping[str, int]) -> dict[str, list[float]]:
    """The terms of the moments along the edges parallel to each axis, that leave no edge with any slope.

    Each set is found in turn from the other, until neither changes.
    """
    balances = {axis: list(_slope_balances(sides, axis, counts)) for axis in sides}
    moments = {axis: [0.0] * counts[axis] for axis in sides}
    change = 1.0
    while change > _SETTLED:
        before = moments["x"][0] + moments["y"][0]
        for axis, across in ACROSS.items():
            moments[axis] = [
                -(of_load + sum(map(mul, of_others, moments[across]))) / of_own
                for of_load, of_own, of_others in balances[axis]
            ]
        change = abs(moments["x"][0] + moments["y"][0] - before)
    return moments


def _slope_balances(
    sides: Mapping[str, float], axis: str, counts: Mapping[str, int]
) -> Iterator[tuple[float, float, list[float]]]:
    """For each term of an edge's slope: what the load gives, its own moment, and each of the other edges'."""
    side, across = sides[axis], ACROSS[axis]
    others = [(j * (-1) ** n, j**2) for n, j in enumerate(_wave_numbers(sides[across], counts[across]))]
    for index, k in enumerate(_wave_numbers(side, counts[axis])):
        sign, edge = (-1) ** index, k * sides[across] / 2
        slope = tanh(edge)
        spread = edge * (1 - slope**2)
        of_load = 2 * sign * (slope - spread) / (side * k**4)
        factor, square = 4 * sign * k / side, k**2
        of_others = [factor * j / (square + j_squared) ** 2 for j, j_squared in others]
        yield of_load, (slope + spread) / (2 * k), of_others
