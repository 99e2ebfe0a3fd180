"""A plate's answers, set against those of energy methods that use none of its formulas or series."""

from collections.abc import Iterator, Mapping
from math import ceil
from typing import Any, NamedTuple

from ...solving.cross_checks import Comparison
from .problem import Plate
from .ritz import plate_response, shapes_over, solved, strip_response

_SHAPES = 6
# In a longer plate, the middle no longer feels the ends.
_LONGEST = 8
# Polynomials follow a plate's corners slowly, so they vouch for about three figures of a coefficient.
_POLYNOMIAL_SCALE = 2000


class _Found(NamedTuple):
    """Under a unit load. The `deflection` is downward, for a unit rigidity."""

    moments: Mapping[str, float]
    deflection: float
    poisson: float = 0.0


def cross_check(plate: Plate, answers: Mapping[str, Any]) -> Iterator[Comparison]:
    size = plate.order.size
    if plate.case == "corners":
        for axis, total in answers["total"].items():
            yield Comparison("the total moment", size(total), _by_folding(plate, axis))
        return
    found = {"strips": _of_strips, "series": _of_rectangle, "circle": _of_circle}[plate.case](plate)
    slack = _POLYNOMIAL_SCALE if plate.case == "series" else 1
    greatest = max(map(abs, found.moments.values()))
    for key, moment in found.moments.items():
        yield Comparison(f"the moment {key}", size(answers[key] / plate.load), moment, greatest * slack)
    if plate.thickness and "stress" in answers:
        modulus_of_section = size(plate.thickness) ** 2 / 6
        moment = size(answers["stress"] / plate.load) * modulus_of_section
        yield Comparison("the stress", moment, greatest, greatest * slack)
    if plate.thickness and plate.modulus:
        rigidity = size(plate.modulus) * size(plate.thickness) ** 3 / 12 / (1 - found.poisson**2)
        deflection = -size(answers["deflection"] / plate.load) * rigidity
        yield Comparison("the deflection", deflection, found.deflection, found.deflection * slack)


def _by_folding(plate: Plate, axis: str) -> float:
    """Virtual work: fold it along the cut, which drops by 1, so that the load drops by a half on average."""
    size = plate.order.size
    work_of_load = size(plate.load * plate.sides["x"] * plate.sides["y"]) / 2
    turn_of_each_half = 1 / (size(plate.sides[axis]) / 2)
    return work_of_load / (2 * turn_of_each_half)


def _of_strips(plate: Plate) -> _Found:
    """Springs side by side share a load as their stiffnesses."""
    strips = {
        axis: strip_response(shapes_over(plate.order.size(side), 2, is_fixed=axis in plate.fixed))
        for axis, side in plate.sides.items()
    }
    deflection = 1 / sum(1 / strip.deflection for strip in strips.values())
    moments: dict[str, float] = {}
    for axis, strip in strips.items():
        share = deflection / strip.deflection
        moments |= {f"M{axis}": share * strip.centre[0], f"M{axis}_edge": share * strip.edge[0]}
    return _Found(moments, deflection)


def _of_rectangle(plate: Plate) -> _Found:
    assert plate.poisson is not None
    poisson, a = plate.order.size(plate.poisson), plate.order.size(plate.sides[plate.short_axis])
    spans = {axis: min(span, _LONGEST) for axis, span in plate.proportions.items()}
    shapes = [
        shapes_over(span, _SHAPES + ceil(span) - 1, is_fixed=axis in plate.fixed)
        for axis, span in spans.items()
    ]
    deflection, (along_x, along_y), edges = plate_response(*shapes)
    moments = {"Mx": along_x + poisson * along_y, "My": along_y + poisson * along_x}
    moments |= {f"M{axis}_edge": edge for axis, edge in zip("xy", edges, strict=True) if axis in plate.fixed}
    return _Found({key: moment * a**2 for key, moment in moments.items()}, deflection * a**4, poisson)


def _of_circle(plate: Plate) -> _Found:
    """Least energy among the shapes Σ c(1 − rⁿ) on a unit circle. A fixed edge also has no slope."""
    assert plate.radius
    assert plate.poisson is not None
    poisson, a = plate.order.size(plate.poisson), plate.order.size(plate.radius)
    powers = (2, 4, 6)

    def energy(m: int, n: int) -> float:
        return m * n * ((m - 1) * (n - 1) + 1 + poisson * (m + n - 2)) / (m + n - 2)

    stiffness = [[energy(m, n) for n in powers] for m in powers]
    loads = [1 / 2 - 1 / (n + 2) for n in powers]
    if plate.fixed:
        slopes = [float(n) for n in powers]
        stiffness = [*([*row, slope] for row, slope in zip(stiffness, slopes, strict=True)), [*slopes, 0.0]]
        loads.append(0.0)
    amounts = dict(zip(powers, solved(stiffness, loads), strict=False))
    centre = 2 * (1 + poisson) * amounts[2] * a**2
    edge = sum(amount * n * (n - 1 + poisson) for n, amount in amounts.items()) * a**2
    moments = {"Mx": centre, "My": centre, "Mx_edge": edge, "My_edge": edge}
    return _Found(moments, sum(amounts.values()) * a**4, poisson)
