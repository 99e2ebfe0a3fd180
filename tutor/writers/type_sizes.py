"""The size of text and mathematics as TeX sets them in 10 pt Latin Modern, in points."""

import re
from collections.abc import Iterable, Iterator, Sequence
from string import ascii_letters
from typing import NamedTuple
from unicodedata import east_asian_width

from .document import Prose
from .maths.as_latex import arranged, stands_tall
from .maths.layout import NOUGHT, Fence, Math, Node, Radical, Script, Stack, Token, is_token, remembered


def _by_letter(widths: str) -> dict[str, float]:
    return dict(zip(ascii_letters, map(float, widths.split()), strict=True))


_UPRIGHT = _by_letter(
    "5 5.6 4.4 5.6 4.4 3.1 5 5.6 2.8 3.1 5.3 2.8 8.3 5.6 5 5.6 5.3 3.9 3.9 3.9 5.6 5.3 7.2 5.3 5.3 4.4 "
    "7.5 7.1 7.2 7.6 6.8 6.5 7.8 7.5 3.6 5.1 7.8 6.2 9.2 7.5 7.8 6.8 7.8 7.4 5.6 7.2 7.5 7.5 10.3 7.5 7.5 6.1"
)
_UPRIGHT |= dict.fromkeys(".,:;'’′·", 2.8) | dict.fromkeys("()", 3.9) | dict.fromkeys(" \xa0-", 3.33)
_UPRIGHT |= dict.fromkeys("⁰¹²³⁴⁵⁶⁷⁸⁹°", 4.5)
_ITALIC = _by_letter(
    "5.3 4.3 4.3 5.2 4.7 6 5.1 5.8 3.4 4.7 5.5 3.2 8.8 6 4.8 5 4.8 4.8 4.7 3.6 5.7 5.2 7.4 5.7 5.3 5.1 "
    "7.5 8.1 7.9 8.6 8 7.8 7.9 9.1 5.2 6.5 9.2 6.8 10.8 9.1 7.9 7.8 7.9 7.7 6.7 7.2 7.9 8.1 10.8 9.1 8 7.5"
)
_ITALIC |= {"Δ": 8.3, "θ": 5.0, "′": 2.8}
_MARKS = dict.fromkeys("→←↗↖↘↙∫", 10.0) | dict.fromkeys("↺↻+×", 7.8) | {"Σ": 7.2, " ": 2.8, "∠": 7.2}
_OPERATORS = {"binary": 12.2, "relation": 13.3, "sign": 7.8, "blank": 119.5}
_WIDE = re.compile("[\u2e80-\ud7af\uff00-\uff60]")
_WORD = re.compile(f"({_WIDE.pattern}|(?:(?!{_WIDE.pattern})[^ ])*)( *)")
_THIN_SPACE = 1.7
_IN_A_SCRIPT = 0.8
# A wider bracket may be broken inside.
_WIDEST_WHOLE_FENCE = 110
BASELINES = 12.0
# Lines of working that would come closer than this are moved apart.
_CLEARANCE = 2.5


class Size(NamedTuple):
    """Its `height` is above the baseline, and its `depth` below."""

    width: float
    height: float = 7.0
    depth: float = 2.0


class Chunk(NamedTuple):
    """What a line does not break inside, and the `space` before it."""

    size: Size
    space: float = 0.0


def _in_a_row(sizes: Iterable[Size]) -> Size:
    widths, heights, depths = zip(Size(0), *sizes, strict=True)
    return Size(sum(widths), max(heights), max(depths))


@remembered
def _text_width(text: str) -> float:
    return sum(_UPRIGHT.get(character) or _other_width(character) for character in text)


def _other_width(character: str) -> float:
    if east_asian_width(character) in ("W", "F"):
        return 10.0
    return 5.6 if character.isalpha() else 5.0


@remembered
def math_size(math: Math) -> Size:
    return _in_a_row(map(_node_size, math))


@remembered
def _node_size(node: Node) -> Size:
    match node:
        case Token():
            return _token_size(node)
        case Stack():
            top, bottom = math_size(node.top), math_size(node.bottom)
            width = max(top.width, bottom.width)
            if not stands_tall((node,)):
                return Size(_IN_A_SCRIPT * width + 2.4, 8.4, 3.4)
            return Size(width + 2.4, 6.6 + top.height, 6.9 if bottom.depth <= 2 else 9.4)
        case Script():
            base = _node_size(node.base)
            scripts = _IN_A_SCRIPT * max(math_size(node.below).width, math_size(node.above).width)
            height = max(base.height + 1, 8.3) if node.above else base.height
            return Size(base.width + scripts, height, base.depth)
        case Radical():
            body = math_size(node.body)
            return Size(body.width + 8.8, body.height + 1.7, max(body.depth, 2.5))
        case Fence():
            body = math_size(node.body)
            if stands_tall(node.body):
                return Size(body.width + 14.7, max(body.height, 14.5), 9.5)
            return Size(body.width + 7.8, max(body.height, 7.5), max(body.depth, 2.5))


def _token_size(token: Token) -> Size:
    if token.kind == "blank":
        return Size(_OPERATORS["blank"], 17.0)
    if token.kind in _OPERATORS:
        return Size(_OPERATORS[token.kind])
    if token.kind == "letter":
        return Size(sum(_ITALIC.get(letter, 6.2) for letter in token.text))
    if token.text == "∫":
        return Size(11.7, 13.6, 8.6)
    spaces = {"unit": _THIN_SPACE, "function": 2 * _THIN_SPACE}.get(token.kind, 0)
    return Size((_MARKS.get(token.text) or _text_width(token.text)) + spaces)


def _terms(math: Math) -> Iterator[Size]:
    """A line may break before an operator, even inside a long bracket, but not before a closing zero."""
    term: list[Size] = []
    for index, node in enumerate(math):
        size = _node_size(node)
        is_closing = math[index + 1 :] == (NOUGHT,)
        if term and is_token(node, "binary", "relation") and not is_closing:
            yield _in_a_row(term)
            term = []
        if isinstance(node, Fence) and size.width > _WIDEST_WHOLE_FENCE:
            first, *rest = _terms(node.body)
            term += [first, size._replace(width=size.width - math_size(node.body).width)]
            for inner in rest:
                yield _in_a_row(term)
                term = [inner]
        else:
            term.append(size)
    yield _in_a_row(term)


def _in_text(size: Size) -> Size:
    """Outside a display, an integral sign is small."""
    return Size(size.width, min(size.height, 10.0), min(size.depth, 3.6))


@remembered
def chunks_of(prose: Prose, *, is_display: bool = False) -> tuple[Chunk, ...]:
    chunks: list[Chunk] = []
    space = 0.0

    def add(size: Size) -> None:
        if chunks and not space:
            chunks[-1] = Chunk(_in_a_row((chunks[-1].size, size)), chunks[-1].space)
        else:
            chunks.append(Chunk(size, space))

    for span in prose.spans:
        if not isinstance(span, str):
            terms = _terms(arranged(span, is_display=is_display))
            first, *rest = terms if is_display else map(_in_text, terms)
            add(first)
            chunks += map(Chunk, rest)
            space = 0.0
            continue
        for word, gap in _WORD.findall(span):
            if word:
                add(Size(_text_width(word)))
                space = 0.0
            if _WIDE.match(word):
                # A line may end after any such character.
                space = 0.01
            if gap:
                space = 4.4 if word.endswith((".", ":")) else _UPRIGHT[" "]
    return tuple(chunks)


def natural_width(chunks: Sequence[Chunk]) -> float:
    return sum(chunk.space + chunk.size.width for chunk in chunks)


def lines_of(chunks: Sequence[Chunk], room: float, *, start: float = 0.0, hang: float = 0.0) -> list[Size]:
    """The first line begins `start` in from the margin, and the others `hang`."""
    lines = []
    width, height, depth = start, 7.0, 2.0
    for index, (size, space) in enumerate(chunks):
        if index and width + space + size.width > room:
            lines.append(Size(width, height, depth))
            width, height, depth = hang - space, 7.0, 2.0
        width, height, depth = width + space + size.width, max(height, size.height), max(depth, size.depth)
    return [*lines, Size(width, height, depth)]


def pitch(line: Size) -> float:
    """How far a line of working moves the next one down."""
    extent = line.height + line.depth
    return extent + _CLEARANCE if extent > BASELINES - 1.9 else BASELINES
