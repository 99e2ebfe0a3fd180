"""Reading supports."""

import re
from collections.abc import Callable
from typing import cast

from ..algebra.exact import ZERO
from ..algebra.units import INTENSITY, LENGTH
from ..algebra.vectors import UP, Direction, Point
from ..errors import Doubt
from ..files.node import Node
from .directions import along, read_angle, read_direction
from .fields import Fields
from .structure import Support, SupportKind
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
    line = _line(kind, keys, values)
    if settlement and drop:
        _doubt_settlement(settlement, kind, line, values)
    return Support(name, kind, locate(keys["at"]), line, node.place, drop, stiffness)


def _doubt_settlement(node: Node, kind: SupportKind, line: Direction | None, values: Values) -> None:
    if kind == "slider" or (line and not line.y):
        values.doubt(node, f"'settlement' has no effect: it is downward, and this {kind} holds nothing up")
    else:
        cause = "'settlement' has no effect on the forces, since the structure is determinate"
        values.doubts.append(Doubt(node.place, cause, about_stiffness=True))


def _line(kind: SupportKind, keys: Fields, values: Values) -> Direction | None:
    if kind == "link":
        return read_direction(values, keys["direction"], UP)
    if kind == "spring":
        return UP
    if kind != "roller":
        return None
    surface = keys.get("surface")
    if surface is None:
        return UP
    if surface.items is not None:
        return along(values, surface).turned()
    return Direction.at_angle(read_angle(values, surface, "surface") + 90)
