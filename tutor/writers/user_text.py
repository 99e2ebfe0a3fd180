"""A title or statement as prose. What stands between dollar signs is parsed as mathematics, never run."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import Any

from .document import Prose
from .maths.layout import (
    GAP,
    MINUS,
    NEGATIVE,
    PLUS,
    Fence,
    Math,
    Node,
    Radical,
    Script,
    Stack,
    Token,
    is_token,
)

# The signs must hug their contents, so that "$5 or $10" stays text.
_MATH = re.compile(r"(?<![\\$])\$(?![\s$])([^$]*[^\s\\$])\$(?![0-9$])")
_FUNCTIONS = ("sin", "cos", "tan", "exp", "ln", "log", "max", "min")
_UPRIGHT = ("text", "mathrm", "textrm", "operatorname")
_DEEPEST = 8


class _NotMathError(Exception):
    """It is shown as typed instead."""


def prose_of(text: str) -> Prose:
    spans: list[str | Math] = []
    for index, part in enumerate(_MATH.split(printable(text))):
        spans.append(_math(part) if index % 2 else part.replace("\\$", "$"))
    return Prose(tuple(span for span in spans if span))


def printable(text: str) -> str:
    """Control characters could steer a terminal."""
    text = " ".join(unicodedata.normalize("NFC", text).split())
    return "".join("\ufffd" if unicodedata.category(each) in ("Cc", "Co", "Cs") else each for each in text)


def _math(source: str) -> str | Math:
    from pylatexenc.latexwalker import LatexWalker

    try:
        return _row(LatexWalker(source, tolerant_parsing=False).get_latex_nodes()[0], 0)
    except Exception:
        # On a macro that lacks its arguments, pylatexenc may raise anything.
        return f"${source}$"


def _row(nodes: Sequence[Any], depth: int) -> Math:
    if depth > _DEEPEST:
        raise _NotMathError
    math: list[Node] = []
    atoms = (atom for node in nodes for atom in _atoms(node, depth + 1))
    for atom in atoms:
        if atom in ("^", "_"):
            script = next(atoms, None)
            if not math or not isinstance(script, tuple):
                raise _NotMathError
            if script == (Token("text", "∘"),):
                math.append(Token("mark", "°"))
                continue
            last = math.pop()
            base = last if isinstance(last, Script) else Script(last)
            if base.above if atom == "^" else base.below:
                raise _NotMathError
            math.append(
                Script(base.base, base.below, script)
                if atom == "^"
                else Script(base.base, script, base.above)
            )
        elif atom == (MINUS,) and (
            not math or is_token(math[-1], "binary", "relation") or math[-1] == Token("mark", "(")
        ):
            math.append(NEGATIVE)
        elif isinstance(atom, tuple):
            math += atom
    return _joined(math)


def _joined(nodes: Sequence[Node]) -> Math:
    """Digits in a row are one number, and matching brackets are a fence."""
    levels: list[list[Node]] = [[]]
    for node in nodes:
        row = levels[-1]
        if node == Token("mark", "("):
            levels.append([])
        elif node == Token("mark", ")") and len(levels) > 1:
            levels[-2].append(Fence(tuple(levels.pop()), "()"))
        elif (
            row
            and isinstance(node, Token)
            and isinstance(last := row[-1], Token)
            and last.kind == node.kind == "number"
        ):
            row[-1] = Token("number", last.text + node.text)
        else:
            row.append(node)
    return tuple(node for level in levels for node in (Token("mark", "("), *level))[1:]


def _atoms(node: Any, depth: int) -> Iterator[Math | str]:
    kind = type(node).__name__
    if kind == "LatexCharsNode":
        yield from (
            each if each in "^_" else (_character(each),) for each in node.chars if not each.isspace()
        )
    elif kind == "LatexGroupNode":
        yield _row(node.nodelist, depth)
    elif kind == "LatexMacroNode":
        yield _macro(node, depth)
    elif kind == "LatexSpecialsNode" and node.specials_chars == "~":
        yield (GAP,)
    else:
        raise _NotMathError


def _macro(node: Any, depth: int) -> Math:
    from pylatexenc.latex2text import LatexNodes2Text

    name, given = node.macroname, node.nodeargd.argnlist if node.nodeargd else []
    arguments = [each for each in given if each is not None]
    if name in _UPRIGHT and arguments:
        return (Token("word", LatexNodes2Text().nodelist_to_text(arguments[-1:]).replace("\xa0", " ")),)
    parts = [_row([each], depth) for each in arguments]
    if name == "frac" and len(parts) == 2 and all(parts):
        return (Stack(*parts),)
    if name == "sqrt" and len(parts) == 1 and all(parts):
        return (Radical(parts[0]),)
    if name in _FUNCTIONS:
        return (Token("function", name),)
    if name in ("left", "right"):
        return ()
    if name in (",", ";", " ", "quad"):
        return (GAP,)
    meaning = "" if arguments else LatexNodes2Text().nodelist_to_text([node])
    if len(meaning) != 1 or meaning.isspace():
        raise _NotMathError
    return (_character(meaning),)


def _character(character: str) -> Token:
    if character in "0123456789.":
        return Token("number", character)
    if character.isalpha():
        return Token("letter", character)
    if character in "=<>≈≤≥≠":
        return Token("relation", character)
    if character in "()/,'":
        return Token("mark", character)
    return {"+": PLUS, "-": MINUS, "−": MINUS}.get(character) or Token("text", character)
