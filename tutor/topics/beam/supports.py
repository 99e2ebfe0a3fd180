"""A beam's supports, their names, and the places that those names stand for."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cmp_to_key
from itertools import count
from string import ascii_uppercase

from ...algebra.exact import ZERO, Exact
from ...algebra.vectors import Point
from ...files.node import Node
from ...files.spelling import folded
from ...model.axis import Axis
from ...model.structure import Support
from ...model.supports import read_support


class BeamSupports:
    """`listed` are as in the file, with only the names that it gives."""

    def __init__(self, nodes: Sequence[Node], axis: Axis) -> None:
        self.axis, self.nodes = axis, nodes
        self.listed = [self._read(node) for node in nodes]
        taken: set[str] = set()
        for support, node in zip(self.listed, nodes, strict=True):
            if support.name in taken:
                raise node.fault(f"two supports are named '{support.name}'; rename one")
            taken |= {support.name} - {""}

    def _read(self, node: Node) -> Support:
        axis = self.axis
        support = read_support(node, axis.values, lambda at: Point(axis.position(at, "at")))
        point = axis.point_at(support.at.x)
        if support.name in axis.points and support.name != point:
            raise node.fault(f"point {support.name} is somewhere else; rename the point or this support")
        if support.name and point and support.name != point:
            raise node.fault(f"support {support.name} is at point {point}; give them one name")
        return support

    def named(self) -> tuple[Support, ...]:
        """From left to right. One at a point takes its name, any other the letter of its place in the row."""
        by_position = cmp_to_key(self.axis.compare)
        in_order = sorted(self.listed, key=lambda each: by_position(each.at.x))
        used = {each.name for each in in_order}
        supports = []
        for index, support in enumerate(in_order):
            point = self.axis.point_at(support.at.x)
            free = (each for each in _letters(index) if each not in used and each not in self.axis.points)
            name = support.name or (point if point and point not in used else next(free))
            used.add(name)
            supports.append(replace(support, name=name))
        return tuple(supports)

    def place_of(self, name: str, node: Node) -> Exact | None:
        if folded(name) in ("freeend", "tip"):
            return self._free_end(node)
        stated = next((each for each in self.listed if each.name == name), None)
        if name == "L":
            if stated and stated.at.x != self.axis.length:
                raise node.fault("L may be the length or the support of that name; write start or end")
            return None
        if stated is None and name[0].isupper() and len(name) <= 2:
            stated = next((each for each in self.named() if each.name == name), None)
        return stated.at.x if stated else None

    def has_default_name(self, name: str) -> bool:
        is_stated = name in self.axis.points or any(each.name == name for each in self.listed)
        return not (is_stated or self.axis.is_symbol(name)) and any(
            each.name == name for each in self.named()
        )

    def _free_end(self, node: Node) -> Exact:
        free = [end for end in (ZERO, self.axis.length) if all(each.at.x != end for each in self.listed)]
        if len(free) != 1:
            raise node.fault(
                f"this beam has {'two free ends' if free else 'no free end'}; write start or end"
            )
        return free[0]


def _letters(start: int) -> Iterator[str]:
    for index in count(start):
        yield ascii_uppercase[index % 26] + str(index // 26 or "")
