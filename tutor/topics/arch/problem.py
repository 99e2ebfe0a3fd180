"""Reading `kind: arch`."""

from dataclasses import dataclass

from ...algebra.vectors import Point
from ...files.node import Node
from ...model.curved import Curved, CurvedReader


@dataclass(frozen=True)
class Arch(Curved):
    shape: str
    crown: Point


def read_arch(root: Node) -> Arch:
    span = CurvedReader(root, "an arch", "; for other loads on straight members, use kind: frame")
    node = span.one_of("crown", "rise", "rise: 8 m, or crown: [20 m, 8 m]")
    crown = (
        span.point(node, "crown")
        if span.keys.get("crown")
        else span.at_midspan(span.height(node, "rise"), node)
    )
    span.places["crown"] = crown.x
    return Arch(
        shape=span.keys.text("shape") or "parabola", crown=crown, **span.fields(node, draws_moments=True)
    )
