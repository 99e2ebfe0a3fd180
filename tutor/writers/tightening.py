"""The manual style's way with steps: an equation runs on to its result, and short sentences run together."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise, takewhile
from operator import itemgetter

from ..trace.equations import Derivation
from ..trace.steps import Balance, Solve, Summarise
from .document import Block, Display, Entry, Figure, Paragraph, Prose, Row
from .maths.layout import Math, is_token
from .paper import TEXT_WIDTH, width_of

_LONGEST_PARAGRAPH = 4 * TEXT_WIDTH
_LONGEST_LEAD = 36.0


def with_results_beside_equations(entries: Sequence[Entry], idle_words: Prose) -> list[Entry]:
    """A sentence between the two is dropped only if it has no words but `idle_words`."""
    joined = list(entries)
    shown = [index for index, entry in enumerate(entries) if entry.blocks]
    for first, second in pairwise(shown):
        balance, solve = entries[first], entries[second]
        if solve.number or not _words(solve.text) <= _words(idle_words):
            continue
        if display := _solved_equations(balance, solve):
            solved = replace(display, rows=tuple(_solutions_run_on(display)))
            joined[first] = replace(balance, blocks=(*balance.blocks[:-1], solved))
            joined[second] = replace(solve, blocks=(), is_merged=True)
    return joined


def _words(prose: Prose) -> set[str]:
    text = " ".join(span for span in prose.spans if isinstance(span, str))
    return set(re.findall(r"[^\W\d]+", text.lower()))


def _solved_equations(balance: Entry, solve: Entry) -> Display | None:
    """Each equation and then its solution, in the order of solving. None unless each gives one result."""
    if not (isinstance(balance.step, Balance) and isinstance(solve.step, Solve)):
        return None
    equations, working = balance.blocks[-1], [b for b in solve.blocks if not isinstance(b, Paragraph)]
    if not (isinstance(equations, Display) and len(working) == 1 and isinstance(working[0], Display)):
        return None
    derivations, groups = solve.step.derivations, _groups(working[0])
    is_whole = len(solve.blocks) == 1 + bool(solve.text) and len(groups) >= len(derivations)
    if not is_whole or len(equations.rows) != len(balance.step.equations):
        return None
    unsolved = dict(zip(balance.step.equations, equations.rows, strict=True))
    rows: list[Row] = []
    numbers = []
    for derivation, group in zip(derivations, groups, strict=False):
        if not _ends_in_its_result(derivation, group, solve):
            return None
        if derivation.source is None:
            rows += group
            continue
        if derivation.source not in unsolved:
            return None
        equation = unsolved.pop(derivation.source)
        numbers.append(equation.number)
        rows += _equation_and_solution(equation, group)
    numbers += [row.number for row in unsolved.values()]
    in_order = list(filter(None, numbers))
    if in_order != sorted(in_order):
        return None
    left_over = [replace(row, opens_group=True) for row in unsolved.values()]
    rest = [row for group in groups[len(derivations) :] for row in group]
    return replace(equations, rows=(*rows, *left_over, *rest))


def _groups(display: Display) -> list[list[Row]]:
    groups: list[list[Row]] = []
    for row in display.rows:
        if row.opens_group or not groups:
            groups.append([])
        groups[-1].append(row)
    return groups


def _ends_in_its_result(derivation: Derivation, rows: Sequence[Row], entry: Entry) -> bool:
    if derivation.result is None:
        return False
    name = entry.printer.formula(derivation.result.name)
    return any(math[: len(name)] == name for row in rows for math in row.body.maths())


def _equation_and_solution(equation: Row, solution: Sequence[Row]) -> list[Row]:
    first, *rest = solution
    rows = [replace(equation, opens_group=True), replace(first, lead=Prose(), opens_group=False), *rest]
    # As in "A_x = 0", the equation may be its own solution.
    if len(rows) == 2 and first.body == equation.body and not (first.number and equation.number):
        return [replace(first, lead=equation.lead, number=first.number or equation.number, opens_group=True)]
    return rows


def with_results_run_on(entry: Entry) -> Entry:
    """The result of solving may share the line of its last equation, and lettered answers go two to a line."""
    if not isinstance(entry.step, Solve | Summarise):
        return entry
    marked = _in_pairs if isinstance(entry.step, Summarise) else _solutions_run_on
    blocks = (
        replace(block, rows=tuple(marked(block))) if isinstance(block, Display) else block
        for block in entry.blocks
    )
    return replace(entry, blocks=tuple(blocks))


def _solutions_run_on(display: Display) -> Iterator[Row]:
    for *earlier, last in _groups(display):
        yield from earlier
        before = earlier[-1] if earlier else None
        if before and not (last.lead or last.hang or before.hang or (last.number and before.number)):
            yield replace(last, runs_on=_left_side(last) != _left_side(before))
        else:
            yield last


def _left_side(row: Row) -> Math:
    return tuple(takewhile(lambda node: not is_token(node, "relation"), next(row.body.maths(), ())))


def _in_pairs(display: Display) -> Iterator[Row]:
    is_lettered = any(row.lead for row in display.rows)
    has_room = False
    for row in display.rows:
        runs_on = is_lettered and has_room and not row.lead
        yield replace(row, runs_on=runs_on)
        has_room = not runs_on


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
