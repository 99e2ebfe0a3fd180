"""Reading supports."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import count
from string import ascii_uppercase
from typing import cast

from ..algebra.exact import ZERO
from ..algebra.plane import UP, Direction, Point
from ..algebra.units import INTENSITY, LENGTH
from ..files.node import Node
from .fields import Fields
from .model import Support, SupportKind
from .values import Values

_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_ '-]{0,11}")


def read_support(node: Node, values: Values, locate: Callable[[Node], Point]) -> Support:
    """Its name is empty unless one is given."""
    keys = Fields(node, "a support")
    kind = cast(SupportKind, keys.text("type"))
    name = keys.text("name")
    if name and not _NAME.fullmatch(name):
        raise keys["name"].fault(f"'{name}' cannot name a support; use up to 12 plain letters and digits")
    settlement = keys.get("settlement")
    drop = values.quietly(settlement, "settlement", LENGTH) if settlement else ZERO
    stiffness = values.positive(keys["stiffness"], "stiffness", INTENSITY) if kind == "spring" else None
    return Support(name, kind, locate(keys["at"]), _line(kind, keys, values), node.place, drop, stiffness)


def named(supports: Sequence[Support], nodes: Sequence[Node]) -> tuple[Support, ...]:
    """Gives the unnamed ones the letter of their place in the row, or else the next free letter."""
    taken: set[str] = set()
    for support, node in zip(supports, nodes, strict=True):
        if support.name in taken:
            raise node.fault(f"two supports are named '{support.name}'; rename one")
        taken |= {support.name} - {""}
    result = []
    for index, support in enumerate(supports):
        name = support.name or next(letter for letter in _letters(index) if letter not in taken)
        taken.add(name)
        result.append(replace(support, name=name))
    return tuple(result)


def _letters(start: int) -> Iterator[str]:
    for index in count(start):
        yield ascii_uppercase[index % 26] + str(index // 26 or "")


def _line(kind: SupportKind, keys: Fields, values: Values) -> Direction | None:
    if kind == "link":
        return values.direction(keys["direction"], UP)
    if kind == "spring":
        return UP
    if kind != "roller":
        return None
    surface = keys.get("surface")
    return Direction.at_angle(values.angle(surface, "surface") + 90) if surface else UP
