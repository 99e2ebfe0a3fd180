"""Reading `kind: arch`."""

from dataclasses import dataclass

from ...algebra.vectors import Point
from ...files.node import Node
from ...model.curved import Curved, CurvedReader
from ...model.questions import Stability
from .questions import ArchQuestions


@dataclass(frozen=True)
class Arch(Curved):
    shape: str
    crown: Point
    is_given_by_rise: bool = False

    @property
    def is_symmetric(self) -> bool:
        """Whether its ends are level, with its crown at midspan."""
        left, right = (end.at for end in self.ends)
        return left.y == right.y and self.crown.x * 2 == left.x + right.x


def read_arch(root: Node) -> Arch:
    reader = CurvedReader(root, "an arch", "; for other loads on straight members, use kind: frame")
    node = reader.one_of("crown", "rise", "rise: 8 m, or crown: [20 m, 8 m]")
    if reader.keys.get("crown"):
        crown = reader.point(node, "crown")
    else:
        crown = reader.at_midspan(reader.height(node, "rise"), node)
    reader.places |= dict.fromkeys(("crown", "crown hinge", "hinge"), crown.x)
    shape = reader.keys.text("shape") or "parabola"
    fields = reader.fields(node, ArchQuestions, crown, draws_moments=True)
    arch = Arch(shape=shape, crown=crown, is_given_by_rise=not reader.keys.get("crown"), **fields)
    if not reader.keys.get("loads") and not any(isinstance(asked, Stability) for asked in arch.questions):
        raise root.fault("an arch needs 'loads', such as loads: [{force: 5 kN, at: 10 m}]")
    return arch
