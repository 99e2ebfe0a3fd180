"""The questions that may be asked of a beam."""

from collections.abc import Sequence

from ...algebra.exact import Exact
from ...model.asking import QuestionReader, TypedQuestion
from ...model.axis import Axis
from ...model.questions import GreatestOf, Question, ReactionAt, ValueAt
from ...model.structure import Support
from .restraints import restrains_rotation

_AT_A_PLACE = ("N", "V", "M", "slope", "deflection")
_GREATEST = ("N", "V", "M", "sagging", "hogging", "deflection")


class BeamQuestions(QuestionReader):
    examples = (
        "V at C",
        "M at 2 m",
        "slope at A",
        "deflection at midspan",
        "greatest M",
        "force at A",
        "force at C on left",
        "end moments",
        "stability",
    )

    def __init__(self, axis: Axis, supports: Sequence[Support], hinges: Sequence[Exact]) -> None:
        super().__init__("a beam")
        self.axis, self.supports, self.hinges = axis, supports, hinges

    def value_at(self, typed: TypedQuestion) -> Question:
        words = typed.words
        if words.quantity not in _AT_A_PLACE or words.on:
            raise self.cannot_answer(typed)
        support = self._support_called(words.where)
        if typed.is_in_symbols and words.quantity == "M" and support and restrains_rotation(support):
            return ReactionAt(typed.origin, support=support.name, part="moment")
        x = self.axis.position(typed.part(words.where), "find")
        return ValueAt(
            typed.origin,
            quantity=words.quantity,
            x=x,
            label=self._label(x),
            side=words.side,
        )

    def greatest(self, typed: TypedQuestion) -> Question:
        if typed.words.quantity not in _GREATEST or typed.words.on:
            raise self.cannot_answer(typed)
        return GreatestOf(typed.origin, quantity=typed.words.quantity)

    def force_at(self, typed: TypedQuestion) -> Question:
        words = typed.words
        support = self._support_called(words.where)
        if support is None:
            x = self.axis.position(typed.part(words.where), "find")
            support = next((support for support in self.supports if support.at.x == x), None)
        if support is None:
            raise typed.node.fault(f"there is no support at {words.where}")
        return ReactionAt(typed.origin, support=support.name, part=words.quantity)

    def _support_called(self, name: str) -> Support | None:
        return next((support for support in self.supports if support.name == name), None)

    def _label(self, x: Exact) -> str:
        supports = (support.name for support in self.supports if support.at.x == x)
        return self.axis.point_at(x) or next(supports, "")
