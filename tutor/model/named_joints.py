"""Joints by name, and the names of what runs between them."""

import re
from collections.abc import Iterable

from ..algebra.exact import ZERO, Exact
from ..algebra.triangles import heading
from ..algebra.vectors import Direction, Point
from ..files.forms import text_of
from ..files.node import Node
from ..files.spelling import suggestion
from .values import Values

_JOINT_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_']{0,7}")
_LIKE_A_MEMBER = re.compile(r"\w+-\w+|\w\w")
_MOST_LISTED = 30


class NamedJoints:
    """`bar` is what messages call a straight piece between two of them."""

    bar = "member"

    def __init__(self, values: Values) -> None:
        self.values = values
        self.joints: dict[str, Point] = {}
        self._joint_nodes: dict[str, Node] = {}
        self._headings: dict[Point, tuple[Direction, Exact]] = {}

    def joint(self, node: Node, name: str | None = None) -> str:
        name = text_of(node, "a joint") if name is None else name
        name = self._proper(name)
        if name not in self.joints:
            near = suggestion(name, self.joints)
            raise node.fault(f"there is no joint '{name}'{near} The joints are: {some_of(self.joints)}")
        return name

    def add_joint(self, name: str, point: Point, node: Node) -> None:
        if not _JOINT_NAME.fullmatch(name):
            raise node.fault(f"'{name}' cannot name a joint; use up to 8 plain letters and digits")
        self.joints[name], self._joint_nodes[name] = point, node

    def _joints_in(self, node: Node) -> list[str]:
        if node.items is not None:
            names = [text_of(item, "a joint") for item in node.items]
            if all(not self._is_joint(name) and _LIKE_A_MEMBER.fullmatch(name) for name in names):
                raise node.fault(
                    f"this list is of one {self.bar}'s joints, as in [A, B]; name one {self.bar} at a time"
                )
        else:
            typed = text_of(node, f"a {self.bar}")
            names = re.split(r"\s*[-‐-―−]\s*|\s+", typed)
            names = self._run_together(typed) if len(names) == 1 else names
        if len(names) < 2:
            raise node.fault(f"a {self.bar} is named by the joints at its ends, as in A-B")
        return [self.joint(node, name) for name in names]

    def _proper(self, name: str) -> str:
        """Letter case is free unless it tells two joints apart."""
        plain = re.sub("[’′]", "'", name)
        if plain in self.joints:
            return plain
        alike = [joint for joint in self.joints if joint.lower() == plain.lower()]
        return alike[0] if len(alike) == 1 else plain

    def _is_joint(self, name: str) -> bool:
        return self._proper(name) in self.joints

    def _run_together(self, typed: str) -> list[str]:
        """AB or U1L2, where it can be read in only one way."""
        splits = [[typed[:at], typed[at:]] for at in range(1, len(typed))]
        if len(typed) > 2:
            splits.append(list(typed))
        readings = [names for names in splits if all(map(self._is_joint, names))]
        if len(readings) == 1:
            return readings[0]
        return list(typed) if len(typed) == 2 else [typed]

    def _heading(self, start: str, end: str, node: Node) -> tuple[Direction, Exact]:
        reach = self.joints[end].offset_from(self.joints[start])
        if reach not in self._headings:
            direction, length = heading(Point(ZERO), reach, self.values.order, self.values.shortened)
            self._headings[reach] = direction, length
            is_square = direction.x.rational is not None and direction.y.rational is not None
            if self.values.order.sign(length) != 1 or not (direction.is_inclined or is_square):
                raise node.fault(
                    f"it is not known which way {start}-{end} runs; order its symbols with 'assume'"
                )
        return self._headings[reach]

    def _require_apart(self) -> None:
        twins: dict[Point, str] = {}
        for name, point in self.joints.items():
            if twins.setdefault(point, name) != name:
                raise self._joint_nodes[name].fault(
                    f"joints {twins[point]} and {name} are at one point; use one name"
                )


def some_of(names: Iterable[str]) -> str:
    listed = list(names)
    if len(listed) > _MOST_LISTED:
        listed[_MOST_LISTED:] = ["..."]
    return ", ".join(listed)
