"""Mathematics in Typst's notation, arranged as it is for LaTeX.

`joint`, `tied`, `parting`, `tall`, `ordinary` and `blank` are defined in templates/typst/macros.typ.j2.
"""

import re
import unicodedata
from collections.abc import Iterable
from itertools import pairwise

from ..typst_text import quoted
from .as_latex import arranged, stands_tall, width
from .layout import NOUGHT, Fence, Math, Node, Radical, Script, Stack, Token, brackets_of, is_token, remembered

# In ems. A line may break inside a term that is wider than this.
_WIDEST_TERM = 15.0
_MARKS = {" ": "thick", "′": "'", "'": "'", "∫": "∫", "Σ": "Σ", "°": "°", "(": r"\(", ")": r"\)"}
_LETTER = re.compile("[A-Za-z0-9Α-Ωα-ω]")
_THIN_SPACE = "\u202f"
_RAISED = re.compile("([⁰¹²³⁴⁵⁶⁷⁸⁹]+)")


@remembered
def typst(math: Math, *, is_display: bool, may_break: bool) -> str:
    """What goes between the dollar signs. If it `may_break`, it does so before an operator, as in books."""
    math = arranged(math, is_display=is_display)
    code = _breakable(math) if may_break else _row(math)
    return f"display({code})" if is_display and stands_tall(math) else code


@remembered
def as_figures(math: Math) -> str:
    """A mere number, with any sign and unit, as text: that is read out better, and is quicker to set."""
    tokens = [node for node in math if isinstance(node, Token)]
    kinds = " ".join(token.kind for token in tokens)
    if len(tokens) < len(math) or not re.fullmatch("(sign )?(number|rounded)( unit)?", kinds):
        return ""
    pieces = (_in_thousands(token.text, _THIN_SPACE) for token in tokens if token.kind != "unit")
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


def _breakable(math: Math) -> str:
    starts = [index for index, node in enumerate(math) if index and is_token(node, "binary", "relation")]
    first, *others = (math[start:end] for start, end in pairwise((0, *starts, len(math))))
    pieces = [_term(first)]
    for part in others:
        operator, term = part[0], part[1:]
        space = 5 if is_token(operator, "relation") else 4
        # "= 0" is not left on a line of its own.
        joint = "tied" if term == (NOUGHT,) else "joint"
        pieces += [f"{joint}({_node(operator)},#{space})", _term(term)]
    return _joined(pieces)


def _term(math: Math) -> str:
    """Typst takes the last break that fits, so a term is offered one only if it is too wide to do without."""
    pieces, is_long = [], width(math) > _WIDEST_TERM
    for index, node in enumerate(math):
        if is_long and isinstance(node, Fence):
            follows_a_factor = index and not is_token(math[index - 1], "sign")
            body = _breakable(node.body) if width(node.body) > _WIDEST_TERM * 0.7 else _row(node.body)
            pieces += ["parting" if follows_a_factor else "", _fenced(node, body)]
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
            return _in_thousands(token.text, " thin ")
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


def _in_thousands(number: str, space: str) -> str:
    """From six whole digits up, they are set in groups of three."""
    whole, point, decimals = number.partition(".")
    if len(whole) > 5:
        whole = re.sub(r"(?<=\d)(?=(\d{3})+$)", space, whole)
    return whole + point + decimals
