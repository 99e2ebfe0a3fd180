"""A beam's supports, their names, and the places that those names stand for."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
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


@dataclass(frozen=True, eq=False)
class BeamSupports:
    """`listed` are as in the file, with only the names that it gives."""

    listed: Sequence[Support]
    axis: Axis

    def named(self) -> tuple[Support, ...]:
        """From left to right. One at a point takes its name, any other the letter of its place in the row."""
        by_position = cmp_to_key(self.axis.compare)
        in_order = sorted(self.listed, key=lambda support: by_position(support.at.x))
        used = {support.name for support in in_order}
        supports = []
        for index, support in enumerate(in_order):
            name = support.name or self._default_name(support, index, used)
            used.add(name)
            supports.append(replace(support, name=name))
        return tuple(supports)

    def place_of(self, name: str, node: Node) -> Exact | None:
        if folded(name) in ("freeend", "tip"):
            return self._free_end(node)
        support = _called(name, self.listed)
        if name == "L":
            if support and support.at.x != self.axis.length:
                raise node.fault("L may be the length or the support of that name; write start or end")
            return None
        if support is None and name[0].isupper() and len(name) <= 2:
            support = _called(name, self.named())
        return support.at.x if support else None

    def has_default_name(self, name: str) -> bool:
        if name in self.axis.points or _called(name, self.listed) or self.axis.is_symbol(name):
            return False
        return _called(name, self.named()) is not None

    def _default_name(self, support: Support, index: int, used: set[str]) -> str:
        point = self.axis.point_at(support.at.x)
        if point and point not in used:
            return point
        letters = map(_letter, count(index))
        return next(letter for letter in letters if letter not in used and letter not in self.axis.points)

    def _free_end(self, node: Node) -> Exact:
        supported = [support.at.x for support in self.listed]
        free = [end for end in (ZERO, self.axis.length) if end not in supported]
        if len(free) != 1:
            raise node.fault(
                f"this beam has {'two free ends' if free else 'no free end'}; write start or end"
            )
        return free[0]


def read_beam_supports(nodes: Sequence[Node], axis: Axis) -> BeamSupports:
    listed = [_read(node, axis) for node in nodes]
    taken: set[str] = set()
    for support, node in zip(listed, nodes, strict=True):
        if support.name in taken:
            raise node.fault(f"two supports are named '{support.name}'; rename one")
        if support.name:
            taken.add(support.name)
    return BeamSupports(listed, axis)


def _read(node: Node, axis: Axis) -> Support:
    support = read_support(node, axis.values, lambda at: Point(axis.position(at, "at")))
    point = axis.point_at(support.at.x)
    if support.name in axis.points and support.name != point:
        raise node.fault(f"point {support.name} is somewhere else; rename the point or this support")
    if support.name and point and support.name != point:
        raise node.fault(f"support {support.name} is at point {point}; give them one name")
    return support


def _called(name: str, supports: Sequence[Support]) -> Support | None:
    return next((support for support in supports if support.name == name), None)


def _letter(index: int) -> str:
    """A to Z, and then A1 to Z1."""
    lap, place = divmod(index, len(ascii_uppercase))
    return f"{ascii_uppercase[place]}{lap or ''}"
