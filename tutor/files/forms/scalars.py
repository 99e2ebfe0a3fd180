"""The forms of a single text, value, word or whole number."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ...errors import LimitError
from ..node import Node
from ..spelling import folded, short, suggestion
from .form import Findings, Form, Schema, UnreadValue, text_of

_SCALAR = {"type": ["string", "number"]}


@dataclass(frozen=True)
class Text(Form):
    longest: int = 300

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        if len(text_of(node, key)) > self.longest:
            raise LimitError(f"'{key}' may have at most {self.longest:,} characters", node.place)
        return node

    def schema(self) -> Schema:
        return _SCALAR | {"maxLength": self.longest}


@dataclass(frozen=True)
class Value(Form):
    """An expression. `measure` names its kind of quantity, and `words` may stand in its place.

    `advice` says what to type instead of a list or keys.
    """

    measure: str = ""
    words: Mapping[str, str] = field(default_factory=dict)
    advice: str = "write a number with its unit, or a formula"

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        if node.text is None:
            raise node.fault(f"'{key}' must be a single value; {self.advice}")
        for word, meaning in self.words.items():
            if folded(word) == folded(node.text) and not node.text.startswith(("-", "−", "–")):
                return replace(node, text=meaning)
        found.values.append(UnreadValue(node, key, self.measure))
        return node

    def schema(self) -> Schema:
        if not self.words:
            return dict(_SCALAR)
        return _SCALAR | {"examples": list(dict.fromkeys(self.words.values()))}


@dataclass(frozen=True)
class Word(Form):
    """One of `names`, or of the other spellings in `also`. `called` is what messages call it.

    `lacking` says what to do instead of a word that is well spelt, but not on offer, and `advice`
    what to do instead of any other.
    """

    called: str
    names: Sequence[str]
    also: Mapping[str, str] = field(default_factory=dict)
    lacking: Mapping[str, str] = field(default_factory=dict)
    advice: str = ""

    @cached_property
    def meanings(self) -> dict[str, str]:
        proper = {folded(name): name for name in self.names}
        return proper | {folded(word): name for word, name in self.also.items()}

    def spellings_of(self, name: str) -> list[str]:
        return [name, *(word for word, meant in self.also.items() if meant == name)]

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        return replace(node, text=self.name_in(node, key))

    def name_in(self, node: Node, key: str) -> str:
        choices = self.advice or f"Use one of: {', '.join(self.names)}"
        if node.text is None:
            raise node.fault(f"'{key}' must be a single value. {choices}")
        typed = node.text
        for word, advice in self.lacking.items():
            if folded(word) == folded(typed):
                raise node.fault(f"'{short(typed)}' is not available here; {advice}")
        if folded(typed) not in self.meanings:
            near = suggestion(typed, (*self.names, *self.also))
            raise node.fault(f"'{short(typed)}' is not a known {self.called}{near} {choices}")
        return self.meanings[folded(typed)]

    def schema(self) -> Schema:
        booleans = [True, False] if "true" in self.names else []
        return {"enum": [*self.names, *self.also, *booleans]}


@dataclass(frozen=True)
class Whole(Form):
    least: int
    most: int

    def _conformed(self, node: Node, key: str, found: Findings) -> Node:
        number = re.fullmatch(r"([0-9]{1,9})(?:\.0*)?", text_of(node, key))
        if not number or not self.least <= int(number[1]) <= self.most:
            raise node.fault(f"'{key}' must be a whole number from {self.least} to {self.most}")
        return replace(node, text=str(int(number[1])))

    def schema(self) -> Schema:
        return {"type": "integer", "minimum": self.least, "maximum": self.most}
