"""As in a solutions manual: short sentences run together."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from operator import itemgetter

from .document import Block, Display, Entry, Figure, Paragraph, Prose
from .paper import TEXT_WIDTH, width_of

# Millimetres.
_LONGEST_PARAGRAPH = 4 * TEXT_WIDTH
_LONGEST_LEAD = 36.0


def with_sentences_run_together(entries: Sequence[Entry]) -> list[Entry]:
    """A sentence that opens no step joins the one before it, even across that one's figure."""
    kept: list[tuple[int, Block]] = []
    for index, entry in enumerate(entries):
        for block in _with_short_lead(entry).blocks:
            place = -2 if len(kept) > 1 and isinstance(kept[-1][1], Figure) else -1
            if kept and (paragraph := _as_one(kept[place][1], block)):
                kept[place] = kept[place][0], paragraph
            else:
                kept.append((index, block))
    blocks_of = {index: tuple(block for _, block in group) for index, group in groupby(kept, itemgetter(0))}
    return [
        replace(entry, blocks=blocks_of.get(index, ()), is_merged=entry.is_shown and index not in blocks_of)
        for index, entry in enumerate(entries)
    ]


def _as_one(first: Block, second: Block) -> Paragraph | None:
    if not (isinstance(first, Paragraph) and isinstance(second, Paragraph)):
        return None
    is_too_long = width_of(first.text) + width_of(second.text) > _LONGEST_PARAGRAPH
    if first.is_statement or is_too_long or not _is_plain(second):
        return None
    return replace(first, text=Prose((*first.text.spans, " ", *second.text.spans)))


def _is_plain(paragraph: Paragraph) -> bool:
    return not (paragraph.number or paragraph.lead or paragraph.is_statement)


def _with_short_lead(entry: Entry) -> Entry:
    """A few words that end in a colon, such as "When x = 0:", stand to the left of their working."""
    match entry.blocks:
        case (Paragraph(text=text) as paragraph, Display(rows=(first, *rest)) as display):
            ending = text.spans[-1]
            is_short = isinstance(ending, str) and ending.endswith(":") and width_of(text) <= _LONGEST_LEAD
            if is_short and _is_plain(paragraph) and not any(row.lead for row in display.rows):
                return replace(entry, blocks=(replace(display, rows=(replace(first, lead=text), *rest)),))
    return entry
