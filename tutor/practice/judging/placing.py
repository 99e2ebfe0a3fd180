"""Which segment, or which point, an answer is about."""

import re
from contextlib import suppress
from dataclasses import replace

from ...algebra.exact import Exact
from ...trace.roles import POSITION_FOUND
from .findings import Finding
from .judge import Judge, Judgement, Situation
from .lesson import Lesson
from .reading import UnreadableError
from .typed_text import range_in
from .variables import Segment


def judged_in_place(lesson: Lesson, situation: Situation, answer: str) -> Judgement:
    judged, segment = Judge(lesson, situation).judge(answer), situation.segment
    if judged.reason == "arithmetic" and "x" in answer:
        return _as_position(lesson, situation, answer) or judged
    if segment and judged.verdict == "correct" and _names_another(lesson, segment, answer):
        return Judgement("incorrect", "other_range", judged.reading, (Finding("wrong-segment"),))
    letters = "".join(lesson.functions)
    unknown = re.match(rf"'(?:EI)?(?:[{letters}]|theta)_?(\d*|x|y)' is not", str(judged.facts.get("cause")))
    if segment or not unknown or not lesson.segments:
        return judged
    if meant := _segment_meant(lesson, answer, unknown[1]):
        known = situation.established or lesson.forces
        return judged_in_place(lesson, replace(situation, segment=meant, established=known), answer)
    return Judgement("unreadable", "which_segment", facts={"in_frame": bool(lesson.segments[0].member)})


def _as_position(lesson: Lesson, situation: Situation, answer: str) -> Judgement | None:
    """An equation in x alone is about a point that the working finds, such as that of zero shear."""
    places = lesson.with_role(POSITION_FOUND)
    tries = [Judge(lesson, Situation(situation.segment, [place])).judge(answer) for place in places]
    return min(tries, key=lambda judged: judged.verdict != "correct", default=None)


def _ends_named(lesson: Lesson, answer: str) -> list[Exact]:
    with suppress(UnreadableError):
        return [Judge(lesson, Situation()).reader.value(end).value for end in range_in(answer) or ()]
    return []


def _names_another(lesson: Lesson, segment: Segment, answer: str) -> bool:
    """Whether it gives a range of x that lies wholly outside the segment."""
    ends, sign = _ends_named(lesson, answer), lesson.problem.order.sign
    gaps = (segment.interval.start - ends[1], ends[0] - segment.interval.end) if ends else ()
    return any(not gap.varies and sign(gap) in (0, 1) for gap in gaps)


def _segment_meant(lesson: Lesson, answer: str, number: str) -> Segment | None:
    """The only one, or the one that the answer names by its ends or, as in M2, by its number."""
    segments = lesson.segments
    if len(segments) == 1:
        return segments[0]
    if len({segment.member for segment in segments}) > 1:
        return None
    if ends := _ends_named(lesson, answer):
        return next((s for s in segments if [s.interval.start, s.interval.end] == ends), None)
    return segments[int(number) - 1] if number.isdecimal() and 0 < int(number) <= len(segments) else None
