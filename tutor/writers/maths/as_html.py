"""Mathematics as MathML, and as the text of an SVG label."""

from collections.abc import Iterator
from html import escape

from .as_latex import arranged, stands_tall, width
from .layout import GAP, Fence, Math, Node, Radical, Script, Stack, Token, is_token, remembered

# In ems: what fits across a phone. Browsers cannot break a formula, so it is given to them in pieces.
_WIDEST_PIECE = 14.0


def mathml(math: Math, is_display: bool) -> str:
    style = ' displaystyle="true"' if is_display else ""
    pieces: list[list[str]] = [[]]
    math = arranged(math, is_display, _WIDEST_PIECE)
    is_long = width(math) > _WIDEST_PIECE
    for may_break, markup in _flat(math):
        if is_long and may_break and pieces[-1]:
            pieces.append([])
        pieces[-1].append(markup)
    return "<wbr>".join(f"<math{style}>{''.join(piece)}</math>" for piece in pieces)


def _flat(math: Math) -> Iterator[tuple[bool, str]]:
    for index, node in enumerate(math):
        if isinstance(node, Fence) and width((node,)) > _WIDEST_PIECE:
            left, right = tuple(_brackets(node))
            yield True, f'<mo stretchy="false">{left}</mo>'
            yield from _flat(node.body)
            yield False, f'<mo stretchy="false">{right}</mo>'
        else:
            is_joint = is_token(node, "binary", "relation") or (
                isinstance(node, Fence) and width(math) > 3 * _WIDEST_PIECE
            )
            yield is_joint, _node(node, index > 0)


def _row(math: Math) -> str:
    return f"<mrow>{''.join(_node(node, index > 0) for index, node in enumerate(math))}</mrow>"


@remembered
def _node(node: Node, follows: bool) -> str:
    match node:
        case Token():
            return _token(node, follows)
        case Stack():
            style = "" if stands_tall((node,)) else ' displaystyle="false"'
            return f"<mfrac{style}>{_row(node.top)}{_row(node.bottom)}</mfrac>"
        case Script():
            tag = "msubsup" if node.below and node.above else "msub" if node.below else "msup"
            scripts = "".join(_row(each) for each in (node.below, node.above) if each)
            return f"<{tag}>{_row((node.base,))}{scripts}</{tag}>"
        case Radical():
            body = _row(node.body)
            return (
                f"<msqrt>{body}</msqrt>" if node.order == 2 else f"<mroot>{body}<mn>{node.order}</mn></mroot>"
            )
        case Fence():
            left, right = (
                f'<mo stretchy="{str(stands_tall(node.body)).lower()}">{each}</mo>'
                for each in _brackets(node)
            )
            return f"<mrow>{left}{_row(node.body)}{right}</mrow>"


def _brackets(fence: Fence) -> str:
    return fence.pair or ("[]" if any(isinstance(each, Fence) for each in fence.body) else "()")


def _token(token: Token, follows: bool) -> str:
    text, thin = escape(token.text), '<mspace width="0.17em"></mspace>'
    match token.kind:
        case "number" | "rounded":
            return f"<mn>{text}</mn>"
        case "letter":
            return "".join(
                f"<{'mn' if each.isdigit() else 'mi'}>{escape(each)}</{'mn' if each.isdigit() else 'mi'}>"
                for each in token.text
            )
        case "unit":
            return f"{thin * follows}<mtext>{text}</mtext>"
        case "function":
            return f"{thin * follows}<mtext>{text}</mtext>{thin}"
        case "binary" | "relation":
            return f'<mo form="infix">{text}</mo>'
        case "blank":
            return '<mtext class="blank">&#160;</mtext>'
    if token == GAP:
        return '<mspace width="0.28em"></mspace>'
    if token.kind == "sign" or token.text == "∫":
        return f'<mo lspace="0" rspace="0">{text}</mo>'
    return f"<mtext>{text.replace(' ', '&#160;')}</mtext>"


def svg_text(math: Math) -> str:
    """Scripts are moved with dy, which every browser knows."""
    spans, level = [], 0.0
    for text, is_italic, rise in _runs(arranged(math, False), 0.0):
        attributes = ' font-style="italic"' * is_italic + ' font-size="1.15"' * bool(rise)
        attributes += f' dy="{level - rise:.2f}"' if rise != level else ""
        spans.append(f"<tspan{attributes}>{escape(text)}</tspan>" if attributes else escape(text))
        level = rise
    return "".join(spans)


def _runs(math: Math, rise: float) -> Iterator[tuple[str, bool, float]]:
    for index, node in enumerate(math):
        match node:
            case Token():
                gap = "\u2009" if node.kind in ("unit", "function") and index else ""
                text = (
                    f"\xa0{node.text}\xa0"
                    if node.kind in ("binary", "relation")
                    else gap + node.text.replace(" ", "\xa0")
                )
                yield (
                    text + "\u2009" * (node.kind == "function"),
                    node.kind == "letter" and not node.text.isdigit(),
                    rise,
                )
            case Script():
                yield from (
                    *_runs((node.base,), rise),
                    *_runs(node.below, rise - 0.35),
                    *_runs(node.above, rise + 0.6),
                )
            case Radical():
                is_bare = len(node.body) == 1 and index == len(math) - 1
                yield "√" if node.order == 2 else f"{node.order}√", False, rise
                yield from _runs(node.body if is_bare else (Fence(node.body),), rise)
            case Fence():
                left, right = tuple(_brackets(node))
                yield from ((left, False, rise), *_runs(node.body, rise), (right, False, rise))
