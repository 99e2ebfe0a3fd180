"""Every number of a problem's file is on the student's sheet, even under a teacher's own statement."""

import re
from dataclasses import replace
from itertools import combinations

import pytest

from tests.publish.test_sheets_and_keys import PROBLEMS, trace_of
from tests.support.sheets import documents, text_of
from tests.support.solving import simple, solved
from tutor import solving
from tutor.algebra.units import LENGTH
from tutor.files.node import Node
from tutor.model.questions import Stability
from tutor.model.read import problem_of

NUMBER = re.compile(r"(?<![A-Za-z_^\d.])(\d*\.?\d+(?:e[+-]?\d+)?)")
POWER_OF_TEN = re.compile(r"×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)")
# It may be printed as it is, or as a decimal.
FRACTION_OF_AN_INCH = re.compile(r"(?:(\d+) )?(\d+)/(2|4|8|16|32)\sin\b")
NOT_DATA = {"title", "heading", "label", "statement", "format", "digits", "vary", "units", "assume", "name"}
# The figure shows how many there are.
COUNTS = {"panels", "planes"}
# What these say is the teacher's to put in a statement.
QUESTIONS = {"find", "such_that"}
# A place is given as well by the dimensions that add up to it.
PLACES = {"at", "from", "to", "length", "span", "joints", "ends", "hinges", "points", "crown", "through"}
PLACES |= {"bolts", "rivets", "pins", "welds"}
ANGLES = {"direction", "angle", "surface", "along"}


def numbers_in(text):
    digits = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
    text = POWER_OF_TEN.sub(lambda power: "e" + power[1].translate(digits), text)
    text = FRACTION_OF_AN_INCH.sub(lambda size: str(int(size[1] or 0) + int(size[2]) / int(size[3])), text)
    return {round(float(number), 9) for number in NUMBER.findall(text)}


def data_in(node, keys=()):
    """Each number, with the keys that lead to it."""
    for key, value in node.pairs or ():
        if key.text not in NOT_DATA | COUNTS | QUESTIONS:
            yield from data_in(value, (*keys, key.text))
    for item in node.items or ():
        yield from data_in(item, keys)
    # A load that is a function of x is printed multiplied out.
    if not re.search(r"\bx\b", node.text or ""):
        yield from ((keys, number) for number in numbers_in(node.text or ""))


def is_given(number, keys, printed):
    if number in printed:
        return True
    if ANGLES.intersection(keys):
        return number % 90 == 0 or not printed.isdisjoint({round(number % 90, 9), round(-number % 90, 9)})
    return bool(PLACES.intersection(keys)) and is_sum(number, printed)


def is_sum(number, printed):
    """Of a few dimensions, one of which may be repeated."""
    sums = {0}
    for chosen in (chosen for count in (1, 2, 3, 4, 5) for chosen in combinations(sorted(printed), count)):
        sums.add(round(sum(chosen), 9))
    multiples = {round(times * size, 9) for size in printed for times in range(30)}
    return any(round(number - multiple, 9) in sums for multiple in multiples)


def with_own_statement(problem):
    source = problem.source
    pairs = [(key, value) for key, value in source.pairs if key.text not in ("statement", "title", "label")]
    statement = Node(source.place, "statement"), Node(source.place, "Solve it.")
    return solving.trace_of(problem_of(replace(source, pairs=(*pairs, statement))))


def missing_from_sheet(problem):
    trace = with_own_statement(problem)
    # L is 1L.
    printed = {0, 1} | numbers_in(text_of(documents(trace, "all")[0]))
    for conversion in trace.problem.conversions:
        # The dimensions of a figure are all in one unit.
        if conversion.dimension == LENGTH and round(float(conversion.value.evaluate({})), 9) in printed:
            printed |= numbers_in(conversion.typed)
    data = list(data_in(problem.source))
    if trace.replies and all(isinstance(reply.question, Stability) for reply in trace.replies):
        data = [(keys, number) for keys, number in data if keys[0] != "loads"]
    return [(".".join(keys), number) for keys, number in data if not is_given(number, keys, printed)]


@pytest.mark.parametrize("name", PROBLEMS)
def test_every_number_of_the_file_is_on_the_sheet(name):
    assert missing_from_sheet(trace_of(name).problem) == []


def test_a_mass_is_given_as_a_mass():
    loads = {"force": "250 kg", "at": "2 m"}, {"distributed": "40 kg/m"}
    sheet, key = map(text_of, documents(solved(simple("6 m", *loads)), "all"))
    assert all(datum in sheet for datum in ("250 kg", "40 kg/m", "g = 9.81 m/s²"))
    assert [weight for weight in ("2453", "392") if weight in key and weight not in sheet] == ["2453", "392"]
