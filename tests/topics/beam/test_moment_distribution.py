"""The table of moment distribution."""

import random
from fractions import Fraction

import pytest

import tutor
from tests.support.seeds import seeds
from tests.support.solving import beam, reasons, solved
from tutor.trace.roles import END_MOMENT
from tutor.trace.steps import Listing

OVERHANGING = beam(
    "15.7 m",
    [("fixed", 0), ("roller", "6.5 m"), ("roller", "14.2 m")],
    {"force": "45 kN", "at": "2.6 m"},
    {"distributed": "12.5 kN/m", "from": "6.5 m"},
    method="moment-distribution",
)


def columns(trace):
    """Each end's cells from the top, with the id of their row, by its label."""
    found = {}
    for table in (step for step in trace.steps() if isinstance(step, Listing)):
        for index, heading in enumerate(table.header[1:], 1):
            found[heading.name] = [(row[0].id, row[index]) for row in table.rows if row[index]]
    return found


def totals(trace):
    return {label: cells[-1][1] for label, cells in columns(trace).items()}


def untidy_beam(chance):
    places = [round(chance.choice((0, chance.uniform(0.8, 2))), 1)]
    for _ in range(chance.randint(2, 5)):
        places.append(round(places[-1] + chance.uniform(3, 9), 1))
    length = round(places[-1] + chance.choice((0, 1.3)), 1)
    supports = [("fixed" if x in (0, length) and chance.random() < 0.5 else "pin", x) for x in places]
    loads = [
        {"distributed": round(chance.uniform(2, 30), 1), "to": chance.choice(places[1:])},
        {"force": round(chance.uniform(5, 900), 1), "at": round(chance.uniform(0, length), 2)},
        {"couple": 17.5, "at": chance.choice(places), "direction": "cw"},
        {"distributed": [0, 6.5], "from": places[-2]},
    ]
    return beam(length, supports, *loads, method="moment-distribution", digits=chance.choice((3, 3, 5)))


@pytest.mark.parametrize("load", [7, 7e5, 7e11])
def test_every_inner_joint_ends_in_balance(load):
    supports = [("fixed", 0), *(("roller", x) for x in (4, 9, 13, 18)), ("fixed", 22)]
    trace = solved(beam(22, supports, {"distributed": load, "to": 9}, method="moment-distribution"))
    ends = [total.value for total in totals(trace).values()]
    assert len(ends) == 10
    assert not any(left + right for left, right in zip(ends[1:-1:2], ends[2::2], strict=True))


@pytest.mark.parametrize("seed", seeds(40, quick=2))
def test_each_column_adds_up_to_the_exact_moment_as_printed(seed):
    trace = solved(untidy_beam(random.Random(seed)) | {"find": "reactions"})
    exact = {name.subscript: found.value for name, found in trace.results.items() if name.role is END_MOMENT}
    table = columns(trace)
    places = max(len(total.text.partition(".")[2]) for total in totals(trace).values())
    half = Fraction(1, 2 * 10**places)
    assert exact
    for label, moment in exact.items():
        _, *moments, (_, total) = table[label]
        assert abs(sum(cell.value.rational for _, cell in moments) - total.value.rational) <= half
        assert abs(moment.evaluate({}) - total.value.rational) <= half + 1e-9


def test_an_overhang_has_a_column_of_its_own():
    printed = {label: total.text for label, total in totals(solved(OVERHANGING)).items()}
    assert printed == {"AB": "24.51", "BA": "−63.31", "BC": "63.31", "CB": "−14.06", "CE": "14.06"}


def test_no_second_solution_is_shown_in_any_detail():
    assert "three_moment" not in reasons(solved(OVERHANGING).steps())
    text = tutor.render(tutor.solve(tutor.load(OVERHANGING)), "terminal", detail="full")
    assert "three moments" not in text and "FEM_AB = Pab²/L²" in text and "DF_BA = K/" in text
