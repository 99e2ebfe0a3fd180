"""The verdict on one typed line, where it is known which segment and which names are meant."""

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from ...algebra.exact import Exact
from ..mistakes.findings import Finding
from ..naming.point_values import PointValues
from ..naming.scope import scope_of
from ..reading.reader import Reader
from ..reading.readings import UnreadableError
from ..reading.senses import OWN_NAME
from ..reading.terms import Side
from .conventions import Senses
from .judgement import Echo, Judgement, Situation, unreadable
from .lesson import Lesson
from .line import ReadLine
from .links import Links
from .origins import their_x
from .samples import Samples
from .validity import Scales
from .variables import Variable

__all__ = ["Echo", "Judge", "Judgement", "Situation", "unreadable"]

# Names that books give to a magnitude: "δ_max =", "deflection at C =".
_NAMES_A_SIZE = re.compile(r"[^=]*(?:[δΔ]|\b(?i:delta|defl|slope at|sag\b|dip\b))")
_MOST_DIAGNOSED = 3


class Judge:
    def __init__(self, lesson: Lesson, situation: Situation) -> None:
        self.lesson, self.situation, self.order = lesson, situation, lesson.problem.order
        segment, asked = situation.segment, situation.asked
        self.member = segment.member if segment else next((variable.member for variable in asked), None)
        self._points = PointValues(lesson, self.member)
        self.scope = scope_of(
            lesson,
            segment,
            self.member,
            asked,
            self._points.at,
            situation.preference,
            situation.established,
            in_lesson=situation.in_lesson,
        )
        solved = {symbol: root.value for symbol, root in self.scope.asked.roots.items()}
        solved |= situation.settings
        self.samples = Samples(lesson.problem, segment.interval if segment else lesson.x_range, solved)
        self.scales = Scales(lesson, self.samples)
        self.reader = Reader(lesson, self.scope, self._points.at, asked[0] if asked else None)
        if segment and self.scope.inside is not None:
            self.reader.inside = their_x(situation.taking, segment).at(self.scope.inside)
        if own_names := _own_names(situation):
            self.reader = self.reader.with_names(own_names)
        self._read: dict[str, list[ReadLine]] = {}

    def accepted(self, typed: str, in_either_sense: Collection[Variable] = ()) -> Judgement | None:
        """None unless some reading of it is true. No time is spent on why a line is wrong."""
        with suppress(UnreadableError):
            verdicts = (line.accepted(in_either_sense) for line in self._lines(typed))
            return next(filter(None, verdicts), None)
        return None

    def judge(self, typed: str) -> Judgement:
        """It is right if any reading of it is. One that may have been misread is never called wrong."""
        if accepted := self.accepted(typed):
            return accepted
        try:
            lines = list(self._lines(typed))
        except UnreadableError as error:
            return unreadable(error)
        if guess := lines[0].reading.guess:
            return unreadable(guess)
        judged = _likeliest_fault(lines[:_MOST_DIAGNOSED])
        if judged.reason != "wrong_kind" and self._holds_at_face_value(typed):
            judged = replace(judged, reason="mistaken", findings=(Finding("unit-slip"),))
        if "carried-forward" in judged.mistakes:
            return judged
        questions = (line.sense_question() for line in lines[:_MOST_DIAGNOSED])
        return replace(judged, question=next(filter(None, questions), None))

    def statements(self, typed: str) -> list[Sequence[Side]]:
        """In its plainest reading."""
        return next(self._lines(typed)).statements

    def subject_of(self, typed: str) -> Variable | None:
        """What stands alone at the start of the line."""
        with suppress(UnreadableError):
            return self.statements(typed)[0][0].lone
        return None

    def _lines(self, typed: str) -> Iterator[ReadLine]:
        if typed in self._read:
            yield from self._read[typed]
            return
        senses = Senses(self.lesson, self.situation.taking, self.member, typed)
        is_size = bool(_NAMES_A_SIZE.match(typed))
        links = Links(
            self.lesson,
            self.situation,
            self.samples,
            self._points,
            senses,
            self.scope.dimensions,
            is_size=is_size,
        )
        lines = []
        for reading in self.reader.readings(typed):
            lines.append(ReadLine(typed, reading, links))
            yield lines[-1]
        self._read[typed] = lines

    def _holds_at_face_value(self, typed: str) -> bool:
        """Whether the numbers are right, and only the units on them wrong."""
        if self.reader.has_converted:
            with suppress(UnreadableError):
                chains = (
                    statement.sides
                    for statement in next(self.reader.at_face_value().readings(typed)).statements
                )
                return all(self.scales.weigh(a.minus(b)).holds for a, *rest in chains for b in rest)
        return False


def _own_names(situation: Situation) -> dict[str, Variable | Exact]:
    """A helper that the student has named is a mere number from then on."""
    defined = situation.defined.items()
    return {word: v.value if v.role is OWN_NAME else v for word, v in defined} | dict(situation.notation)


def _likeliest_fault(lines: Sequence[ReadLine]) -> Judgement:
    """That of the plainest reading, unless only another shows a known mistake in the working."""
    plainest = lines[0].rejected()
    if plainest.findings:
        return plainest
    others = (line.rejected() for line in lines[1:] if not line.reading.guess)
    evident = (other for other in others if any(found.is_alike for found in other.findings))
    return next(evident, plainest)
