"""Tasks on the shapes of the diagrams, which need no algebra."""

from collections.abc import Iterator
from itertools import groupby, pairwise

from ..algebra.exact import ZERO
from ..errors import UnsupportedError
from ..statics.profile import Profile
from .judging.lesson import Lesson, Stretch, Variable
from .tasks import Choose, Locate, Option, Task

_SHAPES = {
    "constant": ("constant", "flat", "level", "zero"),
    "straight": ("straight", "linear", "line"),
    "curved": ("curved", "curve", "parabola", "parabolic", "quadratic", "cubic"),
}
_TRENDS = {
    "rising": ("rising", "rises", "up", "increasing"),
    "falling": ("falling", "falls", "down", "decreasing"),
    "turning": ("turning", "turns", "peak", "peaks", "both"),
}


def has_sketches(lesson: Lesson) -> bool:
    """The rules for sketching hold only for straight members."""
    return bool(lesson.stretches) and lesson.reach is None


def sketch_tasks(lesson: Lesson) -> list[Task]:
    if not has_sketches(lesson):
        raise UnsupportedError("this problem has no diagrams to sketch; choose another --mode")
    tasks: list[Task] = []
    for span, group in groupby(lesson.stretches, key=lambda stretch: stretch.span):
        stretches = list(group)
        body = span.body(0, len(span.stations) - 1, span.actions, stretches[0].cut.structure.spreads)
        for column in (0, 1):
            for stretch in stretches:
                options = list(_options(lesson, stretch.variables[column]))
                facts = {
                    "name": stretch.variables[column].name,
                    "interval": stretch.interval,
                    "member": stretch.member,
                }
                facts["has_trend"] = len(options) > len(_SHAPES)
                tasks.append(
                    Choose(
                        reason="shape",
                        skill="sketching",
                        body=body,
                        stretch=stretch,
                        facts=facts,
                        options=options,
                    )
                )
            if len(stretches) > 1:
                tasks.append(
                    Locate(
                        reason="jumps",
                        skill="sketching",
                        body=body,
                        stretch=stretches[0],
                        facts={"name": stretches[0].variables[column].name, "member": stretches[0].member},
                        positions=[
                            after.interval.start
                            for before, after in pairwise(stretches)
                            if _jumps(before, after, column)
                        ],
                        optional=[ZERO, span.length],
                    )
                )
    return tasks


def _jumps(before: Stretch, after: Stretch, column: int) -> bool:
    at = after.interval.start
    return before.variables[column].value.at(at) != after.variables[column].value.at(at)


def _options(lesson: Lesson, variable: Variable) -> Iterator[Option]:
    assert variable.derivation and variable.derivation.result
    degree = len(variable.value.coefficients() or "any")
    shape = list(_SHAPES)[min(degree, 3) - 1]
    yield from (Option(name, name == shape, words=words) for name, words in _SHAPES.items())
    profile = Profile([variable.derivation.result], lesson.problem.order)
    (peaks,), ((first, last),) = profile.peaks, profile.ends
    sign = lesson.problem.order.sign(last - first)
    # Where the symbols leave the trend open, only the shape is asked for.
    if peaks is not None and (peaks or sign is not None):
        trend = "turning" if peaks else {1: "rising", -1: "falling"}.get(sign or 0)
        yield from (Option(name, name == trend, words=words) for name, words in _TRENDS.items())
