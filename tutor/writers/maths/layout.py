"""Mathematics arranged for reading, in no particular format."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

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


class Token(NamedTuple):
    kind: Kind
    text: str


class Stack(NamedTuple):
    """A fraction."""

    top: Math
    bottom: Math


class Script(NamedTuple):
    base: Node
    below: Math = ()
    above: Math = ()


class Radical(NamedTuple):
    body: Math
    order: int = 2


class Fence(NamedTuple):
    """Brackets. Unless `pair` names them, they are round, or square around round ones."""

    body: Math
    pair: str = ""


Node = Token | Stack | Script | Radical | Fence
Math = tuple[Node, ...]
Signed = tuple[int, Math]

# The same few pieces recur on every page, and tuples are quick to look up.
remembered = lru_cache(maxsize=8192)

PLUS, MINUS, NEGATIVE = Token("binary", "+"), Token("binary", "−"), Token("sign", "−")
EQUALS, ABOUT, LESS = Token("relation", "="), Token("relation", "≈"), Token("relation", "<")
SIGMA = Token("mark", "Σ")
COMMA = Token("mark", ",")
GAP = Token("mark", " ")
BLANK = Token("blank", "_" * 18)
NOUGHT, ONE = Token("number", "0"), Token("number", "1")
SLASH, INTEGRAL, DEGREES = Token("mark", "/"), Token("mark", "∫"), Token("mark", "°")


def is_token(node: Node, *kinds: Kind) -> bool:
    return isinstance(node, Token) and node.kind in kinds


def base_of(node: Node) -> Node:
    """Without its subscript and superscript."""
    return node.base if isinstance(node, Script) else node


def is_one_divisor(math: Math) -> bool:
    """Whether it needs no brackets after a slash, as L and ΣA need none."""
    return len(math) == 1 or (len(math) == 2 and math[0] == SIGMA)


def has_anywhere(math: Math, *kinds: Kind) -> bool:
    return any(is_token(node, *kinds) for node in nodes_in(math))


def brackets_of(fence: Fence) -> tuple[str, str]:
    pair = fence.pair or ("[]" if any(isinstance(node, Fence) for node in fence.body) else "()")
    return pair[0], pair[1]


def has(math: Math, *kinds: Kind) -> bool:
    """Looks at the top level only."""
    return not set(kinds).isdisjoint([node.kind for node in math if type(node) is Token])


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
    return any(map(_is_rounded, math))


@remembered
def _is_rounded(node: Node) -> bool:
    return has_anywhere((node,), "rounded")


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
    """Sides that look alike are written once."""
    math: Math = ()
    last: Math = ()
    for side in sides:
        if side != last:
            math += (EQUALS, *side) if math else side
        last = side
    return math


def relation(value: Math) -> Token:
    """What stands between an exact form and its decimal."""
    return ABOUT if is_rounded(value) else EQUALS


def raised(base: Math, power: int) -> Math:
    if power == 1:
        return base
    exponent = summed([(power, (Token("number", str(abs(power))),))])
    only = base[0] if len(base) == 1 else None
    if isinstance(only, Script) and not only.above:
        return (Script(only.base, only.below, exponent),)
    bare = only if isinstance(only, Token | Fence) else Fence(base)
    return (Script(bare, above=exponent),)


def to_the_power(factor: Math, power: int) -> Math:
    """A function takes its power on its name: sin² θ."""
    if is_token(factor[0], "function"):
        return (*raised(factor[:1], power), *factor[1:])
    return raised(factor, power)


def unfenced(math: Math) -> Math:
    only = math[0] if len(math) == 1 else None
    return only.body if isinstance(only, Fence) and not only.pair else math
