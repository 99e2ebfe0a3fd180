"""Logical pages, split where they are too tall for paper."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..trace.steps import Balance, Remark
from .document import Block, Display, Entry, Paragraph, Table, Title
from .paper import TEXT_HEIGHT, height

# A page a little too tall is shrunk to fit, rather than leave a few lines on a sheet of their own.
_SQUEEZE = 1.06
# A last sheet with less on it than this takes a step from the one before.
_EMPTIEST = 0.2

Measured = tuple[list[Entry], float]


def paginate(sections: Sequence[Sequence[Entry]], are_full: bool) -> list[list[Entry]]:
    """Where pages `are_full`, they may also end between the lesser parts of a step."""
    sheets = []
    for section in sections:
        groups = _grouped([piece for entry in section for piece in _pieces(entry)], are_full)
        filled = min(_filled(groups, TEXT_HEIGHT), _filled(groups, TEXT_HEIGHT * _SQUEEZE), key=len)
        is_bare = len(filled) > 1 and _height(filled[-1]) < _EMPTIEST * TEXT_HEIGHT
        if is_bare and len(filled[-2]) > 1 and _height([filled[-2][-1], *filled[-1]]) < TEXT_HEIGHT:
            filled[-1].insert(0, filled[-2].pop())
        sheets += [[entry for entries, _ in sheet for entry in entries] for sheet in filled]
    return sheets


def _height(groups: Sequence[Measured]) -> float:
    return sum(size for _, size in groups)


def _grouped(pieces: Sequence[Measured], are_full: bool) -> list[Measured]:
    """Remarks and equations stay with the numbered step that they belong to, if a page can hold them."""
    groups: list[Measured] = []
    for entries, size in pieces:
        opens_step = entries[0].number or any(isinstance(block, Title) for block in entries[0].blocks)
        # A page is not left to end on a bare sentence, or to begin with a step that shows nothing.
        is_hanging = bool(groups) and all(
            isinstance(b, Paragraph) for each in groups[-1][0] for b in each.blocks
        )
        is_attached = is_hanging or not (
            opens_step or (are_full and not isinstance(entries[0].step, Balance | Remark))
        )
        if groups and (not size or (is_attached and groups[-1][1] + size <= TEXT_HEIGHT)):
            groups[-1] = (groups[-1][0] + entries, groups[-1][1] + size)
        else:
            groups.append((entries, size))
    return groups


def _filled(groups: Sequence[Measured], limit: float) -> list[list[Measured]]:
    sheets: list[list[Measured]] = [[]]
    for group in groups:
        if sheets[-1] and _height([*sheets[-1], group]) > limit:
            sheets.append([])
        sheets[-1].append(group)
    return sheets


def _pieces(entry: Entry) -> Iterator[Measured]:
    """A step stays whole unless it is taller than a page."""
    blocks: list[Block] = []
    used, is_continued = 0.0, False
    for block in (part for whole in entry.blocks for part in _parts(whole)):
        size = height(block)
        if used + size > TEXT_HEIGHT and not all(isinstance(each, Paragraph) for each in blocks):
            yield [replace(entry, blocks=tuple(blocks), is_continued=is_continued)], used
            blocks, used, is_continued = [], 0.0, True
        blocks.append(block)
        used += size
    yield [replace(entry, blocks=tuple(blocks), is_continued=is_continued)], used


def _parts(block: Block) -> Iterator[Block]:
    if not isinstance(block, Display | Table) or len(block.rows) < 2 or height(block) < 0.9 * TEXT_HEIGHT:
        yield block
        return
    middle = len(block.rows) // 2
    if isinstance(block, Display):
        groups = [index for index, row in enumerate(block.rows) if index and row.opens_group]
        middle = min(groups, key=lambda index: abs(index - middle), default=middle)
    for rows in (block.rows[:middle], block.rows[middle:]):
        yield from _parts(replace(block, rows=rows))  # type: ignore[arg-type]
