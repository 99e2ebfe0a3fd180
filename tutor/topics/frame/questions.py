"""The questions that may be asked of a frame."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar

from ...algebra.exact import Exact
from ...algebra.vectors import RIGHT, UP, Direction
from ...files.node import Node
from ...model.asking import QuestionReader, TypedQuestion
from ...model.joints_and_members import JointsAndMembers
from ...model.member_questions import member_asked_for
from ...model.problem import Goal
from ...model.question_text import worded
from ...model.questions import EndMoments, GreatestOf, MemberForce, PinForce, Question, ReactionAt, ValueAt
from ...model.structure import Member, Support
from .places import Face, NamedRun, PlaceReader

MOVEMENTS = ("slope", "deflection")
_AT_A_PLACE = ("N", "V", "M", *MOVEMENTS)
_ALONG_AN_AXIS = re.compile(r"\b(horizontal|lateral|vertical) (?:deflection|displacement|movement)\b", re.I)
_GREATEST = ("N", "V", "M", "deflection")


@dataclass(frozen=True, kw_only=True)
class ValueInFrame(ValueAt):
    """It is `distance` along the `run` as that was named. It has two `faces` where it might jump.

    A deflection is across the member, unless it is asked for along an `axis`, x or y.
    """

    run: NamedRun
    distance: Exact
    faces: tuple[Face, ...]
    axis: str = ""

    @property
    def way(self) -> Direction | None:
        return {"x": RIGHT, "y": UP}.get(self.axis)

    @property
    def goal(self) -> Goal:
        return Goal.EXTREMES if self.quantity in MOVEMENTS else Goal.REACTIONS

    @property
    def extras(self) -> tuple[str, ...]:
        return ("deflection",) if self.quantity in MOVEMENTS else ()


@dataclass(frozen=True, kw_only=True)
class GreatestInRun(GreatestOf):
    """With no `run`, it is over the whole frame."""

    run: NamedRun | None


@dataclass(frozen=True, kw_only=True)
class ForceAtPin(PinForce):
    """`axis` is x or y if only that component is wanted."""

    run: NamedRun
    axis: str = ""


def _axis_in(text: str) -> str:
    """That along which a movement is asked for, if any."""
    found = _ALONG_AN_AXIS.search(text)
    if not found:
        return ""
    return "y" if found[1].lower() == "vertical" else "x"


class FrameQuestions(QuestionReader):
    examples: ClassVar[Sequence[str]] = (
        "M at B in B-C",
        "V at 2 m in B-C",
        "deflection at midspan of B-C",
        "horizontal deflection at B",
        "force at A",
        "force at C on A-C",
        "force in B-D",
        "greatest M",
        "greatest N in A-B",
        "end moments",
        "stability",
    )

    def __init__(
        self,
        structure: JointsAndMembers,
        supports: Mapping[str, Support],
        hinges: Collection[str],
        add_station: Callable[[Member, Exact, Node], None],
    ) -> None:
        super().__init__("a frame")
        self.structure, self.supports, self.add_station = structure, supports, add_station
        self.places = PlaceReader(structure, hinges)

    def value_at(self, typed: TypedQuestion) -> Question:
        words = typed.words
        if typed.is_in_symbols and not self.places.joint_called(words.where):
            return self.named(typed)
        if words.quantity not in _AT_A_PLACE:
            raise self.cannot_answer(typed)
        support = self.supports.get(words.where)
        if typed.is_in_symbols and words.quantity == "M" and support and support.kind in ("fixed", "slider"):
            return ReactionAt(typed.origin, support=support.name, part="moment")

        axis = _axis_in(typed.text)
        joint = self.places.joint_called(words.where)
        if axis and joint and not words.on:
            # A joint moves alike, whichever of its members is looked at.
            typed = replace(typed, words=words._replace(on=self.places.members_at(joint)[0].name))
        run, distance, faces, side = self.places.read(typed)
        first = faces[0]
        if axis == "y" and all(face.member.direction.x == 1 for face in faces):
            axis = ""
        if axis and not first.joint:
            raise typed.node.fault(
                f"between its joints, the deflection of {run.name} is measured across it; "
                f"ask for deflection at {words.where} in {run.name}, or put a joint there"
            )
        if not first.joint:
            self.add_station(first.member, first.x, typed.node)
        return ValueInFrame(
            typed.origin,
            quantity=words.quantity,
            x=first.x,
            label=first.joint,
            side=side,
            member=first.member,
            run=run,
            distance=distance,
            faces=faces[:1] if axis else faces,
            axis=axis,
        )

    def greatest(self, typed: TypedQuestion) -> Question:
        words = typed.words
        if words.quantity not in _GREATEST or re.search("(?i)vertical", typed.text):
            raise self.cannot_answer(typed)
        run = None if words.on in ("", "frame") else self.places.run_called(typed, words.on)
        return GreatestInRun(typed.origin, quantity=words.quantity, run=run)

    def force_at(self, typed: TypedQuestion) -> Question:
        words = typed.words
        if typed.is_in_symbols and words.where not in self.supports:
            return self.named(typed)
        joint = self.structure.joint(typed.node, words.where)
        support, is_pin = self.supports.get(joint), self.places.is_pin(joint)
        if not (support or is_pin):
            member = self.places.members_at(joint)[0]
            raise typed.node.fault(
                f"there is no support or pin at {joint}; for the forces within the frame, "
                f"ask for N, V or M there, as in V at {joint} in {member.name}"
            )
        member_named = self._member_on_pin(typed, joint) if words.on else None
        if support and not (member_named and (is_pin or support.kind == "pin")):
            return ReactionAt(typed.origin, support=joint, part=words.quantity)
        if not member_named:
            raise self.places.must_name_member(typed, joint, "on")
        if words.quantity == "moment":
            raise typed.node.fault(
                f"the pin at {joint} passes no couple; for the bending moment, ask M at {joint} in {words.on}"
            )
        axis = words.quantity if words.quantity in ("x", "y") else ""
        return ForceAtPin(
            typed.origin,
            pin=joint,
            member=member_named,
            run=self.places.run_called(typed, words.on),
            axis=axis,
        )

    def _member_on_pin(self, typed: TypedQuestion, joint: str) -> Member:
        run = self.places.run_called(typed, typed.words.on)
        for member in run.members:
            if joint in (member.start, member.end):
                return member
        raise typed.node.fault(f"joint {joint} is not on member {run.name}")

    def member_force(self, typed: TypedQuestion) -> Question:
        return MemberForce(typed.origin, members=self.places.run_called(typed, typed.words.on).members)

    def end_moments(self, typed: TypedQuestion) -> Question:
        return EndMoments(typed.origin)

    def named(self, typed: TypedQuestion) -> Question:
        as_deflection = worded(_ALONG_AN_AXIS.sub("deflection", typed.text))
        if _axis_in(typed.text) and as_deflection.sort == "value":
            return self.value_at(replace(typed, words=as_deflection))
        in_order = worded(re.sub(r"(?i)\b(?:above|below)\b", "before", typed.text))
        if typed.words.sort == "name" and in_order.sort == "value":
            # Which side that is depends on how the member lies, which `PlaceReader` knows.
            return self.value_at(replace(typed, words=in_order))
        if found := member_asked_for(typed, self.structure):
            return MemberForce(typed.origin, members=found[0].members)
        return super().named(typed)
