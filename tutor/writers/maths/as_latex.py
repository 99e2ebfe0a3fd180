"""Mathematics as LaTeX that can break across lines, and its size once typeset."""

import re
import unicodedata

from ..latex_text import escaped
from .layout import (
    COMMA,
    GAP,
    INTEGRAL,
    NOUGHT,
    ONE,
    SLASH,
    Fence,
    Kind,
    Math,
    Node,
    Radical,
    Script,
    Stack,
    Token,
    brackets_of,
    has,
    is_one_divisor,
    is_token,
    nodes_in,
    remembered,
)
from .numbers import in_thousands

_MARKS = {
    **{"Ī": r"\bar{I}"},
    **{"≤": r"\le ", "≥": r"\ge ", "≠": r"\ne "},
    **{"−": "-", "≈": r"\approx ", "×": r"{\times}", "°": r"^{\circ}", "Σ": r"\Sigma ", "∫": r"\int"},
    **{"↑": r"{\uparrow}", "↓": r"{\downarrow}", "→": r"{\rightarrow}", "←": r"{\leftarrow}"},
    **{"↗": r"{\nearrow}", "↖": r"{\nwarrow}", "↘": r"{\searrow}", "↙": r"{\swarrow}"},
    **{"↺": r"{\circlearrowleft}", "↻": r"{\circlearrowright}", " ": r"\;", "′": "'", "∠": r"\angle "},
    **{"(T)": r"\mathrm{(T)}", "(C)": r"\mathrm{(C)}", "⟨": r"\langle ", "⟩": r"\rangle "},
}
_LATIN_TWINS = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo")
_SUPERSCRIPTS = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
# In ems. A fraction or root wider than this is written on the line, where it can break.
_WIDEST_UNBROKEN = 22.0
# A line breaks before an operator, as in books.
_JOINTS = {"binary": r"\tutorbreak ", "relation": r"\tutorbreak ", "unit": r"\,"}
_WIDTHS = {"binary": 1.23, "relation": 1.34, "sign": 0.78}
_MARK_WIDTHS = {" ": 0.28, ",": 0.28, ":": 0.28, "°": 0.45, "↑": 0.5, "↓": 0.5, "(T)": 1.5, "(C)": 1.5}


@remembered
def latex(math: Math, is_display: bool = True) -> str:
    return _row(arranged(math, is_display=is_display))


def arranged(math: Math, *, is_display: bool, widest: float = _WIDEST_UNBROKEN) -> Math:
    """Fractions take a slash outside a display, inside another fraction, and in a function's brackets."""
    return on_the_line(math, widest if is_display else 0.0)


@remembered
def on_the_line(math: Math, wider_than: float = 0.0) -> Math:
    nodes: list[Node] = []
    for index, node in enumerate(math):
        match node:
            case Token():
                nodes.append(node)
            case Stack() if width((node,)) > wider_than:
                neighbours = math[max(index - 1, 0) : index] + math[index + 1 : index + 2]
                nodes += _slashed(node, neighbours)
            case Stack():
                nodes.append(Stack(on_the_line(node.top), on_the_line(node.bottom)))
            case Fence():
                nodes.append(
                    Fence(on_the_line(node.body, 0.0 if node.pair == "()" else wider_than), node.pair)
                )
            case Radical() if width((node,)) > 0.8 * _WIDEST_UNBROKEN:
                share = (ONE, SLASH, Token("number", str(node.order)))
                nodes.append(Script(Fence(on_the_line(node.body, wider_than)), above=share))
            case Radical():
                nodes.append(Radical(on_the_line(node.body, wider_than), node.order))
            case Script():
                (base,) = on_the_line((node.base,), wider_than)
                nodes.append(Script(base, on_the_line(node.below), on_the_line(node.above)))
    return tuple(nodes)


def _slashed(fraction: Stack, neighbours: Math) -> Math:
    """In brackets, if a neighbour could be taken for part of it."""
    top, bottom = on_the_line(fraction.top), on_the_line(fraction.bottom)
    if has(top, "binary", "unit", "function") or SLASH in top:
        top = (Fence(top),)
    if not is_one_divisor(bottom):
        bottom = (Fence(bottom),)
    harmless: list[Kind] = ["sign", "binary", "relation"]
    if len(top) == 1:
        harmless.append("unit")
    slashed = (*top, SLASH, *bottom)
    is_clear = all(node in (GAP, COMMA) or is_token(node, *harmless) for node in neighbours)
    return slashed if is_clear else (Fence(slashed),)


def _row(math: Math) -> str:
    parts, is_long = [], width(math) > _WIDEST_UNBROKEN
    for index, node in enumerate(math):
        joint = ""
        if math[index + 1 :] == (NOUGHT,):
            # "= 0" is not left on a line of its own.
            joint = ""
        elif index and isinstance(node, Token):
            joint = _JOINTS.get(node.kind, "")
        elif index and is_long and isinstance(node, Fence):
            joint = r"\tutorsplit "
        parts.append(joint + _node(node))
    return "".join(parts)


@remembered
def _node(node: Node) -> str:
    match node:
        case Token():
            return _token(node)
        case Stack():
            command = r"\tfrac" if _is_small(node) else r"\frac"
            return f"{command}{{{_inner(node.top)}}}{{{_inner(node.bottom)}}}"
        case Script():
            below = f"_{{{_inner(node.below)}}}" if node.below else ""
            above = f"^{{{_inner(node.above)}}}" if node.above else ""
            base = _node(node.base)
            return (f"{{{base}}}" if above and base.endswith("'") else base) + below + above
        case Radical():
            order = f"[{node.order}]" if node.order > 2 else ""
            return rf"\sqrt{order}{{{_inner(node.body)}}}"
        case Fence():
            return _fence(node)


def _fence(fence: Fence) -> str:
    left, right = (_MARKS.get(bracket, bracket) for bracket in brackets_of(fence))
    body = _row(fence.body) if width(fence.body) > _WIDEST_UNBROKEN / 2 else _inner(fence.body)
    # Fixed sizes, since nothing can break between \left and \right.
    if stands_tall(fence.body):
        return rf"\biggl{left}{body}\biggr{right}"
    return left + body + right


def _inner(math: Math) -> str:
    return _row(math).replace(r"\tutorbreak ", "").replace(r"\tutorsplit ", "")


def _is_small(stack: Stack) -> bool:
    return all(
        isinstance(node, Token) and node.text.isdigit() and len(node.text) < 3
        for node in stack.top + stack.bottom
    )


def stands_tall(math: Math) -> bool:
    return any(map(_stands_tall, math))


@remembered
def _stands_tall(node: Node) -> bool:
    parts = nodes_in((node,))
    return any(part == INTEGRAL or (isinstance(part, Stack) and not _is_small(part)) for part in parts)


def _token(token: Token) -> str:
    match token.kind:
        case "letter":
            if not re.fullmatch(r"[^\W_]+′*", token.text):
                return rf"\textit{{{escaped(token.text)}}}"
            return "".join(map(_letter, token.text))
        case "word" | "text":
            return rf"\text{{{escaped(token.text)}}}"
        case "blank":
            return r"\tutorblank "
        case "function":
            return rf"\operatorname{{{token.text}}}"
        case "unit":
            powers = _SUPERSCRIPTS.sub(
                lambda run: f"^{{{unicodedata.normalize('NFKC', run[0])}}}", token.text
            )
            return r"\mathrm{" + powers.replace("·", r"{\cdot}") + "}"
        case "number" | "rounded":
            return in_thousands(token.text, r"\,")
        case "mark" if token.text in "+:,":
            return f"{{{token.text}}}"
    return _MARKS.get(token.text, token.text)


def _letter(letter: str) -> str:
    letter = letter.translate(_LATIN_TWINS)
    if letter.isascii() or letter in _MARKS:
        return _MARKS.get(letter, letter)
    words = unicodedata.name(letter, "").replace("LAMDA", "LAMBDA").split()
    if "GREEK" not in words or "WITH" in words:
        return rf"\text{{{escaped(letter)}}}"
    name = words[-1].title() if "CAPITAL" in words else words[-1].lower()
    return f"\\{name} "


def width(math: Math) -> float:
    """In ems, a little on the generous side."""
    return sum(map(_width, math))


@remembered
def _width(node: Node) -> float:
    match node:
        case Token(kind="mark"):
            return _MARK_WIDTHS.get(node.text, 0.5 if node == SLASH else 0.9)
        case Token(kind="blank"):
            return 12.0
        case Token():
            padding = 0.2 if node.kind in ("unit", "function") else 0
            return _WIDTHS.get(node.kind) or padding + sum(map(character_width, node.text))
        case Stack():
            return max(width(node.top), width(node.bottom)) + 0.24
        case Script():
            return _width(node.base) + 0.8 * max(width(node.below), width(node.above)) + 0.05
        case Radical():
            return width(node.body) + 0.85
        case Fence():
            return width(node.body) + (1.48 if stands_tall(node.body) else 0.78)


@remembered
def character_width(character: str) -> float:
    if character in "MW":
        return 1.06
    if character in "mw":
        return 0.82
    if character.isupper():
        return 0.8
    return 0.32 if character in " .,·ilft′'" else 0.53
