"""What books ask of an approximate method: the shear or axial force in a member, or in every column."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

from ....errors import InputError
from ....files.node import Node
from ....model.questions import MemberForce, NamedResult, Origin, Question
from ....model.structure import Member
from ..questions import FrameQuestions

_FORCES = {
    "shear": r"(?-i:V)|shears?|shear forces?",
    "tension": r"N|(?:axial|normal) (?:forces?|loads?)",
    "moment": r"end moments?|moments",
}
_GROUP = r"(?P<where>column|girder|beam|member)"
_FILLERS = re.compile(r"^(?:find|determine|calculate|estimate) |\b(?:the|all|each|every) |[.?]$", re.I)


@dataclass(frozen=True, kw_only=True)
class ForcesInMembers(NamedResult):
    """`force` is shear, tension or moment. It is wanted at both ends of each member, where those differ."""

    force: str
    members: tuple[Member, ...]


class ApproximateQuestions(FrameQuestions):
    examples = (
        "M at B in B-C",
        "shear in B-C",
        "axial force in A-B",
        "column shears",
        "girder end moments",
        "force at A",
        "greatest M in B-C",
        "end moments",
    )

    def read(self, node: Node, number: int) -> Question:
        text, origin = _FILLERS.sub("", " ".join((node.text or "").split())), Origin(number, node.place)
        for force, where in _readings(text):
            if members := self._members_called(where, node):
                return ForcesInMembers(origin, name=text, choices=self.choices, force=force, members=members)
        question = super().read(node, number)
        if isinstance(question, MemberForce):
            return ForcesInMembers(
                origin, name=text, choices=self.choices, force="tension", members=tuple(question.members)
            )
        return question

    def _members_called(self, where: str, node: Node) -> tuple[Member, ...]:
        every = tuple(self.structure.members)
        girders = tuple(member for member in every if not member.direction.y)
        columns = tuple(member for member in every if not member.direction.x)
        groups: Mapping[str, tuple[Member, ...]] = {
            "column": columns,
            "girder": girders,
            "beam": girders,
            "member": every,
        }
        if where.lower() in groups:
            return groups[where.lower()]
        with suppress(InputError):
            run, _ = self.structure.find(replace(node, text=where))
            return tuple(run.members)
        return ()


def _readings(text: str) -> Iterator[tuple[str, str]]:
    """The force, and the words for its members, in "column shears", "shears in columns" or "V in A-B"."""
    for force, words in _FORCES.items():
        patterns = (
            rf"{_GROUP} (?:{words})",
            rf"(?:{words}) (?:in|of) {_GROUP}s?",
            rf"(?:{words}) (?:in|of) (?:column |girder |beam |member )?(?P<where>\S+)",
        )
        for pattern in patterns:
            if match := re.fullmatch(pattern, text, re.I):
                yield force, match["where"]
