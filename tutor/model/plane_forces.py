"""Forces and couples anywhere in a plane, and how they are read."""

import re
from dataclasses import dataclass, replace
from itertools import count

from ..algebra.exact import ZERO, Exact
from ..algebra.units import FORCE, MOMENT, Dimension
from ..algebra.vectors import DOWN, Direction, Point
from ..errors import Place
from ..files.node import Node
from .directions import read_direction
from .fields import Fields
from .loads import TURNS
from .problem import Conversion
from .values import Values

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,11}")


@dataclass(frozen=True)
class PlaneForce:
    """Given by its `components`, or by a `direction` and a `size`, which is None if it is unknown.

    That size may be the weight of a `mass`.
    """

    name: str
    at: Point
    place: Place
    size: Exact | None = None
    direction: Direction | None = None
    components: Point | None = None
    mass: Conversion | None = None


@dataclass(frozen=True)
class PlaneCouple:
    name: str
    size: Exact | None
    turn: int
    at: Point
    place: Place


def read_plane_forces(nodes: tuple[Node, ...], values: Values) -> list[PlaneForce | PlaneCouple]:
    """One for each node. Any that has no `at` is at the origin."""
    return _named([_entry(node, values) for node in nodes], nodes)


def _entry(node: Node, values: Values) -> PlaneForce | PlaneCouple:
    keys = Fields(node, "a force")
    name, located = keys.text("name"), keys.get("at")
    if name and not _NAME.fullmatch(name):
        raise keys["name"].fault(f"'{name}' cannot name a force; use a letter, then letters or digits")
    at = values.point(located, "at") if located else Point(ZERO)
    if keys.get("couple"):
        sign, size = _size(keys["couple"], "couple", MOMENT, values)
        turn = TURNS[keys.text("direction")]
        return PlaneCouple(name, size, turn * sign, at, node.place)
    if keys.get("force"):
        sign, size = _size(keys["force"], "force", FORCE, values)
        direction = read_direction(values, keys["direction"], DOWN)
        masses = (given for given in values.conversions if given.is_mass and given.value == size)
        mass = next((given for given in masses if given.typed == keys["force"].text), None)
        return PlaneForce(name, at, node.place, size, direction.signed(sign), mass=mass)
    x, y = (_component(keys.get(axis), axis, values) for axis in "xy")
    if x is None or y is None:
        raise node.fault(
            "list an unknown component as a force of its own: {force: unknown, direction: right}"
        )
    return PlaneForce(name, at, node.place, components=Point(x, y))


def _component(node: Node | None, axis: str, values: Values) -> Exact | None:
    """One that is left out is zero. None stands for unknown."""
    if not node:
        return ZERO
    return None if node.text == "unknown" else values.value(node, axis, FORCE)


def _size(node: Node, what: str, dimension: Dimension, values: Values) -> tuple[int, Exact | None]:
    """Its sign and its magnitude, which is None if it is unknown."""
    if node.text == "unknown":
        return 1, None
    return values.order.magnitude(values.value(node, what, dimension))


def _named(
    entries: list[PlaneForce | PlaneCouple], nodes: tuple[Node, ...]
) -> list[PlaneForce | PlaneCouple]:
    """An unnamed force is F with its place among the forces, or the next free number; a couple is C."""
    given = {entry.name.replace("_", "") for entry in entries}
    named: dict[str, PlaneForce | PlaneCouple] = {}
    for entry, node in zip(entries, nodes, strict=True):
        letter = "F" if isinstance(entry, PlaneForce) else "C"
        place = 1 + sum(type(earlier) is type(entry) for earlier in named.values())
        defaults = (f"{letter}{number}" for number in count(place))
        name = entry.name or next(
            default for default in defaults if default not in given and default not in named
        )
        if name.replace("_", "") in named:
            raise node.fault(f"two forces are named '{name}'; give each a name of its own")
        named[name.replace("_", "")] = replace(entry, name=name)
    return list(named.values())
