"""The words of `such_that`: two sides, each a sum of values and of multiples of questions."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ..files.node import Node
from ..files.spelling import short
from .question_text import worded

_EXAMPLES = "write it like deflection at midspan = -10 mm, or R_A = 2R_B"
_MOST_TERMS = 8
# The one in "at x = 2 m" belongs to its place.
_EQUALS = re.compile(r"(?<![ (]x)(?<![ (]x )==?| (?:equals|is equal to|is) ")
_FACTOR = re.compile(
    r"(?P<factor>[0-9.]+(?:/[0-9.]+)? ?\*?|\([^()]*\) ?\*?|[^*]+\*|twice|half(?: of)?) ?(?P<rest>.+)"
)
_DIVISOR = re.compile(r"(?P<rest>.+?) ?/ ?(?P<divisor>[0-9.]+)")
_TIMES = re.compile(r"(?P<rest>\w+) ?\* ?(?P<factor>.+)")
_IN_WORDS = {"twice": "2", "half": "1/2", "half of": "1/2", "zero": "0"}
# A hyphen within a member, a unit or a power of ten, and a sign that marks one side of a jump.
_NOT_AN_OPERATOR = re.compile(
    r"(?<![\w'])[A-Z][0-9']*(?:-[A-Z][0-9']*)+(?![\w'])|[0-9][eE][-+][0-9]|[*/^] ?[-+]"
    r"|\b(?:k?N|kips?|lbs?|k|ft|in)-(?:mm|m|ft|in|kips?|lbs?)\b|(?<=\S)[-+](?=$| +[-+])"
)


class TypedTerm(NamedTuple):
    """A value alone has no `question`, and a question alone has no `factor`."""

    sign: int
    factor: str
    question: str = ""


def sides_of(node: Node, is_value: Callable[[str], bool]) -> tuple[list[TypedTerm], list[TypedTerm]]:
    text = (node.text or "").replace("−", "-").replace("–", "-").replace("×", "*").replace("·", "*")
    if re.search("[<>≤≥]", text):
        raise node.fault("a condition is an equation; write = for the limit itself")
    sides = [side.strip() for side in _EQUALS.split(text)]
    if len(sides) != 2 or not all(sides):
        raise node.fault(f"'{short(node.text)}' is not one equation; {_EXAMPLES}")
    left, right = (_terms_of(side, node, is_value) for side in _without_ratio(sides[0], sides[1], is_value))
    if len(left) + len(right) > _MOST_TERMS:
        raise node.fault(f"a condition may have at most {_MOST_TERMS} terms")
    if not any(term.question for term in (*left, *right)):
        raise node.fault(f"'{short(node.text)}' names nothing that the working finds; {_EXAMPLES}")
    return left, right


def _without_ratio(left: str, right: str, is_value: Callable[[str], bool]) -> tuple[str, str]:
    """R_A/R_B = 2 is R_A = 2R_B."""
    ratio = re.fullmatch(r"(\w+) ?/ ?(\w+)", left)
    if ratio and is_value(right) and not any(map(is_value, ratio.groups())):
        return ratio[1], f"({right})*{ratio[2]}"
    return left, right


def _terms_of(side: str, node: Node, is_value: Callable[[str], bool]) -> list[TypedTerm]:
    joined: list[tuple[str, str]] = []
    for operator, piece in _pieces(side):
        if not piece:
            raise node.fault(f"a term is missing in '{short(side)}'; {_EXAMPLES}")
        if joined and _shifts_a_place(joined[-1][1], piece, node, is_value):
            joined[-1] = joined[-1][0], f"{joined[-1][1]} {operator} {piece}"
        else:
            joined.append((operator, piece))
    return [_term(-1 if operator == "-" else 1, piece, is_value) for operator, piece in joined]


def _pieces(side: str) -> Iterator[tuple[str, str]]:
    """Each with the sign before it."""
    within_words = {at for match in _NOT_AN_OPERATOR.finditer(side) for at in range(*match.span())}
    depth, start, operator = 0, 0, "+"
    for at, character in enumerate(side):
        depth += (character == "(") - (character == ")")
        if character in "+-" and not depth and at not in within_words:
            if at:
                yield operator, side[start:at].strip()
            start, operator = at + 1, character
    yield operator, side[start:].strip()


def _shifts_a_place(before: str, piece: str, node: Node, is_value: Callable[[str], bool]) -> bool:
    """As in M at B + 1 m."""
    words = worded(before)
    has_other_units = re.search(r"[0-9 ](?:[kM]?N|kip|lb|k\b|kg|deg|m?rad|°)", piece)
    if (
        not (re.search(r" (at|of) ", before) and before.endswith(words.where) and is_value(piece))
        or has_other_units
    ):
        return False
    if words.quantity in ("deflection", "y") and not is_value(words.where):
        raise node.fault(
            f"it is unclear whether '{short(piece)}' belongs to the place or is a term of its own; "
            "name the place in 'points', or put the term first on its side"
        )
    return True


def _term(sign: int, piece: str, is_value: Callable[[str], bool]) -> TypedTerm:
    piece = _IN_WORDS.get(piece, piece)
    if is_value(piece):
        return TypedTerm(sign, piece)
    factor = ""
    if match := _FACTOR.fullmatch(piece):
        typed = match["factor"].rstrip(" *")
        if is_value(typed := _IN_WORDS.get(typed, typed)):
            factor, piece = typed, match["rest"]
    if not factor and (match := _TIMES.fullmatch(piece)) and is_value(match["factor"]):
        factor, piece = match["factor"], match["rest"]
    # In "M at L/2" it is the place that is divided.
    if (match := _DIVISOR.fullmatch(piece)) and " " not in match["rest"]:
        factor, piece = f"({factor or 1})/{match['divisor']}", match["rest"]
    return TypedTerm(sign, factor, piece)
