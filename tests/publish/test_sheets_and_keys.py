"""Any sheet can be done from the sheet alone, gives nothing away, and can be marked from its key."""

import random
import re
from dataclasses import replace
from functools import cache

import pytest

from tests.support import untidy
from tests.support.bundled import NAMES, trace_named
from tests.support.seeds import few_of
from tests.support.sheets import blanked, documents, entries_of, sentences_of, text_of
from tests.support.solving import solved
from tutor.trace.prompts import FillTable
from tutor.trace.reasons import Handout
from tutor.trace.roles import LETTER
from tutor.trace.steps import Balance, Gap, Replace, Summarise, Working
from tutor.writers.compose import compose
from tutor.writers.maths.as_text import plain

UNTIDY = {
    f"untidy-{make.__name__}-{seed}": (make, seed)
    for make in (
        *(untidy.beam, untidy.deflecting_beam, untidy.continuous_beam, untidy.frame, untidy.rigid_frame),
        *(untidy.truss, untidy.forces, untidy.cable, untidy.arch, untidy.section, untidy.column),
    )
    for seed in range(2)
}
PROBLEMS = few_of([*NAMES, *UNTIDY], every=60)


@cache
def trace_of(name):
    if name not in UNTIDY:
        return trace_named(name)
    make, seed = UNTIDY[name]
    return solved(make(random.Random(seed)))


def under_numbers(document):
    """The number of the step that each entry stands under."""
    numbers, number = {}, None
    for entry in (entry for page in document.pages for entry in page.entries):
        number = entry.number or number
        numbers.setdefault(entry.step, number)
    return numbers


def numbers_in(document):
    return [entry.number for entry in entries_of(document) if entry.number and not entry.is_continued]


@pytest.mark.parametrize("style", ["textbook", "manual"])
@pytest.mark.parametrize("name", PROBLEMS)
def test_a_sheet_and_its_key_number_their_steps_alike(name, style):
    for blank in ("results", 1, 3, 99):
        sheet, key = documents(trace_of(name), blank, style)
        numbers = numbers_in(sheet)
        assert numbers == numbers_in(key) == list(range(1, len(numbers) + 1))
        on_sheet, in_key = under_numbers(sheet), under_numbers(key)
        for part in (sheet.trace, *sheet.trace.parts.values()):
            for step, shown in part.stand_ins.items():
                if isinstance(shown, Gap | Working | Balance) and shown in on_sheet:
                    assert on_sheet[shown] == in_key[step], (blank, step.reason)
                if isinstance(shown, Balance):
                    assert list(map(sheet.numbers.get, shown.equations)) == list(
                        map(key.numbers.get, step.equations)
                    )


@pytest.mark.parametrize("name", PROBLEMS)
def test_a_bare_sheet_has_no_number_that_its_key_could_contradict(name):
    assert numbers_in(documents(trace_of(name), "all")[0]) == []


@pytest.mark.parametrize("style", ["textbook", "manual"])
@pytest.mark.parametrize("name", PROBLEMS)
def test_each_gap_says_what_is_wanted_and_has_room_for_it(name, style):
    sheet, _ = documents(trace_of(name), 99, style)
    for entry in entries_of(sheet):
        gap = entry.step
        if not isinstance(gap, Gap):
            continue
        assert re.search(r"[A-Za-z]{3}", plain(entry.text.spans)), gap.reason
        assert gap.explained_by or LETTER not in [name.role for name in gap.names]
        assert gap.reason.room >= 7 * min(len(gap.names), 20)
    vague = ("Draw the diagram.", "Write the condition that must hold.", "the part that holds.")
    assert [sentence for sentence in sentences_of(sheet) if sentence.endswith(vague)] == []


@pytest.mark.parametrize("name", PROBLEMS)
def test_a_table_is_left_to_fill_in(name):
    trace = trace_of(name)
    sheet, key = documents(trace, "results")
    full = {entry.step: block for entry in entries_of(key) for block in entry.blocks if block.kind == "table"}
    empty = {
        entry.step.reason.hidden: block
        for entry in entries_of(sheet)
        for block in entry.blocks
        if isinstance(entry.step.reason, FillTable) and block.kind == "table"
    }
    for step, table in empty.items():
        assert table.is_blank
        assert table.header == full[step].header
        assert not any(cell for row in table.rows for cell in row[1:])
    if not trace.replies:
        assert {step for step in full if step.reason.handout is not Handout.OMITTED} == set(empty)


def figures_in(text):
    """Those long enough that they would not turn up by chance."""
    figures = re.findall(r"(?<![\d.])\d+(?:\.\d+)?", text)
    return {figure for figure in figures if len(figure.replace(".", "").strip("0")) >= 3}


@pytest.mark.parametrize("style", ["textbook", "manual"])
@pytest.mark.parametrize("name", PROBLEMS)
def test_no_answer_is_on_a_sheet(name, style):
    whole = trace_of(name)
    for trace in whole.parts.values() or [whole]:
        summaries = [step for step in trace.steps() if isinstance(step, Summarise)]
        values = [
            size_of(result.value / result.unit.size if result.unit else result.value)
            for step in summaries
            for result in step.results
            if is_number(result.value)
        ]
        data = figures_in(text_of(compose(replace(blanked(trace, "all"), pages=(given_in(trace),)))))
        # An answer may well be equal to the weight or the resultant of a load, which sets the working up.
        resultants = [step for step in trace.steps() if isinstance(step, Replace)]
        loads = [result.value for step in resultants for result in step.found.values()]
        loads += [conversion.value for conversion in trace.problem.conversions]
        values = [value for value in values if value not in map(size_of, filter(is_number, loads))]
        for blank in ("all", "results", 99):
            printed = figures_in(text_of(documents(trace, blank, style)[0])) - data
            told = [figure for figure in printed if any(is_rounding_of(figure, value) for value in values)]
            assert told == [], blank


def given_in(trace):
    return tuple(step for step in trace.steps() if step.reason.handout is Handout.GIVEN)


def is_rounding_of(figure, value):
    return abs(float(figure) - value) <= 0.5001 * 10 ** -len(figure.partition(".")[2])


def is_number(value):
    return not value.symbols and not value.varies


def size_of(value):
    return round(abs(float(value.evaluate({}))), 9)
