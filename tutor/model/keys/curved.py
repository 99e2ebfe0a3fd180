"""The keys of a curve between two pins."""

import re

from ...files.forms import ByShape, Key, Pair, Table
from ...files.node import Node
from ...files.respelling import Entries, listed, mapping
from .values import DISTANCE, PLACE, POINT

ENDS = Key(ByShape(listed=Pair(POINT, "two points"), keyed=Table(POINT, 3)), "its two ends")
SPAN = Key(DISTANCE, "between level ends, in place of ends", also=("L",))
POINT_ON_SPAN = Pair(PLACE, "a list of two lengths, such as [10 m, 3 m]")


def respell_curve(node: Node) -> Node:
    """Its ends under `supports`, and one distributed load with no list."""
    entries = Entries(node)
    _supports_as_ends(entries)
    _lone_load_as_list(entries)
    return entries.node


def _supports_as_ends(entries: Entries) -> None:
    supports = entries.value("supports")
    if supports and supports.children and not entries.key("ends", "span"):
        points = supports.items or [value for _, value in supports.pairs or ()]
        if all(point.items or (point.text or "").startswith("(") for point in points):
            entries.rename("ends", "supports")


def _lone_load_as_list(entries: Entries) -> None:
    if not entries.key("loads") and (size := entries.value("udl", "w", "load")) and size.text:
        is_per_length = entries.key("udl", "w") or re.search("/ ?[a-z]|[pk]lf", size.text)
        if is_per_length:
            entries.take("udl", "w", "load")
            entries.put("loads", listed(size, [mapping(size, distributed=size)]))
