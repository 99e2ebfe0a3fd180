"""Logical pages, split where they are too tall for paper."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

from ..trace.steps import Balance, Remark
from .document import Block, Display, Entry, Paragraph, Table, Title
from .paper import BLOCK_GAP, TEXT_HEIGHT, height

# A page a little too tall is shrunk to fit, rather than leave a few lines on a sheet of their own.
_SQUEEZE = 1.06
# A last sheet with less on it than this takes a step from the one before.
_EMPTIEST = 0.2


@dataclass(frozen=True)
class _Lot:
    """What must stay on one sheet."""

    entries: tuple[Entry, ...]
    height: float


def paginate(logical_pages: Sequence[Sequence[Entry]], are_full: bool) -> list[list[Entry]]:
    """Where pages `are_full`, they may also end between the lesser parts of a step."""
    sheets = []
    for logical_page in logical_pages:
        lots = _grouped([piece for entry in logical_page for piece in _pieces(entry, are_full)], are_full)
        filled = min(_filled(lots, TEXT_HEIGHT), _filled(lots, TEXT_HEIGHT * _SQUEEZE), key=len)
        is_bare = not are_full and len(filled) > 1 and _height(filled[-1]) < _EMPTIEST * TEXT_HEIGHT
        if is_bare and len(filled[-2]) > 1 and _height([filled[-2][-1], *filled[-1]]) < TEXT_HEIGHT:
            filled[-1].insert(0, filled[-2].pop())
        sheets += [list(_rejoined([entry for lot in sheet for entry in lot.entries])) for sheet in filled]
    return sheets


def _height(lots: Sequence[_Lot]) -> float:
    return sum(lot.height for lot in lots)


def _grouped(pieces: Sequence[_Lot], are_full: bool) -> list[_Lot]:
    """Remarks and equations stay with the step that they belong to, if a page can hold them."""
    lots = list(pieces[:1])
    for piece in pieces[1:]:
        (entry,), last = piece.entries, lots[-1]
        opens = (entry.number and not entry.is_continued) or any(isinstance(b, Title) for b in entry.blocks)
        may_part = opens or (are_full and not isinstance(entry.step, Balance | Remark))
        # A page is not left to end on a bare sentence or heading.
        is_hanging = all(isinstance(b, Paragraph | Title) for each in last.entries for b in each.blocks)
        if not entry.blocks or ((is_hanging or not may_part) and last.height + piece.height <= TEXT_HEIGHT):
            lots[-1] = _Lot((*last.entries, entry), last.height + piece.height)
        else:
            lots.append(piece)
    return lots


def _filled(lots: Sequence[_Lot], limit: float) -> list[list[_Lot]]:
    sheets: list[list[_Lot]] = [[]]
    for lot in lots:
        if sheets[-1] and _height([*sheets[-1], lot]) > limit:
            sheets.append([])
        sheets[-1].append(lot)
    return sheets


def _pieces(entry: Entry, are_full: bool) -> Iterator[_Lot]:
    """A step stays whole, unless it is taller than a page or pages are to be full."""
    whole = sum(map(height, entry.blocks))
    if whole <= TEXT_HEIGHT and not are_full:
        yield _Lot((entry,), whole)
        return
    runs: list[list[Block]] = [[]]
    for part in (part for block in entry.blocks for part in _parts(block)):
        if isinstance(part, Display | Table) and any(isinstance(each, Display | Table) for each in runs[-1]):
            runs.append([])
        runs[-1].append(part)
    for index, run in enumerate(runs):
        piece = replace(entry, blocks=tuple(run), is_continued=index > 0)
        yield _Lot((piece,), sum(map(height, run)) - BLOCK_GAP * (index > 0))


def _parts(block: Block) -> Iterator[Block]:
    """A display parts between its derivations, and anything still too tall parts in the middle."""
    if not isinstance(block, Display | Table):
        yield block
        return
    count = len(block.rows)
    starts = (
        [n for n, row in enumerate(block.rows) if n and row.opens_group] if isinstance(block, Display) else []
    )
    if not starts and count > 1 and height(block) > 0.8 * TEXT_HEIGHT:
        starts = [count // 2]
    if not starts:
        yield block
    for start, end in pairwise((0, *starts, count) if starts else ()):
        yield from _parts(replace(block, rows=block.rows[start:end]))  # type: ignore[arg-type]


def _rejoined(entries: Sequence[Entry]) -> Iterator[Entry]:
    for _, group in groupby(entries, key=lambda entry: entry.step):
        pieces = list(group)
        blocks: list[Block] = []
        for block in (block for piece in pieces for block in piece.blocks):
            if blocks and isinstance(block, Display) and isinstance(last := blocks[-1], Display):
                blocks[-1] = replace(last, rows=last.rows + block.rows)
            else:
                blocks.append(block)
        yield replace(pieces[0], blocks=tuple(blocks))
