"""Any plane structure as rigid parts, pinned together wherever they share a joint."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...algebra.vectors import Point
from ...trace.body import Action, Force, FreeBody
from ..equilibrium.reactions import BySupport


@dataclass(frozen=True, eq=False)
class Part:
    """It has two joints or more, each at a point of its own. One that `is_clamped` cannot turn."""

    joints: tuple[str, ...]
    is_clamped: bool = False


@dataclass(frozen=True, eq=False)
class Assembly:
    """`bars` are the straight lines that show how it moves, and `structure` is its picture, unloaded.

    The joints of one that `is_chain` are listed from left to right, as on a beam or an arch.
    """

    noun: str
    joints: Mapping[str, Point]
    parts: Sequence[Part]
    bars: Sequence[tuple[str, str]]
    reactions: BySupport
    structure: FreeBody
    is_chain: bool = False

    @cached_property
    def restraints(self) -> list[Action]:
        return [reaction for reactions in self.reactions.values() for reaction in reactions]

    @cached_property
    def forces(self) -> list[Force]:
        return [reaction for reaction in self.restraints if isinstance(reaction, Force)]

    @cached_property
    def joint_at(self) -> dict[Point, str]:
        return {at: joint for joint, at in self.joints.items()}

    @cached_property
    def supported(self) -> list[str]:
        return list(dict.fromkeys(self.joint_at[reaction.at] for reaction in self.restraints))

    @cached_property
    def parts_at(self) -> dict[str, list[Part]]:
        meeting: dict[str, list[Part]] = {joint: [] for joint in self.joints}
        for part in self.parts:
            for joint in part.joints:
                meeting[joint].append(part)
        return meeting

    @cached_property
    def hinges(self) -> list[str]:
        return [joint for joint, parts in self.parts_at.items() if len(parts) > 1]

    def label(self, joints: Iterable[str]) -> str:
        """What a sentence calls the part with these joints. Two ends are enough for part of a chain."""
        own = list(joints)
        return run_together([own[0], own[-1]] if self.is_chain else sorted(own, key=_as_numbered))


def _as_numbered(joint: str) -> tuple[int, str]:
    """So that 2 comes before 10."""
    return len(joint), joint


def run_together(joints: Sequence[str]) -> str:
    """ABC, but 1-2-3."""
    are_letters = all(len(joint) == 1 and joint.isalpha() for joint in joints)
    return ("" if are_letters else "-").join(joints)
