"""LaTeX as plain text."""

import re

from ...algebra.lexer import FUNCTIONS
from ...algebra.typography import ValueTextError
from .words import TYPED_GREEK

_SIZES = [size + side for size in ("big", "Big", "bigg", "Bigg") for side in ("", "l", "r")]
_WRAPPERS = ("text", "textrm", "textit", "mathrm", "mathbf", "operatorname", "boxed")
_MACROS = {
    **TYPED_GREEK,
    **{name: f" {name}" for name in (*FUNCTIONS, "arctan", "cot", "sec", "csc")},
    **dict.fromkeys((*_SIZES, "left", "right", "displaystyle", "tutorsplit", "!"), ""),
    **dict.fromkeys((",", ";", ":", " ", "quad", "qquad", "tutorbreak", "(", ")", "[", "]"), " "),
    **{"cdot": "*", "times": "*", "div": "/", "approx": "=", "pi": "π", "circ": "°", "degree": "°"},
    **{"sum": "Σ", "Sigma": "Σ", "le": "<", "leq": "<", "lt": "<", "max": "max", "{": "(", "}": ")"},
    **{"uparrow": "↑", "downarrow": "↓", "rightarrow": "→", "to": "→", "leftarrow": "←"},
    **{"nearrow": "↗", "nwarrow": "↖", "searrow": "↘", "swarrow": "↙", "Rightarrow": "⇒", "implies": "⇒"},
    **{"\\": ";", "langle": "⟨", "rangle": "⟩", "therefore": "∴"},
    **{"circlearrowleft": "↺", "curvearrowleft": "↺", "circlearrowright": "↻", "curvearrowright": "↻"},
}
_PIECE = re.compile(r"\\[A-Za-z]+\s*|\\.|.", re.S)


def from_latex(text: str) -> str:
    text = text.replace("&", "")
    pieces = _PIECE.findall(re.sub(r"(?<=\d)(?:\\,|\{,\})(?=\d{3})", "", text).replace("~", " "))[::-1]
    written = ""
    while pieces:
        written += _next(pieces)
    return written


def _next(pieces: list[str]) -> str:
    """Takes one group, or one macro with its arguments, from the end of `pieces`."""
    piece = pieces.pop()
    if piece == "{":
        inner = _group(pieces)
        return f"({inner})" if re.search(r".[-+].", inner) else inner
    if piece == "^":
        power = _argument(pieces).strip()
        return power if power == "°" else f"^({power})"
    if piece == "_":
        is_braced = pieces[-1:] == ["{"]
        subscript = re.sub(r"[\s,]", "", _argument(pieces))
        # The space keeps R_{A}x from reading as R_Ax.
        return f"_{subscript}" + " " * (is_braced and bool(pieces) and pieces[-1].isalnum())
    return _macro(piece[1:].strip() or " ", pieces) if piece.startswith("\\") else piece


def _macro(name: str, pieces: list[str]) -> str:
    if name in _WRAPPERS:
        return " " * (name == "operatorname") + _argument(pieces)
    if name in ("bar", "overline"):
        return f"{_argument(pieces)}bar"
    if name in ("frac", "dfrac", "tfrac"):
        top, bottom = (each if each.isdigit() else f"({each})" for each in map(_argument, (pieces, pieces)))
        return f"({top}/{bottom})"
    if name == "sqrt" and pieces[-3::2] == ["]", "["]:
        _, order, _ = (pieces.pop() for _ in range(3))
        return f"(({_argument(pieces)})^(1/{order}))"
    if name == "sqrt":
        return f" sqrt({_argument(pieces)})"
    if name not in _MACROS:
        raise ValueTextError(f"'\\{name[:24]}' is LaTeX that is not understood; try it in plain text")
    return _MACROS[name]


def _argument(pieces: list[str]) -> str:
    while pieces and pieces[-1].isspace():
        pieces.pop()
    if not pieces:
        raise ValueTextError("it ends where a number or symbol should follow")
    if pieces[-1] != "{":
        return _next(pieces)
    pieces.pop()
    return _group(pieces)


def _group(pieces: list[str]) -> str:
    inner = ""
    while pieces and pieces[-1] != "}":
        inner += _next(pieces)
    if not pieces:
        raise ValueTextError("a bracket is not closed")
    pieces.pop()
    return inner
