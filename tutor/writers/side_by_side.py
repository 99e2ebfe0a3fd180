"""The ways in which a figure may stand beside its text, or beside other figures."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from ..trace.steps import Plot, Summarise
from .document import Band, Column, Display, Figure, FigureSize, Paragraph, Table, Title
from .paper import TEXT_WIDTH, TextArea, printed_size
from .pieces import Piece, rejoined

# Millimetres.
_GUTTER = 5.0
_NARROWEST_TEXT = 56.0
_NARROWEST_CELL = 45.0
# Widths are estimates, so what cannot be broken must fit with this to spare.
_SPARE = 2.0
_SMALLEST_TABLE = 0.85
_MOST_LINES_IN_A_ROW = 3
_MOST_ABREAST = 3
# What a blemish is worth, in millimetres of paper.
_FOR_COLUMNS = 2.0
_FOR_A_BROKEN_ROW = 2.5
_FOR_A_FIGURE_TOO_SOON = 0.5
_FOR_A_HOLE = 0.3


@dataclass(frozen=True)
class Setting:
    """The pieces from `start` up to `end`, as one band. Columns that each have a figure start at `cells`."""

    start: int
    end: int
    height: float
    blemish: float = 0.0
    widths: tuple[float, ...] = ()
    cells: tuple[int, ...] = ()


def settings_in_columns(pieces: Sequence[Piece]) -> Iterator[Setting]:
    for index, piece in enumerate(pieces):
        # One at full size is there to be drawn on, and needs the room around it.
        if isinstance(piece.block, Figure) and piece.block.size != FigureSize():
            yield from _beside_text(pieces, index, piece.block)
            yield from _abreast(pieces, index)


def band_of(setting: Setting, pieces: Sequence[Piece]) -> Band:
    areas = [TextArea(width, is_compact=True) for width in setting.widths]
    if setting.cells:
        spans = zip(pairwise((*setting.cells, setting.end)), areas, strict=True)
        cells = [Band(tuple(rejoined(pieces[start:end], area))) for (start, end), area in spans]
        columns = (
            Column(width, tuple(cell.blocks)) for width, cell in zip(setting.widths, cells, strict=True)
        )
        return Band(tuple(entry for cell in cells for entry in cell.entries), tuple(columns))
    band = Band(tuple(rejoined(pieces[setting.start : setting.end], areas[0])))
    text = tuple(block for block in band.blocks if not isinstance(block, Figure))
    figures = tuple(block for block in band.blocks if isinstance(block, Figure))
    return replace(band, columns=(Column(setting.widths[0], text), Column(setting.widths[1], figures)))


def _beside_text(pieces: Sequence[Piece], place: int, figure: Figure) -> Iterator[Setting]:
    """It stands beside its own step, and may reach up or down to steps that have no figure of their own."""
    figure_width = printed_size(figure)[0] + 1
    area = TextArea(TEXT_WIDTH - _GUTTER - figure_width, is_compact=True)
    if area.width < _NARROWEST_TEXT:
        return
    figure_height = TextArea().height(figure)

    def sizes(indices: range) -> list[tuple[float, float]]:
        """The height and blemish of each piece in turn, as far as the figure reaches."""
        found, reached = [], 0.0
        for index in indices:
            piece = pieces[index]
            # A heading opens another subject, but a summary may stand beside the last figure.
            is_a_summary = index > place and isinstance(piece.entry.step, Summarise)
            is_ours = piece.figure in (None, figure) and (is_a_summary or not isinstance(piece.block, Title))
            size = _in_a_column(piece, area) if is_ours else None
            if size is None or reached >= figure_height:
                break
            found.append(size)
            reached += size[0]
        return found

    # Diagrams belong beside the values that lead up to them.
    is_diagram = isinstance(pieces[place].entry.step, Plot)
    above, below = sizes(range(place - 1, -1, -1)), sizes(range(place + 1, len(pieces)))
    has_sentence = place > 0 and isinstance(pieces[place - 1].block, Paragraph)
    for before in range(1 if has_sentence else 0, len(above) + 1):
        start = place - before
        earlier = zip(pieces[start:place], reversed(above[:before]), strict=True)
        too_soon = sum(height for piece, (height, _) in earlier if piece.figure is None)
        if is_diagram:
            too_soon = 0
        for after in range(0 if before else 1, len(below) + 1):
            heights, blemishes = zip(*above[:before], *below[:after], strict=True)
            end, text_height = place + after + 1, sum(heights)
            if isinstance(pieces[end - 1].block, Title):
                continue
            hole = max(figure_height - text_height, 0) if _goes_on(pieces, end) else 0
            blemish = _FOR_COLUMNS + sum(blemishes) + _FOR_A_FIGURE_TOO_SOON * too_soon + _FOR_A_HOLE * hole
            yield Setting(start, end, max(text_height, figure_height), blemish, (area.width, figure_width))
            if text_height >= figure_height:
                break


def _goes_on(pieces: Sequence[Piece], index: int) -> bool:
    return index < len(pieces) and not pieces[index].opens_a_step


def _in_a_column(piece: Piece, area: TextArea) -> tuple[float, float] | None:
    """Its height and blemish there, or None if it does not fit."""
    block, area = piece.as_set(area)
    tighter = replace(area, width=area.width - _SPARE)
    match block:
        case Title() | Paragraph() if area.has_room_for(block.text):
            return area.height(block), 0.0
        case Table() if not block.is_blank and area.table_width(block) * _SMALLEST_TABLE <= area.width:
            return area.height(block), 0.0
        case Display() if not tighter.overflows(block):
            counts = list(map(len, area.row_lines(block)))
            if max(counts, default=0) <= _MOST_LINES_IN_A_ROW:
                return area.height(block), _FOR_A_BROKEN_ROW * sum((count - 1) ** 2 for count in counts)
    return None


def _abreast(pieces: Sequence[Piece], place: int) -> Iterator[Setting]:
    """Figures that follow one another, each under its own sentence."""
    starts: list[int] = []
    widths: list[float] = []
    for index in range(place - 1, len(pieces) - 1, 2):
        sentence, figure = pieces[index].block, pieces[index + 1].block
        is_a_cell = index >= 0 and isinstance(sentence, Paragraph) and isinstance(figure, Figure)
        if not is_a_cell or len(starts) == _MOST_ABREAST:
            return
        assert isinstance(figure, Figure)
        starts.append(index)
        widths.append(max(printed_size(figure)[0] + 1, _NARROWEST_CELL))
        room = TEXT_WIDTH - _GUTTER * (len(widths) - 1)
        if sum(widths) > room:
            return
        if len(starts) > 1:
            shares = _shared(room, widths)
            cells = [
                (TextArea(share, is_compact=True), pieces[start : start + 2])
                for share, start in zip(shares, starts, strict=True)
            ]
            if all(_in_a_column(cell[0], area) for area, cell in cells):
                height = max(sum(area.height(piece.block) for piece in cell) for area, cell in cells)
                yield Setting(starts[0], index + 2, height, _FOR_COLUMNS, shares, tuple(starts))


def _shared(room: float, widths: Sequence[float]) -> tuple[float, ...]:
    """Equally, if that is enough for each."""
    if max(widths) * len(widths) <= room:
        return (room / len(widths),) * len(widths)
    spare = (room - sum(widths)) / len(widths)
    return tuple(width + spare for width in widths)
