"""How much room things take on a printed page. A4 and Letter share one text block, and so one pagination."""

from dataclasses import replace
from functools import cache, lru_cache
from math import ceil

from ..figures.sheet import Medium
from ..trace.drawing import Caption, Drawing
from .document import Block, Display, Figure, Form, Paragraph, Prose, Room, Row, Table, Title
from .maths.as_latex import arranged, character_width, on_the_line, stands_tall, width
from .maths.formulas import Printer
from .maths.layout import has

# Millimetres, as in templates/latex/preamble.tex.j2.
TEXT_HEIGHT = 228.0
TEXT_WIDTH = 165.0
_COLUMN = 2.0
_EM = 3.515
_LABEL_EM = 3.25
_LINE = 4.22
_TALL_LINE = 8.0
_INDENT = 8.0
_NUMBER_WIDTH = 9
_ANSWER_MARK_WIDTH = 14
_ROW_GAP = 0.6
BLOCK_GAP = 1.8


@lru_cache(maxsize=16)
def paper_medium(printer: Printer) -> Medium:
    @cache
    def measure(caption: Caption) -> tuple[float, float]:
        return width(on_the_line(printer.caption(caption))) * _LABEL_EM / _COLUMN, 1.75

    return Medium(TEXT_WIDTH // _COLUMN - 1, is_grid=False, measure=measure)


@lru_cache(maxsize=4096)
def coordinate(value: float) -> str:
    return f"{value + 0.0:.2f}".rstrip("0").rstrip(".")


def drawn(figure: Figure) -> Drawing:
    size = figure.size
    return figure.on(replace(paper_medium(figure.printer), width=size.width, rows=size.rows))


def height(block: Block) -> float:
    match block:
        case Title():
            return _lines(block.text, TEXT_WIDTH / 1.35) * _LINE * 1.2 + 1.5 * BLOCK_GAP
        case Paragraph():
            lines = _lines(Prose(block.lead.spans + block.text.spans), TEXT_WIDTH - _INDENT)
            return lines * _LINE + BLOCK_GAP * (1.6 if block.number else 1)
        case Display():
            lead = max(_width(row.lead) for row in block.rows) + max(_width(row.note) for row in block.rows)
            room = TEXT_WIDTH - 2 * _INDENT - lead
            if block.has_numbers:
                room -= _NUMBER_WIDTH
            if block.has_answers:
                room -= _ANSWER_MARK_WIDTH
            return (
                sum(_row_height(row, room, is_display=not block.is_slashed) for row in block.rows) + BLOCK_GAP
            )
        case Room():
            return block.height
        case Form():
            return 3 * _LINE
        case Table():
            return (len(block.rows) + 1) * _LINE * 1.1 + 2 + BLOCK_GAP
        case Figure():
            bounds = drawn(block).bounds
            return (bounds.top - bounds.bottom) * _COLUMN + 1.6 + BLOCK_GAP


def _row_height(row: Row, room: float, *, is_display: bool) -> float:
    body = [arranged(math, is_display=is_display) for math in row.body.maths()]
    lead = [arranged(math, is_display=is_display) for math in row.lead.maths()]
    is_tall = any(map(stands_tall, body + lead)) or any(has(math, "blank") for math in body)
    ems = sum(map(width, body)) + sum(len(span) / 2 for span in row.body.spans if isinstance(span, str))
    lines = ceil((ems + width(row.hang)) * _EM / room)
    group_gap = _ROW_GAP if row.opens_group else 0
    return lines * (_TALL_LINE if is_tall else _LINE) + _ROW_GAP + group_gap


def _width(prose: Prose) -> float:
    ems = (
        sum(map(character_width, span)) * 0.96 if isinstance(span, str) else width(on_the_line(span))
        for span in prose.spans
    )
    return sum(ems) * _EM


def _lines(prose: Prose, room: float) -> int:
    return ceil(_width(prose) / room)
