"""Reading `kind: forces`."""

import re
from dataclasses import replace
from itertools import count

from ..algebra.exact import ZERO, Exact
from ..algebra.plane import DOWN, Point
from ..algebra.units import FORCE, MOMENT, Dimension
from . import common, fields
from .fields import Fields
from .loads import TURNS
from .model import ForceSystem, PlaneCouple, PlaneForce
from .source import Node
from .values import Values

MOST_FORCES = 30
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,11}")
_KEYS = {
    "force": ("force", "direction", "at", "name"),
    "couple": ("couple", "direction", "at", "name"),
    "x": ("x", "y", "at", "name"),
}


def read_forces(root: Node) -> ForceSystem:
    keys = Fields(root, "a system of forces", (*common.KEYS, "forces"))
    listed, nodes = keys.need("forces", "[{force: 5 kN, direction: 30 deg}]"), keys.items("forces")
    if not 0 < len(nodes) <= MOST_FORCES:
        raise listed.fault(f"'forces' must list from 1 to {MOST_FORCES} forces or couples")
    values = common.open_values(keys)
    entries = _named([_entry(node, values) for node in nodes], nodes)
    return ForceSystem(
        forces=tuple(each for each in entries if isinstance(each, PlaneForce)),
        couples=tuple(each for each in entries if isinstance(each, PlaneCouple)),
        is_located=any(fields.peek(node, "a force", "at") for node in nodes),
        **common.common_fields(keys, values),
    )


def _entry(node: Node, values: Values) -> PlaneForce | PlaneCouple:
    kind = next((key for key in (*_KEYS, "y") if fields.peek(node, "a force", key)), None)
    if kind is None:
        Fields(node, "a force", ("force", "couple", "direction", "x", "y", "at", "name"))
        raise node.fault("a force needs 'force' and 'direction', or its components 'x' and 'y'")
    what = f"a {kind}" if kind in ("force", "couple") else "a force given by its components"
    keys = Fields(node, what, _KEYS.get(kind, _KEYS["x"]))
    name, located = keys.text("name"), keys.get("at")
    if name and not _NAME.fullmatch(name):
        raise keys.need("name", "").fault(
            f"'{name}' cannot name a force; use a letter, then letters or digits"
        )
    at = values.point(located, "at") if located else Point(ZERO)
    if kind == "couple":
        sign, size = _size(keys.need("couple", ""), "couple", MOMENT, values)
        turn = fields.choice(keys.need("direction", "cw (or ccw)"), "direction of a couple", TURNS)
        return PlaneCouple(name, size, turn * sign, at, node.place)
    if kind == "force":
        sign, size = _size(keys.need("force", ""), "force", FORCE, values)
        direction = values.direction(keys.need("direction", "30 deg"), DOWN)
        return PlaneForce(name, at, node.place, size, direction.signed(sign))
    parts = [_size(given, key, FORCE, values) if (given := keys.get(key)) else (1, ZERO) for key in "xy"]
    known = [size * sign for sign, size in parts if size is not None]
    if len(known) < 2:
        raise node.fault(
            "list an unknown component as a force of its own: {force: unknown, direction: right}"
        )
    return PlaneForce(name, at, node.place, components=Point(*known))


def _size(node: Node, what: str, dimension: Dimension, values: Values) -> tuple[int, Exact | None]:
    if (node.text or "").lower() in ("unknown", "?"):
        return 1, None
    return values.order.magnitude(values.value(node, what, dimension))


def _named(
    entries: list[PlaneForce | PlaneCouple], nodes: tuple[Node, ...]
) -> list[PlaneForce | PlaneCouple]:
    """An unnamed force is F with its place among the forces, or the next free number; a couple is C."""
    given = {entry.name.replace("_", "") for entry in entries}
    named: dict[str, PlaneForce | PlaneCouple] = {}
    for entry, node in zip(entries, nodes, strict=True):
        place = 1 + sum(type(each) is type(entry) for each in named.values())
        defaults = (f"{'F' if isinstance(entry, PlaneForce) else 'C'}{number}" for number in count(place))
        name = entry.name or next(each for each in defaults if each not in given and each not in named)
        if name.replace("_", "") in named:
            raise node.fault(f"two forces are named '{name}'; give each a name of its own")
        named[name.replace("_", "")] = replace(entry, name=name)
    return list(named.values())
