"""Text that stays text in LaTeX."""

import re
import unicodedata
from functools import lru_cache

# Stands for a character that pdflatex's standard fonts lack.
MISSING = r"\tutormissing"

_SPECIALS = {
    **{special: f"\\{special}" for special in "#$%&_{}"},
    **{"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", '"': r"\textquotedbl{}"},
    **{"[": "{[}", "]": "{]}", "`": r"\textasciigrave{}", "\xa0": "~"},
    **{
        "−": r"\ensuremath{-}",
        "·": r"\ensuremath{{\cdot}}",
        "′": r"\ensuremath{'}",
        "≈": r"\ensuremath{\approx}",
    },
    **{raised: rf"\textsuperscript{{{digit}}}" for digit, raised in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
    **{lowered: rf"\textsubscript{{{digit}}}" for digit, lowered in enumerate("₀₁₂₃₄₅₆₇₈₉")},
}
# pylatexenc knows more, but in macros that need other fonts or packages.
_SETTABLE = re.compile(
    "[\xa1-\xac\xae-\u0125\u0128-\u0131\u0134-\u0137\u0139-\u013e\u0141-\u0148\u014a-\u0165\u0168-\u017e"
    "Α-ΡΣ-Ωα-ω–—‘’“”„†‡•…‰€™←↑→↓↔↺↻∘≤≥≠∞∑∫√∂⋅∠⊥∥]"
)
_LONG_WORD = re.compile(r"\S{25,}")


@lru_cache(maxsize=2048)
def escaped(text: str) -> str:
    parts = []
    at = 0
    for word in _LONG_WORD.finditer(text):
        parts += [_plain(text[at : word.start()]), r"\allowbreak{}".join(map(_character, word[0]))]
        at = word.end()
    return "".join([*parts, _plain(text[at:])])


def _plain(text: str) -> str:
    # Fonts would join these pairs into dashes and quotation marks.
    return re.sub(r"([-,'])(?=\1)", r"\1{}", "".join(map(_character, text)))


@lru_cache(maxsize=1024)
def _character(character: str) -> str:
    if character in _SPECIALS or character.isascii():
        return _SPECIALS.get(character, character)
    if _SETTABLE.match(character):
        from pylatexenc.latexencode import unicode_to_latex

        code: str = unicode_to_latex(character, unknown_char_policy="keep", unknown_char_warning=False)
        if code.isascii():
            return f"{{{code}}}"
    if unicodedata.category(character) == "Cf":
        return ""
    return f"{MISSING}{{{ord(character):04X}}}"
