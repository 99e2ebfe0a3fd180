"""Reading a load combination, such as 1.2D + 1.6L or D + 0.75(L + S)."""

import re
from collections.abc import Iterator
from fractions import Fraction

from ...errors import InputError
from ...files.node import Node
from ...files.spelling import short

LOAD_NAME = r"[A-Za-z][A-Za-z0-9_]{0,7}"
_TOKEN = re.compile(rf"\d{{1,3}}(?:\.\d{{1,6}})?|\.\d{{1,6}}|{LOAD_NAME}|\S")
_SUBJECT = re.compile(r"^\s*\w+\s*=")
_TIMES = ("*", "×", "·")
_DEEPEST = 3

_Terms = list[tuple[str, Fraction]]


def factors_in(node: Node) -> dict[str, Fraction]:
    """The factor on each load, in the order written."""
    reader = _Reader(node)
    terms = reader.sum(depth=0)
    if reader.tokens:
        raise reader.unreadable()
    factors: dict[str, Fraction] = {}
    for name, factor in terms:
        factors[name] = factors.get(name, Fraction(0)) + factor
    return factors


class _Reader:
    def __init__(self, node: Node) -> None:
        self.node = node
        self.tokens: list[str] = _TOKEN.findall(_SUBJECT.sub("", node.text or ""))

    def sum(self, depth: int) -> _Terms:
        terms = list(self._term(depth))
        while self._took("+"):
            terms += self._term(depth)
        return terms

    def _term(self, depth: int) -> Iterator[tuple[str, Fraction]]:
        factor = Fraction(1)
        while self.tokens and re.match(r"\.?[0-9]", self.tokens[0]):
            factor *= Fraction(self.tokens.pop(0))
            if not self._took(*_TIMES):
                break
        if depth < _DEEPEST and self._took("("):
            yield from ((name, factor * inner) for name, inner in self.sum(depth + 1))
            if not self._took(")"):
                raise self.unreadable()
        elif self.tokens and re.fullmatch(LOAD_NAME, self.tokens[0]):
            yield self.tokens.pop(0), factor
        else:
            raise self.unreadable()

    def _took(self, *signs: str) -> bool:
        is_next = bool(self.tokens) and self.tokens[0] in signs
        if is_next:
            self.tokens.pop(0)
        return is_next

    def unreadable(self) -> InputError:
        advice = "write factors and the names of loads, as in 1.2D + 1.6L"
        if "or" in self.tokens:
            advice = "write one combination for each choice"
        elif self.tokens and self.tokens[0] in "-−–±":
            advice = "every load on a floor points down, so its terms are all added"
        return self.node.fault(f"cannot read '{short(self.node.text)}' as a combination; {advice}")
