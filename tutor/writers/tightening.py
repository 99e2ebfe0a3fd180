"""The manual style's way with steps: an equation runs on to its result, and short sentences run together."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from ..trace.equations import Derivation
from ..trace.steps import Balance, Solve
from .document import Block, Display, Entry, Figure, Paragraph, Prose, Row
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
            joined[first] = replace(balance, blocks=(*balance.blocks[:-1], display))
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
    rest = [row for group in groups[len(derivations) :] for row in group]
    return replace(equations, rows=(*rows, *unsolved.values(), *rest))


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
        return [replace(first, lead=equation.lead, number=first.number or equation.number)]
    before, last = rows[-2:]
    if not (last.hang or before.hang or (last.number and before.number)):
        rows[-1] = replace(last, runs_on=True)
    return rows


def with_sentences_run_together(entries: Sequence[Entry]) -> list[Entry]:
    """A sentence that opens no step joins the one before it, even across that one's figure."""
    joined: list[Entry] = []
    last_shown: int | None = None
    for entry in map(_with_short_lead, entries):
        blocks: list[Block] = []
        earlier: list[Block] = list(joined[last_shown].blocks) if last_shown is not None else []
        for block in entry.blocks:
            if not _join(block, blocks or earlier):
                blocks.append(block)
        if last_shown is not None:
            joined[last_shown] = replace(joined[last_shown], blocks=tuple(earlier))
        if blocks:
            last_shown = len(joined)
        joined.append(replace(entry, blocks=tuple(blocks), is_merged=entry.is_shown and not blocks))
    return joined


def _join(block: Block, earlier: list[Block]) -> bool:
    """Adds a plain sentence to the last paragraph of `earlier`, if it can."""
    if not (isinstance(block, Paragraph) and _is_plain(block) and earlier):
        return False
    place = -2 if len(earlier) > 1 and isinstance(earlier[-1], Figure) else -1
    host = earlier[place]
    if not isinstance(host, Paragraph) or host.is_statement:
        return False
    text = Prose((*host.text.spans, " ", *block.text.spans))
    if width_of(host.text) + width_of(block.text) > _LONGEST_PARAGRAPH:
        return False
    earlier[place] = replace(host, text=text)
    return True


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
