"""Splitting a typed value into numbers, units, symbols, functions and operators."""

import re
from collections.abc import Collection, Iterator, Sequence
from difflib import get_close_matches
from functools import lru_cache
from typing import Literal, NamedTuple

from .typography import FRACTION_BAR, ValueTextError, plain
from .units import BARS, SHORT_TONNE, STRESS, TONNE_FORCE, Dimension, Unit, unit_named, units_within

LONGEST_VALUE = 300
FUNCTIONS = ("sqrt", "sin", "cos", "tan", "exp", "asinh")
GREEK = {
    **{"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "theta": "θ"},
    **{"mu": "μ", "rho": "ρ", "phi": "φ", "omega": "ω", "Delta": "Δ", "sigma": "σ", "tau": "τ"},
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
            may_be_unit = spaced and _ends_in_number(found)
            try:
                found += _symbols(match[0], names, spaced=spaced, may_be_unit=may_be_unit)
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
    first, second = _unit_like(before), _unit_like(after)
    is_product = first and second and first.dimension != second.dimension
    return "*" if is_product and (unit_named(before) or unit_named(after)) else match[0]


def _ends_in_number(found: Sequence[Token]) -> bool:
    """A bracket counts where it closes a power of ten, as in 2×10⁵."""
    shape = "".join(token.shape for token in found[-6:])
    return bool(re.search(r"(?:n|n\^\([-+]?n\)|\(n\^n\))$", shape))


def _as_unit(word: str, spaced: bool, found: Sequence[Token], rest: str, wanted: Dimension | None) -> str:
    """The name of the unit that a word stands for, between `found` and `rest`; empty if it is none."""
    if word in _TONNES:
        # In 2t, and in any length, t is a thickness.
        is_force = spaced and _ends_in_number(found) and (wanted is None or wanted.force)
        return _TONNES[word] if is_force else ""
    if word in BARS:
        is_alone = not rest and all(token.kind != "unit" for token in found)
        return BARS[word] if is_alone and _ends_in_number(found) and wanted in (None, STRESS) else ""
    if word == "Pa":
        is_pascal = wanted == STRESS or (spaced and _ends_in_number(found))
        return word if is_pascal else ""
    if word in _LOOKALIKES:
        return _LOOKALIKES[word] if _is_meant_as_a_unit(word, spaced, found, rest, wanted) else ""
    return word if unit_named(word) else ""


def _is_meant_as_a_unit(
    letter: str, spaced: bool, found: Sequence[Token], rest: str, wanted: Dimension | None
) -> bool:
    unit = _unit_like(letter)
    assert unit
    after_number = _ends_in_number(found)
    neighbours = (_unit_before(found), _unit_after(rest) if after_number else None)
    # A force goes with a length, as in kN/M and ft-k. Beside its own kind it must be a symbol.
    if any(other and other.dimension.force + unit.dimension.force == 1 for other in neighbours):
        return True
    if letter == "k" or not after_number:
        return after_number
    if wanted is None:
        return spaced and not rest
    if rest and not rest.startswith("^"):
        return False
    return unit.dimension.force == wanted.force if letter == "M" else unit.dimension == wanted


def _unit_like(word: str) -> Unit | None:
    return unit_named(_LOOKALIKES.get(word, word))


def _unit_before(found: Sequence[Token]) -> Unit | None:
    if found and found[-1].text in ("*", "/"):
        found = found[:-1]
    return unit_named(found[-1].text) if found and found[-1].kind == "unit" else None


def _unit_after(rest: str) -> Unit | None:
    following = re.match(r" ?[*/]? ?([A-Za-z]+)", rest)
    return _unit_like(following[1]) if following else None


def _symbols(word: str, names: Collection[str], *, spaced: bool, may_be_unit: bool) -> Iterator[Token]:
    """A word is a function, or symbols written side by side, perhaps with a function last."""
    if word in FUNCTIONS:
        yield Token("function", word, spaced)
    elif word in names:
        yield Token("symbol", word, spaced)
    elif function := next((name for name in FUNCTIONS if word.endswith(name)), None):
        head = word.removesuffix(function)
        if unit_named(head):
            yield Token("unit", head, spaced)
        else:
            yield from _symbols(head, names, spaced=spaced, may_be_unit=False)
        yield Token("function", function, spaced=False)
    else:
        symbols = _SYMBOL.findall(word)
        if "".join(symbols) != word or _is_a_misspelt_unit(word, symbols, may_be_unit):
            raise _UnknownWordError(word)
        for index, symbol in enumerate(symbols):
            yield Token("symbol", symbol, spaced and index == 0)


def _is_a_misspelt_unit(word: str, symbols: Sequence[str], may_be_unit: bool) -> bool:
    """It must not pass as a product of symbols."""
    single_letters = "".join(symbol if len(symbol) == 1 else " " for symbol in symbols)
    if re.search("[mN]|[a-wyz]{3}", single_letters):
        return True
    if word.lower() in (*_AMBIGUOUS, "ln", "kp", "kf") or word == "ib":
        return True
    stem = word.rstrip("0123456789")
    if len(stem) > 1 and stem != "Pa" and unit_named(stem):
        return True
    return may_be_unit and bool(re.fullmatch("[kK][A-Za-z]+|[filt][a-wyz]|[A-Z]{4,}", word))


def _unknown_word(word: str, wanted: Dimension | None, may_be_unit: bool) -> str:
    if word.lower() in _AMBIGUOUS:
        return f"'{word}' {_AMBIGUOUS[word.lower()]}"
    fitting = reversed(units_within(wanted)) if may_be_unit else ()
    known = {name.lower(): name for name in (*fitting, *FUNCTIONS)}
    near = get_close_matches(word.lower(), known, n=1)
    guess = f"; did you mean '{known[near[0]]}'?" if near else "."
    return f"'{word[:40]}' is not a known unit or function{guess} To multiply symbols, put * between them"
