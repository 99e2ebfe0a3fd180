"""The questions that may be asked of a truss."""

import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...errors import InputError
from ...files.node import Node
from ...files.spelling import folded
from ...model.asking import QuestionReader, TypedQuestion
from ...model.fields import Fields
from ...model.joints_and_members import JointsAndMembers, Run
from ...model.member_questions import member_asked_for, spellings_of_member
from ...model.problem import Goal
from ...model.questions import (
    GreatestOf,
    MemberForce,
    Origin,
    Question,
    ReactionAt,
    WholeSolution,
)
from ...model.structure import Member

_REACTIONS = ("reaction", "supportreactions", "reactions")
_EVERY_MEMBER = ("all", "members", "allmembers", "memberforces", "allmemberforces", "forces")
_OTHER_WORDS = ("diagrams", "extremes", "deflection", "stress")
_GREATEST = re.compile(
    r"(?:the )?(?:greatest|max\.?|maximum|largest) "
    r"(?:(?P<compression>compression|compressive force)|(?P<tension>tensile force)|(?:member |bar )?force)",
    re.I,
)


@dataclass(frozen=True, kw_only=True)
class ForceInTruss(MemberForce):
    """One that `is_listed` is only a member's name, as `find` has always taken it."""

    is_listed: bool = False

    @property
    def goal(self) -> Goal:
        return Goal.EXTREMES


class Asked(NamedTuple):
    """`goals` are the words that say how far to go, and `members` those whose forces must be found."""

    questions: tuple[Question, ...]
    goals: list[Node]
    members: tuple[Member, ...]


def lists_only_members(questions: Sequence[Question]) -> bool:
    """Such a file keeps every step, since students' saved places count on them."""
    return all(
        isinstance(question, WholeSolution) or (isinstance(question, ForceInTruss) and question.is_listed)
        for question in questions
    )


class TrussQuestions(QuestionReader):
    examples = (
        "B-D",
        "force in BD",
        "force at A",
        "greatest N",
        "greatest tension",
        "reactions",
        "stability",
    )

    def __init__(self, structure: JointsAndMembers, supports: Collection[str]) -> None:
        super().__init__("a truss")
        self.structure, self.supports = structure, supports

    def asked(self, keys: Fields) -> Asked:
        typed = keys.items("find")
        nodes = [_as_word(node) or node for node in typed]
        goals = list(filter(None, map(_as_word, typed)))
        questions = self.read_all(keys, self.structure.values, nodes)
        wants_all = any(folded(node.text or "") in _EVERY_MEMBER for node in typed)
        if questions and lists_only_members(questions) and not wants_all:
            # Beside a list of members, such words as diagrams have never asked for more.
            questions, goals = tuple(asked for asked in questions if not _is_of_every_member(asked)), []
        elif questions:
            goals = [replace(node, text="extremes") for node in goals if node.text != "reactions"]
        return Asked(questions, goals, self._members_needed(questions))

    def _members_needed(self, questions: Sequence[Question]) -> tuple[Member, ...]:
        named = [member for asked in questions if isinstance(asked, MemberForce) for member in asked.members]
        needs_all = any(isinstance(asked, GreatestOf) or _is_of_every_member(asked) for asked in questions)
        return tuple(self.structure.members if needs_all or not named else dict.fromkeys(named))

    def read(self, node: Node, number: int) -> Question:
        """A member's name comes first, since MN could also be read as the moment at N."""
        if run := self._listed(node):
            return ForceInTruss(Origin(number, node.place), members=run.members, is_listed=True)
        return super().read(node, number)

    def _listed(self, node: Node) -> Run | None:
        if node.items is not None:
            return self.structure.find(node)[0]
        with suppress(InputError):
            return self.structure.find(node)[0]
        return None

    def member_force(self, typed: TypedQuestion) -> Question:
        run, _ = self.structure.find(typed.part(typed.words.on))
        return ForceInTruss(typed.origin, members=run.members)

    def greatest(self, typed: TypedQuestion) -> Question:
        if typed.words.quantity not in ("N", "tension") or typed.words.on not in ("", "truss"):
            raise self.cannot_answer(typed)
        return GreatestOf(typed.origin, quantity=typed.words.quantity)

    def force_at(self, typed: TypedQuestion) -> Question:
        words = typed.words
        if words.on:
            raise self.cannot_answer(typed)
        joint = self.structure.joint(typed.node, words.where)
        if joint not in self.supports:
            raise typed.node.fault(
                f"there is no support at {joint}. The supports are: {', '.join(self.supports)}; "
                f"for the force in a member, name it, as in {self.structure.members[0].name}"
            )
        return ReactionAt(typed.origin, support=joint, part=words.quantity)

    def named(self, typed: TypedQuestion) -> Question:
        if found := member_asked_for(typed, self.structure):
            return ForceInTruss(typed.origin, members=found[0].members)
        if match := _GREATEST.fullmatch(typed.text):
            return GreatestOf(typed.origin, quantity=match.lastgroup or "N")
        name = spellings_of_member(typed.text)[-1]
        if name != typed.text or re.fullmatch(r"[A-Z0-9']+(?: [A-Z0-9']+)?", name):
            # It is meant for a member, and this says which there are.
            self.structure.find(typed.part(name))
        raise self.cannot_answer(typed)


def _as_word(node: Node) -> Node | None:
    word = folded(node.text or "")
    if word in _REACTIONS:
        return replace(node, text="reactions")
    if word in _EVERY_MEMBER:
        return replace(node, text="extremes")
    return replace(node, text=word) if word in _OTHER_WORDS else None


def _is_of_every_member(question: Question) -> bool:
    return isinstance(question, WholeSolution) and question.word != "reactions"
