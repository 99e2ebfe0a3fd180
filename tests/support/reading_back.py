"""Printed mathematics read back as a number, by rules that share nothing with the printer."""

import math
import re
import unicodedata

_UNIT = r"\b(?:kN|kip|lb|N|ft|in|m)\b(?:[·/](?:ft|in|m)\b)?(?:\*\*\(\d\))?"
_FUNCTIONS = {name: getattr(math, name) for name in ("sin", "cos", "tan", "exp", "sqrt")} | {"ln": math.log}
_FUNCTIONS |= {"atan": lambda ratio: math.degrees(math.atan(ratio)), "abs": abs}
_TOKEN = re.compile(r"atan|abs|sin|cos|tan|exp|sqrt|ln|[^\W\d_]\d*|\d+\.?\d*|\*\*|\S")


def from_text(text, values):
    """`values` are by symbol, with any subscript joined on. `a/bc` is refused, as it is ambiguous."""
    text = re.sub(r"\|([^|]*)\|", r" abs(\1)", text.replace("tan⁻¹", "atan"))
    text = re.sub(r"(sin|cos)([²³]?) (\S+?°|θ)", r"(\1(\3*π/180))\2", text).replace("°", "")
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda run: f"**({unicodedata.normalize('NFKC', run[0])})", text)
    text = re.sub(f" {_UNIT}", "", unicodedata.normalize("NFKC", text))
    text = re.sub(r"√(\d+|\w)", r"√(\1)", text).replace("√", " sqrt").replace("^", "**")
    tokens = _TOKEN.findall(text.translate(str.maketrans("−[]·×", "-()**")))
    code = []
    for index, token in enumerate(tokens):
        before = tokens[index - 1] if index else "+"
        if (
            (before[-1].isalnum() or before == ")")
            and before not in _FUNCTIONS
            and (token[0].isalnum() or token == "(")
        ):
            assert tokens[index - 2 : index - 1] != ["/"], f"{text} is ambiguous"
            assert not (before[0].isdigit() and token[0].isdigit()), f"{text} runs two numbers together"
            code.append("*")
        code.append(token)
    return eval(" ".join(code), {"π": math.pi, **_FUNCTIONS, **values})


def from_latex(code, values):
    code = re.sub(r"\\(tutorbreak|tutorsplit|biggl|biggr) ?", "", code)
    code = re.sub(r"\\,\\mathrm\{(?:[^{}]|\{[^{}]*\})*\}", "", code)
    code = re.sub(r"(?<=\d)\\,(?=\d{3})", "", code)
    for macro, plain in ((r"\pi ", "π"), (r"\theta ", "θ"), (r"^{\circ}", "°"), (r"{\times}", "*")):
        code = code.replace(macro, plain)
    code = code.replace(r"\operatorname{tan}^{-1}", " atan")
    code = re.sub(r"_\{(\d+)\}", r"\1 ", code)
    code = re.sub(r"\\operatorname\{(\w+)\}\^\{2\}", r" \1² ", code)
    code = re.sub(r"\\operatorname\{(\w+)\}(?=[(\[])", r" \1", code)
    code = re.sub(r"\\operatorname\{(\w+)\}", r" \1 ", code)
    while "{" in code:
        before = code
        code = re.sub(r"\\t?frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", code)
        code = re.sub(r"\\sqrt\{([^{}]*)\}", r" sqrt(\1)", code)
        code = re.sub(r"\^\{([^{}]*)\}", r"**(\1)", code)
        assert code != before, code
    return from_text(code, values)
