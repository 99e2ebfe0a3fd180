"""Letters with their subscripts, and functions with their arguments."""

import re

from ...algebra.lexer import GREEK
from .layout import NEGATIVE, ONE, Fence, Math, Script, Stack, Token, has, remembered

_LETTER_AND_SUBSCRIPT = re.compile(r"([^\W\d_]+)_?(\w*)")
INVERSE_TANGENT = Script(Token("function", "tan"), above=(NEGATIVE, ONE))


@remembered
def symbol(letter: str, subscript: str = "") -> Math:
    base = Token("letter", GREEK.get(letter, letter))
    if not subscript:
        return (base,)
    is_word = bool(re.search("[a-z]{2}|[^A-Za-z0-9α-ω]", subscript))
    return (Script(base, (Token("word" if is_word else "letter", subscript),)),)


def named_symbol(name: str) -> Math:
    """As a problem file spells it: w0, R_A, theta."""
    match = _LETTER_AND_SUBSCRIPT.fullmatch(name)
    return symbol(*match.groups()) if match else symbol(name)


def applied(function: str, argument: Math) -> Math:
    """sin θ and cos 30°, but sin(θ + 30°)."""
    is_bare = not has(argument, "sign", "binary") and not any(isinstance(node, Stack) for node in argument)
    return (Token("function", function), *(argument if is_bare else (Fence(argument, "()"),)))
