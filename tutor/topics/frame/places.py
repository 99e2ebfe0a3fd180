"""Places on a frame's members, as questions name them."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import NamedTuple

from ...algebra.exact import ZERO, Exact
from ...algebra.vectors import DOWN, LEFT, RIGHT, UP, Direction
from ...errors import InputError
from ...model.asking import TypedQuestion
from ...model.axis import Axis
from ...model.joints_and_members import JointsAndMembers
from ...model.structure import Member
from .connectivity import END, START, MemberEnd

BEFORE, PAST = -1, 1

_WAYS = {"left": LEFT, "right": RIGHT, "above": UP, "below": DOWN}


class Face(NamedTuple):
    """A section just BEFORE or PAST a distance `x` along a member as it is listed."""

    member: Member
    x: Exact
    side: int

    @property
    def joint(self) -> str:
        """The one that it is beside, if any."""
        return {ZERO: self.member.start, self.member.length: self.member.end}.get(self.x, "")

    @property
    def end(self) -> MemberEnd:
        """For one that is beside a joint."""
        return MemberEnd(self.member, END if self.x else START)

    @property
    def opposite(self) -> "Face":
        """That on the other side of the same place within a member."""
        return self._replace(side=-self.side)

    @property
    def offset(self) -> Direction:
        """The way from its place to it."""
        return self.member.direction.signed(self.side)


@dataclass(frozen=True)
class NamedRun:
    """Members in a row as they are listed, which may have been named from the other end."""

    members: tuple[Member, ...]
    is_backwards: bool = False

    @property
    def listed_joints(self) -> list[str]:
        return [self.members[0].start, *(member.end for member in self.members)]

    @property
    def joints(self) -> list[str]:
        """As they were named."""
        return self.listed_joints[::-1] if self.is_backwards else self.listed_joints

    @property
    def name(self) -> str:
        return "-".join(self.joints)

    @property
    def bounds(self) -> list[Exact]:
        """The distance to each of the listed joints from the first."""
        return list(accumulate((member.length for member in self.members), initial=ZERO))

    @property
    def runs_to_the_right(self) -> bool:
        return all(member.direction.x == (-1 if self.is_backwards else 1) for member in self.members)

    def from_other_end(self, x: Exact) -> Exact:
        """Turns a distance as it was named into one as it is listed, and back."""
        return self.bounds[-1] - x if self.is_backwards else x


class PlaceOnRun(NamedTuple):
    """`side` is that of the one face which was chosen from two, and otherwise 0."""

    run: NamedRun
    distance: Exact
    faces: tuple[Face, ...]
    side: int


class PlaceReader:
    def __init__(self, structure: JointsAndMembers, hinges: Collection[str]) -> None:
        self.structure, self.hinges = structure, hinges

    def run_called(self, typed: TypedQuestion, name: str) -> NamedRun:
        run, is_backwards = self.structure.find(typed.part(name))
        return NamedRun(run.members, is_backwards)

    def joint_called(self, name: str) -> str:
        alike = [joint for joint in self.structure.joints if joint.lower() == name.lower()]
        if name in alike:
            return name
        is_symbol = self.structure.values.has_met(name)
        return alike[0] if len(alike) == 1 and not is_symbol else ""

    def members_at(self, joint: str) -> list[Member]:
        return [member for member in self.structure.members if joint in (member.start, member.end)]

    def is_pin(self, joint: str) -> bool:
        members = self.members_at(joint)
        is_released = joint in self.hinges or any(joint in member.released for member in members)
        return is_released and len(members) > 1 and not self._is_within_a_run(joint)

    def must_name_member(self, typed: TypedQuestion, joint: str, word: str) -> InputError:
        names = [member.name for member in self.members_at(joint)]
        example = f"{typed.text} {word} {names[0]}"
        if typed.is_in_symbols:
            example = f"{typed.words.quantity} at {joint} {word} {names[0]}"
        return typed.node.fault(
            f"{joint} is a joint where the member must be named, since {', '.join(names[:-1])} and "
            f"{names[-1]} meet there; write, for example, {example}"
        )

    def read(self, typed: TypedQuestion) -> PlaceOnRun:
        where, run = typed.words.where, self._run_of(typed)
        if measured := re.fullmatch(r"(.+) from (?:joint |end |support )?(\S+)", where):
            where, run = measured[1], self._measured_from(typed, run, measured[2])
        if re.search("(?i)(?:left|right) of", typed.text) and not (typed.words.side or run.runs_to_the_right):
            raise typed.node.fault(
                f"{run.name} does not run from left to right; give a distance from {run.joints[0]} instead"
            )
        distance, faces = self._faces(typed, run, where)
        if not typed.words.side:
            return PlaceOnRun(run, distance, faces, 0)
        face = self._on_side(typed, run, faces)
        return PlaceOnRun(run, distance, (face,), face.side if len(faces) > 1 else 0)

    def _is_within_a_run(self, joint: str) -> bool:
        """Whether one member runs through it, and no other meets it."""
        members = self.members_at(joint)
        return len(members) == 2 and members[0].run == members[1].run and members[0].end == joint

    def _run_of(self, typed: TypedQuestion) -> NamedRun:
        words, runs = typed.words, self.structure.runs
        if words.on:
            return self.run_called(typed, words.on)
        if joint := self.joint_called(words.where):
            return self._run_at(typed, joint)
        if len(runs) == 1:
            return NamedRun(runs[0].members)
        if re.fullmatch(r"[A-Z][0-9']*", words.where):
            self.structure.joint(typed.node, words.where)
        raise typed.node.fault(
            f"'{words.where}' needs a member too, as in {words.quantity} at {words.where} in "
            f"{self.structure.members[0].name}"
        )

    def _run_at(self, typed: TypedQuestion, joint: str) -> NamedRun:
        """The member that is meant, where there can be no doubt."""
        members = self.members_at(joint)
        if len(members) == 1 or self._is_within_a_run(joint):
            return NamedRun(tuple(members))
        if typed.words.quantity == "slope" and not self.is_pin(joint):
            return NamedRun((members[0],))
        if typed.words.side and (way := _way_in(typed)):
            faces = [
                Face(member, ZERO, PAST) if member.start == joint else Face(member, member.length, BEFORE)
                for member in members
            ]
            if len(lying := self._lying(faces, way)) == 1:
                return NamedRun((lying[0].member,))
        raise self.must_name_member(typed, joint, "in")

    def _measured_from(self, typed: TypedQuestion, run: NamedRun, origin: str) -> NamedRun:
        joint = self.structure.joint(typed.node, origin)
        first, last = run.members[0].start, run.members[-1].end
        if joint not in (first, last):
            raise typed.node.fault(f"measure along {run.name} from one of its ends, {first} or {last}")
        return NamedRun(run.members, is_backwards=joint == last)

    def _faces(self, typed: TypedQuestion, run: NamedRun, where: str) -> tuple[Exact, tuple[Face, ...]]:
        axis = Axis(self.structure.values, run.bounds[-1], typed.node, f"member {run.name}")
        distances = [run.from_other_end(x) for x in run.bounds]
        axis.named_at |= dict.fromkeys(distances, typed.node)
        axis.points = dict(zip(run.listed_joints, distances, strict=True))
        axis.how_to_name = "name one of its joints"
        if joint := self._joint_meant(typed, run, where):
            distance = axis.points[joint]
        else:
            distance = axis.position(typed.part(where), "find")

        stations = [run.from_other_end(station) for station in axis.stations()]
        rank = (stations[::-1] if run.is_backwards else stations).index
        x, faces = run.from_other_end(distance), []
        for member, (start, end) in zip(run.members, pairwise(run.bounds), strict=True):
            if rank(start) < rank(x) <= rank(end):
                faces.append(Face(member, x - start, BEFORE))
            if rank(start) <= rank(x) < rank(end):
                faces.append(Face(member, x - start, PAST))
        return distance, tuple(faces)

    def _joint_meant(self, typed: TypedQuestion, run: NamedRun, where: str) -> str:
        joint = self.joint_called(where)
        could_be_distance = where.isdigit() and typed.words.on
        if could_be_distance and not re.search(f"(?i)(?:joint|point|support|pin|hinge) {where}", typed.text):
            if joint in run.joints:
                raise typed.node.fault(
                    f"{where} may be a joint or a distance; write joint {where}, or {where}.0"
                )
            return ""
        if joint and joint not in run.joints:
            raise typed.node.fault(f"joint {joint} is not on member {run.name}")
        return joint

    def _on_side(self, typed: TypedQuestion, run: NamedRun, faces: Sequence[Face]) -> Face:
        """Left and above are as the frame is drawn. Before and after follow the member as it was named."""
        if way := _way_in(typed):
            chosen = self._lying(faces, way)
        else:
            side = -typed.words.side if run.is_backwards else typed.words.side
            chosen = [face for face in faces if face.side == side]
        if len(chosen) != 1:
            raise typed.node.fault(
                f"that side of {typed.words.where} does not pick out one section of {run.name}; "
                "leave the side out, or write just before or just after"
            )
        return chosen[0]

    def _lying(self, faces: Sequence[Face], way: Direction) -> list[Face]:
        return [face for face in faces if self.structure.values.order.sign(face.offset.dot(way)) == 1]


def _way_in(typed: TypedQuestion) -> Direction | None:
    word = re.search(r"\b(left|right|above|below)\b(?! end)", typed.text.lower())
    return _WAYS[word[1]] if word else None
