"""Numbers and units as people type and paste them, brought to one plain form.

Teachers and students share it.
"""

import re
import unicodedata
from fractions import Fraction
from typing import Literal

Comma = Literal["ask", "thousands", "decimal"]

# It holds a fraction together as one number.
FRACTION_BAR = "⁄"
DOUBTFUL_COMMA = re.compile(r"(?<![\w.,])[1-9][0-9]{0,2},[0-9]{3}(?![0-9]|[.,][0-9])")

_SIGNS = {"-": "−–—‐‑‒―﹣", "*": "×·⋅∙•∗✕", "/": "÷∕⁄", "°": "º˚", "'": "’‘′´", '"': "”“″", "μ": "µ"}
_SIGNS |= dict(zip("()0123456789", "[]₀₁₂₃₄₅₆₇₈₉", strict=True))
_PLAIN = str.maketrans({other: sign for sign, others in _SIGNS.items() for other in others})
_GLYPH = re.compile("(?:(?<![\\w.])([0-9]+)[ -]?)?([¼-¾⅐-⅞])")
_MIXED = re.compile(
    r"(?<![\w.^/)])([0-9]+)(?: |-(?=[0-9/]+ ?(?:['\"]|in|ft|f[eo]{2}t)))([0-9]+)/([0-9]+)(?![0-9.^])"
)
_GROUPED = re.compile(r"(?<![\w.,^])[1-9][0-9]{0,2}(?: [0-9]{3})+(?![0-9/])")
_SEPARATED = re.compile(r"(?<![\w.,])[0-9]+(?:[.,][0-9]+)+")
_NUMBER = rf"(?:[0-9]+(?:[.{FRACTION_BAR}/][0-9]+)?|\.[0-9]+)"
_FEET = re.compile(rf"(?<![\w.{FRACTION_BAR}])({_NUMBER}) ?'(?: ?-? ?({_NUMBER}) ?\")?")
_US_UNIT = re.compile(
    r"(?i) ?(?:lb|pound|kip|k\b|[pk](?:si|sf|lf|cf)|ft|f[eo]{2}t|in|yd|yard|sq\.? ?[fi]|['\"])"
)
_LENGTHS = "mm|cm|m|in|ft"
_REWRITES = [
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"(?<=[0-9]) ?[xX] ?(?=10 ?(?:\^|\*\*))", "*"),
        (r"(?<=[0-9]) ?\"", " in"),
        (r"(?i)(?<![A-Za-z])(in|ft|yd|lbs?|kips?|deg|sq|[mck]?m|k?n|k)\.(?![A-Za-z.])", r"\1 "),
        (r"(?<=[A-Za-z]) +(?=[-/*^][A-Za-z(0-9])", ""),
        (rf"(?i)\b(?:sq|square)\.? *({_LENGTHS}|inch|foot|feet|met(?:er|re))(?:e?s)?\b", r"\1^2"),
        (r"(?i) +per +", "/"),
        (r"(?<=[0-9] )(tf?)[-.]?(c?m)\b", r"\1*\2"),
        (r"(?<=[0-9])(tf?)(?=[/*](?:c?m)\b)", r" \1"),
        (r"(?i)(?<![A-Za-z])([km]?n)(m?m)(?= ?\^|[234]\b)", r"\1*\2"),
        # M2 is a symbol, unless a force comes before it.
        (
            rf"(?i)([0-9)] ?(?!(?-i:M)[234])|(?:n|lbs?|kips?|k|kgf?|tf?)[-/*. ])({_LENGTHS})([234])\b",
            r"\1\2^\3",
        ),
        (r"(?i)([0-9] ?(?:ft|feet|foot))(?=[0-9])", r"\1 "),
        (r"(?i)\b(k?n|kips?|lbs?) - (m?m|ft|in)\b", r"\1*\2"),
        (r"√ ?([0-9.]+|[A-Za-z][0-9]*)", r"√(\1)"),
        ("√", " sqrt"),
    )
]


class ValueTextError(Exception):
    """A typed value cannot be read."""


def plain(typed: str, comma: Comma = "ask") -> str:
    """`comma` says how to take one such as that of 1,500."""
    text = " ".join(visible(typed).translate(_PLAIN).replace("''", '"').split())
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda run: f"^({unicodedata.normalize('NFKC', run[0])})", text)
    text = _GROUPED.sub(lambda run: run[0].replace(" ", ""), text.replace("−", "-"))
    text = _SEPARATED.sub(lambda run: _with_a_point(run[0], _comma_in(run, comma)), text)
    text = _GLYPH.sub(lambda run: _fraction(run, *unicodedata.normalize("NFKC", run[2]).split("⁄")), text)
    text = _MIXED.sub(lambda run: _fraction(run, run[2], run[3]), text)
    text = _FEET.sub(lambda run: f"({run[1]} ft {run[2]} in)" if run[2] else f"{run[1]} ft ", text)
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    return text.strip()


def visible(text: str) -> str:
    """Wide and italic letters come from pasting, and so do characters of no width."""
    if text.isascii():
        return text
    kept = (character for character in text if unicodedata.category(character) != "Cf")
    return "".join(
        unicodedata.normalize("NFKC", character) if character >= "\uff00" else character for character in kept
    )


def _comma_in(number: re.Match[str], comma: Comma) -> Comma:
    """Those who measure in pounds and feet write no decimal commas."""
    return "thousands" if comma == "ask" and _US_UNIT.match(number.string, number.end()) else comma


def _with_a_point(number: str, comma: Comma) -> str:
    if DOUBTFUL_COMMA.fullmatch(number):
        if comma == "ask":
            whole, decimal = number.replace(",", ""), number.replace(",", ".")
            raise ValueTextError(
                f"'{number}' may be {whole} or {decimal}; write the one that you mean, with no comma"
            )
        return number.replace(",", "" if comma == "thousands" else ".")
    if re.fullmatch("[0-9]+[.,][0-9]+", number):
        return number.replace(",", ".")
    for groups, point in (",.", ".,"):
        if re.fullmatch(rf"[1-9][0-9]{{0,2}}(?:[{groups}][0-9]{{3}})+(?:[{point}][0-9]+)?", number):
            return number.replace(groups, "").replace(point, ".")
    raise ValueTextError(f"'{number}' is not one number; write it with one decimal point and no commas")


def _fraction(run: re.Match[str], top: str, bottom: str) -> str:
    if not int(top) < int(bottom):
        return run[0]
    number = int(run[1] or 0) + Fraction(int(top), int(bottom))
    return f"{number.numerator}{FRACTION_BAR}{number.denominator}"
