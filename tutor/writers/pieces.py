"""Steps cut into the smallest pieces that a page or a column may end between."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from itertools import groupby, pairwise

from ..trace.steps import Balance, Depict, Evaluate, Gap, Isolate, Remark, Solve
from .document import Block, Display, Entry, Figure, Form, Paragraph, Table, Title
from .paper import TEXT_HEIGHT, TextArea
from .short_rows import fitted

# A display of no more lines than this stays whole.
_SHORT_DISPLAY = 5


class Seam(Enum):
    """What lies just above a piece, for a page to end at."""

    LOGICAL_PAGE = auto()
    STEP = auto()
    MINOR_STEP = auto()
    INSIDE_A_STEP = auto()
    BEFORE_SOLVING = auto()
    BEFORE_EQUATIONS = auto()
    AFTER_WORDS = auto()


@dataclass(frozen=True, eq=False)
class Piece:
    """One block of an entry, or some rows of that `whole`, and the `unseen` entries that follow it.

    `figure` is the one that its step refers to, if any. One that `is_under_its_body` comes between a free
    body and the last equation that is written for it.
    """

    entry: Entry
    block: Block
    seam: Seam
    unseen: tuple[Entry, ...] = ()
    figure: Figure | None = None
    is_under_its_body: bool = False
    whole: Block | None = None

    def as_set(self, area: TextArea) -> tuple[Block, TextArea]:
        """Its block, and the area to measure it in. Rows of a longer display have only that one's room."""
        block, whole = self.block, self.whole
        if block is whole or not (isinstance(block, Display) and isinstance(whole, Display)):
            return _fitted(block, area), area
        area = replace(area, width=area.width - area.room_for_rows(block) + area.room_for_rows(whole))
        return replace(fitted(block, area), columns=fitted(whole, area).columns), area

    @property
    def opens_a_step(self) -> bool:
        """A body's equations and their solving do not, even where they have numbers of their own."""
        goes_on = self.seam is Seam.BEFORE_SOLVING or self.is_under_its_body
        return self.seam is Seam.LOGICAL_PAGE or (_is_a_start(self.block) and not goes_on)


def pieces_of(logical_pages: Sequence[Sequence[Entry]], area: TextArea) -> list[Piece]:
    pieces = _cut_up(logical_pages, area)
    for index in set(_under_their_bodies(pieces)):
        pieces[index] = replace(pieces[index], is_under_its_body=True)
    starts = [index for index, piece in enumerate(pieces) if piece.opens_a_step]
    steps = (pieces[start:end] for start, end in pairwise((*starts, len(pieces))))
    return [piece for step in steps for piece in _with_figures(step)]


def _cut_up(logical_pages: Sequence[Sequence[Entry]], area: TextArea) -> list[Piece]:
    pieces: list[Piece] = []
    for logical_page in logical_pages:
        first = len(pieces)
        for entry in logical_page:
            if not entry.blocks:
                pieces[-1] = replace(pieces[-1], unseen=(*pieces[-1].unseen, entry))
            blocks = [(part, whole) for whole in entry.blocks for part in _parts(whole, area)]
            for index, (block, whole) in enumerate(blocks):
                part = replace(entry, is_continued=True) if index else entry
                seam = Seam.LOGICAL_PAGE if len(pieces) == first else _seam(pieces[-1], part, block)
                pieces.append(Piece(part, block, seam, whole=whole))
    return pieces


def _under_their_bodies(pieces: Sequence[Piece]) -> Iterator[int]:
    drawn_at = 0
    for index, piece in enumerate(pieces):
        step, drawn = piece.entry.step, pieces[drawn_at].entry.step
        if isinstance(piece.block, Figure):
            drawn_at = index
        elif (
            isinstance(step, Balance) and isinstance(drawn, Isolate) and step.equations[0].body is drawn.body
        ):
            yield from range(drawn_at + 1, index + 1)


def _is_a_start(block: Block) -> bool:
    return isinstance(block, Title) or (isinstance(block, Paragraph) and bool(block.number))


def _seam(before: Piece, entry: Entry, block: Block) -> Seam:
    step = entry.step
    if isinstance(before.block, Title | Form):
        return Seam.AFTER_WORDS
    if entry.is_continued:
        is_bound = (
            isinstance(before.block, Paragraph) or isinstance(step, Gap) or isinstance(block, Paragraph)
        )
        return Seam.AFTER_WORDS if is_bound else Seam.INSIDE_A_STEP
    # A sentence introduces what follows it, unless it is a remark that a new step comes after.
    is_remark = isinstance(before.entry.step, Remark) or before.entry.is_continued
    if isinstance(before.block, Paragraph) and not (is_remark and _is_a_start(block)):
        return Seam.AFTER_WORDS
    if isinstance(step, Balance) and isinstance(before.block, Figure):
        return Seam.BEFORE_EQUATIONS
    if isinstance(step, Solve) and isinstance(before.entry.step, Balance):
        return Seam.BEFORE_SOLVING
    # The values that follow a sketch are read off it.
    if isinstance(step, Evaluate) and isinstance(before.entry.step, Depict):
        return Seam.INSIDE_A_STEP
    return Seam.STEP if _is_a_start(block) else Seam.MINOR_STEP


def _with_figures(step: Sequence[Piece]) -> Iterator[Piece]:
    """The first figure serves from the start of the step, and a later one from its own sentence."""
    figures = {piece.entry.step: piece.block for piece in reversed(step) if isinstance(piece.block, Figure)}
    figure = next((piece.block for piece in step if isinstance(piece.block, Figure)), None)
    for piece in step:
        if isinstance(piece.block, Figure):
            figure = piece.block
        elif not piece.entry.is_continued:
            figure = figures.get(piece.entry.step, figure)
        yield replace(piece, figure=figure) if figure else piece


def _parts(block: Block, area: TextArea) -> Iterator[Block]:
    """A long display parts between its derivations, and anything still too tall parts in the middle."""
    if isinstance(block, Display | Table) and (starts := _rows_to_part_at(block, area)):
        for start, end in pairwise((0, *starts, len(block.rows))):
            yield from _parts(_with_rows(block, slice(start, end)), area)
    else:
        yield block


def _with_rows(block: Display | Table, rows: slice) -> Block:
    # Their rows differ in type, so each needs a line of its own.
    if isinstance(block, Display):
        return replace(block, rows=block.rows[rows])
    return replace(block, rows=block.rows[rows])


def _rows_to_part_at(block: Display | Table, area: TextArea) -> list[int]:
    count = len(block.rows)
    if count <= _SHORT_DISPLAY:
        return []
    if isinstance(block, Display):
        block = fitted(block, area)
        starts = [0]
        for index, row in enumerate(block.rows):
            if row.opens_group and index - starts[-1] > 1 and count - index > 1:
                starts.append(index)
        if starts[1:] and block.columns == 1 and len(block.lines) > _SHORT_DISPLAY:
            return starts[1:]
    if area.height(block) <= 0.8 * TEXT_HEIGHT:
        return []
    is_a_result = isinstance(block, Display) and block.rows[count // 2].runs_on
    return [count // 2 - 1 if is_a_result else count // 2]


def rejoined(pieces: Sequence[Piece], area: TextArea) -> Iterator[Entry]:
    """Their entries, with the parts of a display as one again, and fitted to the area."""
    for _, group in groupby(pieces, key=lambda piece: piece.entry.step):
        parts = list(group)
        blocks: list[Block] = []
        for piece in parts:
            if blocks and (whole := _as_one(blocks[-1], piece.block)):
                blocks[-1] = whole
            else:
                blocks.append(piece.block)
        yield replace(parts[0].entry, blocks=tuple(_fitted(block, area) for block in blocks))
        yield from parts[-1].unseen


def _as_one(first: Block, second: Block) -> Block | None:
    match first, second:
        case Display() as display, Display(rows=rows):
            return replace(display, rows=display.rows + rows)
        case Table() as table, Table() as rest if table.header == rest.header:
            return replace(table, rows=table.rows + rest.rows)
    return None


def _fitted(block: Block, area: TextArea) -> Block:
    return fitted(block, area) if isinstance(block, Display) else block
