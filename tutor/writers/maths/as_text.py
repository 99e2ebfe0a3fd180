"""Mathematics on one line of text, in Unicode or in plain ASCII."""

import re
import unicodedata
from collections.abc import Iterable

from .layout import GAP, Fence, Math, Node, Radical, Script, Stack, Token, has, is_token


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
                text = in_ascii(node.text) if self.ascii_only else node.text
                if node.kind in ("binary", "relation"):
                    return f" {text} " if before else f"{text} "
                return f" {text}" if node.kind == "unit" and before else text
            case Stack():
                top, bottom = self.line(node.top), self.line(node.bottom)
                if has(node.top, "binary", "unit", "function") or any(isinstance(n, Stack) for n in node.top):
                    top = _bracketed(top)
                is_single = len(node.bottom) == 1 and not isinstance(node.bottom[0], Stack)
                return f"{top}/{bottom if is_single else _bracketed(bottom)}"
            case Script():
                # ΣFy and ΣMx are read at a glance; other subscripts need their underscore.
                is_axis = before == Token("mark", "Σ") and self.line(node.below) in ("x", "y", "n", "t")
                below = self.line(node.below) if is_axis else self._script(node.below, "_", _LOWERED)
                return self._node(node.base, None) + below + self._script(node.above, "^", _RAISED)
            case Radical():
                body = self.line(node.body)
                if node.order > 2:
                    return f"({body})^(1/{node.order})"
                is_bare = len(node.body) == 1 and isinstance(node.body[0], Token)
                return f"sqrt({body})" if self.ascii_only else f"√{body}" if is_bare else f"√({body})"
            case Fence():
                body = self.line(node.body)
                pair = in_ascii(node.pair) if self.ascii_only else node.pair
                return pair[0] + body + pair[1] if pair else _bracketed(body)

    def _script(self, math: Math, mark: str, small: dict[int, int]) -> str:
        text = self.line(math)
        if not text or (re.fullmatch(f"[{_DIGITS}]+", text) and not self.ascii_only):
            return text.translate(small)
        is_word = mark == "_" and text.isalnum()
        return mark + (text if is_word or (len(math) == 1 and isinstance(math[0], Token)) else f"({text})")

    def _joint(self, before: Node | None, node: Node) -> str:
        """What keeps two factors from reading as one."""
        first = node.base if isinstance(node, Script) else node
        if before is None or is_token(before, "sign", "binary", "relation", "mark"):
            return ""
        if is_token(first, "binary", "relation", "unit", "mark"):
            return ""
        if is_token(first, "function"):
            return " "
        if isinstance(first, Fence | Stack):
            return ""
        if is_token(before.base if isinstance(before, Script) else before, "function"):
            return " "
        if isinstance(before, Radical):
            return "*" if self.ascii_only else "·"
        tail, head = self._node(before, None), self._node(first, None)
        if (
            self.ascii_only
            and not isinstance(before, Fence | Stack)
            and re.search("[a-z]{2}", tail + " " + head)
        ):
            return " "
        return " " if isinstance(before, Script) and re.search(r"[_^]\w+$", tail) else ""


def plain(spans: Iterable[str | Math]) -> str:
    return "".join(span if isinstance(span, str) else TextMath().line(span) for span in spans)


def _is_crowded(stack: Stack, before: Node | None, after: Node | None) -> bool:
    """Whether a neighbour could be taken for part of the fraction."""
    if after and is_token(after, "unit") and has(stack.top, "number") and len(stack.top + stack.bottom) == 2:
        after = None
    return any(
        neighbour and neighbour != GAP and not is_token(neighbour, "sign", "binary", "relation")
        for neighbour in (before, after)
    )


def _bracketed(text: str) -> str:
    return f"[{text}]" if "(" in text and "[" not in text else f"({text})"
