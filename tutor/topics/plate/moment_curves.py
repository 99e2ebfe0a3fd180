"""Graphs of the moments across the middle of a plate."""

from collections.abc import Callable
from dataclasses import replace

from ...trace.body import FreeBody
from ...trace.equations import Result
from ...trace.formula import Formula, Name, number
from ...trace.illustration import Graph, GraphCurve
from ...trace.pictures import pictured
from . import reasons, roles
from .circle import radius_and_poisson
from .series import ACROSS, Surface
from .sheet import PlateSheet, letter

_STEPS = 12
_LONGEST_PLOTTED = 4


def curves_of_rectangle(sheet: PlateSheet, surface: Surface) -> FreeBody | None:
    """Each moment along its own centre line. None if the plate is very long, or Poisson's ratio is open."""
    plate = sheet.plate
    assert plate.poisson is not None
    if plate.poisson.symbols or max(plate.proportions.values()) > _LONGEST_PLOTTED:
        return None
    axes = "x" if plate.is_alike_both_ways else "xy"
    return pictured(
        reasons.MomentCurves(),
        *(_along(sheet, surface, axis, plate.order.size(plate.poisson)) for axis in axes),
    )


def _along(sheet: PlateSheet, surface: Surface, axis: str, poisson: float) -> Graph:
    span, half = sheet.spans[axis], surface.sides[axis] / 2

    def moment_at(share: float) -> float:
        curvatures = surface.at(**{axis: share * half, ACROSS[axis]: 0.0}).curvatures
        return curvatures[axis] + poisson * curvatures[ACROSS[axis]]

    right = _samples(moment_at)
    samples = (*((-share, moment) for share, moment in reversed(right[1:])), *right)
    centre, edge = (sheet.found(role).get(axis) for role in (roles.CENTRE_MOMENT, roles.EDGE_MOMENT))
    assert centre
    curve = _curve(centre.name, samples, {0: centre, 1: edge})
    return Graph(letter(axis), (curve,), ((-1, number(0)), (1, span)), _unit(centre))


def curves_of_circle(sheet: PlateSheet) -> FreeBody | None:
    plate = sheet.plate
    a, nu = radius_and_poisson(sheet)
    if nu.value.symbols:
        return None
    poisson = plate.order.size(nu.value)
    at_centre = (1 if plate.fixed else 3) + poisson
    centre = sheet.found(roles.CENTRE_MOMENT)["0"]
    radial = _samples(lambda share: at_centre - (3 + poisson) * share**2)
    tangential = _samples(lambda share: at_centre - (1 + 3 * poisson) * share**2)
    curves = (
        _curve(letter("M", "r"), radial, {0: centre, 1: sheet.found(roles.EDGE_MOMENT).get("r")}),
        _curve(letter("M", "θ"), tangential, {1: sheet.found(roles.HOOP_MOMENT)["θ"]}),
    )
    return pictured(reasons.MomentCurves(), Graph(sheet.free_letter("r"), curves, ((1, a),), _unit(centre)))


def _samples(moment_at: Callable[[float], float]) -> tuple[tuple[float, float], ...]:
    """From the centre, at 0, to the edge, at 1."""
    return tuple((step / _STEPS, moment_at(step / _STEPS)) for step in range(_STEPS + 1))


def _curve(
    name: Name, samples: tuple[tuple[float, float], ...], marked: dict[int, Result | None]
) -> GraphCurve:
    heights = dict(samples)
    keys = ((place, heights[place], _bare(result)) for place, result in marked.items() if result)
    return GraphCurve(name, samples, tuple(keys))


def _bare(result: Result) -> Formula:
    return replace(result.bare, symbol=None)


def _unit(result: Result) -> str:
    return result.unit.name if result.unit and not result.value.symbols else ""
