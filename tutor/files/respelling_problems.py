"""Other shapes in which people write each kind of problem, each turned into the proper one."""

import re
from dataclasses import replace

from .node import Node
from .respelling import Entries, listed, mapping
from .spelling import folded

_END_WORDS = {"pin": "pinned", "hinge": "pinned", "fixed": "fixed", "clamp": "fixed", "built": "fixed"}
_END_WORDS |= {"free": "free"}
_SHAPE_KEYS = (
    "shape",
    "type",
    "width",
    "height",
    "breadth",
    "depth",
    "b",
    "h",
    "d",
    "r",
    "diameter",
    "radius",
)


def cable_or_arch(node: Node) -> Node:
    """Its ends under `supports`, and one distributed load with no list."""
    entries = Entries(node)
    if folded((entries.value("kind") or node).text or "") == "arch":
        entries.rename("shape", "type")
        entries.rename("rise", "f")
    else:
        entries.rename("sag", "f")
    supports = entries.value("supports")
    if supports and supports.children and not entries.key("ends", "span"):
        points = supports.items or [value for _, value in supports.pairs or ()]
        if all(point.items or (point.text or "").startswith("(") for point in points):
            entries.rename("ends", "supports")
    if not entries.key("loads") and (size := entries.value("udl", "w", "load")) and size.text:
        is_per_length = entries.key("udl", "w") or re.search("/ ?[a-z]|[pk]lf", size.text)
        if is_per_length:
            entries.take("udl", "w", "load")
            entries.put("loads", listed(size, [mapping(size, distributed=size)]))
    return entries.node


def truss(node: Node) -> Node:
    """type: Pratt, and loads as a table such as {D: 5 kN}."""
    entries = Entries(node)
    entries.rename("shape", "type")
    joints, loads = entries.value("joints", "nodes"), entries.value("loads")
    names = {key.text for key, _ in joints.pairs or ()} if joints else set()
    if loads and loads.pairs and all(key.text in names and size.text for key, size in loads.pairs):
        entries.take("loads")
        entries.put("loads", listed(loads, (mapping(key, force=size, at=key) for key, size in loads.pairs)))
    return entries.node


def section(node: Node) -> Node:
    """One shape, with its keys at the top."""
    entries = Entries(node)
    if entries.key("parts", "shapes") or not entries.key("shape", "type"):
        return node
    own = tuple(pair for pair in node.pairs or () if folded(pair[0].text or "") in _SHAPE_KEYS)
    for key, _ in own:
        entries.take(key.text or "")
    entries.put("parts", listed(own[0][0], [Node(own[0][0].place, pairs=own)]))
    return entries.node


def column_ends(node: Node) -> Node:
    """both ends hinged; one end fixed and the other free; [fixed, fixed]; {bottom: fixed, top: free}."""
    values = node.items or [value for _, value in node.pairs or ()] or [node]
    typed = " ".join(value.text or "" for value in values).lower()
    if re.search(r"\b(?:not|partly|partially|semi|sway|guided|sliding|roller|rotation|translation)", typed):
        return node
    ends = [_END_WORDS[word] for word in re.findall(rf"\b({'|'.join(_END_WORDS)})", typed)]
    if len(ends) == 1 and "both" in typed:
        ends *= 2
    if len(ends) != 2:
        return node
    return replace(node, text="-".join(sorted(ends)), items=None, pairs=None)
