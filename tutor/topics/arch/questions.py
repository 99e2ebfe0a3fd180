"""The questions that may be asked of an arch."""

from ...algebra.exact import Exact
from ...model.asking import TypedQuestion
from ...model.curved_questions import CurvedQuestions
from ...model.questions import GreatestOf, PinForce, Question

_GREATEST = ("N", "V", "M", "sagging", "hogging")
_SIDES = {"left": -1, "right": 1}


class ArchQuestions(CurvedQuestions):
    examples = (
        "N at D",
        "V at D",
        "M at 5 m",
        "y at D",
        "greatest M",
        "thrust",
        "force at A",
        "force at crown on left",
        "stability",
    )
    at_a_place = {"N": "N", "V": "V", "M": "M", "y": "y"}  # noqa: RUF012

    def greatest(self, typed: TypedQuestion) -> Question:
        if typed.words.quantity not in _GREATEST or typed.words.on.lower() not in ("", "arch"):
            raise self.cannot_answer(typed)
        return GreatestOf(typed.origin, quantity=typed.words.quantity)

    def force_between_ends(self, typed: TypedQuestion, x: Exact) -> Question:
        words = typed.words
        if x != self.axis.other_place("crown", typed.node):
            raise typed.node.fault(
                f"there is no support or hinge at {words.where}; ask for N, V or M at {words.where}"
            )
        crown = self.label(x)
        left, right = (end.name for end in self.ends)
        halves = {(left, crown): -1, (crown, right): 1}
        side = _SIDES.get(words.on.lower()) or halves.get(self.two_points(words.on) or ("", ""))
        if not side or words.quantity not in ("force", "whole"):
            raise typed.node.fault(
                f"the hinge at {crown} puts a force on each part of the arch; ask for "
                f"force at {crown} on left, or force at {crown} on right"
            )
        return PinForce(typed.origin, pin=crown, side=side)
