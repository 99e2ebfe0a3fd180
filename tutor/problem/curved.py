"""Reading `kind: cable` and `kind: arch`."""

import re
from typing import Any

from ..algebra.plane import Point
from ..algebra.units import FORCE, LENGTH
from ..files.node import Node
from . import common
from .axis import Axis
from .fields import Fields
from .loads import LoadReader, acts, kind_of_load
from .model import Arch, Cable, CoupleLoad, Support

_FIXINGS = ("through", "lowest", "thrust")


def read_cable(root: Node) -> Cable:
    span = _Span(root, "cable")
    given = {key: node for key in _FIXINGS if (node := span.keys.get(key))}
    if len(given) != 1:
        raise [root, *given.values()][-1].fault(
            "a cable's shape is fixed by exactly one of 'through' (a point on it), "
            "'lowest' (the y of its lowest point) and 'thrust'"
        )
    ((key, node),) = given.items()
    dimension = LENGTH if key == "lowest" else FORCE
    fixing: dict[str, Any] = {
        key: span.point(node, key) if key == "through" else span.values.value(node, key, dimension)
    }
    if key == "lowest":
        span.values.suggest_sizes(Point(span.axis.length, fixing[key]), 4)
    return Cable(**fixing, **span.fields(node))


def read_arch(root: Node) -> Arch:
    span = _Span(root, "arch")
    node = span.keys["crown"]
    crown = span.point(node, "crown")
    return Arch(shape=span.keys.text("shape") or "parabola", crown=crown, **span.fields(node))


class _Span:
    def __init__(self, root: Node, kind: str) -> None:
        self.kind, self.what = kind, "an arch" if kind == "arch" else "a cable"
        self.keys = Fields(root, self.what)
        self.values = common.open_values(self.keys)
        listed = self.keys["ends"]
        self.ends = self._ends(listed)
        start, end = (each.at.x for each in self.ends)
        self.axis = Axis(self.values, end - start, listed, f"the {kind}", start)

    def point(self, node: Node, what: str) -> Point:
        """One that lies between the ends."""
        x, y = node.children
        point = Point(self.axis.position(x, what), self.values.value(y, what, LENGTH))
        if any(point.x == end.at.x for end in self.ends):
            raise node.fault(f"'{what}' must lie between the ends, not above, below or at one")
        self.values.suggest_sizes(point, 4)
        return point

    def fields(self, fixing: Node) -> dict[str, Any]:
        reader = LoadReader(self.values, self.axis.length, (), self.axis.position, start=self.axis.start)
        loads = []
        for node in self.keys.items("loads"):
            load = reader.of_kind(*kind_of_load(node))
            if isinstance(load, CoupleLoad) or load.direction.x:
                advice = (
                    "; for other loads on straight members, use kind: frame" if self.kind == "arch" else ""
                )
                raise node.fault(f"{self.what} takes only vertical forces and distributed loads{advice}")
            loads += [load] * acts(load)
        own = {
            "ends": self.ends,
            "loads": tuple(loads),
            "stations": self.axis.stations(),
            "fixed_by": fixing.place,
        }
        return own | common.common_fields(self.keys, self.values)

    def _ends(self, listed: Node) -> tuple[Support, Support]:
        named = [(key.text or "", value) for key, value in listed.pairs or ()]
        named = named or list(zip("ABC", listed.items or (), strict=False))
        if len(named) != 2:
            raise listed.fault("'ends' must name two points, as in ends: {A: [0, 0], B: [30 m, 0]}")
        ends = []
        for name, node in named:
            if not re.fullmatch("[A-Za-z0-9]{1,8}", name):
                raise node.fault(f"'{name}' cannot name an end; use up to 8 plain letters and digits")
            ends.append(Support(name, "pin", self.values.point(node, f"end {name}"), None, node.place))
        first, second = ends[::-1] if self.values.order.sign(ends[1].at.x - ends[0].at.x) == -1 else ends
        self.values.require_positive(second.at.x - first.at.x, listed, "the ends must be apart horizontally")
        return first, second
