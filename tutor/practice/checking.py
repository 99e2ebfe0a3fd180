"""One answer judged on its own, for scripts and graders."""

import re
from contextlib import suppress
from dataclasses import dataclass

from ..algebra.typography import DOUBTFUL_COMMA
from ..errors import InputError
from ..files.spelling import folded
from ..trace.steps import Trace
from ..writers.maths.as_text import TextMath
from .judging.judge import Judge, Judgement, Situation
from .judging.lesson import Lesson, Stretch, key_of
from .judging.reading import UnreadableError
from .judging.typed_text import range_in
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
    judged = _judged(lesson, _stretch(lesson, at, member), answer)
    spoken = Voice(lesson).feedback(judged)
    lines = ("".join(s if isinstance(s, str) else TextMath().line(s) for s in each.spans) for each in spoken)
    return Verdict(judged.verdict, judged.mistakes, "\n".join(lines))


def _judged(lesson: Lesson, stretch: Stretch | None, answer: str) -> Judgement:
    judged = Judge(lesson, Situation(stretch, (), lesson.unknowns if stretch else ())).judge(answer)
    if judged.reason == "arithmetic" and "x" in answer:
        return _as_position(lesson, stretch, answer) or judged
    unknown = re.match(rf"'[{''.join(lesson.functions)}]_?(\d*|x|y)' is not", str(judged.facts.get("cause")))
    if stretch or not unknown or not lesson.stretches:
        return judged
    if meant := _stretch_meant(lesson, answer, unknown[1]):
        return _judged(lesson, meant, answer)
    return Judgement("unreadable", "which_segment", facts={"in_frame": bool(lesson.stretches[0].member)})


def _as_position(lesson: Lesson, stretch: Stretch | None, answer: str) -> Judgement | None:
    """An equation in x alone is about a point that the working finds, such as that of zero shear."""
    places = [each for each in lesson.by_name.values() if key_of(each.name) == "x"]
    tries = [Judge(lesson, Situation(stretch, [place])).judge(answer) for place in places]
    return min(tries, key=lambda each: each.verdict != "correct", default=None)


def _stretch_meant(lesson: Lesson, answer: str, number: str) -> Stretch | None:
    """The only one, or the one that the answer names by its ends or, as in M2, by its number."""
    stretches = lesson.stretches
    if len(stretches) == 1:
        return stretches[0]
    if len({each.member for each in stretches}) > 1:
        return None
    if ends := range_in(answer):
        with suppress(UnreadableError):
            start, end = (Judge(lesson, Situation()).reader.value(each).value for each in ends)
            return next((s for s in stretches if (s.interval.start, s.interval.end) == (start, end)), None)
    return stretches[int(number) - 1] if number.isdecimal() and 0 < int(number) <= len(stretches) else None


def part_of(trace: Trace, part: str | None) -> Trace:
    letter = (part or "").strip("() ").lower()
    if trace.parts and letter not in trace.parts:
        raise InputError(f"this question has parts; choose one of {', '.join(trace.parts)} with --part")
    if letter and not trace.parts:
        raise InputError("this problem has no parts; leave out --part")
    return trace.parts.get(letter, trace)


def _stretch(lesson: Lesson, at: str | None, member: str | None) -> Stretch | None:
    if at is None and member is None:
        return None
    stretches = lesson.stretches
    if not stretches:
        raise InputError("this problem has no segments; leave out --at and --member")
    names = list(dict.fromkeys(each.member.name for each in stretches if each.member))
    if member or len(names) > 1:
        alike = [name for name in names if folded(name) == folded(member or "")]
        meant = member if member in names else alike[0] if len(alike) == 1 else None
        stretches = [each for each in stretches if each.member and each.member.name == meant]
        if not stretches:
            known = f"choose one of {', '.join(names)} with --member" if names else "leave out --member"
            raise InputError(f"it is not clear which member is meant; {known}")
    if at is None:
        if len(stretches) > 1:
            raise InputError(f"{member} has {len(stretches)} segments; choose one with --at")
        return stretches[0]
    if doubtful := DOUBTFUL_COMMA.search(at):
        raise InputError(f"--at {doubtful[0]} may be thousands or a decimal; write it with no comma")
    try:
        place = Judge(lesson, Situation()).reader.value(re.sub(r"^\s*x\s*=", "", at)).value
    except UnreadableError as error:
        raise InputError(f"cannot read --at {at[:60]}: {error.cause}") from None
    order, describe = lesson.problem.order, lesson.problem.notation.units.describe
    # At a point between two segments, the one that starts there is meant.
    for stretch in reversed(stretches) if not place.varies else ():
        if {order.sign(place - stretch.interval.start), order.sign(stretch.interval.end - place)} <= {0, 1}:
            return stretch
    bounds = ", ".join(
        map(describe, (stretches[0].interval.start, *(each.interval.end for each in stretches)))
    )
    raise InputError(f"--at {at} is not known to lie in any segment; their ends are at {bounds}")
