"""What a student types, brought to the plain form that the parser of values reads."""

import re
import unicodedata
from collections.abc import Callable, Collection, Iterator

from ...algebra.lexer import FUNCTIONS, GREEK, LONGEST_VALUE, ValueTextError
from ...algebra.units import unit_named
from ...writers.maths.as_text import TextMath
from ...writers.user_text import prose_of

_PLAIN = str.maketrans("−–—×·⋅∙÷[]{}≈~∑₀₁₂₃₄₅₆₇₈₉", "---****/()()==Σ0123456789")
_FRACTIONS = {"½": "(1/2)", "⅓": "(1/3)", "⅔": "(2/3)", "¼": "(1/4)", "¾": "(3/4)"}
_SUM = re.compile(
    r"^[+\s↑↓→←↺↻]*(?:up|ccw|right)?\s*(?:Σ|sum(?:\s+of)?|Sigma)\s*[FM]\s*\w*\s*(?:=\s*0\s*(?::|=>|→)|[:=])",
    re.I,
)
_RANGE = re.compile(r"(?:,|\bfor\b)[^=,]*[<≤][^,]*$")
_NEXT_STATEMENT = re.compile(r";|(?:,|\band\b)(?=\s*[^\W\d][\w()]*\s*=)")
_WORD = re.compile(r"(?<![0-9.])[^\W\d_]\w*|(?<=[0-9.])(?![eE][-+]?[0-9])[^\W\d_]\w*")
_BARE_ARGUMENT = re.compile(
    r"(sin|cos|tan|sqrt)\s*([0-9.]+\s*(?:°|deg(?:rees)?\b)?|theta|alpha|beta|phi|[θαβφ])"
)


def statements_in(typed: str) -> list[str]:
    """Each equation on the line, with any heading such as ΣFy = 0: and any interval taken off."""
    if len(typed) > LONGEST_VALUE:
        raise ValueTextError(f"an answer may have at most {LONGEST_VALUE} characters")
    text = " ".join(typed.replace("$", "").split()).removesuffix(".")
    text = _from_latex(text) if "\\" in text else re.sub(r"_\{(\w*)\}", r"_\1", text)
    text = re.sub(r"\s*(?:←|<-)\s*Ans\.?$", "", _RANGE.sub("", text.translate(_PLAIN)))
    found = []
    for part in _NEXT_STATEMENT.split(text.replace("==", "=")):
        rest, is_headed = _SUM.subn("", part.strip())
        found.append(f"{rest} = 0" if is_headed and "=" not in rest else rest)
    return [each for each in found if each] or [""]


def _from_latex(text: str) -> str:
    text = re.sub(r"\\[dt]frac", r"\\frac", text).replace(r"\!", "")
    (math,) = prose_of(f"${text}$").spans
    if isinstance(math, str):
        raise ValueTextError("it has LaTeX that is not understood; try it in plain text")
    return TextMath().line(math).replace("∑", "Σ")


def in_plain_notation(text: str) -> str:
    """Students write 1/2(b)(h) for half of bh, leave out a function's brackets, and mean degrees."""
    for glyph, fraction in _FRACTIONS.items():
        text = text.replace(glyph, fraction)
    text = re.sub(r"(?<=\d),(?=\d{3}(?!\d))", "", text) if re.search(r"\d,\d{3}(,\d{3}|\.\d)", text) else text
    text = re.sub(r"arctan|tan\s*(?:⁻¹|\^\s*-1|\^\(-1\))", "atan", text).replace("√", " sqrt")
    text = re.sub(
        "[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda run: f"^{unicodedata.normalize('NFKC', run[0])} ".replace("−", "-"), text
    )
    text = _BARE_ARGUMENT.sub(r"\1(\2)", text)
    text = re.sub(r"(?<![\w.)^/])(\d+/\d+)(?=\(|[^\W\d_])", r"(\1)", text)
    text = re.sub(r"(/\d+)(?=[(x])", r"\1*", text)
    for start, end in reversed(list(calls(text, "(?<!a)(?:sin|cos|tan)"))):
        if not re.search("pi|π|x|deg|rad|°", text[start:end]):
            text = f"{text[:start]}({text[start:end]}) deg{text[end:]}"
    return text


def calls(text: str, function: str) -> Iterator[tuple[int, int]]:
    """Where the argument of each outermost call starts and ends."""
    at = 0
    while match := re.compile(rf"{function}\s*\(").search(text, at):
        depth, at = 1, match.end()
        while depth and at < len(text):
            depth += (text[at] == "(") - (text[at] == ")")
            at += 1
        if not depth:
            yield match.end(), at - 1


def with_words_replaced(
    text: str, names: Collection[str], symbols: Collection[str], stand_in: Callable[[str], str]
) -> str:
    """Each name or symbol gives way to its stand-in. Letters side by side are taken apart."""
    spellings = {GREEK.get(key, key): key for key in (*names, *symbols)}
    spellings |= {word: spellings[letter] for word, letter in GREEK.items() if letter in spellings}
    folded = {key.lower(): key for key in names}

    def replaced(match: re.Match[str]) -> str:
        word, plain = match[0], match[0].replace("_", "")
        before = match.string[: match.start()].rstrip()
        last = re.search(r"([^\W\d]*)[*/.-]?$", before)
        follows_value = before[-1:].isdigit() or before.endswith(")") or bool(last and unit_named(last[1]))
        is_subject = not before and match.string[match.end() :].strip() == ""
        is_unit = unit_named(word) or (word == "k" and before[-1:].isdigit())
        if word in FUNCTIONS or (
            is_unit and plain not in symbols and (follows_value or plain not in spellings) and not is_subject
        ):
            return match[0]
        pieces = _pieces(plain, spellings, True) or (
            [folded[plain.lower()]] if plain.lower() in folded else None
        )
        if pieces is None:
            raise UnknownWordError(word)
        written = (
            f"({stand_in(spellings[each])})" if each in spellings else _SPELT.get(each, f" {each} ")
            for each in pieces
        )
        return "".join(written)

    return _WORD.sub(replaced, text)


class UnknownWordError(ValueTextError):
    def __init__(self, word: str) -> None:
        super().__init__(f"'{word}' is not a name or unit that I know here")


_SPELT = {"x": "(x)", "pi": "(pi)", "π": "(pi)"}


def _pieces(word: str, known: Collection[str], is_whole: bool) -> list[str] | None:
    """The longest reading first."""
    if not word:
        return []
    for length in range(min(len(word), 14), 0, -1):
        head = word[:length]
        is_function = head in FUNCTIONS and length == len(word)
        is_unit = length > 1 and not is_whole and unit_named(head) is not None
        if head in known or head in _SPELT or is_function or is_unit or (length > 2 and unit_named(head)):
            rest = _pieces(word[length:], known, False) if len(word) < 24 else None
            if rest is not None:
                return [head, *rest]
    return None
