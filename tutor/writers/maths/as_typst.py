"""Mathematics in Typst's notation, arranged as it is for LaTeX.

What is not Typst's own, such as `joint` and `ordinary`, is defined in templates/typst/macros.typ.j2.
"""

import re
import unicodedata
from collections.abc import Iterable
from itertools import pairwise

from ..typst_text import quoted
from .as_latex import arranged, stands_tall, width
from .layout import (
    NOUGHT,
    Fence,
    Math,
    Node,
    Radical,
    Script,
    Stack,
    Token,
    base_of,
    brackets_of,
    has_anywhere,
    is_token,
    remembered,
)
from .numbers import in_thousands

_MARKS = {" ": "thick", "′": "'", "'": "'", "∫": "∫", "Σ": "Σ", "°": "°", "(": r"\(", ")": r"\)"}
_LETTER = re.compile("[A-Za-z0-9Α-Ωα-ω]")
_THIN_SPACE = "\u202f"
_RAISED = re.compile("([⁰¹²³⁴⁵⁶⁷⁸⁹]+)")


@remembered
def typst(math: Math, *, is_display: bool, room: int | None = None) -> str:
    """What goes between the dollar signs. Given the `room` in ems, it may break before an operator."""
    math = arranged(math, is_display=is_display)
    code = _row(math) if room is None else _breakable(math, room)
    return f"display({code})" if is_display and stands_tall(math) else code


@remembered
def as_figures(math: Math) -> str:
    """A mere number, with any sign and unit, as text: that is read out better, and is quicker to set."""
    tokens = [node for node in math if isinstance(node, Token)]
    kinds = " ".join(token.kind for token in tokens)
    if len(tokens) < len(math) or not re.fullmatch("(sign )?(number|rounded)( unit)?", kinds):
        return ""
    pieces = (in_thousands(token.text, _THIN_SPACE) for token in tokens if token.kind != "unit")
    return _THIN_SPACE.join(["".join(pieces), *(token.text for token in tokens if token.kind == "unit")])


def _joined(pieces: Iterable[str]) -> str:
    """With a space only where two would read as one name or a call: beside a string, a space is printed."""
    code = ""
    for piece in filter(None, pieces):
        would_run_together = code[-1:].isalnum() and (piece[0].isalnum() or piece[0] == "(")
        code += f" {piece}" if would_run_together else piece
    return code


def _row(math: Math) -> str:
    return _joined(_spaced(node, index) for index, node in enumerate(math))


def _spaced(node: Node, index: int) -> str:
    return _joined(["thin", _node(node)]) if index and is_token(node, "unit") else _node(node)


def _breakable(math: Math, room: int) -> str:
    starts = [index for index, node in enumerate(math) if is_token(node, "binary", "relation")]
    first, *others = (math[start:end] for start, end in pairwise((0, *starts, len(math))))
    pieces = [_term(first, room)]
    for part in others:
        operator, term = part[0], part[1:]
        space = 5 if is_token(operator, "relation") else 4
        if not any(pieces):
            joint = "leading"
        elif term == (NOUGHT,):
            # "= 0" is not left on a line of its own.
            joint = "tied"
        else:
            joint = "joint"
        pieces += [f"{joint}({_node(operator)},#{space})", _term(term, room)]
    return _joined(pieces)


def _term(math: Math, room: int) -> str:
    """Typst takes the last break that fits, so a term is offered one only if it is wider than a line."""
    if width(math) <= room:
        return f"ordinary({_row(math)})" if has_anywhere(math, "binary", "relation") else _row(math)
    pieces = []
    for index, node in enumerate(math):
        if index and isinstance(base_of(node), Fence) and not is_token(math[index - 1], "sign", "mark"):
            pieces.append("parting")
        if isinstance(node, Fence) and width((node,)) > room:
            pieces.append(_fenced(node, _breakable(node.body, room)))
        elif isinstance(node, Fence):
            pieces.append(f"ordinary({_node(node)})")
        else:
            pieces.append(_spaced(node, index))
    return _joined(pieces)


@remembered
def _node(node: Node) -> str:
    match node:
        case Token():
            return _token(node) or '""'
        case Stack():
            fraction = f"frac({_part(node.top)},{_part(node.bottom)})"
            return fraction if stands_tall((node,)) else f"inline({fraction})"
        case Script():
            below = f"_({_part(node.below)})" if node.below else ""
            above = f"^({_part(node.above)})" if node.above else ""
            base = _node(node.base)
            # A unit may have a power already.
            return (f"ordinary({base})" if is_token(node.base, "unit") else base) + below + above
        case Radical() if node.order > 2:
            return f"root({node.order},{_part(node.body)})"
        case Radical():
            return f"sqrt({_part(node.body)})"
        case Fence():
            return _fenced(node, _row(node.body))


def _part(math: Math) -> str:
    return _row(math) or '""'


def _fenced(fence: Fence, body: str) -> str:
    left, right = map(_sign, brackets_of(fence))
    if stands_tall(fence.body):
        left, right = f"tall({left})", f"tall({right})"
    return _joined([left, body, right])


def _token(token: Token) -> str:
    match token.kind:
        case "letter" if re.fullmatch(r"[^\W_]+′*", token.text):
            return _joined(map(_letter, token.text))
        case "letter":
            return f"italic({quoted(token.text)})"
        case "number" | "rounded" if re.fullmatch(r"[0-9]+(\.[0-9]+)?", token.text):
            return in_thousands(token.text, " thin ")
        case "unit":
            return _unit(token.text)
        case "function":
            return f"op({quoted(token.text)})"
        case "blank":
            return "blank"
        case "binary" | "relation" if len(token.text) == 1:
            return _sign(token.text)
        case "binary" | "relation":
            return f'class("{token.kind}",{quoted(token.text)})'
        case "sign":
            return f"ordinary({_sign(token.text)})"
        case "mark" if len(token.text) == 1:
            return _MARKS.get(token.text) or f"ordinary({_sign(token.text)})"
    return quoted(token.text)


def _sign(sign: str) -> str:
    """Those of ASCII have meanings in Typst, and it would pair any brackets and size them itself."""
    is_special = (sign.isascii() and not sign.isalnum()) or unicodedata.category(sign) in ("Ps", "Pe")
    return f"\\{sign}" if is_special else sign


def _letter(letter: str) -> str:
    if letter == "′":
        return "'"
    if letter == "Ī":
        return "macron(I)"
    return letter if _LETTER.match(letter) else f"italic({quoted(letter)})"


def _unit(unit: str) -> str:
    pieces = []
    for index, part in enumerate(_RAISED.split(unit)):
        if index % 2:
            pieces.append(f"^({unicodedata.normalize('NFKC', part)})")
        elif part:
            pieces.append(quoted(part))
    return "".join(pieces)
