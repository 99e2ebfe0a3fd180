import random

import pytest

from tests.support.frame_variations import forces_in_symbols
from tests.support.frames import random_forces
from tests.support.laws import as_float
from tests.support.plain_forces import assert_agrees_with_plain_sums
from tests.support.seeds import seeds
from tests.support.solving import assert_answers, reasons, solved
from tests.support.spelt_links import reasons_behind, sources
from tutor.trace.formula import Name
from tutor.trace.trace import Known


def system(*forces):
    return {"kind": "forces", "forces": list(forces)}


@pytest.mark.parametrize("seed", seeds(40, 8))
def test_answers_agree_with_plain_sums(seed):
    given = random_forces(random.Random(seed))
    assert_agrees_with_plain_sums(given, solved(given).answers)


@pytest.mark.parametrize("seed", seeds(12, 4))
def test_symbols_with_values_put_in_agree_with_plain_sums(seed):
    given = random_forces(random.Random(100 + seed))
    symbolic, values = forces_in_symbols(given, free_angles=seed % 2 == 1)
    assert_agrees_with_plain_sums(given, solved(symbolic).answers, values)


@pytest.mark.parametrize("x", [-3, 0, 2])
@pytest.mark.parametrize("y", [-5, 0, 7])
def test_every_quadrant_and_axis(x, y):
    given = system({"x": x + 1, "y": y}, {"force": 1, "direction": "left"})
    trace = solved(given)
    assert_agrees_with_plain_sums(given, trace.answers)
    by_count_of_zeros = ("quadrant", "along_an_axis", "no_resultant")
    assert by_count_of_zeros[[x, y].count(0)] in reasons(trace.steps())


@pytest.mark.parametrize(("p", "q", "t"), [(2, 7, 50), (7, 2, 130)])
@pytest.mark.parametrize(
    "forces",
    [
        lambda p, q, t: [{"force": f"{p} - {q}", "direction": 30}],
        lambda p, q, t: [{"force": f"{p} - {q}", "direction": t}],
        lambda p, q, t: [{"force": f"-{p}", "direction": t}],
        lambda p, q, t: [{"force": p, "direction": f"-{t}"}],
        lambda p, q, t: [{"x": f"{p} - {q}"}],
        lambda p, q, t: [{"x": f"{q} - {p}"}],
        lambda p, q, t: [{"y": f"{p} - {q}"}],
        lambda p, q, t: [{"force": p, "direction": t}, {"force": p, "direction": f"-{t}"}],
        lambda p, q, t: [{"force": f"{p} - {q}", "direction": 30}, {"force": q, "direction": "up"}],
    ],
)
def test_a_sign_left_open_gives_answers_that_hold_either_way(forces, p, q, t):
    def numbers(*given):
        answers = solved(system(*forces(*given))).answers
        values = [*answers["resultant"].values(), *answers["forces"]["F1"].values()]
        return [as_float(value, {"P": p, "Q": q, "t": t}) for value in values]

    assert numbers("P", "Q", "t") == pytest.approx(numbers(p, q, t))


def test_a_symbolic_angle_is_kept_as_it_was_given():
    assert_answers(solved(system({"force": "P", "direction": "t"})).answers, {"resultant.angle": "t"})


def test_a_block_on_a_slope():
    held = ({"name": name, "force": "unknown", "direction": way} for name, way in (("N", 110), ("T", 20)))
    assert_answers(
        solved(system({"force": "W", "direction": "down"}, *held)).answers,
        {"forces.N.magnitude": "W*cos(pi/9)", "forces.T.magnitude": "W*sin(pi/9)"},
    )


def test_three_forces_a_third_of_a_turn_apart_cancel():
    answers = solved(system(*({"force": 1, "direction": angle} for angle in (20, 140, 260)))).answers
    assert_answers(answers, {"resultant.magnitude": 0, "resultant.angle": None})


def test_couples_alone_have_no_components_to_show():
    trace = solved(system(*({"couple": size, "direction": "cw"} for size in (5, "unknown"))))
    assert "given_components" not in reasons(trace.steps())
    assert [result.value for result in trace.pages[-1][-1].results] == [-5]


def test_a_default_name_gives_way_to_one_that_is_typed():
    answers = solved(system({"x": 1}, {"name": "F1", "x": 2}, {"x": 3})).answers
    assert {name: force["x"] for name, force in answers["forces"].items()} == {"F2": 1, "F1": 2, "F3": 3}


def test_only_what_is_given_is_not_the_name_of_a_result():
    asked = solved(system({"force": 5, "direction": 30, "at": [1, 2]}, {"x": 3, "y": -4})).asked
    assert isinstance(asked["forces"]["F1"]["magnitude"], Known)
    assert list(asked["resultant"]) == ["x", "y", "magnitude", "moment", "angle"]
    for answer in (*asked["resultant"].values(), *asked["forces"]["F2"].values()):
        assert isinstance(answer, Name)


def test_a_resultant_knows_what_it_came_from():
    trace = solved("line-of-action")
    assert sources(trace, "F2x") == sources(trace, "MO") == {"hF2"}
    assert sources(trace, "Rx") == {"F1x", "F2x"}
    assert sources(trace, "R") == sources(trace, "α") == {"Rx", "Ry"}
    assert sources(trace, "θ") == {"Rx", "Ry", "α"}
    assert sources(trace, "d") == {"MO", "R"}
    assert sources(trace, "xR") == {"MO", "Ry"}
    assert sources(trace, "yR") == {"MO", "Rx"}


@pytest.mark.parametrize("force", [{"x": 0, "y": 2}, {"x": "P - Q", "y": "P"}])
def test_an_angle_rests_on_both_components(force):
    assert sources(solved(system(force)), "θ") >= {"Rx", "Ry"}


def test_an_unknown_force_knows_what_it_came_from():
    trace = solved("lamp-on-two-cables")
    tension = trace.asked["forces"]["T1"]
    assert reasons_behind(trace, tension["magnitude"]) == [
        "weight_of_mass",
        "body",
        "slopes",
        "forces",
        "unknowns",
    ]
    assert sources(trace, "T1x") == {"T1", "hT1"}
