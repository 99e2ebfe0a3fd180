"""As in a solutions manual: an equation is followed at once by the result that it gives."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, pairwise, takewhile

from ..trace.equations import Derivation
from ..trace.steps import Balance, Solve, Summarise
from .document import Block, Display, Entry, Paragraph, Prose, Row
from .maths.layout import NOUGHT, Math, is_token

_CITATION = re.compile(r"[(\[]\d+[)\]]|\b[Ee]q\w*\.?\s\d")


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
    match balance.blocks[-1:], solve.blocks[1:] if solve.text else solve.blocks:
        case (Display() as equations,), (Display() as working,):
            derivations, groups = solve.step.derivations, _groups(working)
        case _:
            return None
    if len(equations.rows) != len(balance.step.equations) or not _are_their_rows(groups, derivations, solve):
        return None
    row_of = dict(zip(balance.step.equations, equations.rows, strict=True))
    sources = [derivation.source for derivation in derivations if derivation.source]
    left_over = [equation for equation in row_of if equation not in sources]
    if len(set(sources)) < len(sources) or not row_of.keys() >= set(sources):
        return None
    numbers = [number for equation in (*sources, *left_over) if (number := row_of[equation].number)]
    if numbers != sorted(numbers):
        return None
    rows: list[Row] = []
    for derivation, group in zip(derivations, groups, strict=False):
        if derivation.source:
            rows += _equation_and_solution(row_of[derivation.source], group, derivation)
        else:
            rows += group
    rows += [replace(row_of[equation], opens_group=True) for equation in left_over]
    return replace(equations, rows=(*rows, *chain(*groups[len(derivations) :])))


def _groups(display: Display) -> list[list[Row]]:
    groups: list[list[Row]] = []
    for row in display.rows:
        if row.opens_group or not groups:
            groups.append([])
        groups[-1].append(row)
    return groups


def _are_their_rows(groups: Sequence[Sequence[Row]], derivations: Sequence[Derivation], entry: Entry) -> bool:
    """Whether each derivation has a group of rows to itself, which arrives at its result."""
    return len(groups) >= len(derivations) and all(
        derivation.result and entry.printer.formula(derivation.result.name) in map(_left_side, group)
        for derivation, group in zip(derivations, groups, strict=False)
    )


def _equation_and_solution(equation: Row, solution: Sequence[Row], derivation: Derivation) -> list[Row]:
    """The equation is not written twice: once more with what is known put in, or as its own solution."""
    first, *rest = solution
    puts_values_in = bool(rest) and [line.reason for line in derivation.lines[:1]] == ["substitute"]
    is_restated = puts_values_in and _right_side(first) == _right_side(equation) == (NOUGHT,)
    if (is_restated or first.body == equation.body) and not (first.number and equation.number):
        return [replace(first, lead=equation.lead, number=first.number or equation.number), *rest]
    return [replace(equation, opens_group=True), replace(first, lead=Prose(), opens_group=False), *rest]


def without_uncited_numbers(entries: Sequence[Entry]) -> list[Entry]:
    """Where nothing refers to any equation by its number, none is given one."""
    blocks = [block for entry in entries for block in entry.blocks]
    texts = [block.text for block in blocks if isinstance(block, Paragraph)]
    texts += [row.lead for block in blocks if isinstance(block, Display) for row in block.rows]
    words = "".join(span for text in texts for span in text.spans if isinstance(span, str))
    if _CITATION.search(words):
        return list(entries)

    def bare(block: Block) -> Block:
        if isinstance(block, Display):
            return replace(block, rows=tuple(replace(row, number=None) for row in block.rows))
        return block

    return [replace(entry, blocks=tuple(map(bare, entry.blocks))) for entry in entries]


def with_results_run_on(entry: Entry) -> Entry:
    """A result may share the line of its last equation, and lettered answers go two to a line."""
    if not isinstance(entry.step, Solve | Summarise):
        return entry
    marked = _in_pairs if isinstance(entry.step, Summarise) else _solutions_run_on
    blocks = (
        replace(block, rows=tuple(marked(block))) if isinstance(block, Display) else block
        for block in entry.blocks
    )
    return replace(entry, blocks=tuple(blocks))


def _solutions_run_on(display: Display) -> Iterator[Row]:
    for group in _groups(display):
        *earlier, last = group
        if _ends_in_several_results(group):
            yield from group
            continue
        yield from earlier
        before = earlier[-1] if earlier else None
        if before and not (last.lead or last.hang or before.hang or (last.number and before.number)):
            yield replace(last, runs_on=_left_side(last) != _left_side(before))
        else:
            yield last


def _ends_in_several_results(rows: Sequence[Row]) -> bool:
    """As a system of equations does. Two results may share a line, but two out of three would look odd."""
    names = set(map(_left_side, rows[-3:]))
    return len(names) == 3 and all(len(name) == 1 for name in names)


def _left_side(row: Row) -> Math:
    return tuple(takewhile(lambda node: not is_token(node, "relation"), next(row.body.maths(), ())))


def _right_side(row: Row) -> Math:
    return next(row.body.maths(), ())[len(_left_side(row)) + 1 :]


def _in_pairs(display: Display) -> Iterator[Row]:
    is_lettered = any(row.lead for row in display.rows)
    has_room = False
    for row in display.rows:
        runs_on = is_lettered and has_room and not row.lead
        yield replace(row, runs_on=runs_on)
        has_room = not runs_on
