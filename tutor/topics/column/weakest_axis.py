"""The least second moment of a column's section, about which it buckles."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from ...mechanics.section_properties.cross_section import SectionWorking, work_section
from ...mechanics.working.worksheet import Worksheet
from ...trace.formula import Formula, Quantity, sqrt
from ...trace.steps import Depict, Step
from . import reasons
from .problem import Column
from .roles import LEAST_SECOND_MOMENT


class WeakestAxis(NamedTuple):
    """With the `steps` that find it, and those that are left `aside`."""

    second_moment: Quantity
    area: Quantity | None
    steps: Sequence[Step] = ()
    aside: Callable[[], Iterable[Step]] = tuple
    is_alike_every_way: bool = False


def find_weakest_axis(column: Column, sheet: Worksheet) -> WeakestAxis:
    section = work_section(column.shapes, column, sheet.names, "xy")
    area, symmetry = section.quantity("area"), section.symmetry
    choosing, least = _least_second_moment(section, sheet)
    is_alike = bool(symmetry.is_alike_both_ways and symmetry.mirrors)
    second_moment = section.quantity("Ix") if is_alike else least

    working = list(section.every_step)
    # Questions may ask for anything, and the working is cut down to them later.
    if not column.questions:
        working = section.steps_behind([area, second_moment] if is_alike else [area, *_compared(section)])
    is_chosen = bool(column.questions) or not is_alike
    steps = [Depict(reasons.DepictColumnSection(), section.picture()), *working]
    if is_chosen:
        steps.append(choosing)

    def aside() -> Iterable[Step]:
        return [*section.aside(working), *([] if is_chosen else [choosing])]

    return WeakestAxis(second_moment, area, steps, aside, is_alike)


def _compared(section: SectionWorking) -> list[Quantity]:
    """An axis of symmetry is a principal one, so the product of inertia is not needed."""
    return [
        section.quantity(key) for key in (("Ix", "Iy") if section.symmetry.mirrors else ("Ix", "Iy", "Ixy"))
    ]


def _least_second_moment(section: SectionWorking, sheet: Worksheet) -> tuple[Step, Quantity]:
    """The lesser principal second moment, with the step that finds it."""
    Ix, Iy, Ixy = section.quantity("Ix"), section.quantity("Iy"), section.quantity("Ixy")
    order = sheet.problem.order
    is_skew = bool(Ixy.value)
    sign = None if is_skew else order.sign(Ix.value - Iy.value)

    formula: Formula
    if is_skew:
        formula = (Ix + Iy) / 2 - sqrt(((Ix - Iy) / 2) ** 2 + Ixy**2)
    elif sign is None:
        formula = (Ix + Iy) / 2 - sqrt(((Ix - Iy) / 2) ** 2)
    else:
        formula = Iy if sign > 0 else Ix
    least = sheet.define(LEAST_SECOND_MOMENT, formula, uses=_compared(section))
    return sheet.step(reasons.WeakestAxis(sign=sign, is_skew=is_skew), least), least
