"""A title or statement as prose. What stands between dollar signs is parsed as mathematics, never run."""

import re
import unicodedata
from collections.abc import Sequence

from . import latex_reader
from .document import Prose
from .latex_reader import Group, LatexNode, Macro, as_unicode, read_latex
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
_UNPRINTABLE = ("Cc", "Co", "Cs")
_OPEN, _CLOSE = Token("mark", "("), Token("mark", ")")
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
    return "".join(
        "\ufffd" if unicodedata.category(character) in _UNPRINTABLE else character for character in text
    )


def _math(source: str) -> str | Math:
    try:
        return _row(read_latex(source), 0)
    except (_NotMathError, RecursionError):
        return f"${source}$"


def _row(nodes: Sequence[LatexNode], depth: int) -> Math:
    if depth > _DEEPEST:
        raise _NotMathError
    math: list[Node] = []
    for node in nodes:
        if isinstance(node, latex_reader.Script):
            _add_script(math, node.mark, _atom(node.argument, depth + 1))
            continue
        atom = _atom(node, depth + 1)
        starts_a_value = not math or is_token(math[-1], "binary", "relation") or math[-1] == _OPEN
        math += (NEGATIVE,) if atom == (MINUS,) and starts_a_value else atom
    return _joined(math)


def _add_script(math: list[Node], mark: str, script: Math) -> None:
    """To the last node. As in TeX, that may have only one subscript and one superscript."""
    if not math:
        raise _NotMathError
    if script == (Token("text", "∘"),):
        math.append(Token("mark", "°"))
        return
    last = math[-1] if isinstance(math[-1], Script) else Script(math[-1])
    if mark == "^" and not last.above:
        math[-1] = last._replace(above=script)
    elif mark == "_" and not last.below:
        math[-1] = last._replace(below=script)
    else:
        raise _NotMathError


def _joined(nodes: Sequence[Node]) -> Math:
    """Digits in a row are one number, and matching brackets are a fence."""
    levels: list[list[Node]] = [[]]
    for node in nodes:
        row = levels[-1]
        last = row[-1] if row else None
        if node == _OPEN:
            levels.append([])
        elif node == _CLOSE and len(levels) > 1:
            levels.pop()
            levels[-1].append(Fence(tuple(row), "()"))
        elif isinstance(node, Token) and isinstance(last, Token) and last.kind == node.kind == "number":
            row[-1] = Token("number", last.text + node.text)
        else:
            row.append(node)
    math, *never_closed = levels
    for row in never_closed:
        math += [_OPEN, *row]
    return tuple(math)


def _atom(node: LatexNode, depth: int) -> Math:
    match node:
        case Group():
            return _row(node.nodes, depth)
        case Macro():
            return _macro(node, depth)
        case "~":
            return (GAP,)
        case str() if node.isspace():
            return ()
        case str() if len(node) == 1 and node not in "%&}":
            return (_character(node),)
    raise _NotMathError


def _macro(macro: Macro, depth: int) -> Math:
    if not macro.meaning.is_typeset:
        character = None if macro.arguments else as_unicode(f"\\{macro.name}")
        if character is None or len(character) != 1 or character.isspace():
            raise _NotMathError
        return (_character(character),)
    match macro.meaning.kind:
        case "styled" if macro.name == "operatorname":
            return _function_name(macro.source)
        case "styled":
            return _words(macro.source)
        case "fraction":
            return (Stack(*_arguments(macro, depth)),)
        case "root" if not macro.order and macro.arguments != ["["]:
            return (Radical(_arguments(macro, depth)[0]),)
        case "function":
            return (Token("function", macro.name),)
        case "space":
            return (GAP,)
        case "size":
            return ()
    raise _NotMathError


def _function_name(source: str) -> Math:
    """Letters only, since a function's name is written into LaTeX as it stands."""
    name = re.fullmatch(r"\s*\{\s*([A-Za-z]+)\s*\}", source)
    if not name:
        raise _NotMathError
    return (Token("function", name[1]),)


def _words(source: str) -> Math:
    is_missing = not source or source.lstrip().startswith("%")
    words = None if is_missing else as_unicode(source)
    if words is None:
        raise _NotMathError
    return (Token("word", words.replace("\xa0", " ")),)


def _arguments(macro: Macro, depth: int) -> list[Math]:
    arguments = [_row([argument], depth) for argument in macro.arguments]
    if not all(arguments):
        raise _NotMathError
    return arguments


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
