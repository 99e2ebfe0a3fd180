"""Short rows of working that share a line on paper."""

from dataclasses import replace
from itertools import pairwise
from math import ceil

from .document import Display, Prose, Row
from .paper import EM, TextArea, width_of

_GAP = 2 * EM
# Widths are estimates, so a line is not filled to the last millimetre.
_SPARE = 2.0
_MOST_COLUMNS = 4
_LONGEST_LEAD = 85.0
# A result is not put so far from its equation that the eye loses the line.
_WIDEST_BLANK = 35.0


def fitted(display: Display, area: TextArea) -> Display:
    """With results beside their equations, or bare results in columns, as far as the area allows."""
    if not area.is_compact:
        return display
    room = area.room_for_rows(display) - _SPARE
    widths = [width_of(row.body, is_display=not display.is_slashed) for row in display.rows]
    if _is_a_list(display):
        most = max(min(int((room + _GAP / 2) // (max(widths) + _GAP)), _MOST_COLUMNS), 1)
        line_count = ceil(len(widths) / most)
        return replace(display, columns=most if line_count == 1 else ceil(len(widths) / line_count))
    rows = list(display.rows)
    pairs = []
    for index, (equation, result) in enumerate(pairwise(widths), 1):
        if rows[index].runs_on and equation + _GAP + result <= room:
            pairs.append((equation, result))
        elif rows[index].runs_on:
            rows[index] = replace(rows[index], runs_on=False)
    if not pairs:
        return replace(display, rows=tuple(rows))
    shortest = min(equation for equation, _ in pairs)
    longest = max(equation for equation, _ in pairs if equation <= shortest + _WIDEST_BLANK)
    tab = min(longest + 1, room - _GAP - max(result for _, result in pairs))
    return replace(display, rows=tuple(rows), tab=round(tab, 1))


def with_long_leads_above(display: Display) -> Display:
    """A lead that would leave its equation too little room takes a line of its own."""
    rows: list[Row] = []
    for row in display.rows:
        if row.lead and width_of(row.lead, is_display=not display.is_slashed) > _LONGEST_LEAD:
            rows.append(Row(row.lead, opens_group=True))
            rows.append(replace(row, lead=Prose(), opens_group=False))
        else:
            rows.append(row)
    return replace(display, rows=tuple(rows))


def _is_a_list(display: Display) -> bool:
    """Each row stands by itself. The lines of one derivation stay one under another."""
    rows = display.rows
    is_one_each = all(row.opens_group for row in rows) or not any(row.opens_group for row in rows)
    return len(rows) > 1 and is_one_each and all(map(_is_bare, rows))


def _is_bare(row: Row) -> bool:
    return not (row.lead or row.hang or row.number or row.is_answer or row.note or row.runs_on)
