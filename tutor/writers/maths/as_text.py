"""Mathematics on one line of text, in Unicode or in plain ASCII."""

import re
import unicodedata
from collections.abc import Iterable

from .layout import (
    COMMA,
    GAP,
    SIGMA,
    Fence,
    Math,
    Node,
    Radical,
    Script,
    Stack,
    Token,
    base_of,
    has,
    is_one_divisor,
    is_token,
)


def _greek_name(letter: str) -> str:
    name = unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda")
    return name.title() if letter.isupper() else name


_DIGITS = "0123456789−+"
_RAISED = str.maketrans(_DIGITS, "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺")
_LOWERED = str.maketrans(_DIGITS, "₀₁₂₃₄₅₆₇₈₉₋₊")
_ASCII = str.maketrans(
    {
        **{
            "−": "-",
            "·": "*",
            "×": "*",
            "≈": "~",
            "′": "'",
            "∠": "@",
            "⟨": "<",
            "⟩": ">",
            "°": " deg",
            "Σ": "Sum ",
            "∫": "Integral",
            "Ī": "Ibar",
        },
        **{"↑": "up", "↓": "down", "→": "right", "←": "left", "↺": "ccw", "↻": "cw"},
        **{"↗": "up-right", "↖": "up-left", "↘": "down-right", "↙": "down-left"},
        **{raised: f"^{digit}" for digit, raised in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
        **{letter: _greek_name(letter) for letter in "αβγδεζηθικλμνξοπρστυφχψωΓΔΘΛΞΠΦΨΩ"},
    }
)


def in_ascii(text: str) -> str:
    return text.translate(_ASCII)


class TextMath:
    def __init__(self, ascii_only: bool = False) -> None:
        self.ascii_only = ascii_only

    def line(self, math: Math) -> str:
        return "".join(self.pieces(math))

    def pieces(self, math: Math) -> list[str]:
        """One for each node, with the space or brackets that its neighbours call for."""
        pieces = []
        for index, node in enumerate(math):
            before = math[index - 1] if index else None
            after = math[index + 1] if index + 1 < len(math) else None
            text = self._node(node, before)
            if isinstance(node, Stack) and _is_crowded(node, before, after):
                text = _bracketed(text)
            pieces.append(self._joint(before, node) + text)
        return pieces

    def _node(self, node: Node, before: Node | None) -> str:
        match node:
            case Token():
                return self._token(node, before)
            case Stack():
                return self._fraction(node)
            case Script():
                # ΣFy and ΣMx are read at a glance; other subscripts need their underscore.
                is_sum = before == SIGMA and self.line((node.base,)) in ("F", "M")
                is_axis = is_sum and self.line(node.below) in ("x", "y", "n", "t")
                below = self.line(node.below) if is_axis else self._script(node.below, "_", _LOWERED)
                return self._node(node.base, None) + below + self._script(node.above, "^", _RAISED)
            case Radical():
                return self._root(node)
            case Fence():
                body = self.line(node.body)
                pair = in_ascii(node.pair) if self.ascii_only else node.pair
                return pair[0] + body + pair[1] if pair else _bracketed(body)

    def _token(self, token: Token, before: Node | None) -> str:
        text = in_ascii(token.text) if self.ascii_only else token.text
        if token.kind in ("binary", "relation"):
            return f" {text} " if before else f"{text} "
        return f" {text}" if token.kind == "unit" and before else text

    def _fraction(self, fraction: Stack) -> str:
        top, bottom = self.line(fraction.top), self.line(fraction.bottom)
        has_fraction_on_top = any(isinstance(node, Stack) for node in fraction.top)
        if has_fraction_on_top or has(fraction.top, "binary", "unit", "function"):
            top = _bracketed(top)
        if not is_one_divisor(fraction.bottom) or isinstance(fraction.bottom[0], Stack):
            bottom = _bracketed(bottom)
        return f"{top}/{bottom}"

    def _root(self, root: Radical) -> str:
        body = self.line(root.body)
        if root.order > 2:
            return f"({body})^(1/{root.order})"
        if self.ascii_only:
            return f"sqrt({body})"
        is_bare = len(root.body) == 1 and isinstance(root.body[0], Token)
        return f"√{body}" if is_bare else f"√({body})"

    def _script(self, math: Math, mark: str, small: dict[int, int]) -> str:
        text = self.line(math)
        if not text or (re.fullmatch(f"[{_DIGITS}]+", text) and not self.ascii_only):
            return text.translate(small)
        is_word = mark == "_" and text.isalnum()
        return mark + (text if is_word or (len(math) == 1 and isinstance(math[0], Token)) else f"({text})")

    def _joint(self, before: Node | None, node: Node) -> str:
        """What keeps two factors from reading as one."""
        first = base_of(node)
        if before is None or is_token(before, "sign", "binary", "relation", "mark"):
            return ""
        if is_token(first, "binary", "relation", "unit", "mark"):
            return ""
        if is_token(first, "function"):
            return " "
        if isinstance(first, Fence | Stack):
            return ""
        if is_token(base_of(before), "function"):
            return " "
        if isinstance(before, Radical):
            return "*" if self.ascii_only else "·"
        return " " if self._would_run_together(before, first) else ""

    def _would_run_together(self, before: Node, after: Node) -> bool:
        """As a spelt-out Greek letter would with its neighbour, or a subscript with what follows it."""
        tail = self._node(before, None)
        if self.ascii_only and not isinstance(before, Fence | Stack):
            both = f"{tail} {self._node(after, None)}"
            if re.search("[a-z]{2}", both):
                return True
        return isinstance(before, Script) and bool(re.search(r"[_^]\w[\w,]*$", tail))


def plain(spans: Iterable[str | Math]) -> str:
    return "".join(span if isinstance(span, str) else TextMath().line(span) for span in spans)


def _is_crowded(stack: Stack, before: Node | None, after: Node | None) -> bool:
    """Whether a neighbour could be taken for part of the fraction."""
    if after and is_token(after, "unit") and has(stack.top, "number") and len(stack.top + stack.bottom) == 2:
        after = None
    return any(
        neighbour and neighbour not in (GAP, COMMA) and not is_token(neighbour, "sign", "binary", "relation")
        for neighbour in (before, after)
    )


def _bracketed(text: str) -> str:
    return f"[{text}]" if "(" in text and "[" not in text else f"({text})"
