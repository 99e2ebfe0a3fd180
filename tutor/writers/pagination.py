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
class _Unbroken:
    """What must stay on one sheet."""

    entries: tuple[Entry, ...]
    height: float


def paginate(logical_pages: Sequence[Sequence[Entry]], are_full: bool) -> list[list[Entry]]:
    """Where pages `are_full`, they may also end between the lesser parts of a step."""
    sheets = []
    for logical_page in logical_pages:
        groups = _grouped(
            [piece for entry in logical_page for piece in _pieces(entry, are_full=are_full)],
            are_full=are_full,
        )
        filled = min(_filled(groups, TEXT_HEIGHT), _filled(groups, TEXT_HEIGHT * _SQUEEZE), key=len)
        is_bare = not are_full and len(filled) > 1 and _height(filled[-1]) < _EMPTIEST * TEXT_HEIGHT
        if is_bare and len(filled[-2]) > 1 and _height([filled[-2][-1], *filled[-1]]) < TEXT_HEIGHT:
            filled[-1].insert(0, filled[-2].pop())
        sheets += [list(_rejoined([entry for group in sheet for entry in group.entries])) for sheet in filled]
    return sheets


def _height(groups: Sequence[_Unbroken]) -> float:
    return sum(group.height for group in groups)


def _grouped(pieces: Sequence[_Unbroken], *, are_full: bool) -> list[_Unbroken]:
    """Remarks and equations stay with the step that they belong to, if a page can hold them."""
    groups = list(pieces[:1])
    for piece in pieces[1:]:
        (entry,), last = piece.entries, groups[-1]
        has_title = any(isinstance(block, Title) for block in entry.blocks)
        opens = has_title or (entry.number and not entry.is_continued)
        may_part = opens or (are_full and not isinstance(entry.step, Balance | Remark))
        # A page is not left to end on a bare sentence or heading.
        is_hanging = all(map(_is_only_words, last.entries))
        if not entry.blocks or ((is_hanging or not may_part) and last.height + piece.height <= TEXT_HEIGHT):
            groups[-1] = _Unbroken((*last.entries, entry), last.height + piece.height)
        else:
            groups.append(piece)
    return groups


def _is_only_words(entry: Entry) -> bool:
    return all(isinstance(block, Paragraph | Title) for block in entry.blocks)


def _filled(groups: Sequence[_Unbroken], limit: float) -> list[list[_Unbroken]]:
    sheets: list[list[_Unbroken]] = [[]]
    for group in groups:
        if sheets[-1] and _height([*sheets[-1], group]) > limit:
            sheets.append([])
        sheets[-1].append(group)
    return sheets


def _pieces(entry: Entry, *, are_full: bool) -> Iterator[_Unbroken]:
    """A step stays whole, unless it is taller than a page or pages are to be full."""
    whole = sum(map(height, entry.blocks))
    if whole <= TEXT_HEIGHT and not are_full:
        yield _Unbroken((entry,), whole)
        return
    runs: list[list[Block]] = [[]]
    for part in (part for block in entry.blocks for part in _parts(block)):
        if isinstance(part, Display | Table) and any(
            isinstance(block, Display | Table) for block in runs[-1]
        ):
            runs.append([])
        runs[-1].append(part)
    for index, run in enumerate(runs):
        piece = replace(entry, blocks=tuple(run), is_continued=index > 0)
        shared_gap = BLOCK_GAP if piece.is_continued else 0
        yield _Unbroken((piece,), sum(map(height, run)) - shared_gap)


def _parts(block: Block) -> Iterator[Block]:
    """A display parts between its derivations, and anything still too tall parts in the middle."""
    if not isinstance(block, Display | Table):
        yield block
        return
    starts = _rows_to_part_at(block)
    if not starts:
        yield block
        return
    for start, end in pairwise((0, *starts, len(block.rows))):
        yield from _parts(_with_rows(block, slice(start, end)))


def _with_rows(block: Display | Table, rows: slice) -> Block:
    # Their rows differ in type, so each needs a line of its own.
    if isinstance(block, Display):
        return replace(block, rows=block.rows[rows])
    return replace(block, rows=block.rows[rows])


def _rows_to_part_at(block: Display | Table) -> list[int]:
    if isinstance(block, Display):
        group_starts = [index for index, row in enumerate(block.rows) if index and row.opens_group]
        if group_starts:
            return group_starts
    is_too_tall = len(block.rows) > 1 and height(block) > 0.8 * TEXT_HEIGHT
    return [len(block.rows) // 2] if is_too_tall else []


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
