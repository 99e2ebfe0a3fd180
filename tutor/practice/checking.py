"""One answer judged on its own, for scripts and graders."""

import re
from dataclasses import dataclass

from ..algebra.typography import DOUBTFUL_COMMA
from ..errors import InputError
from ..files.spelling import folded
from ..trace.trace import Trace
from ..writers.maths.as_text import TextMath
from .judging.judge import Judge, Situation
from .judging.lesson import Lesson, Segment
from .judging.placing import judged_in_place
from .judging.reading import UnreadableError
from .voice import Voice


@dataclass(frozen=True)
class Verdict:
    """`verdict` is correct, incorrect or unreadable. `mistakes` holds the ids of those that fit."""

    verdict: str
    mistakes: list[str]
    message: str

    def __bool__(self) -> bool:
        return self.verdict == "correct"


def check(trace: Trace, answer: str, at: str | None, member: str | None, part: str | None) -> Verdict:
    lesson = Lesson(part_of(trace, part))
    segment = _stretch(lesson, at, member)
    judged = judged_in_place(lesson, Situation(segment, (), lesson.forces if segment else ()), answer)
    spoken = Voice(lesson).feedback(judged)
    lines = ("".join(s if isinstance(s, str) else TextMath().line(s) for s in each.spans) for each in spoken)
    return Verdict(judged.verdict, judged.mistakes, "\n".join(lines))


def part_of(trace: Trace, part: str | None) -> Trace:
    letter = (part or "").strip("() ").lower()
    if trace.parts and letter not in trace.parts:
        raise InputError(f"this question has parts; choose one of {', '.join(trace.parts)} with --part")
    if letter and not trace.parts:
        raise InputError("this problem has no parts; leave out --part")
    return trace.parts.get(letter, trace)


def _stretch(lesson: Lesson, at: str | None, member: str | None) -> Segment | None:
    if at is None and member is None:
        return None
    segments = lesson.segments
    if not segments:
        raise InputError("this problem has no segments; leave out --at and --member")
    names = list(dict.fromkeys(each.member.name for each in segments if each.member))
    if member or len(names) > 1:
        alike = [name for name in names if folded(name) == folded(member or "")]
        meant = member if member in names else alike[0] if len(alike) == 1 else None
        segments = [each for each in segments if each.member and each.member.name == meant]
        if not segments:
            known = f"choose one of {', '.join(names)} with --member" if names else "leave out --member"
            raise InputError(f"it is not clear which member is meant; {known}")
    if at is None:
        if len(segments) > 1:
            raise InputError(f"{member} has {len(segments)} segments; choose one with --at")
        return segments[0]
    if doubtful := DOUBTFUL_COMMA.search(at):
        raise InputError(f"--at {doubtful[0]} may be thousands or a decimal; write it with no comma")
    try:
        place = Judge(lesson, Situation()).reader.value(re.sub(r"^\s*x\s*=", "", at)).value
    except UnreadableError as error:
        raise InputError(f"cannot read --at {at[:60]}: {error.cause}") from None
    order, describe = lesson.problem.order, lesson.problem.notation.units.describe
    # At a point between two segments, the one that starts there is meant.
    for segment in reversed(segments) if not place.varies else ():
        if {order.sign(place - segment.interval.start), order.sign(segment.interval.end - place)} <= {0, 1}:
            return segment
    bounds = ", ".join(map(describe, (segments[0].interval.start, *(each.interval.end for each in segments))))
    raise InputError(f"--at {at} is not known to lie in any segment; their ends are at {bounds}")
