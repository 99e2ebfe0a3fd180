"""Which segment, or which point, an answer is about."""

import re
from contextlib import suppress
from dataclasses import replace

from ...algebra.exact import Exact
from .diagnosis import Finding
from .judge import Judge, Judgement, Situation
from .lesson import Lesson, Stretch, key_of
from .reading import UnreadableError
from .typed_text import range_in


def judged_in_place(lesson: Lesson, situation: Situation, answer: str) -> Judgement:
    judged, stretch = Judge(lesson, situation).judge(answer), situation.stretch
    if judged.reason == "arithmetic" and "x" in answer:
        return _as_position(lesson, situation, answer) or judged
    if stretch and judged.verdict == "correct" and _names_another(lesson, stretch, answer):
        return Judgement("incorrect", "other_range", judged.reading, (Finding("wrong-segment"),))
    letters = "".join(lesson.functions)
    unknown = re.match(rf"'(?:EI)?(?:[{letters}]|theta)_?(\d*|x|y)' is not", str(judged.facts.get("cause")))
    if stretch or not unknown or not lesson.stretches:
        return judged
    if meant := _stretch_meant(lesson, answer, unknown[1]):
        known = situation.established or lesson.forces
        return judged_in_place(lesson, replace(situation, stretch=meant, established=known), answer)
    return Judgement("unreadable", "which_segment", facts={"in_frame": bool(lesson.stretches[0].member)})


def _as_position(lesson: Lesson, situation: Situation, answer: str) -> Judgement | None:
    """An equation in x alone is about a point that the working finds, such as that of zero shear."""
    places = [each for each in lesson.by_name.values() if key_of(each.name) == "x"]
    tries = [Judge(lesson, Situation(situation.stretch, [place])).judge(answer) for place in places]
    return min(tries, key=lambda each: each.verdict != "correct", default=None)


def _ends_named(lesson: Lesson, answer: str) -> list[Exact]:
    with suppress(UnreadableError):
        return [Judge(lesson, Situation()).reader.value(each).value for each in range_in(answer) or ()]
    return []


def _names_another(lesson: Lesson, stretch: Stretch, answer: str) -> bool:
    """Whether it gives a range of x that lies wholly outside the segment."""
    ends, sign = _ends_named(lesson, answer), lesson.problem.order.sign
    gaps = (stretch.interval.start - ends[1], ends[0] - stretch.interval.end) if ends else ()
    return any(not gap.varies and sign(gap) in (0, 1) for gap in gaps)


def _stretch_meant(lesson: Lesson, answer: str, number: str) -> Stretch | None:
    """The only one, or the one that the answer names by its ends or, as in M2, by its number."""
    stretches = lesson.stretches
    if len(stretches) == 1:
        return stretches[0]
    if len({each.member for each in stretches}) > 1:
        return None
    if ends := _ends_named(lesson, answer):
        return next((each for each in stretches if [each.interval.start, each.interval.end] == ends), None)
    return stretches[int(number) - 1] if number.isdecimal() and 0 < int(number) <= len(stretches) else None
