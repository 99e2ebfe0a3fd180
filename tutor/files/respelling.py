"""Other shapes in which people write a problem's entries, each turned into the proper one.

What is not recognised is left as it is, for the grammar to report.
"""

import re
from collections.abc import Iterable
from dataclasses import replace

from .commas import as_pair
from .node import Node
from .spelling import folded

_SYSTEMS_OF_UNITS = ("si", "us", "metric", "imperial", "english")
_LENGTH_UNIT = re.compile("(?i)[mck]?m|in|ft|yd|inch.*|f[eo]{2}t|met.*s")


class Entries:
    """The keys of a mapping, as they are being respelt."""

    def __init__(self, node: Node) -> None:
        self._node, self._pairs = node, list(node.pairs or ())

    def key(self, *names: str) -> Node | None:
        """The first that has any of these names."""
        wanted = set(map(folded, names))
        return next((key for key, _ in self._pairs if folded(key.text or "") in wanted), None)

    def value(self, *names: str) -> Node | None:
        key = self.key(*names)
        return next((value for other, value in self._pairs if other is key), None)

    def take(self, *names: str) -> Node | None:
        key, value = self.key(*names), self.value(*names)
        self._pairs = [pair for pair in self._pairs if pair[0] is not key]
        return value

    def put(self, name: str, value: Node) -> None:
        self._pairs.append((Node(value.place, name), value))

    def rename(self, name: str, *others: str) -> None:
        """Unless the proper name is there too."""
        if not self.key(name) and (old := self.key(*others)):
            self._pairs = [(replace(k, text=name) if k is old else k, value) for k, value in self._pairs]

    @property
    def node(self) -> Node:
        return self._node if self._node.pairs is None else replace(self._node, pairs=tuple(self._pairs))


def mapping(place_of: Node, **values: Node | str) -> Node:
    pairs = (
        (Node(place_of.place, name), Node(place_of.place, value) if isinstance(value, str) else value)
        for name, value in values.items()
    )
    return Node(place_of.place, pairs=tuple(pairs))


def listed(place_of: Node, items: Iterable[Node]) -> Node:
    return Node(place_of.place, items=tuple(items))


def problem(node: Node) -> Node:
    """The keys that are looked up before its kind is known."""
    entries = Entries(node)
    entries.rename("kind", "type")
    entries.rename("title", "name")
    entries.rename("statement", "question", "description")
    entries.rename("units", "unit")
    if (stated := entries.value("units")) and (proper := _units(stated)) is not stated:
        entries.take("units")
        entries.put("units", proper)
    return entries.node


def _units(node: Node) -> Node:
    """kN, m or [kip, ft], in either order."""
    texts = [item.text or "" for item in node.items or [node]]
    words = [word for text in texts for word in re.findall("[A-Za-z]+", text) if word != "and"]
    if not words or any(word.lower() in _SYSTEMS_OF_UNITS for word in words):
        return node
    stated: dict[str, str] = {}
    for word in words:
        kind = "length" if _LENGTH_UNIT.fullmatch(word) else "force"
        if kind in stated:
            return node
        stated[kind] = word
    return mapping(node, **dict(sorted(stated.items())))


_SUPPORT_KEYS = ("type", "kind", "support", "at", "name", "position", "location", "x", "joint", "node")
_SUPPORT_TYPE = re.compile(
    "(?i)pin|pinned|hinged?|roller|rocker|fixed|slider|wall|built.?in|clamped|encastr."
)


def supports(node: Node) -> Node:
    """simply supported; or a table such as {A: pin, B: roller} or {pin: 0, roller: 6 m}."""
    if folded(node.text or "") in ("simple", "simplysupported"):
        return listed(node, [mapping(node, type="pin", at="start"), mapping(node, type="roller", at="end")])
    if node.pairs and not Entries(node).key(*_SUPPORT_KEYS):
        return listed(node, (Node(key.place, pairs=((key, value),)) for key, value in node.pairs))
    return node


def support(node: Node) -> Node:
    if said := re.fullmatch(r"(\S+)(?: support)? (?:at|@) (.+)", node.text or ""):
        return mapping(node, type=said[1], at=said[2])
    entries = Entries(node)
    if node.pairs and len(node.pairs) == 1 and not entries.key(*_SUPPORT_KEYS):
        return _keyed_support(*node.pairs[0]) or node
    entries.rename("type", "kind", "support")
    entries.rename("at", "x")
    return entries.node


def _keyed_support(key: Node, value: Node) -> Node | None:
    if _SUPPORT_TYPE.fullmatch(key.text or "") and value.text:
        return mapping(key, type=key, at=value)
    if not re.fullmatch("[A-Za-z][A-Za-z0-9']?[0-9']?|[0-9]+", key.text or ""):
        return None
    entries = Entries(support(value))
    if not entries.key("type"):
        # Beside a joint's name, a hinge can only be a hinged support.
        is_hinged = folded(value.text or "") == "hinge"
        return mapping(key, type=replace(value, text="pin") if is_hinged else value, at=key)
    entries.put("name" if entries.key("at", "position", "location") else "at", key)
    return entries.node


def joints(node: Node) -> Node:
    """A list of {name: A, x: 0, y: 0}, or of A: [0, 0]."""
    pairs: list[tuple[Node, Node]] = []
    for item in node.items or ():
        entries = Entries(item)
        if name := entries.take("name", "id", "label"):
            pairs.append((name, entries.value("at", "position") or entries.node))
        elif item.pairs and len(item.pairs) == 1:
            pairs += item.pairs
        else:
            return node
    return Node(node.place, pairs=tuple(pairs)) if pairs else node


def member(node: Node) -> Node:
    """One given by {from: A, to: B} or {joints: [A, B]} is named by those."""
    entries = Entries(node)
    first, last = entries.value("from", "start"), entries.value("to", "end")
    ends = entries.take("joints", "nodes", "ends")
    if first and last and not ends:
        entries.take("from", "start")
        entries.take("to", "end")
        ends = listed(node, (first, last))
    if not ends:
        return node
    entries.take("name", "id")
    entries.put("name", ends)
    return entries.node


def direction(node: Node) -> Node:
    """(3, 4) is a slope, but 22,5 may be an angle with a decimal comma."""
    return as_pair(node) if node.pairs is not None or re.search(r"^\(|, ", node.text or "") else node


def part(node: Node) -> Node:
    entries = Entries(node)
    entries.rename("shape", "type")
    shape = entries.value("shape") or node
    is_rectangle = folded(shape.text or "").startswith("rect")
    if is_rectangle and not entries.key("h", "depth"):
        entries.rename("height", "d")
    return entries.node
