"""Euler's formula, set against Rayleigh's energy method on a section that is integrated numerically."""

from collections.abc import Iterator, Mapping
from math import cos, pi, sin
from typing import Any, NamedTuple

from ...algebra.exact import Exact
from ...mechanics.section_properties.quadrature import integrate_section
from ...solving.cross_checks import Comparison
from .axes import Axis, Stretch
from .end_conditions import usual_name
from .problem import Column

# The least kL, with k² = P/EI, at which EI v'''' + P v'' = 0 lets the column bend between such ends.
_BUCKLING_ROOTS = {
    "pinned-pinned": pi,  # sin kL = 0
    "fixed-free": pi / 2,  # cos kL = 0
    "fixed-pinned": 4.4934,  # tan kL = kL
    "fixed-fixed": 2 * pi,  # cos kL = 1
}
_STRIPS = 8


class _Section(NamedTuple):
    """Rounding errors in its `second_moment` are in proportion to `moment_scale`."""

    second_moment: float
    area: float | None
    moment_scale: float = 0.0


def cross_check(column: Column, answers: Mapping[str, Any]) -> Iterator[Comparison]:
    struts = []
    for axis in column.axes:
        section = _section_of(column, axis, is_about_it="axes" in answers)
        if section is None:
            return
        length = max(_length_factor(column, part) * _size(column, part.length) for part in axis.stretches)
        load_per_moment = _size(column, column.modulus) * _rayleigh_quotient(length)
        load, load_scale = load_per_moment * section.second_moment, load_per_moment * section.moment_scale
        struts.append((load, load_scale, length, section))
        if "axes" in answers:
            found = _size(column, answers["axes"][axis.name]["critical_load"])
            yield Comparison(f"the critical load about {axis.name}", found, load, load_scale)
    if "critical_load" not in answers:
        return
    load, load_scale, length, section = min(struts, key=lambda strut: strut[0])
    yield Comparison("the critical load", _size(column, answers["critical_load"]), load, load_scale)

    if area := section.area:
        stress = _size(column, answers["critical_stress"])
        yield Comparison("the critical stress", stress, load / area, load_scale / area)

        # A slenderness implies a radius of gyration, at which the area must have the same second moment.
        radius = length / _size(column, answers["slenderness"])
        yield Comparison("the slenderness", area * radius**2, section.second_moment, section.moment_scale)


def _rayleigh_quotient(length: float) -> float:
    """P/EI for a pin-ended strut, as ∫ v''² dx over ∫ v'² dx, where v is half a sine wave."""
    wave_number = pi / length
    stations = [length * (strip + 0.5) / _STRIPS for strip in range(_STRIPS)]
    slopes = [wave_number * cos(wave_number * x) for x in stations]
    curvatures = [-(wave_number**2) * sin(wave_number * x) for x in stations]
    return sum(curvature**2 for curvature in curvatures) / sum(slope**2 for slope in slopes)


def _length_factor(column: Column, stretch: Stretch) -> float:
    """The share of the length that half a wave takes up, to the one decimal place that books give."""
    if stretch.ends:
        return round(pi / _BUCKLING_ROOTS[usual_name(stretch.ends)], 1)
    return _size(column, stretch.factor)


def _section_of(column: Column, axis: Axis, *, is_about_it: bool) -> _Section | None:
    """None if floats cannot tell, or if typical values of the symbols make no real section."""
    if axis.second_moment:
        area = _size(column, column.area) if column.area else None
        return _Section(_size(column, axis.second_moment), area)
    integrals = integrate_section(column.shapes, column.order)
    if integrals is None or integrals.least_second_moment <= 0:
        return None
    about_axis = integrals.about_x if axis.name == "x" else integrals.about_y
    return _Section(
        about_axis if is_about_it else integrals.least_second_moment, integrals.area, integrals.moment_scale
    )


def _size(column: Column, value: Exact) -> float:
    """At the typical values. Where those make every axis alike, rounding may leave a root just imaginary."""
    return float(value.evaluate(column.order.sample_reals).real)
