"""The second moments of a column's section, and the least of them."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from ...errors import UnsupportedError
from ...mechanics.section_properties.cross_section import SectionWorking, work_section
from ...mechanics.working.worksheet import Worksheet
from ...trace.formula import Formula, Quantity, sqrt
from ...trace.steps import Depict, Step
from . import reasons
from .problem import Column
from .roles import LEAST_SECOND_MOMENT


class ColumnSection(NamedTuple):
    """With the `steps` that find its properties, and those that are left `aside`.

    It has its `least` second moment if the column is worked about one axis, and else those `about` x and y.
    """

    least: Quantity | None
    area: Quantity | None
    about: Mapping[str, Quantity]
    steps: Sequence[Step] = ()
    aside: Callable[[], Iterable[Step]] = tuple
    is_alike_every_way: bool = False


def work_column_section(column: Column, sheet: Worksheet) -> ColumnSection:
    section = work_section(column.shapes, column, sheet.names, "xy")
    area, symmetry = section.quantity("area"), section.symmetry
    is_alike = bool(symmetry.is_alike_both_ways and symmetry.mirrors)
    is_skew = bool(section.quantity("Ixy").value)
    if column.has_axes and is_skew:
        raise UnsupportedError(
            "x and y are not this section's principal axes, so it does not bend about either alone; "
            "leave 'axes' out, and it is worked about its weakest axis",
            column.axes_place,
        )
    if column.has_axes or (column.is_sized and not (is_alike or is_skew)):
        return _about_both_axes(column, section)
    choosing, least = _least_second_moment(section, sheet)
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

    return ColumnSection(second_moment, area, {}, steps, aside, is_alike)


def _about_both_axes(column: Column, section: SectionWorking) -> ColumnSection:
    area, about = section.quantity("area"), {axis: section.quantity(f"I{axis}") for axis in "xy"}
    working = section.every_step if column.questions else section.steps_behind([area, *_compared(section)])
    steps = [Depict(reasons.DepictColumnSection(), section.picture()), *working]
    return ColumnSection(None, area, about, steps, partial(section.aside, working))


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
