"""The pieces that a mechanism moves in: parts that keep together, each turning or sliding as one."""

from collections.abc import Mapping
from dataclasses import dataclass

from .assembly import Assembly, Part
from .motions import Motion, RigidMotion, motion_of


@dataclass(frozen=True, eq=False)
class Piece:
    """`pivot` is the support or hinge that it turns about, if any."""

    parts: tuple[Part, ...]
    joints: tuple[str, ...]
    motion: RigidMotion
    pivot: str

    @property
    def moves(self) -> bool:
        return any(self.motion)

    def shared_with(self, other: "Piece") -> list[str]:
        return [joint for joint in self.joints if joint in other.joints]


def pieces_of(assembly: Assembly, motion: Motion) -> list[Piece]:
    motions = {part: motion_of(part, motion, assembly.joints) for part in assembly.parts}
    pieces: list[Piece] = []
    placed: set[Part] = set()
    for part in assembly.parts:
        if part not in placed:
            parts = _moving_with(part, assembly, motions)
            placed.update(parts)
            pieces.append(_piece(assembly, parts, motions[part]))
    return pieces


def _moving_with(first: Part, assembly: Assembly, motions: Mapping[Part, RigidMotion]) -> list[Part]:
    reached = [first]
    for part in reached:
        neighbours = dict.fromkeys(other for joint in part.joints for other in assembly.parts_at[joint])
        reached += [
            other
            for other in neighbours
            if motions[other].turn == motions[first].turn and other not in reached
        ]
    return reached


def _piece(assembly: Assembly, parts: list[Part], motion: RigidMotion) -> Piece:
    own = {joint for part in parts for joint in part.joints}
    joints = tuple(joint for joint in assembly.joints if joint in own)
    centre = motion.centre
    held = (joint for joint in joints if joint in assembly.supported or len(assembly.parts_at[joint]) > 1)
    pivot = next((joint for joint in held if assembly.joints[joint] == centre), "")
    return Piece(tuple(parts), joints, motion, pivot)
