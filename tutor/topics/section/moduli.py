"""The section moduli: one for each extreme fibre, or one for both if they are equally far from the axis."""

from typing import NamedTuple

from ...mechanics.section_properties.cross_section import FIBRES, SectionWorking
from ...mechanics.section_properties.roles import SECTION_MODULUS
from ...trace.equations import Result
from ...trace.formula import Quantity
from ...trace.steps import Remark, Step
from . import reasons


class Moduli(NamedTuple):
    """There are no `results` if symbols hide which fibres are furthest. A student may also go by `aside`."""

    steps: list[Step]
    results: list[Result]
    aside: list[Step]


def find_moduli(section: SectionWorking) -> dict[str, Moduli]:
    """About x and about y."""
    about_x = _about("x", section)
    about_y = _about("y", section)
    if section.symmetry.is_alike_both_ways and len(about_x.results) == len(about_y.results) == 1:
        sheet = section.sheet
        same = sheet.define(about_y.results[0].name, about_x.results[0].quantity)
        step = sheet.step(reasons.SameModuli(), same, is_answer=True)
        about_y = Moduli([step], list(step.found.values()), [*about_y.aside, about_y.steps[0]])
    return {"x": about_x, "y": about_y}


def _about(axis: str, section: SectionWorking) -> Moduli:
    sheet, second_moment = section.sheet, section.quantity(f"I{axis}")
    distances = section.fibre_distances(axis)
    if not distances:
        return Moduli([Remark(reasons.FibresUndecided(axis=axis, is_even=False))], [], [])
    upper, lower = distances
    is_even = upper.value == lower.value
    measuring = reasons.FibreDistances(axis=axis, is_even=is_even)
    aside: list[Step] = []
    moduli: list[Quantity] = []
    if is_even:
        moduli.append(sheet.define(sheet.names.of(SECTION_MODULUS, subscript=axis), second_moment / upper))
        distances, aside = [upper], [sheet.step(measuring, lower)]
    else:
        for fibre, distance in zip(FIBRES[axis], distances, strict=True):
            name = sheet.names.of(SECTION_MODULUS, fibre, subscript=f"{axis},{fibre}")
            moduli.append(sheet.define(name, second_moment / distance))
    reason = reasons.Moduli(axis=axis, is_even=is_even, is_skew=bool(section.value("Ixy")))
    dividing = sheet.step(reason, *moduli, is_answer=True)
    return Moduli([sheet.step(measuring, *distances), dividing], list(dividing.found.values()), aside)
