"""The ways in which a frame's joints are free to move and turn."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...algebra.exact import ZERO, Exact
from ...algebra.matrix import sparse_null_space
from ...algebra.vectors import Direction, Point
from ...errors import InputError
from ...mechanics.deformation.joint_displacements import held_lines
from ...model.structure import Member
from .connectivity import Connectivity, MemberEnd, RigidJoint, ends_of
from .problem import Frame

_HORIZONTAL, _VERTICAL = 0, 1
# A joint with an axis along which it might move.
_Translation = tuple[str, int]
_Constraint = dict[int, Exact]


@dataclass(frozen=True, eq=False)
class Mode:
    """How every joint moves when one `joint` moves by 1 along an `axis`, which is 0 for x and 1 for y.

    With no joint, it is the settlement.
    """

    moves: Mapping[str, Point]
    joint: str = ""
    axis: int = _HORIZONTAL

    def along(self, joint: str, direction: Direction) -> Exact:
        return self.moves[joint].x * direction.x + self.moves[joint].y * direction.y

    def elongation(self, member: Member) -> Exact:
        return self.along(member.end, member.direction) - self.along(member.start, member.direction)

    def chord_rotation(self, member: Member) -> Exact:
        across = member.direction.turned()
        return (self.along(member.end, across) - self.along(member.start, across)) / member.length


@dataclass(frozen=True)
class Sway:
    """Statics alone gives the forces in the overhangs, whose `tips` are listed from the outermost.

    Where the other `members` meet, each of the `turning` joints has an unknown rotation. One that
    `turns_freely` has a single member, and needs none.
    `self_stresses` are sets of tensions, in members that do not stretch, that balance with no load.
    """

    tips: Sequence[MemberEnd]
    members: Sequence[Member]
    turning: Sequence[RigidJoint]
    turns_freely: frozenset[RigidJoint]
    modes: Sequence[Mode]
    settlement: Mode
    self_stresses: Sequence[Mapping[Member, Exact]]


def sway_of(connectivity: Connectivity) -> Sway:
    frame = connectivity.frame
    tips, members = without_overhangs(frame)
    meeting = Counter(end for member in members for end in connectivity.rigid_joints_of[member])
    unclamped = [end for end in meeting if end != connectivity.clamped(end.joint)]
    inextensible = [member for member in members if not member.axial]

    translations = _translations(frame, members)
    constraints = [_keeps_length(frame, member, translations) for member in inextensible]
    constraints += _held_by_supports(frame, translations)
    *modes, settlement = _modes(frame, constraints, translations, tips)
    return Sway(
        tips=tips,
        members=members,
        turning=[end for end in unclamped if meeting[end] > 1],
        turns_freely=frozenset(end for end in unclamped if meeting[end] == 1),
        modes=modes,
        settlement=settlement,
        self_stresses=_self_stresses(inextensible, constraints, len(translations)),
    )


def without_overhangs(frame: Frame) -> tuple[list[MemberEnd], list[Member]]:
    """The tips of the overhangs, and the members that are left."""
    tips, members = [], list(frame.members)
    while len(members) > 1 and (tip := _free_tip(frame, members)):
        tips.append(tip)
        members.remove(tip.member)
    return tips, members


def _free_tip(frame: Frame, members: Sequence[Member]) -> MemberEnd | None:
    ends = [end for member in members for end in reversed(ends_of(member))]
    meeting = Counter(end.joint for end in ends)
    return next((end for end in ends if meeting[end.joint] == 1 and end.joint not in frame.supports), None)


def _translations(frame: Frame, members: Sequence[Member]) -> list[_Translation]:
    """The last are the ones left free: sideways before upward, and the first joint before the others."""
    in_use = {end.joint for member in members for end in ends_of(member)}
    joints = [joint for joint in frame.joints if joint in in_use]
    return [(joint, axis) for axis in (_VERTICAL, _HORIZONTAL) for joint in reversed(joints)]


def _keeps_length(frame: Frame, member: Member, translations: Sequence[_Translation]) -> _Constraint:
    start, end = frame.joints[member.start], frame.joints[member.end]
    return {
        translations.index((joint, axis)): (end[axis] - start[axis]) * sign
        for joint, sign in ((member.start, -1), (member.end, 1))
        for axis in (_HORIZONTAL, _VERTICAL)
    }


def _held_by_supports(frame: Frame, translations: Sequence[_Translation]) -> list[_Constraint]:
    """The settlements are in one more column, after the translations."""
    return [
        {
            translations.index((joint, _HORIZONTAL)): line.x,
            translations.index((joint, _VERTICAL)): line.y,
            len(translations): support.settlement * line.y,
        }
        for joint, support in frame.supports.items()
        if not support.stiffness
        for line in held_lines(support)
    ]


def _modes(
    frame: Frame,
    constraints: Sequence[_Constraint],
    translations: Sequence[_Translation],
    tips: Sequence[MemberEnd],
) -> list[Mode]:
    """Each sway, and then the settlement."""
    solutions = sparse_null_space(constraints, len(translations) + 1)
    if not (solutions and solutions[-1][-1]):
        place = next(support.place for support in frame.supports.values() if support.settlement)
        raise InputError("the frame can follow this settlement only if its members stretch; give EA", place)

    def moves_in(solution: Sequence[Exact]) -> dict[str, Point]:
        amounts = dict(zip(translations, solution, strict=False))
        moves = {
            joint: Point(amounts.get((joint, _HORIZONTAL), ZERO), amounts.get((joint, _VERTICAL), ZERO))
            for joint in frame.joints
        }
        # An overhang goes along with its root.
        for tip in reversed(tips):
            moves[tip.joint] = moves[tip.far_end.joint]
        return moves

    *sways, settlement = solutions
    modes = []
    for sway in reversed(sways):
        joint, axis = translations[max(column for column, amount in enumerate(sway) if amount)]
        modes.append(Mode(moves_in(sway), joint, axis))
    return [*modes, Mode(moves_in(settlement))]


def _self_stresses(
    inextensible: Sequence[Member], constraints: Sequence[_Constraint], translation_count: int
) -> list[dict[Member, Exact]]:
    """The constraints transposed are the equilibrium of the joints. Those of the members come first."""
    equilibrium = [
        {index: constraint[column] for index, constraint in enumerate(constraints) if column in constraint}
        for column in range(translation_count)
    ]
    return [
        {member: share * member.length for member, share in zip(inextensible, state, strict=False) if share}
        for state in sparse_null_space(equilibrium, len(constraints))
    ]
