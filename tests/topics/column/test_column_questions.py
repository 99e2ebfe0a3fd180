import pytest

from tests.support.asked_curved import STRUT
from tests.support.pruned import asked
from tests.support.solving import reasons, solved
from tutor import ProblemError

YIELDING = {**STRUT, "yield": "250 MPa"}


@pytest.mark.parametrize(
    "question", ["critical load", "buckling load", "Euler's critical load", "P_cr", "Pcr"]
)
def test_the_critical_load_keeps_its_caution(question):
    trace, (answer,) = asked(YIELDING, question)
    assert answer["value"] == pytest.approx(float(solved(STRUT).answers["critical_load"].evaluate({})))
    assert "yields_first" in reasons(trace.steps())
    assert list(trace.steps())[-1].caution


def test_with_no_yield_stress_the_caution_needs_no_stress():
    route = reasons(asked(STRUT, "critical load")[0].steps())
    assert "stays_elastic" in route
    assert not {"euler_stress", "slenderness"} & set(route)


def test_proportions_need_no_load():
    trace, (slenderness, radius) = asked(YIELDING, "slenderness ratio", "radius of gyration")
    assert (slenderness["value"], radius["value"]) == pytest.approx((20 * 12**0.5, 0.05 / 12**0.5))
    assert not {"euler_load", "yields_first", "buckled"} & set(reasons(trace.steps()))
    assert not list(trace.steps())[-1].caution


def test_the_critical_stress():
    _, (stress, load, area) = asked(STRUT, "critical stress", "P_cr", "area")
    assert stress["value"] == pytest.approx(load["value"] / area["value"])


def test_slenderness_needs_an_area():
    column = {
        "kind": "column",
        "length": "L",
        "ends": "fixed-free",
        "E": "E",
        "I": "I",
        "find": "slenderness",
    }
    with pytest.raises(ProblemError, match="needs the column's area"):
        solved(column)
