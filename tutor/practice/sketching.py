"""Tasks on the shapes of the diagrams, which need no algebra."""

from collections.abc import Iterator
from itertools import groupby, pairwise

from ..algebra.exact import ZERO
from ..errors import UnsupportedError
from ..mechanics.internal_forces.profile import Profile
from .judging.lesson import Lesson, Segment, Variable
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
    return bool(lesson.segments) and lesson.reach is None


def sketch_tasks(lesson: Lesson) -> list[Task]:
    if not has_sketches(lesson):
        raise UnsupportedError("this problem has no diagrams to sketch; choose another --mode")
    tasks: list[Task] = []
    for span, group in groupby(lesson.segments, key=lambda segment: segment.span):
        segments = list(group)
        body = span.body(
            0, len(span.stations) - 1, span.actions, segments[0].cut.structure.scene.distributed_loads
        )
        for column in (0, 1):
            for segment in segments:
                options = list(_options(lesson, segment.variables[column]))
                facts = {
                    "name": segment.variables[column].name,
                    "interval": segment.interval,
                    "member": segment.member,
                }
                facts["has_trend"] = len(options) > len(_SHAPES)
                tasks.append(
                    Choose(
                        reason="shape",
                        skill="sketching",
                        body=body,
                        segment=segment,
                        facts=facts,
                        options=options,
                    )
                )
            if len(segments) > 1:
                tasks.append(
                    Locate(
                        reason="jumps",
                        skill="sketching",
                        body=body,
                        segment=segments[0],
                        facts={"name": segments[0].variables[column].name, "member": segments[0].member},
                        positions=[
                            after.interval.start
                            for before, after in pairwise(segments)
                            if _jumps(before, after, column)
                        ],
                        optional=[ZERO, span.length],
                    )
                )
    return tasks


def _jumps(before: Segment, after: Segment, column: int) -> bool:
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
