"""A beam's questions: their values, the working that is shown for them, and what is refused."""

import random

import pytest

import tutor
from tests.support.asked_beams import ASKED
from tests.support.beams import random_beam
from tests.support.seeds import seeds
from tests.support.solving import assert_answers, cantilever, reasons, simple, solved
from tutor.algebra.exact import Exact
from tutor.errors import InputError, UnsupportedError
from tutor.solving.plausibility import doubts_about
from tutor.trace.dependencies import concerned, names_in_derivation, names_in_equation
from tutor.trace.equations import USUAL
from tutor.trace.roles import LOAD_RESULTANT
from tutor.trace.steps import Balance, Check, Working

POINT_LOAD = simple("6 m", {"force": "18 kN", "at": "2 m"})
HINGED = ASKED["asked-unloaded-hinge"]

KNOWN = {
    "asked-without-reactions": {"1.value": "-78", "2.value": "0"},
    "asked-cantilever-in-symbols": {"1.value": "-17*w*L**4/(384*E*I)", "2.value": "-w*L**3/(6*E*I)"},
    "asked-slope-at-a-hinge": {"1.left": "-66/20000", "1.right": "49/240000", "2.value": "-186.5/20000"},
    "asked-stepped-beam": {"1.value": "-10*(8/(3*8000) + 56/(3*16000))"},
    "asked-greatest-deflection": {"1.at": "6 - sqrt(32/3)", "2.value": "18*2*(36 - 4)/(6*6*12000)"},
    "asked-loaded-hinge": {"1.x": "12", "1.y": "-18", "2.x": "-12", "2.y": "8", "2.magnitude": "sqrt(208)"},
    "asked-unloaded-hinge": {"1.x": "0", "1.y": "-12", "1.magnitude": "12", "1.angle": "270"},
    "asked-after-distribution": {"1.value": "-14", "2.value": "4.5"},
    "asked-propped-cantilever": {"1.value": "15", "2.value": "0"},
    "asked-greatest-shear": {"1.value": "26", "1.at": "0", "2.value": "12"},
    "asked-force-of-a-link": {"1.x": "-1", "1.y": "4/3", "1.magnitude": "5/3"},
}


def shown(trace):
    return reasons(step for step in trace.steps() if step.depth == USUAL)


@pytest.mark.parametrize("name", KNOWN)
def test_known_answers(name):
    assert_answers(solved(ASKED[name]).answers["asked"], KNOWN[name])


@pytest.mark.parametrize(
    ("question", "moment"),
    [
        ("M at 1 m from the right end", "6"),
        ("M at 1 m from A", "12"),
        ("M at 1 m left of B", "6"),
        ("M at 2L/3", "12"),
        ("bending moment in the beam at midspan", "18"),
    ],
)
def test_places(question, moment):
    assert_answers(solved(POINT_LOAD | {"find": question}).answers["asked"], {"1.value": moment})


def test_a_place_may_be_a_symbol():
    asked = solved(cantilever("L", {"force": "P", "at": "end"}, find=["M at a", "y at a"])).answers["asked"]
    assert_answers(asked, {"1.value": "-P*(L - a)", "2.value": "-P*a**2*(3*L - a)/(6*E*I)"})


def test_a_couple_beside_a_hinge_makes_the_moment_jump():
    couple = {"couple": "12 kN*m", "at": "4 m", "side": "right", "direction": "ccw"}
    asked = solved(HINGED | {"loads": [couple], "find": ["M at H", "force at H on right"]}).answers["asked"]
    assert_answers(asked, {"1.left": "0", "1.right": "-12", "2.y": "2"})


def test_end_moments_are_read_from_the_three_moments_and_keep_the_segments():
    trace = solved(ASKED["asked-end-moments"])
    assert [result.value for result in trace.replies[0].results] == [0, -14, 0]
    assert len(trace.answers["segments"]) == 2
    assert not {"bay", "segment", "whole_beam"} & set(shown(trace))


def test_several_segments_are_integrated_at_once_unless_the_method_says_otherwise():
    asked = POINT_LOAD | {"find": "deflection at midspan"}
    at_once, by_segments = shown(solved(asked)), shown(solved(asked | {"method": "sections"}))
    assert "integrate_brackets" in at_once and "segment" not in at_once
    assert by_segments.count("integrate_twice") == 2
    assert "elastic_curve" not in at_once + by_segments


def test_a_method_keeps_its_pictures_and_tables():
    assert {"release", "case", "cases"} <= set(shown(solved(ASKED["asked-propped-cantilever"])))
    of_distribution = {"distribution_factors", "fixed_end_moments", "distribution"}
    assert of_distribution <= set(shown(solved(ASKED["asked-after-distribution"])))


def test_an_overhang_needs_no_method():
    overhanging = ASKED["asked-end-moments"] | {"length": "12 m", "find": "M at C"}
    assert "indeterminate" not in shown(solved(overhanging))


@pytest.mark.parametrize(
    ("question", "stiffness", "warning"),
    [
        ("deflection at midspan", "12000 kN*m^2", None),
        ("deflection at midspan", "12 kN*m^2", "this deflection is 5.75 m"),
        ("slope at A", "12 kN*m^2", "this slope is"),
        ("M at midspan", "12000 kN*m^2", "'EI' has no effect"),
    ],
)
def test_warnings_about_the_stiffness(question, stiffness, warning):
    doubts = doubts_about(solved(POINT_LOAD | {"EI": stiffness, "find": question}))
    assert [warning in doubt.cause for doubt in doubts] == ([True] if warning else [])


@pytest.mark.parametrize(
    ("problem", "question", "cause"),
    [
        (POINT_LOAD, "M at 7 m", "off the beam"),
        (POINT_LOAD, "M at D", "names no place"),
        (simple("L", {"distributed": "w"}), "M at D", "names no place"),
        (POINT_LOAD, "shear just left of A", "its left end"),
        (POINT_LOAD, "V(6+)", "its right end"),
        (POINT_LOAD, "V_B", "or a reaction"),
        (POINT_LOAD, "M at 1 m from midspan", "either side"),
        (POINT_LOAD, "force at 2 m", "no support or hinge"),
        (POINT_LOAD, "force at A on left", "no hinge"),
        (HINGED, "force at H", "name the side"),
        (HINGED, "couple at H on left", "passes no couple"),
        (POINT_LOAD, "stress at midspan", "not a question that a beam can answer"),
        (POINT_LOAD, "movement at A", "not a question that a beam can answer"),
        (POINT_LOAD, "height at A", "not a question that a beam can answer"),
        (POINT_LOAD, "influence of M at A", "not a question that a beam can answer"),
        (POINT_LOAD, "max slope", "not a question that a beam can answer"),
    ],
)
def test_refusals(problem, question, cause):
    with pytest.raises(InputError, match=cause):
        solved(problem | {"find": question})


def test_a_greatest_deflection_that_the_symbols_leave_open_is_refused():
    with pytest.raises(UnsupportedError, match="depends on the symbols"):
        solved(simple("L", {"force": "P", "at": "a"}, find="greatest deflection"))


def beam_for(seed):
    """Every third has a support too many, and every fourth changes its stiffness."""
    chance = random.Random(seed)
    problem = random_beam(chance, decimals=seed % 2 == 1) | {"EI": 5000}
    length = problem["length"]
    taken = {support["at"] for support in problem["supports"]}
    if seed % 3 == 0 and length / 2 not in taken:
        problem["supports"] = [*problem["supports"], {"type": "roller", "at": length / 2}]
    if seed % 4 == 0:
        problem["EI"] = [{"to": length / 4, "value": 9000}, {"from": length / 4, "value": 5000}]
    landmarks = [*taken, *problem["hinges"], *(load["at"] for load in problem["loads"] if "force" in load)]
    places = [x for x in landmarks if 0 <= x <= length]
    return problem, [chance.choice(places), chance.choice((0, length, round(length * 0.37, 3)))]


def either_side(segments, quantity, x):
    beside = (part for part in segments if number(part["from"]) - 1e-9 <= x <= number(part["to"]) + 1e-9)
    values = [float(part[quantity].evaluate({"x": x})) for part in beside]
    return values[0], values[-1]


def number(value: Exact):
    return float(value.evaluate({}))


def assert_follows_from_what_is_shown(trace):
    found_somewhere = {
        concerned(line)
        for step in trace.whole.steps()
        if isinstance(step, Working)
        for line in step.derivations
    }
    found = {
        concerned(line) for step in trace.steps() if isinstance(step, Working) for line in step.derivations
    }
    for step in trace.steps():
        used = set()
        for equation in step.equations if isinstance(step, Balance | Check) else ():
            used |= {name for name in names_in_equation(equation) if isinstance(step, Check)}
        for line in step.derivations if isinstance(step, Working | Check) else ():
            used |= set(names_in_derivation(line))
        assert used & found_somewhere <= found, step.reason.id
    usual = (step for step in trace.steps() if isinstance(step, Working) and step.depth == USUAL)
    names = filter(None, (concerned(line) for step in usual for line in step.derivations))
    numbers = {int(name.subscript) for name in names if name.role is LOAD_RESULTANT}
    assert numbers == set(range(1, len(numbers) + 1))


@pytest.mark.parametrize("seed", seeds(60, quick=6))
def test_a_value_at_a_place_is_that_of_the_whole_solution(seed):
    problem, places = beam_for(seed)
    segments = solved(problem | {"find": "deflection"}).answers["segments"]
    for x in places:
        for quantities in (("V", "N"), ("M",), ("slope", "deflection")):
            trace = solved(problem | {"find": [f"{quantity} at {x}" for quantity in quantities]})
            assert_follows_from_what_is_shown(trace)
            for quantity, answer in zip(quantities, trace.answers["asked"].values(), strict=True):
                sides = [number(answer.get(side, answer.get("value"))) for side in ("left", "right")]
                assert sides == pytest.approx(either_side(segments, quantity, x), abs=1e-9)


@pytest.mark.parametrize("seed", seeds(40, quick=4))
def test_greatest_values_and_forces_are_those_of_the_whole_solution(seed):
    problem, _ = beam_for(seed)
    whole = solved(problem | {"find": "deflection"}).answers
    for quantity in ("V", "M", "deflection"):
        trace = solved(problem | {"find": f"greatest {quantity}"})
        assert_follows_from_what_is_shown(trace)
        assert trace.answers["asked"]["1"] == whole["extremes"][quantity]
    for support, reaction in whole["reactions"].items():
        trace = solved(problem | {"find": [f"force at {support}", "end moments"]})
        assert_follows_from_what_is_shown(trace)
        assert [number(trace.answers["asked"]["1"][axis] - reaction[axis]) for axis in "xy"] == [0, 0]


@pytest.mark.parametrize("seed", seeds(60, quick=12))
def test_a_hinge_puts_the_internal_forces_on_each_part(seed):
    problem, _ = beam_for(seed)
    sided = {load.get("attached_at", load.get("at")) for load in problem["loads"] if "side" in load}
    for hinge in set(problem["hinges"]) - sided:
        segments = solved(problem).answers["segments"]
        trace = solved(problem | {"find": [f"force at {hinge} on left", f"force at {hinge} on right"]})
        assert_follows_from_what_is_shown(trace)
        on_left, on_right = trace.answers["asked"].values()
        assert (-number(on_left["y"]), number(on_right["y"])) == pytest.approx(
            either_side(segments, "V", hinge)
        )
        assert (number(on_left["x"]), -number(on_right["x"])) == pytest.approx(
            either_side(segments, "N", hinge)
        )


@pytest.mark.parametrize(
    ("name", "heading"),
    [
        ("asked-across-a-jump", "Internal forces in beams"),
        ("asked-slope-at-a-hinge", "Deflection"),
        ("asked-loaded-hinge", "Forces at supports and hinges"),
        ("asked-force-of-a-link", "Support reactions"),
    ],
)
def test_the_heading_suits_the_questions(name, heading):
    assert heading in tutor.render(tutor.solve(tutor.load(ASKED[name])), "terminal").splitlines()[0]
