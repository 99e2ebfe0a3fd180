"""What a student types, on a keyboard or a phone, brought to one plain form."""

import re
from unicodedata import normalize

from ...algebra.lexer import LONGEST_VALUE
from ...algebra.typography import Comma, ValueTextError, plain, visible
from .from_latex import from_latex
from .integrals import with_plain_integrals

_ALIKE = {
    "-": "−–—‐‑",
    "*": "×·⋅∙∗✕✖⨯",
    "/": "÷⁄∕",
    "(": "[{",
    ")": "]}",
    "=": "≈≅~≃≡",
    "Σ": "∑Ʃ⅀",
    "π": "∏Πп",
    "Δ": "∆△",
    "θ": "ϑΘϴ",
    "φ": "ϕøØ",
    "°": "º˚",
    "<": "≤⩽",
    "⟨": "〈〈‹",
    "⟩": "〉〉›",
    "'": "′’‘´`",
    "l": "ℓ",
    "i": "î",
    "j": "ĵ",
    "x": "ₓ",
    "y": "ᵧ",
}
_ALIKE |= dict(zip("0123456789aemn", "₀₁₂₃₄₅₆₇₈₉ₐₑₘₙ", strict=True))
# Greek and Cyrillic letters that look like Latin ones.
_LOOKALIKES = dict(zip("ΑΒΕΗΜΝΡΤАВСЕНМРТХхкасур", "ABEHMNPTABCEHMPTXxkacyp", strict=True))
_PLAIN = str.maketrans({other: sign for sign, others in _ALIKE.items() for other in others} | _LOOKALIKES)
_SUBSCRIPT_WORDS = "max|min|bar|cr|crit|eff|avg|allow"


def _rules(*pairs: tuple[str, str]) -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(pattern), replacement) for pattern, replacement in pairs]


_BEFORE_SIGNS_ARE_PLAIN = _rules(
    # x̄, ȳ and Ī
    ("([xyXY])[\u0304\u0305¯]", r"\1bar"),
    ("[ȳȲ]", "ybar"),
    ("Ī|I[\u0304\u0305]", "I"),
    # The hat of a unit vector, the arrow over a force, and what makes a sign a picture.
    ("[\u0302\u0303\u20d7\ufe0f]", ""),
    (r"\[/?i?tex\]|##", ""),
    ("кН", "kN"),
    *((f"(?<=equation ){ringed}", f"({number})") for number, ringed in enumerate("①②③", 1)),
    # Markdown's bullet and bold type, and spaces within brackets
    (r"^[-*] (?=The )", ""),
    (r"(?<![\w)])\*\*(\S[^*]*)\*\*(?![\w(])", r"\1"),
    (r"(?<=\() | (?=\))", ""),
    (r" ?(?:-{2,}|={2,})> ?", " ⇒ "),
    # R{A}, which has lost its underscore
    (r"\b([A-Z])\{([A-Z]{1,2}[xy]?|max)\}", r"\1_\2"),
    # V(3⁺)
    (r"(?:\^[({]\+[)}]|\^?⁺)(?=\))", "+"),
    (r"(?:\^[({]-[)}]|\^?⁻)(?=\))", "-"),
    (r"x(?=[₀-₉])", "x_"),
    # A lowered digit ends a name: F₁L is a product.
    (r"([₀-₉])(?=[A-Za-wz])", r"\1 "),
    # [x − 3] and {x − 3} may be Macaulay's brackets.
    (r"[\[{] ?(x ?[-−–] ?[^][{}()+x−–-]+)[]}]", r"⟪\1⟫"),
    (r"(?<=\w) ?• ?(?=[\w(])|(?<=\)) ?• ?", "*"),
)
_NAMES = _rules(
    (r"= ?=|:=|=~|=≈", "="),
    # A phone gives the first word a capital.
    *(
        (rf"^{word.title()}(?![ _]?(?:F_?[xy]|M))", word)
        for word in ("theta", "sigma", "tau", "alpha", "lambda")
    ),
    # |M|max, |Mmax|, |M| and max M
    (r"\|([VMσvyδ])(?:\|_?max|_?max\|)|\|([VM])\|(?= ?=)", r"\1\2max"),
    (r"\b[Mm]ax(?:imum)? ?\|?([VM])\b(?!\.)\|?", r"\1max"),
    (r"\bR\(([A-Z][xy]?)\)", r"R_\1"),
    (r"\(?\bdM ?/ ?dx\b\)?(?<!dM/dx\))|\(dM/dx\)|\bM'\(x\)", "V"),
    # (FR)x and (F_R)_y
    (r"\(([A-Z]\w{0,3})\)_?([xy])(?= ?=)", r"\1\2"),
    (r"\((FEM|DF|M_?F)\)_?([A-Z]{2})\b", r"\1_\2"),
    (r"(_[a-z]+),(?=(?:top|bot|left|right|[A-Z]{2}|[yz](?! ?=.*=))\b)", r"\1"),
    (r"(?<=_[A-Z]),(?=[xy]\b)", ""),
    (rf"(?<![\w.])(sigma|tau|delta|theta|[^\W\d])[ ,-]({_SUBSCRIPT_WORDS})\b(?! [a-z]{{3}})", r"\1\2"),
    (r"\|R\|", "R"),
    # (xbar, ybar) = (60, 101) mm
    (
        r"(?i)^(?:the )?(?:centroid|C\.?G\.?|[CG])(?: is at| is| at| ?=|:)? ?\(([^(),]+), ?(?=[^(),]+\))",
        r"(xbar, ybar) = (\1, ",
    ),
    (r"(?:^|(?<=: ))\((\w+), ?(\w+)\) ?= ?\(([^(),=]+), ([^(),=]+)\)([ A-Za-z]*)$", r"\1 = \3\5; \2 = \4\5"),
    (r"\bd ?/ ?dx(?= ?\()", "∂"),
    # A vector as (3, 4) or <3, 4>
    (r"= ?[(<⟨]([^(),=<>]+), ([^(),=<>]+)[)>⟩](?=[ A-Za-z]*$)", r"= (\1 i + \2 j)"),
    (r"(?<![\d./*] )(?<![\w./*])m[ *]g\b", "mg"),
    # M(x = 3), M(at x = 3), M|x=3 and M_x=3 =
    (r"(?<=\b[VMNvyθ]\()(?:at |@ ?)?x ?= ?", ""),
    # But N_x = 60/4 = 15 is a chain.
    (r"\b([VMvyθ])_x=([\d.]+(?: ?m| ?ft)?|L(?:/\d)?) (?==)", r"\1(\2) "),
    (r"\b([VMNvyθ]) ?(?:\|_?|_(?=\()|@ ?)\(?x ?= ?([^=()]+?)\)? ?(?==)", r"\1(\2) "),
    (r"\b([VMNvyθ]) ?@ ?(\d[^=()]*?) ?(?==)", r"\1(\2) "),
    # "BM at x = 3 m = 30", but not "V is zero at x = L/2 = 3" or "zero shear at x = 18/8 = 2.25"
    (
        r"^(?![^=]* (?:is|occurs|changes) )([^=]+ (?:at|of) )x ?= ?"
        r"(?![\d.]+/)(?=[\w./]+(?: (?:mm|m|ft|in))? ?(?:=(?!>)| is |:[^=]*$))",
        r"\1",
    ),
    # "At A, x = 0 and y = 0"
    (r"^[Aa]t [A-Z],? \(?x ?= ?([\w./]+(?: m| ft)?)\)?(?:,| and) (?=[VMvyθ] ?=)", r"at x = \1, "),
    (r"\bsum(?: of)? (?=[HV]\b|F_?[xy]\b)", "Σ"),
    # "Fx = Hx − T cos 43 = 0" is a sum, with its Σ left out.
    (r"^(?=F_?[xy] ?=[^=]*[-+][^=]*(?:sin|cos)[^=]*= ?0$)", "Σ"),
    (r"Σ (?=\w)", "Σ"),
)
_THAT_IS = r",? ?(?:\b(?:so|or|hence|therefore)\b|i\.e\.,?|=>|[⇒∴]|→(?= ?\d))"
_SENSE_WORD = r"compress\w+|tension|tensile|hogging|sagging|down\w*|up\w*|left|right|[\w-]*clockwise"
_SENSE = rf"(?:[↑↓→←↺↻↗↖↘↙]|(?<=[ (])(?:[TC]|{_SENSE_WORD})\)?)"
_WORDS_FOR_SIGNS = _rules(
    (r" (?:is equal to|equals?(?: to)?|comes to) ", " = "),
    (r"(?<=[\w)]) (?:times|multiplied by) (?=[\w(])", "*"),
    (r"(?<=[\d)]) (?:divided by|over|:) (?=[\d(])(?=[^=]*(?:$|= ?[\d.]*[1-9]))(?<!0 : )", "/"),
    (r"(?<=[\w)]) plus (?=[\w(])", " + "),
    (r"(?<=[\w)=]) minus (?=[\w(])", " - "),
    (r"(?<=[\w)]) squared\b", "^2"),
    (r"(?<=[\w)]) cubed\b", "^3"),
    (r"= ?(?:zero|nil)\b(?![- ]force)", "= 0"),
    (r"= ?(?:about|approx\.?|approximately|roughly) (?=[-\d.])", "= "),
    # F = −5 kN, so 5 kN (C) is one chain.
    (rf"(=[^=;]*?){_THAT_IS}(?= ?[\d.][^=;]*{_SENSE}$)", r"\1 ="),
    # F = −5 kN, so it is in compression
    (rf"(=[^=;]*?){_THAT_IS} (?:(?:[\w-]+ ){{1,2}}(?:is|acts) )?(?:in )?({_SENSE_WORD})$", r"\1 (\2)"),
    (r"= ?([↑↓→←↺↻]) ?([^=]+)$", r"= \2 \1"),
)
# "RA is 10", but not "x is measured from B" or "RA = 10, which is 2RB".
_IS = re.compile(
    r"(^|[;,] |\band )((?:(?! and )[^=;,])*?)(?<!which) is (?=[-+\d(.]|about |zero\b(?![- ]force))"
)
# The kilograms of 65 kg × 9.81 m/s² are a mass, and not yet a weight.
_GRAVITY = re.compile(r"(?<![\d.])9[.,]8\d*(?![\d.]| ?kg)|(?<![A-Za-z])g\b|m/s|N/kg")
_ACCELERATION = re.compile(r" ?(?:m/s(?:ec)?(?:\^?2|²)|m ?s(?:\^-2|⁻²)|N/kg)")
_FUNCTIONS = _rules(
    (r"(?i)cosec", "csc"),
    (r"(?i)cotan|\bcotg|\bctg", "cot"),
    (r"(?i)(?<![a-z])(arc)?tg(?![a-z])", r"\1tan"),
    (r"(?i)(?<![a-z])(?:sen|sine)(?![a-z])", "sin"),
    (r"(?i)(?<![a-z])cosine(?![a-z])", "cos"),
    (r"(?i)(?:square root(?: of)?|\b(?:root|sqr))(?= ?[\d(])", "sqrt"),
    ("∛", " cbrt"),
    # tan⁻¹, tan^-1, tan-1(…) and inv tan
    (r"(?i)(sin|cos|tan) ?(?:⁻¹|\^ ?-1|\^\(-1\)|-1(?= ?\())", r" arc\1"),
    (r"(?i)(?:inv(?:erse)?|arc) ?(sin|cos|tan)", r"arc\1"),
    (r"(?<=[A-Z])(sin|cos|tan)(?=[θαβφ])", r" \1 "),
    # 36°52', 30^o and 30⁰
    (r"(\d+)° ?(\d{1,2})'(?: ?(\d{1,2})\")?", r"(\1+\2/60+0\3/3600)°"),
    (r"(?i)((?:sin|cos|tan) ?\(?[\d.]+)\^(?:0(?![\d.])|\(0\))", r"\1°"),
    (r"(?<=\d)(?:\^o\b|\^\(o\)|⁰(?![⁰¹²³⁴⁵⁶⁷⁸⁹])(?<![⁰¹²³⁴⁵⁶⁷⁸⁹]⁰)|o\b)", "°"),
    (r"(?<=\d)°(?=[^\W\d])", "° "),
    (r"(?i)\bpie?\b", "pi"),
    # 150# and 35 k'
    (r"(?<=\d) ?#", " lb"),
    (r"(?<=\d) ?(?:k'|'k)(?!\w)", " kip*ft"),
    (r"\brads\b", "rad"),
    # A recurring decimal, and the bar that some books set before each of Macaulay's terms.
    (r"(?<=\d)(?:\.{2,}|…|[\u0305\u0307])", ""),
    (r" \| (?=[-+] )", " "),
)
# Letters as an equation editor gives them: 𝐸𝐼𝑦
_MATHS_ITALIC = re.compile("[\U0001d400-\U0001d7ffℎ]")
# TOTAL LOAD, but not FEMAB or ABCD
_IN_CAPITALS = re.compile(r"\b(?=[A-Z]*[I-Z])[A-Z]{5,}(?: [A-Z]{4,})+\b")
_PICKED_FROM = r"\d+(?:\.\d+)?(?: ?[A-Za-z][A-Za-z/]*)?"
_PICK = re.compile(
    rf"(?<![\w])(?P<which>max|min) ?[({{](?P<values>{_PICKED_FROM}(?:(?:, |; ?){_PICKED_FROM})+)[)}}]", re.I
)
_MACAULAY = re.compile(r"<([^<>]*[xXyzs][^<>]*)>")
_DECIMAL_COMMA = re.compile(r"\d,(?:\d{1,2}|\d{4,})(?!\d)|(?<![\d,])0,\d")


def _rewritten(text: str, rules: list[tuple[re.Pattern[str], str]]) -> str:
    for pattern, replacement in rules:
        text = pattern.sub(replacement, text)
    return text


def _picked(choice: re.Match[str]) -> str:
    """The 9.4 of max(9.4, 5.8). Values in different units are left alone."""
    values = re.findall(r"(\d+(?:\.\d+)?) ?([^\d,; ][^,;]*|)", choice["values"])
    if len({unit.strip() for _, unit in values} - {""}) > 1:
        return choice[0]
    pick = max if choice["which"].lower() == "max" else min
    return f"{pick((number for number, _ in values), key=float)} {max(unit for _, unit in values)}".strip()


def tidied(typed: str) -> str:
    if len(typed) > LONGEST_VALUE:
        raise ValueTextError(f"an answer may have at most {LONGEST_VALUE} characters")
    text = visible(re.sub(r"[\r\n]+", ";", typed.strip()))
    # A dollar sign ends a macro's name, as in $\sum$Fx.
    text = re.sub(r"(\\[A-Za-z]+)\$", r"\1 ", text).replace("$", "")
    text = from_latex(text) if "\\" in text or "_{" in text else text
    text = _MATHS_ITALIC.sub(lambda letter: normalize("NFKC", letter[0]), text)
    text = _IN_CAPITALS.sub(lambda words: words[0].lower(), text)
    text = with_plain_integrals(" ".join(text.split()).removesuffix("."))
    text = _PICK.sub(_picked, text)
    text = _rewritten(_rewritten(text, _BEFORE_SIGNS_ARE_PLAIN).translate(_PLAIN), _NAMES)
    return _rewritten(_IS.sub(r"\1\2 = ", text) if " is " in text else text, _WORDS_FOR_SIGNS).strip()


def has_decimal_commas(line: str) -> bool:
    return bool(_DECIMAL_COMMA.search(line))


def in_plain_notation(side: str, comma: Comma) -> str:
    if "kg" in side.replace("N/kg", "") and _GRAVITY.search(side):
        side = _ACCELERATION.sub("", side).replace("kg", "N")
    side = _ACCELERATION.sub(" N", side)
    # The comma of RBx7,9 is in a number too.
    side = re.sub(r"(?<=[xX])\d+,\d+", lambda number: plain(number[0], comma), side)
    return plain(_MACAULAY.sub(r"⟨\1⟩", _rewritten(side, _FUNCTIONS)), comma)


def without_derivatives(line: str) -> str:
    """EIv'' is M and v' is the slope, however the derivative is written."""
    text = re.sub(r"\bE ?\*? ?I", "EI", line.replace("″", "''").replace("”", '"'))
    # (d²y)/(dx²), as LaTeX gives it
    text = re.sub(r"\(\((d[^()]*(?:\(2\))? ?[vyw])\)/\((dx(?:\^\(2\))?)\)\)", r"(\1/\2)", text).replace(
        "^(2)", "^2"
    )
    text = re.sub(r"\((d\^?[2²]? ?[vywθ] ?/ ?dx\^?[2²]?)\)", r" \1 ", text)
    text = re.sub(r"""[vyw](?:''|")(?!')(?:\(x\))?|d\^?[2²] ?[vyw] ?/ ?dx\^?[2²]|dθ ?/ ?dx""", "v''", text)
    text = re.sub(r"EI ?\*? ?v''", "M", text).replace("v''", "(M/(EI))")
    text = re.sub(r"(?<![a-z])[vyw]'(?!')|d[vyw] ?/ ?dx", "θ", text)
    # (dy/dx)x=3 = 0
    return re.sub(r"^ ?θ ?[|_]*x ?= ?([^=]+?) ?(?==)", r"θ(\1) ", text).strip()


def closing_bracket(text: str, start: int) -> int | None:
    """That of the one which opens just before `start`."""
    depth = 1
    for at in range(start, len(text)):
        depth += (text[at] == "(") - (text[at] == ")")
        if not depth:
            return at
    return None
