"""Mathematics arranged for reading, in no particular format."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

# A `sign` leads a value and a `binary` joins two. A `word` is upright, and `text` is the user's own.
Kind = Literal[
    "number",
    "rounded",
    "letter",
    "word",
    "function",
    "unit",
    "sign",
    "binary",
    "relation",
    "mark",
    "text",
    "blank",
]


@dataclass(frozen=True)
class Token:
    kind: Kind
    text: str


@dataclass(frozen=True)
class Stack:
    """A fraction."""

    top: Math
    bottom: Math


@dataclass(frozen=True)
class Script:
    base: Node
    below: Math = ()
    above: Math = ()


@dataclass(frozen=True)
class Radical:
    body: Math
    order: int = 2


@dataclass(frozen=True)
class Fence:
    """Brackets. Unless `pair` names them, they are round, or square around round ones."""

    body: Math
    pair: str = ""


Node = Token | Stack | Script | Radical | Fence
Math = tuple[Node, ...]
Signed = tuple[int, Math]

PLUS, MINUS, NEGATIVE = Token("binary", "+"), Token("binary", "−"), Token("sign", "−")
EQUALS, ABOUT, LESS = Token("relation", "="), Token("relation", "≈"), Token("relation", "<")
GAP = Token("mark", " ")
BLANK = Token("blank", "_" * 18)
NOUGHT = Token("number", "0")


def is_token(node: Node, *kinds: Kind) -> bool:
    return isinstance(node, Token) and node.kind in kinds


def has(math: Math, *kinds: Kind) -> bool:
    """Looks at the top level only."""
    return any(is_token(node, *kinds) for node in math)


def nodes_in(math: Math) -> Iterator[Node]:
    for node in math:
        yield node
        match node:
            case Stack():
                yield from nodes_in(node.top + node.bottom)
            case Script():
                yield from nodes_in((node.base, *node.below, *node.above))
            case Radical() | Fence():
                yield from nodes_in(node.body)


def is_rounded(math: Math) -> bool:
    return any(is_token(node, "rounded") for node in nodes_in(math))


def is_tall(math: Math) -> bool:
    return any(isinstance(node, Stack) or node == Token("mark", "∫") for node in nodes_in(math))


def summed(terms: Iterable[Signed]) -> Math:
    """Never `+ −3`: a term's own leading sign joins a plus, and is bracketed after a minus."""
    math: list[Node] = []
    for sign, term in terms:
        if sign < 0 and has(term, "sign", "binary"):
            term = (Fence(term),)
        elif term[0] == NEGATIVE:
            sign, term = -1, term[1:]
        if math:
            math.append(PLUS if sign > 0 else MINUS)
        elif sign < 0 and term != (NOUGHT,):
            math.append(NEGATIVE)
        math += term
    return tuple(math)


def equated(sides: Iterable[Math]) -> Math:
    """Sides that look alike are written once, and a rounded one is never called equal."""
    math: Math = ()
    last: Math = ()
    for side in sides:
        if side != last:
            math += (relation(last, side), *side) if math else side
        last = side
    return math


def relation(left: Math, right: Math) -> Token:
    return ABOUT if is_rounded(left + right) else EQUALS


def raised(base: Math, power: int) -> Math:
    if power == 1:
        return base
    exponent = summed([(power, (Token("number", str(abs(power))),))])
    only = base[0] if len(base) == 1 else None
    if isinstance(only, Script) and not only.above:
        return (Script(only.base, only.below, exponent),)
    bare = only if isinstance(only, Token | Fence) else Fence(base)
    return (Script(bare, above=exponent),)


def unfenced(math: Math) -> Math:
    only = math[0] if len(math) == 1 else None
    return only.body if isinstance(only, Fence) and not only.pair else math
