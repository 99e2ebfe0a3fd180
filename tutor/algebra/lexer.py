"""Splitting a typed value into numbers, units, symbols, functions and operators."""

import re
from collections.abc import Collection, Iterator, Sequence
from difflib import get_close_matches
from functools import lru_cache
from typing import Literal, NamedTuple

from .typography import FRACTION_BAR, ValueTextError, plain
from .units import SHORT_TONNE, STRESS, TONNE_FORCE, Dimension, unit_named, units_within

LONGEST_VALUE = 300
FUNCTIONS = ("sqrt", "sin", "cos", "tan", "exp", "asinh")
GREEK = {
    **{"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "theta": "θ"},
    **{"mu": "μ", "rho": "ρ", "phi": "φ", "omega": "ω", "Delta": "Δ"},
}

_LETTER = "A-Za-zΑ-ΡΣ-Ωα-ω"
_TOKEN = re.compile(
    rf"(?P<number>[0-9]+{FRACTION_BAR}[0-9]+|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
    rf"|(?P<word>°|[{_LETTER}][{_LETTER}0-9_]*)"
    r"|(?P<operator>\*\*|[-+*/^()%])"
)
_SYMBOL = re.compile(rf"(?:{'|'.join(GREEK)}|pi|[{_LETTER}])(?:_?[0-9]+|_[A-Za-z0-9]+)?")
_ALREADY_PLAIN = re.compile(r"[0-9]+(?:\.[0-9]+)?(?: [A-Za-z]+(?:[*/][A-Za-z]+)?)?")
_JOINED_UNITS = re.compile(r"(?<=[A-Za-z])[-.](?=[A-Za-z])")
# Each is a symbol too, so only its neighbours can show that it is a unit.
_LOOKALIKES = {"k": "kip", "K": "kip", "M": "m", "n": "N"}
_TONNES = {"t": SHORT_TONNE, "tf": TONNE_FORCE}
_AMBIGUOUS = {
    "mn": "may be MN or mN; the letter case tells them apart",
    "mnm": "may be MN*m or mN*m; the letter case tells them apart",
    "mg": "needs a mass in kg, or a symbol for the weight, such as W: the letter m is the metre",
    "mpa": "is a millipascal; for megapascals write MPa",
    **dict.fromkeys(("ton", "tons"), "has several sizes; write tonne, or give it in kN, kip or lb"),
    **dict.fromkeys(
        ("up", "down", "left", "right", "cw", "ccw"), "belongs under a key of its own, 'direction'"
    ),
}


class _UnknownWordError(Exception):
    """Its text is the word."""


class Token(NamedTuple):
    kind: Literal["number", "unit", "symbol", "function", "operator"]
    text: str
    spaced: bool

    @property
    def shape(self) -> str:
        """For matching patterns: an operator as it is, and anything else by its kind's initial."""
        return self.text if self.kind == "operator" else self.kind[0]


def tokens(text: str, names: Collection[str] = (), wanted: Dimension | None = None) -> list[Token]:
    """`names` are whole words known as symbols. `wanted` helps to tell a unit from symbols: Pa may be P·a."""
    if len(text) > LONGEST_VALUE:
        raise ValueTextError(f"a value may have at most {LONGEST_VALUE} characters")
    return list(_tokens(text, frozenset(names), wanted))


@lru_cache(maxsize=2048)
def _tokens(text: str, names: frozenset[str], wanted: Dimension | None) -> tuple[Token, ...]:
    return tuple(plain_tokens(_plain(text), names, wanted))


@lru_cache(maxsize=2048)
def _plain(text: str) -> str:
    return text if _ALREADY_PLAIN.fullmatch(text) else plain(text)


def plain_tokens(text: str, names: Collection[str], wanted: Dimension | None = None) -> list[Token]:
    """For a text that is already in the plain form."""
    text = _JOINED_UNITS.sub(_join_if_units, text.replace("π", "pi"))
    found: list[Token] = []
    at = 0
    while rest := text[at:].lstrip():
        start = len(text) - len(rest)
        match = _TOKEN.match(text, start)
        if not match:
            raise ValueTextError(f"{rest[0]!r} has no meaning in a value")
        spaced, at = start > at, match.end()
        if match.lastgroup == "number":
            found.append(Token("number", match[0], spaced))
        elif match.lastgroup == "operator":
            found.append(Token("operator", "^" if match[0] == "**" else match[0], spaced))
        elif match[0] not in names and (unit := _as_unit(match[0], spaced, found, text[at:], wanted)):
            found.append(Token("unit", unit, spaced))
        else:
            try:
                found += _symbols(match[0], spaced, names, spaced and _ends_in_number(found))
            except _UnknownWordError as error:
                raise ValueTextError(_unknown_word(str(error), wanted, bool(found))) from None
    return found


def is_symbol_name(word: str) -> bool:
    reserved = word in ("x", "pi", *FUNCTIONS) or unit_named(word)
    return bool(re.fullmatch(rf"[{_LETTER}][{_LETTER}0-9_]{{0,19}}", word)) and not reserved


def _join_if_units(match: re.Match[str]) -> str:
    """The hyphen of `kip-ft` and the dot of `N.m` multiply; the hyphen of `L-a` subtracts."""
    before = re.split("[^A-Za-z]", match.string[: match.start()])[-1]
    after = re.split("[^A-Za-z]", match.string[match.end() :])[0]
    units = [unit_named(_LOOKALIKES.get(each, each)) for each in (before, after)]
    is_product = units[0] and units[1] and units[0].dimension != units[1].dimension
    return "*" if is_product and (unit_named(before) or unit_named(after)) else match[0]


def _ends_in_number(found: Sequence[Token]) -> bool:
    """A bracket counts where it closes a power of ten, as in 2×10⁵."""
    shape = "".join(each.shape for each in found[-6:])
    return bool(re.search(r"(?:n|n\^\([-+]?n\)|\(n\^n\))$", shape))


def _as_unit(word: str, spaced: bool, found: Sequence[Token], rest: str, wanted: Dimension | None) -> str:
    if word in _TONNES:
        # In 2t, and in any length, t is a thickness.
        is_force = spaced and _ends_in_number(found) and (wanted is None or wanted.force)
        return _TONNES[word] if is_force else ""
    if word not in (*_LOOKALIKES, "Pa"):
        return word if unit_named(word) else ""
    after_number = _ends_in_number(found)
    if word == "Pa":
        return word * (wanted == STRESS or (after_number and spaced))
    meant = _LOOKALIKES[word]
    unit = unit_named(meant)
    last = found[-2:-1] if found and found[-1].text in "*/" else found[-1:]
    following = re.match(r" ?[*/]? ?([A-Za-z]+)", rest) if after_number else None
    beside = [unit_named(last[0].text) for each in last if each.kind == "unit"]
    beside += [unit_named(_LOOKALIKES.get(following[1], following[1]))] if following else []
    # A force goes with a length, as in kN/M and ft-k. Beside its own kind it must be a symbol.
    if unit and any(each and each.dimension.force + unit.dimension.force == 1 for each in beside):
        return meant
    if word == "k" or not after_number:
        return meant * after_number
    is_apt = (spaced and not rest) if wanted is None else bool(unit and unit.dimension.force == wanted.force)
    return meant * (is_apt and (word == "M" or wanted in (None, unit and unit.dimension)) and rest[:1] in "^")


def _symbols(word: str, spaced: bool, names: Collection[str], may_be_unit: bool) -> Iterator[Token]:
    if word in FUNCTIONS:
        yield Token("function", word, spaced)
    elif word in names:
        yield Token("symbol", word, spaced)
    elif function := next((name for name in FUNCTIONS if word.endswith(name) and len(word) > 3), None):
        head = word.removesuffix(function)
        yield from [Token("unit", head, spaced)] if unit_named(head) else _symbols(head, spaced, names, False)
        yield Token("function", function, False)
    else:
        symbols = _SYMBOL.findall(word)
        letters = "".join(symbol[0] if len(symbol) == 1 else " " for symbol in symbols)
        # A misspelt unit must not pass as a product of symbols.
        if (
            "".join(symbols) != word
            or re.search("[mN]|[a-wyz]{3}", letters)
            or word.lower() in (*_AMBIGUOUS, "ln", "kp", "kf")
            or word == "ib"
            or (len(stem := word.rstrip("0123456789")) > 1 and stem != "Pa" and unit_named(stem))
            or (may_be_unit and re.fullmatch("[kK][A-Za-z]+|[filt][a-wyz]|[A-Z]{4,}", word))
        ):
            raise _UnknownWordError(word)
        for index, symbol in enumerate(symbols):
            yield Token("symbol", symbol, spaced and index == 0)


def _unknown_word(word: str, wanted: Dimension | None, may_be_unit: bool) -> str:
    if word.lower() in _AMBIGUOUS:
        return f"'{word}' {_AMBIGUOUS[word.lower()]}"
    fitting = reversed(units_within(wanted)) if may_be_unit else ()
    known = {name.lower(): name for name in (*fitting, *FUNCTIONS)}
    near = get_close_matches(word.lower(), known, n=1)
    guess = f"; did you mean '{known[near[0]]}'?" if near else "."
    return f"'{word[:40]}' is not a known unit or function{guess} To multiply symbols, put * between them"
