"""Splitting a typed value into numbers, units, symbols, functions and operators."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Literal

from .units import UNIT_NAMES, unit_named

LONGEST_VALUE = 300
FUNCTIONS = ("sqrt", "sin", "cos", "tan", "exp", "asinh")
GREEK = {
    **{"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "theta": "θ"},
    **{"mu": "μ", "rho": "ρ", "phi": "φ", "omega": "ω"},
}

_PLAIN = str.maketrans("−–—×·⋅∙÷[]₀₁₂₃₄₅₆₇₈₉", "---****/()0123456789")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_LETTER = "A-Za-zΑ-Ωα-ω"
_TOKEN = re.compile(
    rf"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
    rf"|(?P<word>°|[{_LETTER}][{_LETTER}0-9_]*)"
    r"|(?P<operator>\*\*|[-+*/^()%])"
)
_SYMBOL = re.compile(rf"(?:{'|'.join(GREEK)}|pi|[{_LETTER}])(?:_?[0-9]+|_[A-Za-z0-9]+)?")
_JOINED_UNITS = re.compile(r"(?<=[A-Za-z])[-.](?=[A-Za-z])")


class ValueTextError(Exception):
    """A typed value cannot be read."""


@dataclass(frozen=True)
class Token:
    kind: Literal["number", "unit", "symbol", "function", "operator"]
    text: str
    spaced: bool


def tokens(
    text: str, names: Collection[str] = (), pascals: bool = False, longest: int = LONGEST_VALUE
) -> list[Token]:
    """`names` are whole words known as symbols. Unless `pascals`, a `Pa` that follows no number is P·a."""
    if len(text) > longest:
        raise ValueTextError(f"a value may have at most {LONGEST_VALUE} characters")
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda run: f"^({run[0].translate(_RAISED)})", text.translate(_PLAIN))
    text = _JOINED_UNITS.sub(_join_if_units, text.replace("π", "pi"))
    found: list[Token] = []
    at = 0
    while rest := text[at:].lstrip():
        start = len(text) - len(rest)
        match = _TOKEN.match(text, start)
        if not match:
            raise ValueTextError(_stray(rest[0]))
        spaced, at = start > at, match.end()
        if match.lastgroup == "word":
            after_number = bool(found) and found[-1].kind == "number"
            found += _word(match[0], spaced, after_number, names, pascals)
        elif match.lastgroup == "number":
            found.append(Token("number", match[0], spaced))
        else:
            found.append(Token("operator", "^" if match[0] == "**" else match[0], spaced))
    return found


def is_symbol_name(word: str) -> bool:
    reserved = word in ("x", "pi", *FUNCTIONS) or unit_named(word)
    return bool(re.fullmatch(rf"[{_LETTER}][{_LETTER}0-9_]*", word)) and not reserved


def _join_if_units(match: re.Match[str]) -> str:
    """The hyphen of `kip-ft` and the dot of `N.m` multiply; the hyphen of `L-a` subtracts."""
    before = re.split("[^A-Za-z]", match.string[: match.start()])[-1]
    after = re.split("[^A-Za-z]", match.string[match.end() :])[0]
    return "*" if (unit_named(before) or before == "k") and unit_named(after) else match[0]


def _stray(character: str) -> str:
    if character == ",":
        return "a comma is ambiguous in a number: write 1.5 for a decimal, or 1500 with no separator"
    return f"{character!r} has no meaning in a value"


def _word(
    word: str, spaced: bool, after_number: bool, names: Collection[str], pascals: bool
) -> Iterator[Token]:
    if word in FUNCTIONS:
        yield Token("function", word, spaced)
    elif word == "k" and after_number and word not in names:
        yield Token("unit", "kip", spaced)
    elif word in names:
        yield Token("symbol", word, spaced)
    elif unit_named(word) and (word != "Pa" or pascals or (after_number and spaced)):
        yield Token("unit", word, spaced)
    elif function := next((name for name in FUNCTIONS if word.endswith(name) and len(word) > 3), None):
        yield from _word(word.removesuffix(function), spaced, after_number, names, pascals)
        yield Token("function", function, False)
    else:
        symbols = _SYMBOL.findall(word)
        letters = "".join(symbol[0] if len(symbol) == 1 else " " for symbol in symbols)
        # A misspelt unit must not pass as a product of symbols.
        if (
            "".join(symbols) != word
            or re.search("[mN]|[a-wyz]{3}", letters)
            or word in ("ln", "kp", "kf", "ib")
        ):
            raise ValueTextError(_unknown_word(word))
        for index, symbol in enumerate(symbols):
            yield Token("symbol", symbol, spaced and index == 0)


def _unknown_word(word: str) -> str:
    known = {name.lower(): name for name in (*reversed(UNIT_NAMES), *FUNCTIONS)}
    near = get_close_matches(word.lower(), known, n=1)
    guess = f"; did you mean '{known[near[0]]}'?" if near else "."
    return f"'{word}' is not a known unit or function{guess} To multiply symbols, put * between them"
