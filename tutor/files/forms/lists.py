"""The forms of lists, pairs and tables."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise

from ...errors import LimitError
from ..commas import as_pair, split_at_commas
from ..node import Node
from ..spelling import short
from .form import Findings, Form, Schema, pairs_of, split_by_comma, text_of


@dataclass(frozen=True)
class Many(Form):
    """A list. A lone entry counts as a list of one, and commas make a list of it unless it is free text."""

    entry: Form
    most: int
    is_free_text: bool = False

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        items = self._items(node)
        if len(items) > self.most:
            raise LimitError(f"'{key}' may have at most {self.most:,} entries", items[self.most].place)
        for before, after in pairwise(items):
            # [1,5 m] may be one value, where [1,5] and [1 m,5 m] are surely two.
            is_one_number = (before.text or "").isdigit() and re.search("[^0-9.]", after.text or "")
            if after.follows_comma and is_one_number:
                raise split_by_comma(before, after)
        return Node(node.place, items=tuple(self.entry.conformed(item, key, found) for item in items))

    def _items(self, node: Node) -> tuple[Node, ...]:
        if node.items is not None:
            return node.items
        if node.text == "":
            return ()
        return (node,) if node.text is None or self.is_free_text else split_at_commas(node)

    def schema(self) -> Schema:
        listed = {"type": "array", "items": self.entry.schema(), "maxItems": self.most}
        return {"anyOf": [listed, self.entry.schema(), {"type": "null"}]}


@dataclass(frozen=True)
class Pair(Form):
    entry: Form
    advice: str

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        node = as_pair(node)
        if node.items is None or len(node.items) != 2:
            for before, after in pairwise(node.items or ()):
                if after.follows_comma:
                    raise split_by_comma(before, after)
            raise node.fault(f"'{key}' must be {self.advice}")
        return replace(node, items=tuple(self.entry.conformed(item, key, found) for item in node.items))

    def schema(self) -> Schema:
        return {"type": "array", "items": self.entry.schema(), "minItems": 2, "maxItems": 2}


@dataclass(frozen=True)
class Table(Form):
    """Entries under names of the user's own."""

    entry: Form
    most: int
    example: str = ""

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        pairs = () if node.text == "" else pairs_of(node, f"'{key}'", self.example)
        if len(pairs) > self.most:
            raise LimitError(f"'{key}' may have at most {self.most} entries", pairs[self.most][0].place)
        entries: dict[str, tuple[Node, Node]] = {}
        for name, value in pairs:
            if (typed := text_of(name, key)) in entries:
                found.faults.append(name.fault(f"'{short(typed)}' is given twice in '{key}'; keep one"))
            entries[typed] = name, self.entry.conformed(value, short(typed), found)
        return Node(node.place, pairs=tuple(entries.values()))

    def schema(self) -> Schema:
        return {
            "type": ["object", "null"],
            "additionalProperties": self.entry.schema(),
            "maxProperties": self.most,
        }
