"""The keys of one mapping, and the plain words and lists under them."""

import re
from collections.abc import Iterable, Mapping, Sequence
from difflib import get_close_matches
from typing import TypeVar

from .source import Node

Choice = TypeVar("Choice")


class Fields:
    """Refuses a key that is unknown or given twice."""

    def __init__(self, node: Node, what: str, keys: Sequence[str]) -> None:
        self.node, self.what = node, what
        self._values: dict[str, Node] = {}
        known = {folded(key): key for key in keys}
        for key_node, value in pairs(node, what):
            typed = key_node.text or ""
            key = known.get(folded(typed))
            if key is None:
                raise key_node.fault(_unknown_key(typed, value, what, keys))
            if key in self._values:
                raise key_node.fault(f"'{key}' is given twice in {what}; keep one")
            self._values[key] = value

    def get(self, key: str) -> Node | None:
        return self._values.get(key)

    def need(self, key: str, example: str) -> Node:
        if key not in self._values:
            raise self.node.fault(f"{self.what} needs '{key}', such as {key}: {example}")
        return self._values[key]

    def text(self, key: str) -> str:
        node = self.get(key)
        return text(node, key) if node else ""

    def items(self, key: str) -> tuple[Node, ...]:
        """A list; a lone value counts as a list of one."""
        node = self.get(key)
        if node is None or node.text == "":
            return ()
        return (node,) if node.items is None else node.items

    def limit(self, most_entries: Mapping[str, int]) -> None:
        for key, most in most_entries.items():
            if len(self.items(key)) > most:
                raise self.items(key)[most].fault(f"{self.what} may have at most {most} {key}")

    def choice(self, key: str, choices: Mapping[str, Choice], default: Choice) -> Choice:
        node = self.get(key)
        return choice(node, key, choices) if node else default


def pairs(node: Node, what: str) -> tuple[tuple[Node, Node], ...]:
    if node.pairs is None:
        raise node.fault(f"{what} must be written as keys and values, like {{key: value, key: value}}")
    return node.pairs


def peek(node: Node, what: str, key: str) -> Node | None:
    """One value of a mapping whose other keys depend on it."""
    return next((value for name, value in pairs(node, what) if folded(name.text or "") == key), None)


def text(node: Node, what: str) -> str:
    if node.text is None:
        raise node.fault(
            f"'{what}' must be a single value; put quotes around text that holds brackets or a colon"
        )
    return node.text


def choice(node: Node, what: str, choices: Mapping[str, Choice]) -> Choice:
    typed = text(node, what)
    for word, meaning in choices.items():
        if folded(word) == folded(typed):
            return meaning
    # The first word for each meaning is its proper name; the rest are other spellings.
    names = reversed({meaning: word for word, meaning in reversed(list(choices.items()))}.values())
    raise node.fault(
        f"'{typed}' is not a known {what}{suggestion(typed, choices)} Use one of: {', '.join(names)}"
    )


def suggestion(typed: str, known: Iterable[str]) -> str:
    """Ends a sentence, with a guess at what was meant if there is a near one."""
    by_folded = {folded(word): word for word in known}
    near = get_close_matches(folded(typed), by_folded, n=1)
    return f"; did you mean '{by_folded[near[0]]}'?" if near else "."


def folded(word: str) -> str:
    return re.sub(r"[\s_-]+", "_", word.lower())


def _unknown_key(typed: str, value: Node, what: str, keys: Sequence[str]) -> str:
    if typed[:1].isdigit() and value.text == "":
        return f"a comma split a value before '{typed}'; write 1.5 for a decimal, or 1500 with no separator"
    if ":" in typed:
        return f"'{typed}' needs a space after its colon"
    return f"unknown key '{typed}' in {what}{suggestion(typed, keys)} Its keys are: {', '.join(keys)}"
