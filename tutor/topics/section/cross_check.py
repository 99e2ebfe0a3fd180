"""The answers from the table of parts, set against numerical integration over the section."""

from collections.abc import Iterator, Mapping
from typing import Any

from ...mechanics.section_properties.quadrature import integrate_section
from ...solving.cross_checks import Comparison
from .problem import Section


def cross_check(section: Section, answers: Mapping[str, Any]) -> Iterator[Comparison]:
    integrals = integrate_section(section.shapes, section.order)
    if integrals is None:
        return
    size = section.order.size
    yield Comparison("the area", size(answers["area"]), integrals.area)

    x = size(answers["centroid"]["x"] - integrals.origin.x)
    y = size(answers["centroid"]["y"] - integrals.origin.y)
    yield Comparison("the x of the centroid", x, integrals.x, integrals.length_scale)
    yield Comparison("the y of the centroid", y, integrals.y, integrals.length_scale)

    scale = integrals.moment_scale
    yield Comparison("the second moment about x", size(answers["Ix"]), integrals.about_x, scale)
    yield Comparison("the second moment about y", size(answers["Iy"]), integrals.about_y, scale)
    yield Comparison("the product of inertia", size(answers["Ixy"]), integrals.product, scale)
