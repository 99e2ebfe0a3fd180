"""Values that books give a letter of their own: the ratio of the sides, a coefficient, the whole load."""

from collections.abc import Iterator
from dataclasses import replace
from math import isclose

from ...algebra.exact import ONE, PI, Exact
from ...algebra.units import AREA, FORCE, INTENSITY, Dimension
from ...practice.judging.judgement import Judgement
from ...practice.judging.lesson import Lesson
from ...practice.judging.quantities import Helper
from . import roles
from .book_names import axis_of
from .problem import Plate

_ROUNDING = 0.01


def helpers_in(plate: Plate, dimension: Dimension) -> Iterator[Helper]:
    area = PI * plate.radius**2 if plate.radius else plate.sides["x"] * plate.sides["y"]
    if dimension == AREA:
        yield Helper("plan_area", area)
    if dimension == FORCE:
        yield Helper("total", plate.load * area)
    if dimension == INTENSITY and plate.case == "corners":
        yield from (Helper("load_on_whole_width", plate.load * side) for side in plate.sides.values())


def as_pure_number(lesson: Lesson, plate: Plate, noted: Judgement) -> Judgement | None:
    """For a new name that was only noted. It then stands for the full value, however that was rounded."""
    if noted.reason != "noted" or len(noted.defines) != 1:
        return None
    ((word, own),) = noted.defines.items()
    size = plate.order.size
    for kind, value in _pure_numbers(lesson, plate, own.name.letter, axis_of(own)):
        if not (value.symbols or own.value.symbols) and isclose(
            size(own.value), size(value), rel_tol=_ROUNDING
        ):
            note = "taken_for", {"own": own.name, "ours": None, "kind": kind}
            defines = {word: replace(own, value=value)}
            return replace(noted, verdict="correct", reason="right", facts={}, defines=defines, notes=(note,))
    return None


def _pure_numbers(lesson: Lesson, plate: Plate, letter: str, axis: str) -> Iterator[tuple[str, Exact]]:
    if plate.radius:
        return
    if letter in "rmnkλαβεη" and not axis:
        ratio = plate.sides["y"] / plate.sides["x"]
        yield from (("ratio_of_sides", value) for value in (ratio, ONE / ratio))
    for moment in lesson.with_role(roles.CENTRE_MOMENT, roles.EDGE_MOMENT) if letter in "αβ" else ():
        if axis in ("", axis_of(moment)):
            coefficient = moment.value / (plate.load * plate.sides[plate.short_axis] ** 2)
            yield "moment_coefficient", coefficient
            if moment.role is roles.EDGE_MOMENT:
                yield "moment_coefficient", -coefficient
