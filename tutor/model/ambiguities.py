"""Values that can be read, but perhaps not as their writer meant."""

import re
from collections.abc import Collection, Sequence

from ..algebra.lexer import Token, tokens
from ..algebra.typography import ValueTextError
from ..algebra.units import ANGLE, INTENSITY, Dimension

_AMBIGUITIES = [
    (re.compile(pattern), cause)
    for pattern, cause in (
        (
            r"[×x] ?(10[1-9])(?![0-9.^])",
            "may be a power of ten that lost its raised digit; write it like 10^6",
        ),
        (r"[×x*·] ?(10 ?[-−–] ?[0-9]{1,2})(?![0-9.]) ?[a-z]", "may be a power of ten; write it like 10^-6"),
        (r"[0-9] (x [0-9]+)(?! ?(?:\^|\*\*|[0-9⁰¹²³⁴-⁹⁻]))", "may mean times; write * for that"),
        (r"[0-9] ?(x(?!10 ?(?:\^|\*\*|[⁰¹²³⁴-⁹⁻]))[0-9]+)", "may mean times; write * for that"),
        (
            r"^([0-9]+-[0-9]+/[0-9]+)(?![0-9]| ?(?:['\"’”]|in|ft|f[eo]{2}t))",
            "may be a mixed number or a difference; put spaces in it",
        ),
        (
            r"(?i)[0-9] ?((?:ft|feet|foot)\.?-[0-9])",
            "may add inches or take them away; write 3 ft 6 in, or 3 ft - 6 in",
        ),
    )
]


_NUMBER = "[0-9]+(?:[.,][0-9]+)?"
_UNIT = r"(?: ?[A-Za-z][A-Za-z/*·. ]*?)?"
_RANGE = re.compile(rf"({_NUMBER})({_UNIT}) ?[-−–—] ?({_NUMBER})({_UNIT})")


def require_no_phrase(typed: str) -> None:
    """Words such as these would otherwise be reported as unknown units."""
    if measured := re.fullmatch(r"(.*\d.*?) (?:from|(?:to the )?(?:left|right) of) (?:the )?(.+)", typed):
        way = _way_to_write(*measured.groups())
        raise ValueTextError(f"a place is measured from the left end, or from a name; write {way}")
    if re.search(r"\d.* (?:above|below)\b", typed):
        raise ValueTextError(
            "write the value alone, and a height as a y, negative below the origin; "
            "a cable's depth below an end at y = 0 is written like lowest: -4.2 m"
        )
    if word := re.search(r"\d.* (at|over|along|acting|each|from|(?:counter-?|anti-?)?clockwise)\b", typed):
        raise ValueTextError(
            f"'{word[1]}' cannot be part of a value; give each thing its own key, "
            "as in {force: 9 kN, at: 3 m, direction: up}"
        )


def _way_to_write(distance: str, origin: str) -> str:
    if re.fullmatch("[A-Z][0-9]?", origin):
        return f"{origin} + {distance} to its right, or {origin} - {distance} to its left"
    return f"end - {distance}" if "right" in origin else f"{distance} alone"


def require_one_meaning(
    typed: str, names: Collection[str], wanted: Dimension | None, has_decimal_commas: bool
) -> None:
    for pattern, cause in _AMBIGUITIES:
        if (found := pattern.search(typed)) and found[1] not in names:
            raise ValueTextError(f"'{found[1]}' {cause}")
    _require_no_range(typed, wanted)
    _require_plain_tonnes(typed, names, wanted)
    if has_decimal_commas:
        _require_no_point_for_thousands(typed)


def _require_plain_tonnes(typed: str, names: Collection[str], wanted: Dimension | None) -> None:
    tonnes = re.match(r"[-+]?[0-9.,]+(?:(t)(?![/*]c?m\b)| (T))\b", typed)
    if not tonnes:
        return
    letter = tonnes[1] or tonnes[2]
    may_be_a_force = wanted.force != 0 if wanted else letter == "T"
    if may_be_a_force and letter not in names:
        raise ValueTextError(
            "for tonnes write it like 2 t, with a space and a small t; before a symbol, put *"
        )


def _require_no_point_for_thousands(typed: str) -> None:
    if dotted := re.search(r"(?<![0-9.,])[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9.,])", typed):
        raise ValueTextError(
            f"'{dotted[0]}' may be {dotted[0].replace('.', '')} or a decimal, since this file has "
            "decimal commas; write it with no point, or use points throughout"
        )


def _require_no_range(typed: str, wanted: Dimension | None) -> None:
    """2-6 kN/m is no subtraction. 8 m - 2 m is one, and so is any in brackets."""
    ends = _RANGE.fullmatch(typed)
    if not ends or wanted == ANGLE:
        return
    first, first_unit, last, unit = ends.groups()
    if first_unit.strip() not in ("", unit.strip()) or not _is_unit(unit):
        return
    if wanted == INTENSITY:
        raise ValueTextError(
            f"for a load that varies, write {first} to {last}{unit}; "
            f"for a difference, ({first} - {last}){unit}"
        )
    is_spaced_difference = " - " in typed.replace("−", "-") and first_unit.strip() == unit.strip()
    if not is_spaced_difference and 0 <= float(first.replace(",", ".")) < float(last.replace(",", ".")):
        raise ValueTextError(
            f"it looks like a range, but one value is wanted; for a difference write ({first} - {last}){unit}"
        )


def _is_unit(text: str) -> bool:
    return not text or all(token.kind != "symbol" for token in tokens(f"1{text}"))


def has_loose_divisor(found: Sequence[Token]) -> bool:
    """As in PL/2h, where a calculator would divide by the 2 alone."""
    if not any(token.kind in ("symbol", "function") or token.text == "(" for token in found):
        return False
    shape = "".join(f" {token.shape}" if token.spaced else token.shape for token in found)
    return bool(re.search(r"/ ?[ns](?:\^\(n\)|\^n)? ?[sf(]", shape))
