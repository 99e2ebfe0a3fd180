"""A drawing as rows of character cells."""

from collections.abc import Callable

from ..figures.glyphs import glyphs
from ..trace.drawing import Area, Arrow, Caption, Drawing, Label, Measure, Spot, Stroke, Symbol
from .cell_grid import Grid, Painted
from .cell_lines import Cell, cell_of

_BLANK: Painted = (" ", "note")
_ASCII = str.maketrans(
    {
        **dict.fromkeys("┘└┴┐┌┬┼┛┗┻┓┏┳╋", "+"),
        **dict.fromkeys("│┃┤├┫┣", "|"),
        **dict.fromkeys("▲↑↗↖△", "^"),
        **dict.fromkeys("▼↓↘↙▽", "v"),
        **dict.fromkeys("►→▷", ">"),
        **dict.fromkeys("◄←◁", "<"),
        **dict.fromkeys("─╌", "-"),
        **dict.fromkeys("┄·▄", "."),
        **dict.fromkeys("┆┊░", ":"),
        **dict.fromkeys("▒█■", "#"),
        **dict.fromkeys("⊙○", "o"),
        **{"━": "=", "╱": "/", "╲": "\\", "╎": "!", "●": "*", "§": "Z", "╳": "X", "▀": "'"},
    }
)


def rasterised(
    drawing: Drawing, text_of: Callable[[Caption], str], *, ascii_only: bool
) -> list[list[Painted]]:
    """Symbols go over lines, and labels over everything."""
    cells = _lines_and_areas(drawing)
    for primitive in drawing.primitives:
        if isinstance(primitive, Symbol):
            _paint_symbol(cells, primitive)
    if ascii_only:
        cells = {cell: (glyph.translate(_ASCII), ink) for cell, (glyph, ink) in cells.items()}
    for primitive in drawing.primitives:
        if isinstance(primitive, Label):
            _paint_label(cells, primitive, text_of(primitive.caption))
    columns, rows = zip(*cells, strict=True)
    left_to_right = range(min(0, *columns), max(columns) + 1)
    top_to_bottom = range(max(rows), min(rows) - 1, -1)
    return [[cells.get((column, row), _BLANK) for column in left_to_right] for row in top_to_bottom]


def _lines_and_areas(drawing: Drawing) -> dict[Cell, Painted]:
    grid = Grid()
    for primitive in drawing.primitives:
        match primitive:
            case Stroke():
                grid.stroke(primitive)
            case Area():
                grid.area(primitive)
            case Measure():
                grid.measure(primitive)
            case Arrow():
                grid.arrow(primitive)
    return grid.cells | grid.heads


def _paint_symbol(cells: dict[Cell, Painted], symbol: Symbol) -> None:
    """A section line gives way to the head of an arrow."""
    column, row = cell_of(symbol.at)
    for across, up, glyph in glyphs(symbol):
        cell = column + across, row + up
        if symbol.shape != "section":
            cells[cell] = (glyph, "structure")
        elif cells.get(cell, _BLANK)[0] not in "▼▲":
            cells[cell] = (glyph, "internal")


def _paint_label(cells: dict[Cell, Painted], label: Label, text: str) -> None:
    column, row = cell_of(Spot(label.box.left + 0.5, label.box.centre.y))
    if label.ink == "note":
        # A dimension line stops one cell short of its label.
        for beside in ((column - 1, row), (column + len(text), row)):
            if cells.get(beside, _BLANK)[0] in "─-":
                del cells[beside]
    for index, character in enumerate(text):
        cells[column + index, row] = (character, label.ink)
