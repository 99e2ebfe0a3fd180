"""The questions that may be asked of a beam."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...algebra.exact import ZERO, Exact
from ...files.spelling import short
from ...model.asking import QuestionReader, TypedQuestion
from ...model.axis import Axis
from ...model.questions import EndMoments, GreatestOf, PinForce, Question, ReactionAt, ValueAt
from ...model.structure import Support
from .restraints import restrains_rotation

OF_BENDING = ("slope", "deflection")
_AT_A_PLACE = ("N", "V", "M", *OF_BENDING)
_GREATEST = ("N", "V", "M", "sagging", "hogging", "deflection")
_SIDES = {"left": -1, "right": 1}
_THE_BEAM = ("", "beam", "cantilever")


@dataclass(frozen=True, kw_only=True)
class HingeForce(PinForce):
    """With an `axis`, only that component is wanted."""

    x: Exact
    axis: str


def about_bending(questions: Sequence[Question]) -> list[ValueAt]:
    """Those that ask for a slope or a deflection at a place."""
    return [
        question
        for question in questions
        if isinstance(question, ValueAt) and question.quantity in OF_BENDING
    ]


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

    def __init__(self, axis: Axis, supports: Sequence[Support], hinges: Mapping[Exact, str]) -> None:
        super().__init__("a beam")
        self.axis, self.supports, self.hinges = axis, supports, hinges

    def value_at(self, typed: TypedQuestion) -> Question:
        words = typed.words
        # Many books write y for a beam's deflection.
        is_letter_y = words.quantity == "y" and re.search(r"(?:^| )y", typed.text)
        quantity = "deflection" if is_letter_y else words.quantity
        side = words.side or _SIDES.get(words.on, 0)
        if quantity not in _AT_A_PLACE or words.on not in (*_THE_BEAM, *_SIDES):
            raise self.cannot_answer(typed)
        support = self._support_called(words.where)
        if support and typed.is_in_symbols and not side:
            if quantity == "M" and restrains_rotation(support):
                return ReactionAt(typed.origin, support=support.name, part="moment")
            if quantity in ("V", "N"):
                raise typed.node.fault(
                    f"{typed.text} may be a force in the beam or a reaction, since {support.name} is a "
                    f"support; write {quantity} at {support.name}, or force at {support.name}"
                )
        x = self._place(typed)
        if (x, side) in ((ZERO, -1), (self.axis.length, 1)):
            end = "left" if side < 0 else "right"
            raise typed.node.fault(
                f"'{short(typed.text)}' is off the beam, since that place is its {end} end; "
                f"for the value just inside it, write {quantity} at {words.where}"
            )
        return ValueAt(typed.origin, quantity=quantity, x=x, label=self._label(x), side=side)

    def greatest(self, typed: TypedQuestion) -> Question:
        if typed.words.quantity not in _GREATEST or typed.words.on not in _THE_BEAM:
            raise self.cannot_answer(typed)
        return GreatestOf(typed.origin, quantity=typed.words.quantity)

    def force_at(self, typed: TypedQuestion) -> Question:
        words = typed.words
        if words.side or words.on not in (*_THE_BEAM, *_SIDES):
            raise self.cannot_answer(typed)
        x = self._place(typed)
        supports = [support for support in self.supports if support.at.x == x]
        if words.on in _SIDES or (x in self.hinges and not supports):
            return self._hinge_force(typed, x)
        if not supports:
            names = ", ".join(support.name for support in self.supports)
            raise typed.node.fault(
                f"there is no support or hinge at {words.where}; name a support ({names}), "
                f"or for a force within the beam write V at {words.where} or N at {words.where}"
            )
        support = self._support_called(words.where)
        if support is None and len(supports) > 1:
            names = " or ".join(support.name for support in supports)
            raise typed.node.fault(f"more than one support is at {words.where}; name one, {names}")
        return ReactionAt(typed.origin, support=(support or supports[0]).name, part=words.quantity)

    def member_force(self, typed: TypedQuestion) -> Question:
        """The force in a link or a spring is its reaction. Whether that is a tension is not known."""
        support = self._support_called(typed.words.on)
        if support and support.kind in ("link", "spring") and "force" in typed.text.lower():
            return ReactionAt(typed.origin, support=support.name, part="force")
        return self.named(typed)

    def end_moments(self, typed: TypedQuestion) -> Question:
        return EndMoments(typed.origin)

    def _hinge_force(self, typed: TypedQuestion, x: Exact) -> Question:
        words = typed.words
        if x not in self.hinges:
            raise typed.node.fault(
                f"there is no hinge at {words.where}; leave out 'on {words.on}' for a support's force, "
                f"or write V just {words.on} of {words.where} for the shear force"
            )
        if words.quantity == "moment":
            raise typed.node.fault(f"a hinge passes no couple; ask for force at {words.where} on left")
        if words.on not in _SIDES:
            raise typed.node.fault(
                f"the hinge at {words.where} puts a different force on each part, so name the side: "
                f"force at {words.where} on left, or on right"
            )
        axis = words.quantity if words.quantity in ("x", "y") else ""
        return HingeForce(typed.origin, pin=self.hinges[x], side=_SIDES[words.on], x=x, axis=axis)

    def _place(self, typed: TypedQuestion) -> Exact:
        where = typed.words.where
        if (hinge := self._hinge_called(where)) is not None:
            return hinge
        if measured := re.fullmatch(r"(.+) from (.+)", where):
            where = self._from_an_end(typed, *measured.groups())
        in_use = {symbol for x in self.axis.named_at for symbol in x.symbols}
        x = self.axis.position(typed.part(where), "find")
        # Where the length is a symbol, the name of a point that is not there would pass for another.
        for symbol in sorted(x.symbols - in_use):
            if symbol[0].isupper() and not self.axis.is_symbol(symbol):
                raise typed.node.fault(
                    f"'{short(symbol)}' names no place on the beam. Give a distance, or start, midspan or "
                    f"end, or name it under 'points'"
                )
        return x

    def _from_an_end(self, typed: TypedQuestion, distance: str, origin: str) -> str:
        start = self.axis.position(typed.part(origin), "find")
        if start not in (ZERO, self.axis.length):
            raise typed.node.fault(
                f"{distance} from {origin} may be on either side of it; "
                f"write {origin} + {distance} or {origin} - {distance}"
            )
        return f"end - ({distance})" if start else distance

    def _hinge_called(self, name: str) -> Exact | None:
        if name == "hinge" and len(self.hinges) == 1:
            return next(iter(self.hinges))
        if self.axis.is_symbol(name):
            return None
        return next((x for x, label in self.hinges.items() if label == name), None)

    def _support_called(self, name: str) -> Support | None:
        return next((support for support in self.supports if support.name == name), None)

    def _label(self, x: Exact) -> str:
        supports = (support.name for support in self.supports if support.at.x == x)
        return self.axis.point_at(x) or next(supports, "") or self.hinges.get(x, "")
