"""Mathematics as MathML, and as the text of an SVG label."""

from collections.abc import Iterator
from html import escape
from typing import NamedTuple

from .as_latex import arranged, stands_tall, width
from .layout import (
    GAP,
    NOUGHT,
    Fence,
    Math,
    Node,
    Radical,
    Script,
    Stack,
    Token,
    brackets_of,
    is_token,
    remembered,
)

# In ems: what fits across a phone. Browsers cannot break a formula, so it is given to them in pieces.
_WIDEST_PIECE = 14.0
_THIN_SPACE = '<mspace width="0.17em"></mspace>'


def mathml(math: Math, is_display: bool) -> str:
    style = ' displaystyle="true"' if is_display else ""
    pieces: list[list[str]] = [[]]
    math = arranged(math, is_display=is_display, widest=_WIDEST_PIECE)
    is_long = width(math) > _WIDEST_PIECE
    for may_break, markup in _flat(math):
        if is_long and may_break and pieces[-1]:
            pieces.append([])
        pieces[-1].append(markup)
    return "<wbr>".join(f"<math{style}>{''.join(piece)}</math>" for piece in pieces)


def _flat(math: Math) -> Iterator[tuple[bool, str]]:
    for index, node in enumerate(math):
        if isinstance(node, Fence) and width((node,)) > _WIDEST_PIECE:
            left, right = brackets_of(node)
            yield True, f'<mo stretchy="false">{left}</mo>'
            yield from _flat(node.body)
            yield False, f'<mo stretchy="false">{right}</mo>'
        else:
            is_joint = is_token(node, "binary", "relation") or (
                isinstance(node, Fence) and width(math) > 3 * _WIDEST_PIECE
            )
            # "= 0" is not left on a line of its own.
            yield is_joint and math[index + 1 :] != (NOUGHT,), _node(node, follows=index > 0)


def _row(math: Math) -> str:
    return f"<mrow>{''.join(_node(node, follows=index > 0) for index, node in enumerate(math))}</mrow>"


@remembered
def _node(node: Node, *, follows: bool) -> str:
    match node:
        case Token():
            return _token(node, follows=follows)
        case Stack():
            style = "" if stands_tall((node,)) else ' displaystyle="false"'
            return f"<mfrac{style}>{_row(node.top)}{_row(node.bottom)}</mfrac>"
        case Script():
            tag = _script_tag(node)
            scripts = "".join(_row(script) for script in (node.below, node.above) if script)
            return f"<{tag}>{_row((node.base,))}{scripts}</{tag}>"
        case Radical():
            body = _row(node.body)
            return (
                f"<msqrt>{body}</msqrt>" if node.order == 2 else f"<mroot>{body}<mn>{node.order}</mn></mroot>"
            )
        case Fence():
            stretchy = "true" if stands_tall(node.body) else "false"
            left, right = (f'<mo stretchy="{stretchy}">{bracket}</mo>' for bracket in brackets_of(node))
            return f"<mrow>{left}{_row(node.body)}{right}</mrow>"


def _script_tag(script: Script) -> str:
    if not script.below:
        return "msup"
    return "msubsup" if script.above else "msub"


def _letter(letter: str) -> str:
    tag = "mn" if letter.isdigit() else "mi"
    return f"<{tag}>{escape(letter)}</{tag}>"


def _token(token: Token, *, follows: bool) -> str:
    text = escape(token.text)
    space_before = _THIN_SPACE if follows else ""
    match token.kind:
        case "number" | "rounded":
            return f"<mn>{text}</mn>"
        case "letter":
            return "".join(map(_letter, token.text))
        case "unit":
            return f"{space_before}<mtext>{text}</mtext>"
        case "function":
            return f"{space_before}<mtext>{text}</mtext>{_THIN_SPACE}"
        case "binary" | "relation":
            return f'<mo form="infix">{text}</mo>'
        case "blank":
            return '<mtext class="blank">&#160;</mtext>'
    if token == GAP:
        return '<mspace width="0.28em"></mspace>'
    if token.kind == "sign" or token.text == "∫":
        return f'<mo lspace="0" rspace="0">{text}</mo>'
    return f"<mtext>{text.replace(' ', '&#160;')}</mtext>"


class _Run(NamedTuple):
    """Text in one style, at a height above the baseline."""

    text: str
    rise: float
    is_italic: bool = False


def svg_text(math: Math) -> str:
    """Scripts are moved with dy, which every browser knows."""
    spans, level = [], 0.0
    for text, rise, is_italic in _runs(arranged(math, is_display=False), 0.0):
        attributes = ""
        if is_italic:
            attributes += ' font-style="italic"'
        if rise:
            attributes += ' font-size="1.15"'
        if rise != level:
            attributes += f' dy="{level - rise:.2f}"'
        spans.append(f"<tspan{attributes}>{escape(text)}</tspan>" if attributes else escape(text))
        level = rise
    return "".join(spans)


def _runs(math: Math, rise: float) -> Iterator[_Run]:
    for index, node in enumerate(math):
        match node:
            case Token():
                is_italic = node.kind == "letter" and not node.text.isdigit()
                yield _Run(_spaced(node, follows=index > 0), rise, is_italic)
            case Script():
                yield from _runs((node.base,), rise)
                yield from _runs(node.below, rise - 0.35)
                yield from _runs(node.above, rise + 0.6)
            case Radical():
                is_bare = len(node.body) == 1 and index == len(math) - 1
                yield _Run("√" if node.order == 2 else f"{node.order}√", rise)
                yield from _runs(node.body if is_bare else (Fence(node.body),), rise)
            case Fence():
                left, right = brackets_of(node)
                yield _Run(left, rise)
                yield from _runs(node.body, rise)
                yield _Run(right, rise)


def _spaced(token: Token, *, follows: bool) -> str:
    if token.kind in ("binary", "relation"):
        return f"\xa0{token.text}\xa0"
    before = "\u2009" if follows and token.kind in ("unit", "function") else ""
    after = "\u2009" if token.kind == "function" else ""
    return before + token.text.replace(" ", "\xa0") + after
