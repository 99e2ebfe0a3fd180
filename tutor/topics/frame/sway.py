"""The ways in which a frame's joints are free to move and turn."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from ...algebra.exact import ZERO, Exact
from ...algebra.matrix import sparse_null_space
from ...algebra.vectors import Direction, Point
from ...errors import InputError
from ...mechanics.deformation.joint_displacements import held_lines
from ...model.structure import Member
from .connectivity import Connectivity, RigidJoint


@dataclass(frozen=True, eq=False)
class Mode:
    """How every joint moves when one `joint` moves by 1 along an `axis`.

    With no joint, it is the settlement.
    """

    moves: Mapping[str, Point]
    joint: str = ""
    axis: int = 0

    def along(self, joint: str, way: Direction) -> Exact:
        return self.moves[joint].x * way.x + self.moves[joint].y * way.y

    def stretch(self, member: Member) -> Exact:
        return self.along(member.end, member.direction) - self.along(member.start, member.direction)

    def chord_turn(self, member: Member) -> Exact:
        across = member.direction.turned()
        return (self.along(member.end, across) - self.along(member.start, across)) / member.length


class Sway:
    """Statics alone gives the forces in `overhangs`, which are listed from their tips, each with its inner
    end.

    Of the other members' ends, a `loose` one meets no other and needs no unknown.
    `self_stresses` are sets of tensions, in members that do not stretch, that balance with no load.
    """

    def __init__(self, connectivity: Connectivity) -> None:
        self.frame = frame = connectivity.frame
        self.members = list(frame.members)
        self.overhangs: dict[Member, int] = {}
        while tip := self._tip():
            self.overhangs[tip[0]] = tip[1]
            self.members.remove(tip[0])
        ends = Counter(knot for member in self.members for knot in connectivity.ends(member))
        free = [knot for knot in ends if knot != connectivity.clamped(knot.joint)]
        self.loose: set[RigidJoint] = {knot for knot in free if ends[knot] == 1}
        self.turning = [knot for knot in free if ends[knot] > 1]
        joints = [name for name in frame.joints if any(knot.joint == name for knot in ends)]
        # The last columns are the ones left free: sideways before upward, and the first joint before the
        # others.
        self._columns = [(joint, axis) for axis in (1, 0) for joint in reversed(joints)]
        stiff = [each for each in self.members if not each.axial]
        rows = [*map(self._unstretched, stiff), *self._held()]
        width = len(self._columns)
        basis = sparse_null_space(rows, width + 1)
        if not (basis and basis[-1][width]):
            place = next(each.place for each in frame.supports.values() if each.settlement)
            raise InputError(
                "the frame can follow this settlement only if its members stretch; give EA", place
            )
        self.settled, self.modes = (
            Mode(self._moves(basis[-1])),
            [self._mode(each) for each in reversed(basis[:-1])],
        )
        columns = [{n: row[column] for n, row in enumerate(rows) if column in row} for column in range(width)]
        states = sparse_null_space(columns, len(rows))
        self.self_stresses = [
            {m: share * m.length for m, share in zip(stiff, state, strict=False) if share} for state in states
        ]

    def _tip(self) -> tuple[Member, int] | None:
        count = Counter(joint for member in self.members for joint in (member.start, member.end))
        for member in self.members if len(self.members) > 1 else ():
            for inner, joint in enumerate((member.end, member.start)):
                if count[joint] == 1 and joint not in self.frame.supports:
                    return member, inner
        return None

    def _unstretched(self, member: Member) -> dict[int, Exact]:
        start, end = self.frame.joints[member.start], self.frame.joints[member.end]
        ends = ((member.start, -1), (member.end, 1))
        return {
            self._columns.index((joint, n)): (end[n] - start[n]) * sign
            for joint, sign in ends
            for n in (0, 1)
        }

    def _held(self) -> list[dict[int, Exact]]:
        return [
            {self._columns.index((joint, n)): share for n, share in enumerate((line.x, line.y))}
            | {len(self._columns): support.settlement * line.y}
            for joint, support in self.frame.supports.items()
            for line in held_lines(support)
            if not support.stiffness
        ]

    def _mode(self, vector: list[Exact]) -> Mode:
        return Mode(self._moves(vector), *self._columns[max(n for n, each in enumerate(vector) if each)])

    def _moves(self, vector: list[Exact]) -> dict[str, Point]:
        """An overhang goes along with its root."""
        values = dict(zip(self._columns, vector, strict=False))
        moves = {
            joint: Point(values.get((joint, 0), ZERO), values.get((joint, 1), ZERO))
            for joint in self.frame.joints
        }
        for member, inner in reversed(self.overhangs.items()):
            ends = member.start, member.end
            moves[ends[1 - inner]] = moves[ends[inner]]
        return moves
