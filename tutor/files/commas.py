"""Inside brackets YAML splits a value at each comma. Here (4 m, 0) and 1,500 lb are put together again."""

import re
from collections.abc import Sequence
from dataclasses import replace

from .node import Node

_THOUSANDS = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)? ?[A-Za-z]")
_GROUP = re.compile(r"[0-9]{3}(?![0-9])")


def rejoined_pairs(pairs: Sequence[tuple[Node, Node]]) -> list[tuple[Node, Node]]:
    """What follows such a comma has become a key with no value."""
    joined = []
    at = 0
    while at < len(pairs):
        key, value = pairs[at]
        pieces = [value]
        for later, nothing in pairs[at + 1 : at + 5]:
            if nothing.text != "":
                break
            pieces.append(later)
        count = _bracketed(pieces) or _grouped(pieces) or 1
        joined.append((key, _joined(pieces[:count])))
        at += count
    return joined


def rejoined_items(items: Sequence[Node]) -> tuple[Node, ...]:
    """[5,100 ft] is left as two entries, since it may be a point."""
    joined = []
    at = 0
    while at < len(items):
        pieces = items[at : at + 5]
        in_thousands = _grouped(pieces) if len(items) > 2 else 0
        count = _bracketed(pieces) or in_thousands or 1
        joined.append(_joined(pieces[:count]))
        at += count
    return tuple(joined)


def split_at_commas(node: Node) -> tuple[Node, ...]:
    """The entries of a list that was typed with no square brackets."""
    return tuple(replace(node, text=entry.strip()) for entry in _outside_brackets(node.text or "", ", "))


def as_pair(node: Node) -> Node:
    """(4 m, 0) or {x: 4 m, y: 0} as a list. Anything else is left as it is."""
    if node.pairs is not None:
        parts_by_axis = {(key.text or "").lower(): value for key, value in node.pairs}
        is_point = len(node.pairs) == 2 and parts_by_axis.keys() == {"x", "y"}
        return Node(node.place, items=(parts_by_axis["x"], parts_by_axis["y"])) if is_point else node
    text = node.text or ""
    inside = text[1:-1] if text.startswith("(") and text.endswith(")") else text
    for separator in (", ", ";", ","):
        for candidate in (text, inside):
            if len(parts := _outside_brackets(candidate, separator)) == 2:
                return Node(node.place, items=tuple(replace(node, text=part.strip()) for part in parts))
    return node


def _outside_brackets(text: str, separator: str) -> list[str]:
    parts: list[str] = []
    for piece in text.split(separator):
        if parts and _is_open(parts[-1]):
            parts[-1] += separator + piece
        else:
            parts.append(piece)
    return parts


def _is_open(text: str) -> bool:
    return text.count("(") > text.count(")")


def _bracketed(pieces: Sequence[Node]) -> int:
    """How many of them a round bracket spans, if it spans several."""
    text = ""
    for count, piece in enumerate(pieces, 1):
        if piece.text is None:
            break
        text += piece.text
        if not _is_open(text):
            return count if count > 1 else 0
    return 0


def _grouped(pieces: Sequence[Node]) -> int:
    """How many of them make one number in thousands, with a unit."""
    text = pieces[0].text or ""
    for count, piece in enumerate(pieces[1:], 2):
        if not (piece.follows_comma and _GROUP.match(piece.text or "")):
            break
        start, text = len(text), f"{text},{piece.text}"
        if any(number.end() > start for number in _THOUSANDS.finditer(text)) and not text[-1].isdigit():
            return count
    return 0


def _joined(pieces: Sequence[Node]) -> Node:
    first, *rest = pieces
    if not rest:
        return first
    text = first.text or ""
    for piece in rest:
        comma = "," if piece.follows_comma else ", "
        text += comma + (piece.text or "")
    place = first.place
    if place.excerpt and (line := "".join(place.excerpt[1:])).startswith(text):
        place = replace(place, excerpt=(place.excerpt[0], text, line[len(text) :]))
    return replace(first, place=place, text=text)
