"""LaTeX mathematics read into a tree, for a teacher's text and for a student's answer. It is never run.

pylatexenc cuts it into tokens, and is imported only when there is LaTeX to read. The arguments of macros
are gathered here, since its own parser fails on `\\sqrt\\frac12` and on a line copied with a stray bracket.
"""

import re
from collections import deque
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from ..algebra.lexer import GREEK

Kind = Literal["styled", "bar", "fraction", "root", "function", "space", "size", "sign"]
_ARGUMENT_COUNTS: dict[Kind, int] = {"styled": 1, "bar": 1, "root": 1, "fraction": 2}


class Meaning(NamedTuple):
    """`typed` is the plain text that stands for it in an answer, before any arguments; None if there is none.

    One that `is_typeset` is set by its kind in a teacher's text. Any other must be one character there.
    """

    kind: Kind
    typed: str | None
    is_typeset: bool = False


def _alike(names: Iterable[str], meaning: Meaning) -> dict[str, Meaning]:
    return dict.fromkeys(names, meaning)


_SIZES = [size + side for size in ("big", "Big", "bigg", "Bigg") for side in ("", "l", "r")]
_SIGNS = {
    **GREEK,
    **{"sigma": "σ", "tau": "τ", "lambda": "λ", "eta": "η", "pi": "π", "sum": "Σ", "Sigma": "Σ"},
    **{"cdot": "*", "times": "*", "div": "/", "approx": "=", "circ": "°", "degree": "°"},
    **{"le": "<", "leq": "<", "lt": "<", "{": "(", "}": ")", "langle": "⟨", "rangle": "⟩"},
    **{"uparrow": "↑", "downarrow": "↓", "rightarrow": "→", "to": "→", "leftarrow": "←"},
    **{"nearrow": "↗", "nwarrow": "↖", "searrow": "↘", "swarrow": "↙"},
    **{"Rightarrow": "⇒", "implies": "⇒", "therefore": "∴", "\\": ";"},
    **{"circlearrowleft": "↺", "curvearrowleft": "↺", "circlearrowright": "↻", "curvearrowright": "↻"},
}
MACROS = {
    **{name: Meaning("sign", typed) for name, typed in _SIGNS.items()},
    **_alike(("text", "textrm", "mathrm"), Meaning("styled", "", is_typeset=True)),
    **_alike(("textit", "mathbf", "boxed"), Meaning("styled", "")),
    "operatorname": Meaning("styled", " ", is_typeset=True),
    **_alike(("bar", "overline"), Meaning("bar", "")),
    **_alike(("frac", "dfrac", "tfrac"), Meaning("fraction", "", is_typeset=True)),
    "sqrt": Meaning("root", "", is_typeset=True),
    **{name: Meaning("function", f" {name}", is_typeset=True) for name in ("sin", "cos", "tan", "exp")},
    **{name: Meaning("function", f" {name}") for name in ("asinh", "arctan", "cot", "sec", "csc")},
    "max": Meaning("function", "max", is_typeset=True),
    **_alike(("min", "ln", "log"), Meaning("function", None, is_typeset=True)),
    **_alike(("left", "right"), Meaning("size", "", is_typeset=True)),
    **_alike((*_SIZES, "displaystyle", "tutorsplit", "!"), Meaning("size", "")),
    **_alike((",", ";", " ", "quad"), Meaning("space", " ", is_typeset=True)),
    **_alike((":", "qquad", "tutorbreak", "(", ")", "[", "]"), Meaning("space", " ")),
}
_UNKNOWN = Meaning("sign", None)


class Group(NamedTuple):
    """What stands between braces."""

    nodes: list["LatexNode"]


class Script(NamedTuple):
    """`mark` is ^ or _. It `is_braced` if a brace follows that at once."""

    mark: str
    argument: "LatexNode"
    is_braced: bool


class Macro(NamedTuple):
    """`source` is its arguments as they were typed, and `order` is the n of an nth root."""

    name: str
    meaning: Meaning
    arguments: list["LatexNode"]
    source: str = ""
    order: str = ""


class Fault(NamedTuple):
    """Stands where something is missing, so that faults are met in the order of reading."""

    message: str


# A string is one character, or a run such as -- that TeX would join.
LatexNode = str | Group | Script | Macro | Fault


def read_latex(source: str) -> list[LatexNode]:
    tokens = deque(_tokens(source))
    nodes = []
    while tokens:
        nodes.append(_node(tokens, source))
    return nodes


def as_unicode(source: str) -> str | None:
    """As pylatexenc spells it, for it knows far more characters than our table. None if it is ill-formed."""
    from pylatexenc.latex2text import LatexNodes2Text
    from pylatexenc.latexwalker import LatexWalker

    try:
        nodes, _, _ = LatexWalker(source, tolerant_parsing=False).get_latex_nodes()
        return str(LatexNodes2Text().nodelist_to_text(nodes))
    except Exception:
        # On a macro that lacks its arguments, pylatexenc may raise anything.
        return None


class _Token(NamedTuple):
    """A macro's `text` starts with its backslash."""

    text: str
    start: int


def _tokens(source: str) -> Iterator[_Token]:
    from pylatexenc.latexwalker import LatexWalker, LatexWalkerEndOfStream

    walker = LatexWalker(source)
    state = walker.make_parsing_state()
    position = 0
    while position < len(source):
        if source[position].isspace() or source[position] == "%":
            # Spaces part a student's words, and a percent sign starts no comment.
            yield _Token(source[position], position)
            position += 1
            continue
        try:
            token = walker.get_token(position, environments=False, parsing_state=state)
        except LatexWalkerEndOfStream:
            # A backslash with nothing after it.
            return
        text = source[position : position + token.len]
        if run_on := re.match(r"\\[A-Za-z]+(?=[^\sA-Za-z])", text):
            # To pylatexenc, \sinθ is one name.
            text = run_on[0]
        yield _Token(text, position)
        position += len(text)


def _node(tokens: deque[_Token], source: str) -> LatexNode:
    """Takes one character, one group, or one macro or script with its arguments."""
    text = tokens.popleft().text
    if text == "{":
        nodes = []
        while tokens and tokens[0].text != "}":
            nodes.append(_node(tokens, source))
        if not tokens:
            return Group([*nodes, Fault("a bracket is not closed")])
        tokens.popleft()
        return Group(nodes)
    if text in ("^", "_"):
        is_braced = bool(tokens) and tokens[0].text == "{"
        return Script(text, _argument(tokens, source), is_braced)
    if text.startswith("\\"):
        return _macro(text[1:].strip() or " ", tokens, source)
    return text


def _macro(name: str, tokens: deque[_Token], source: str) -> Macro:
    meaning = MACROS.get(name, _UNKNOWN)
    order = ""
    if meaning.kind == "root" and len(tokens) > 2 and (tokens[0].text, tokens[2].text) == ("[", "]"):
        _, order, _ = (tokens.popleft().text for _ in range(3))
    start = _next_position(tokens, source)
    arguments = [_argument(tokens, source) for _ in range(_ARGUMENT_COUNTS.get(meaning.kind, 0))]
    return Macro(name, meaning, arguments, source[start : _next_position(tokens, source)], order)


def _next_position(tokens: deque[_Token], source: str) -> int:
    return tokens[0].start if tokens else len(source)


def _argument(tokens: deque[_Token], source: str) -> LatexNode:
    while tokens and tokens[0].text.isspace():
        tokens.popleft()
    return _node(tokens, source) if tokens else Fault("it ends where a number or symbol should follow")
