"""How much room things take on a printed page. A4 and Letter share one text block, and so one pagination."""

from dataclasses import dataclass, replace
from functools import cache, lru_cache

from ..figures.sheet import Medium
from ..trace.drawing import Caption, Drawing
from .document import Block, Display, Figure, Form, Paragraph, Prose, Room, Row, Table, Title
from .maths.as_latex import on_the_line, width
from .maths.formulas import Printer
from .type_sizes import BASELINES, Size, chunks_of, lines_of, math_size, natural_width, pitch

# Millimetres, as in the LaTeX templates.
TEXT_HEIGHT = 228.0
TEXT_WIDTH = 165.0
_POINT = 0.35146
_COLUMN = 2.0
_LABEL_EM = 3.25
EM = 10 * _POINT
_LINE = BASELINES * _POINT
_NUMBER_WIDTH = 9.8
_ANSWER_MARK_WIDTH = 15.2
_ROW_GAP = 0.6
_BLOCK_GAP = 1.8
_STEP_GAP = 1.1
_AROUND_A_BOX = 3.5
_BLANK_ROW = 8.15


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


def printed_size(figure: Figure) -> tuple[float, float]:
    left, bottom, right, top = drawn(figure).bounds
    unit = _COLUMN * figure.size.scale
    return (right - left) * unit, (top - bottom) * unit


def width_of(prose: Prose, *, is_display: bool = False) -> float:
    return natural_width(chunks_of(prose, is_display=is_display)) * _POINT


@dataclass(frozen=True)
class TextArea:
    """The width that blocks are set in. Where it `is_compact`, they stand closer to its left edge."""

    width: float = TEXT_WIDTH
    is_compact: bool = False

    def height(self, block: Block) -> float:
        """With the gap under it."""
        match block:
            case Title():
                lines = lines_of(chunks_of(block.text), self.width / 1.25 / _POINT)
                return len(lines) * 14 * _POINT + 2 + _BLOCK_GAP
            case Paragraph():
                gaps = _BLOCK_GAP + (_STEP_GAP if block.number or block.lead else 0)
                return self.line_count(block) * _LINE + gaps
            case Display():
                return self._display_height(block)
            case Room():
                return block.height
            case Form():
                return _LINE + 7.5
            case Table():
                return self._table_height(block)
            case Figure():
                across, down = printed_size(block)
                return down * min(1, self.width / (across or 1)) + _AROUND_A_BOX

    def line_count(self, paragraph: Paragraph) -> int:
        is_flush = self.is_compact or paragraph.is_statement or paragraph.lead
        room = self.width if is_flush else self.width - 8
        start = 1.08 * width_of(paragraph.lead) + 2.6 if paragraph.lead else 0
        return len(lines_of(chunks_of(paragraph.text), room / _POINT, start=start / _POINT))

    def has_room_for(self, text: Prose) -> bool:
        return all(chunk.size.width * _POINT < 0.8 * self.width for chunk in chunks_of(text))

    def room_for_rows(self, display: Display) -> float:
        """What is left between its leads and its tags."""
        is_display = not display.is_slashed
        leads = [width_of(row.lead, is_display=is_display) + EM for row in display.rows if row.lead]
        notes = [0.87 * width_of(row.note) + EM for row in display.rows if row.note]
        room = self.width - (5 if self.is_compact else 14) - max(leads, default=0) - max(notes, default=0)
        if display.has_numbers:
            room -= _NUMBER_WIDTH
        if display.has_answers:
            room -= _ANSWER_MARK_WIDTH
        return room

    def row_lines(self, display: Display) -> list[list[Size]]:
        """The lines, in points, that each row is broken into."""
        room = self.room_for_rows(display) / _POINT
        is_display = not display.is_slashed
        if display.columns > 1:
            starts = range(0, len(display.rows), display.columns)
            across = (display.rows[start : start + display.columns] for start in starts)
            return [
                [max((_lines(row, room, is_display=is_display)[0] for row in rows), key=pitch)]
                for rows in across
            ]
        return [_lines(row, room, is_display=is_display) for row, _ in display.lines]

    def overflows(self, display: Display) -> bool:
        """Whether something that cannot be broken is wider than its line."""
        room = self.room_for_rows(display) / _POINT
        return any(line.width > room for lines in self.row_lines(display) for line in lines)

    def table_width(self, table: Table) -> float:
        if table.is_blank:
            return TEXT_WIDTH
        padding = 1.2 * EM if self.is_compact else 2 * EM
        columns = zip(table.header, *table.rows, strict=True)
        return sum(max(map(width_of, column)) + padding for column in columns)

    def _display_height(self, display: Display) -> float:
        rows = self.row_lines(display)
        groups = sum(row.opens_group for row in display.rows[1:]) if display.columns == 1 else 0
        lines = sum(pitch(line) for lines in rows for line in lines) * _POINT
        return lines + (len(rows) + groups) * _ROW_GAP + 1.2

    def _table_height(self, table: Table) -> float:
        if table.is_blank:
            return (len(table.rows) + 1) * _BLANK_ROW + _AROUND_A_BOX
        natural = (len(table.rows) + 1) * _LINE * 1.1 + 4.0
        return natural * min(1, self.width / self.table_width(table)) + _AROUND_A_BOX


def _lines(row: Row, room: float, *, is_display: bool) -> list[Size]:
    start = math_size(row.hang).width + 2.8 if row.hang else 0
    return lines_of(chunks_of(row.body, is_display=is_display), room, start=start, hang=20)
