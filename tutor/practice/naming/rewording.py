"""Names that hold a sign, a bracket or an equals sign, and so would be taken for arithmetic."""

import re
from collections.abc import Collection

_MOMENT = r"(?:(?:bending )?moment|B\.?M\.?|M)"
_SHEAR = r"(?:shear(?: force)?|S\.?F\.?|V)"
_OCCURS = "(?:occurs|is|acts|lies)"
# "at x =" or "at" before a distance, with no force or moment after it
_AT = r"(?:at|when|where) (?:x ?= ?|(?=[\d.][^=]*$))(?![^;]*(?-i:N|lb|kip))"
# After a name: "(L)" and "= (just left of C)"
_LEFT, _RIGHT = (
    rf"(?: ?\({side[0].upper()}\)| ?=? ?\((?i:just {side})(?: of \1)?\))(?= ?=)" for side in ("left", "right")
)
_TOTAL_LOAD = r"(?:the )?total (?:(?:applied|downward|vertical) )?load\b"
# Each with an example.
_REWORDINGS = [
    # Max +ve BM
    (r"\+ ?ve\b", "positive"),
    (r"(?<![\w)])- ?ve\b", "negative"),
    # Mmax(+) = 36, or M- = -24
    (r"^(?:BM|M)_?(?:max)?\^?\(?[+⁺]\)?_?(?:max)?(?= ?=)", "M_sag"),
    (r"^(?:BM|M)_?(?:max)?\^?\(?[-⁻]\)?_?(?:max)?(?= ?=)", "M_hog"),
    # SF(2), Mf(x)
    (r"^SF ?\(", "V("),
    (r"^(?:BM|M_?[fbz]) ?\(", "M("),
    # V_B+ = 12
    (r"^(V|M|N|Q|SF|BM)_?([A-Z]\d?)\+(?= ?=)", r"\1 right of \2"),
    (r"^(V|M|N|Q|SF|BM)_?([A-Z]\d?)-(?= ?=)", r"\1 left of \2"),
    # Just before B, V_B = 12
    (r"^(?i:just (?:before|(?:to the )?left of)) ([A-Z])[,:] ?(V|M|N|SF|BM)_?\1(?= ?=)", r"\2 left of \1"),
    (r"^(?i:just (?:after|(?:to the )?right of)) ([A-Z])[,:] ?(V|M|N|SF|BM)_?\1(?= ?=)", r"\2 right of \1"),
    # M_C⁰, the moment in the beam of the same span
    (r"\bM_?([A-Za-z])(?:⁰|\^0|\^\(0\))(?![\d.])", r"M\g<1>0"),
    # BM is maximum at x = 3.5
    (rf"(?i)^(?:the )?{_MOMENT} (?:is|=) (?:a )?max(?:imum)? {_AT}", "x_max = "),
    # Max B.M. occurs at 3.5 m
    (rf"(?i)^(?:the )?(?:max(?:imum|\.)? {_MOMENT}|M_?max) {_OCCURS} {_AT}", "x_max = "),
    # The point of contraflexure is at 7.4 m
    (rf"(?i)^(?:the )?(?:point of )?(?:contra ?flexure|inflection) {_OCCURS} {_AT}", "x_cf = "),
    (rf"(?i)^(?:the )?{_MOMENT} changes (?:its )?sign {_AT}", "x_cf = "),
    # V_B(L) = 12
    (rf"\b(?:[VF]|SF)_?([A-Z]){_LEFT}", r"V_\1L"),
    (rf"\b(?:[VF]|SF)_?([A-Z]){_RIGHT}", r"V_\1R"),
    (rf"\bB?M_?([A-Z]){_LEFT}", r"M_\1L"),
    (rf"\bB?M_?([A-Z]){_RIGHT}", r"M_\1R"),
    # Max S.F. occurs at A = 4 kN
    (
        rf"(?i)^(?:the )?(max(?:imum|\.)? (?:{_MOMENT}|{_SHEAR})) {_OCCURS} (at (?!x\b)[^=]+?) ?="
        r"(.+?)( \(same [^()]*\))?$",
        r"\1 =\3 \2\4",
    ),
    # Magnitude = 8.2 N
    (r"(?i)(?:^|(?<=: ))magnitude(?= ?=)", "resultant"),
    # The x-component of the resultant = 7.3 N
    (r"(?i)\b(?:the )?([xy])[- ]component of (?:the )?(?:forces|resultant|net force)(?= ?=)", r"R_\1"),
    # The reactions are 250 N at A and 550 N at B
    (
        r"(?i)^(?:the )?reaction(?:s| forces) are ([^=]+) at (\w) and ([^=]+) at (\w) ?$",
        r"reaction at \2 = \1; reaction at \4 = \3",
    ),
    # M4.5 = 30
    (r"^([VM])[ _]?(\d+\.\d+)(?= ?=)", r"\1(\2)"),
    # Force in bar 3 = 12
    (r"(?i)^(?:force in )?(?:member|bar) (\d+)(?= ?=)", r"F_\1"),
    # RA = total load − RB
    (rf"(?i)^{_TOTAL_LOAD} (?=\d[^=]*=)", "W_total = "),
    (rf"(?i)\bhalf (?:of )?{_TOTAL_LOAD}(?= ?=|$)", "W_total/2"),
    (rf"(?i)\b{_TOTAL_LOAD}(?= ?[-+*/)])|(?:(?<=[-+*/])|(?<=[-+*/] )){_TOTAL_LOAD}(?= ?=|$)", "W_total"),
    # The Eurocodes' M_Ed and M_y,Ed
    (r"\b([MV])_?(?:[yz],?)?Ed\b", r"\1_max"),
    # M@B
    (r"^(V|M|N|SF|BM) ?@ ?(?=[A-Z]\d? ?=)", r"\1 at "),
    # M_2m
    (r"^([VMN])_\(?(\d+(?:\.\d+)?) ?(m|ft)\)?(?= ?=)", r"\1(\2 \3)"),
    # M_B,BC or M_B^BC
    (r"^([VMN])_?\(?([A-Z])[,^] ?\(?([A-Z]{2})\)*(?= ?=)", r"\1 at \2 in \3"),
    # Shear changes sign at x = 3.5
    (rf"(?i)^(?:the )?(?:{_SHEAR} changes (?:its )?sign|(?:point of )?zero shear {_OCCURS}) {_AT}", "x_0 = "),
    # BM at x = 2 m = 30
    (r"^([^=]+ (?:at|of)) x ?= ?(?=\d[\d.]* ?[a-z]{0,2} ?=)", r"\1 "),
    # ∠BAC
    (r"^∠ ?(?=[A-Z]{1,3} ?=)", "angle "),
]
_PATTERNS = [(re.compile(pattern), words) for pattern, words in _REWORDINGS]
# A beam's moment in the Eurocodes. In My/Wy it is no product.
_ABOUT_THE_LEVEL_AXIS = re.compile(r"\bM_y\b(?!,? ?Ed\b)|\bMy(?= ?/ ?W)")


def with_plain_names(line: str, printed: Collection[str], *, is_of_curve: bool) -> str:
    """`printed` are the working's own names."""
    if not any(name.startswith("My") for name in printed):
        line = _ABOUT_THE_LEVEL_AXIS.sub("M", line)
    for pattern, words in _PATTERNS:
        line = pattern.sub(words, line)
    return re.sub(r"\bdy ?/ ?dx\b", "gradient", line) if is_of_curve else line
