"""The questions that may be asked of a cable."""

import re
from dataclasses import dataclass

from ...algebra.exact import Exact
from ...files.spelling import folded
from ...model.asking import TypedQuestion
from ...model.curved_questions import CurvedQuestions
from ...model.problem import Goal
from ...model.questions import GreatestOf, Question, ValueAt

_LENGTH = re.compile(r"s|(total|whole|arc|cable)?length(ofcable)?")
_LEAST_TENSION = re.compile(r"(least|min\.?|minimum|smallest)(cable)?tension(incable)?|t\{?min\}?")


@dataclass(frozen=True, kw_only=True)
class TensionInPiece(ValueAt):
    """That from `x` to `end`, which is the same all along if no load lies `between` those two points."""

    between: tuple[str, str]
    end: Exact


@dataclass(frozen=True, kw_only=True)
class LeastTension(Question):
    @property
    def goal(self) -> Goal:
        return Goal.EXTREMES


@dataclass(frozen=True, kw_only=True)
class Length(Question):
    @property
    def goal(self) -> Goal:
        return Goal.EXTREMES


class CableQuestions(CurvedQuestions):
    examples = (
        "y at C",
        "tension at 5 m",
        "tension in A-C",
        "greatest tension",
        "least tension",
        "thrust",
        "force at A",
        "length",
    )
    at_a_place = {"y": "y", "tension": "tension", "N": "tension"}  # noqa: RUF012

    def value_at(self, typed: TypedQuestion) -> Question:
        words = typed.words
        is_of_piece = typed.is_in_symbols and words.where not in self.lettered
        if words.quantity == "tension" and is_of_piece and (points := self.two_points(words.where)):
            return self._in_piece(typed, points)
        return super().value_at(typed)

    def greatest(self, typed: TypedQuestion) -> Question:
        if typed.words.quantity not in ("tension", "N") or typed.words.on.lower() not in ("", "cable"):
            raise self.cannot_answer(typed)
        return GreatestOf(typed.origin, quantity="tension")

    def member_force(self, typed: TypedQuestion) -> Question:
        if points := self.two_points(re.sub("^(?:segment|piece|portion) ", "", typed.words.on)):
            return self._in_piece(typed, points)
        raise typed.node.fault(
            f"'{typed.words.on}' is no piece of the cable; name it by two points, as in tension in A-C "
            "with points: {C: 5 m}"
        )

    def named(self, typed: TypedQuestion) -> Question:
        words = folded(typed.words.where)
        if _LENGTH.fullmatch(words):
            return Length(typed.origin)
        if _LEAST_TENSION.fullmatch(words):
            return LeastTension(typed.origin)
        if words in ("t", "tension", "tensions", "y"):
            raise self.cannot_answer(typed)
        return super().named(typed)

    def _in_piece(self, typed: TypedQuestion, points: tuple[str, str]) -> Question:
        start, end = (self.lettered[point] for point in points)
        return TensionInPiece(
            typed.origin, quantity="tension", x=start, end=end, label=points[0], side=1, between=points
        )
