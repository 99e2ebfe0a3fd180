"""The questions that cables and arches share."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar

from ..algebra.exact import Exact
from ..files.spelling import folded
from .asking import QuestionReader, TypedQuestion
from .axis import Axis
from .questions import Question, ReactionAt, ValueAt
from .structure import Support

_THRUST = re.compile(
    r"h|(horizontal)?thrust(h)?|horizontal(reactions?|force|pull|tension|(component|part)oftension)"
)


@dataclass(frozen=True, kw_only=True)
class Thrust(Question): ...


class CurvedQuestions(QuestionReader):
    """`lettered` gives the x of each point that has a letter in the figures.

    `at_a_place` gives the quantity that is found for each that may be asked for.
    """

    at_a_place: ClassVar[Mapping[str, str]]

    def __init__(self, what: str, axis: Axis, ends: Sequence[Support], lettered: Mapping[str, Exact]) -> None:
        super().__init__(what)
        self.axis, self.ends, self.lettered = axis, ends, lettered

    def value_at(self, typed: TypedQuestion) -> Question:
        words = typed.words
        if words.quantity not in self.at_a_place or words.on.lower() not in ("", "arch", "cable"):
            raise self.cannot_answer(typed)
        x = self.position(typed)
        if (x, words.side) in ((self.ends[0].at.x, -1), (self.ends[1].at.x, 1)):
            raise typed.node.fault(
                f"that is beyond the end of {self.axis.called}; ask at {words.where} itself"
            )
        quantity = self.at_a_place[words.quantity]
        return ValueAt(typed.origin, quantity=quantity, x=x, label=self.label(x), side=words.side)

    def force_at(self, typed: TypedQuestion) -> Question:
        x = self.position(typed)
        for end in self.ends:
            if end.at.x == x:
                return ReactionAt(typed.origin, support=end.name, part=typed.words.quantity)
        return self.force_between_ends(typed, x)

    def force_between_ends(self, typed: TypedQuestion, x: Exact) -> Question:
        where = typed.words.where
        raise typed.node.fault(f"there is no support at {where}. Ask one like these: {self.choices}")

    def named(self, typed: TypedQuestion) -> Question:
        if _THRUST.fullmatch(folded(typed.words.where)) and typed.words.sort == "name":
            return Thrust(typed.origin)
        return super().named(typed)

    def position(self, typed: TypedQuestion) -> Exact:
        return self.axis.position(typed.part(typed.words.where), "find")

    def label(self, x: Exact) -> str:
        return next((name for name, position in self.lettered.items() if position == x), "")

    def two_points(self, text: str) -> tuple[str, str] | None:
        """Those of A-C or AC, from left to right."""
        joined = re.sub("[-– ]", "", text)
        for first in self.lettered:
            second = joined.removeprefix(first)
            if joined.startswith(first) and second in self.lettered and second != first:
                is_in_order = self.axis.compare(self.lettered[second], self.lettered[first]) > 0
                return (first, second) if is_in_order else (second, first)
        return None
