"""Working backwards: known answers, refusals, and agreement with the same problem worked forwards."""

import math
import random
from dataclasses import replace

import pytest

from tests.support.asked_backwards import ASKED, KN_M, force, forces
from tests.support.seeds import seeds
from tests.support.solving import beam, frame, reasons, simple, solved
from tutor.algebra.exact import Exact
from tutor.errors import ProblemError, SelfCheckError
from tutor.solving.audit import audit
from tutor.trace.dependencies import concerned, names_in_derivation
from tutor.trace.steps import Balance, Check, Working


def number(value):
    return [*map(number, value)] if isinstance(value, list) else float(value.evaluate({}))


def found(problem):
    return number(next(iter(solved(problem).answers["solved"].values())))


def span(*loads, **keys):
    return simple(6, *loads, units=KN_M, **keys)


def one_load(condition, **keys):
    return span({"distributed": 1}, force("P", 1), **{"solve_for": "P", "such_that": condition, **keys})


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("backwards-mass", 392.4),
        ("backwards-two-places", [13 / 6, 23 / 6]),
        ("backwards-then-diagrams", 6),
        ("backwards-slanting-force", 21),
        ("backwards-hinged-lever", 7),
        ("backwards-collar", math.degrees(math.atan(5 / 12))),
        ("backwards-sag", 2.25),
        ("backwards-crank", 720),
        ("backwards-column", (300 * 9 * 64 / (200e6 * math.pi**3)) ** 0.25),
    ],
)
def test_known_answers(name, expected):
    assert found(ASKED[name]) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        ("R_A = 2R_B", 6),
        ("R_A = 2*R_B", 6),
        ("R_A - 2 R_B = 0", 6),
        ("R_A/2 = R_B", 6),
        ("R_A/R_B = 2", 6),
        ("reaction at A is twice the reaction at B", 6),
        ("R_A+R_B = 20 kN", 14),
        ("R_A = R_B + 4000 N", 6),
        ("R_A = P", 18),
        ("M at x = 2 m = 10 kN-m", 9),
        ("M at A + 2 m = 10", 9),
        ("M at L/3 = 5 kN*m + M at 5 m", 7),
        ("V just left of 1 m = 7 kN", 6),
        ("V at 4 = −3", 12),
        ("M at 2 = R_A*(1 m) + 0.5 kN*m", 3),
    ],
)
def test_conditions_as_people_write_them(condition, expected):
    assert found(one_load(condition)) == pytest.approx(expected)


def test_a_numerical_root_is_said_to_be_one_and_meets_the_condition():
    trace = solved(ASKED["backwards-tee"])
    h = number(trace.answers["solved"]["h"])
    second_moment = 20 * h**3 / 12 + 100 * 20**3 / 12 + 20 * h * 2000 / (20 * h + 2000) * (h / 2 + 10) ** 2
    assert second_moment == pytest.approx(8e6)
    assert [step.reason.method for step in trace.steps() if step.reason.id == "for_symbol"] == ["numerical"]


def test_other_symbols_stay_in_the_answer():
    expected = Exact.symbol("L") * (Exact.of(2).root() - 1) / 2
    assert solved(ASKED["backwards-overhangs"]).answers["solved"]["a"] == expected


def test_other_answers_have_the_value_and_keep_their_numbers():
    answers = solved(ASKED["backwards-mass"]).answers
    assert number(answers["solved"]["mass"]) == pytest.approx(40)
    assert number(answers["reactions"]["B"]["y"]) == pytest.approx(261.6)
    assert list(answers["asked"]) == ["2"]
    assert number(answers["asked"]["2"]["value"]) == pytest.approx(654)


def test_a_force_gets_its_angle_once_the_symbol_is_known():
    loads = {"force": 10, "at": 2, "direction": "left"}, force("P", 8), force(30, 3)
    supports = [("pin", 0), ("roller", 6)]
    problem = beam(8, supports, *loads, units=KN_M, solve_for="P", such_that="R_B = 115", find=["force at A"])
    answer = solved(problem).answers["asked"]["1"]
    assert [number(answer[key]) for key in ("x", "y", "magnitude", "angle")] == pytest.approx(
        [10, -10, 200**0.5, 315]
    )


def test_diagrams_are_worked_with_the_value():
    answers = solved(ASKED["backwards-then-diagrams"]).answers
    assert number(answers["extremes"]["M"]["value"]) == 8


def test_several_roots_leave_the_symbol_in_other_answers():
    answers = solved(span(force(12, "a"), solve_for="a", such_that="M at a = 16", find=["R_B"])).answers
    assert number(answers["solved"]["a"]) == [2, 4]
    assert answers["asked"]["1"]["value"] == Exact.symbol("a") * 2


def test_assume_chooses_among_roots():
    assert found({**ASKED["backwards-two-places"], "assume": ["a > 3"]}) == pytest.approx(23 / 6)
    assert found({**ASKED["backwards-collar"], "assume": []}) == pytest.approx([22.619865, 270])


def test_a_root_where_two_orders_meet_is_given_once():
    assert found(span(force(12, "a"), solve_for="a", such_that="M at midspan = 18")) == 3


def test_a_mass_is_found_in_kilograms():
    assert found("balancing-a-see-saw") == pytest.approx(24.6)


def test_a_lever_needs_only_moments_about_its_pivot():
    trace = solved(beam(4, [("pin", "a")], force(300, 0), force(200, 4), solve_for="a"))
    assert number(trace.answers["solved"]["a"]) == 1.6
    assert [step.equations[0].about for step in trace.steps() if isinstance(step, Balance)] == ["A"]


@pytest.mark.parametrize(
    ("entries", "expected"),
    [
        ([("W", 40, "down"), ("H", 30, "left"), ("T", "unknown", "theta")], math.degrees(math.atan2(4, 3))),
        ([("W", 40, "down"), ("T", "unknown", "theta")], 90),
        ([("W", 40, "down"), ("T", 80, "theta"), ("H", "unknown", "left")], [30, 150]),
        ([("W", 40, "left"), ("T", 80, "theta + 20"), ("N", "unknown", "down")], [40, 280]),
        ([("A", 3, "left"), ("B", 4, "up"), ("T", 5, "theta")], 360 - math.degrees(math.atan2(4, 3))),
    ],
)
def test_angles_at_which_forces_balance(entries, expected):
    named = [("F" + name, *rest) for name, *rest in entries]
    assert found(forces(*named, solve_for="θ")) == pytest.approx(expected)


def crank(**keys):
    return {**ASKED["backwards-crank"], **keys}


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (
            span({"distributed": 1}, force("P", 3), solve_for="P", such_that="R_A = 2R_B"),
            "no solution.*P = -6 kN",
        ),
        (span(force(12, "a"), solve_for="a", such_that="R_B = 14"), "no solution.*off the beam"),
        (span(force(12, "a"), solve_for="a", such_that="M at a = 19"), "no solution"),
        (one_load("V at 4 = 14 kN"), "no solution.*check the signs"),
        (one_load("R_A = 2R_B", assume=["P > 7"]), "no solution.*assumed that P > 7"),
        (one_load("R_A = 14 m"), "'R_A' is a force and '14 m' is a length"),
        (one_load("R_A = M at 2"), "is a moment"),
        (one_load("R_A"), "not one equation"),
        (one_load("R_A < 5"), "is an equation"),
        (one_load("P = 5"), "names nothing"),
        (one_load("R_A = + "), "a term is missing"),
        (one_load("V at 1 = 5"), "jumps there"),
        (one_load("diagrams = 5"), "not one value"),
        (one_load("R_A = 5 kNN"), "cannot read"),
        (one_load("M at end = 0"), "holds whatever P is"),
        (one_load("M at end = 3"), "P does not affect"),
        (one_load("greatest M = 50"), "state the condition at the place"),
        (one_load("R_A = 5", given={"P": 3}), "P is given a value"),
        (one_load("R_A = 5", solve_for="Q"), "nothing in the problem uses the symbol Q"),
        (one_load("R_A = 5", solve_for="x"), "call a distance a"),
        (one_load("R_A = 5", solve_for="P, Q"), "one symbol"),
        (one_load("R_A = 5", allowable="100 MPa"), "not both"),
        (span(force("P", 1), such_that="R_A = 5"), "needs 'solve_for'"),
        (span(force("P", 1), solve_for="P"), "equilibrium whatever P is"),
        (
            span(force("P", 1), force("Q", 4), solve_for="P", such_that="R_A = 9"),
            "depends on the other symbols",
        ),
        (span(force(9, "a"), solve_for="mass of a", such_that="R_A = 5"), "only if it is a force"),
        (beam(4, [("fixed", 0), ("roller", 4)], force("P", 2), solve_for="P"), "does not even fix"),
        (beam(4, [("pin", 1)], force("P", 2), force(5, 4), solve_for="P"), "no solution"),
        (forces(("A", 3, "left"), ("B", 4, "up"), ("T", 6, "theta"), solve_for="theta"), "no solution"),
        (crank(find="diagrams"), "may ask only for"),
        (
            {key: value for key, value in ASKED["backwards-tee"].items() if key != "such_that"},
            "needs 'such_that'",
        ),
        ({**ASKED["backwards-two-places"], "find": "diagrams"}, "several solutions"),
    ],
)
def test_refusals(problem, words):
    with pytest.raises(ProblemError, match=words) as refusal:
        solved(problem)
    assert refusal.value.place


@pytest.mark.parametrize("name", ["backwards-mass", "backwards-collar", "backwards-hinged-lever"])
def test_the_audit_sees_a_wrong_root(name):
    whole = solved(ASKED[name]).whole

    def spoilt(step):
        if step.reason.id != "for_symbol":
            return step
        (own,) = step.derivations
        wrong = own.result.value * 1001 / 1000
        settings = dict.fromkeys(own.holds_for, wrong)
        return replace(step, derivations=(replace(own, holds_for=settings),))

    audit(whole)
    with pytest.raises(SelfCheckError):
        audit(replace(whole, pages=tuple(tuple(map(spoilt, page)) for page in whole.pages)))


@pytest.mark.parametrize("name", ASKED)
def test_every_line_follows_from_lines_that_are_shown(name):
    trace = solved(ASKED[name])
    shown = set()
    for step in trace.steps():
        for derivation in step.derivations if isinstance(step, Working | Check) else ():
            shown.add(concerned(derivation))
            used = {name for name in names_in_derivation(derivation) if name in trace.whole.results}
            assert used <= shown | set(getattr(step, "found", ()))
    assert "condition" in reasons(trace.steps())


def random_beam(chance):
    """With a load P at a, both of which are given."""
    length = chance.randint(8, 14)
    places = chance.sample(range(1, length), 4)
    supports = chance.choice(
        [[("pin", 0), ("roller", places[0])], [("fixed", 0)], [("fixed", 0), ("roller", length)]]
    )
    loads = (
        force("P", "a"),
        force(chance.randint(2, 30), places[1]),
        {"distributed": chance.randint(1, 9) / 2},
    )
    given = {"P": chance.randint(5, 400) / 10, "a": places[2] - 0.25}
    question = chance.choice(["M at 0.5", "R_A", f"M at {places[3]}.5", f"V at {places[3]}.5"])
    return beam(length, supports, *loads, units=KN_M, given=given), question


@pytest.mark.parametrize("symbol", ["P", "a"])
@pytest.mark.parametrize("seed", seeds(40, quick=4))
def test_backwards_undoes_forwards(seed, symbol):
    problem, question = random_beam(random.Random(seed))

    def forwards(value):
        stated = {**problem, "given": {**problem["given"], symbol: value}, "find": [question]}
        return solved(stated).answers["asked"]["1"]["value"]

    value = problem["given"][symbol]
    target = forwards(value)
    others = {name: own for name, own in problem["given"].items() if name != symbol}
    backwards = {
        **problem,
        "given": others,
        "solve_for": symbol,
        "such_that": f"{question} = {target.to_sympy()}",
    }
    if forwards(value + 0.125) == target:
        with pytest.raises(ProblemError, match="whatever"):
            solved(backwards)
        return
    roots = found(backwards)
    roots = roots if isinstance(roots, list) else [roots]
    assert pytest.approx(value) in roots
    for root in roots:
        assert number(forwards(round(root, 12))) == pytest.approx(number(target))


@pytest.mark.parametrize("seed", seeds(20))
def test_the_force_that_holds_a_linkage_is_the_reaction_of_a_support_there(seed):
    chance = random.Random(seed)
    joints = {"A": [0, 0], "B": [chance.randint(1, 4), chance.randint(2, 6)], "C": [chance.randint(6, 12), 0]}
    loads = [force(chance.randint(5, 50), "B"), {"distributed": chance.randint(1, 5), "member": "B-C"}]
    held = frame(joints, "A-B B-C", {"A": "pin", "C": "pin"}, *loads, hinges=["B"], find="reactions")
    push = {"force": "P", "at": "C", "direction": "left"}
    free = frame(joints, "A-B B-C", {"A": "pin", "C": "roller"}, *loads, push, hinges=["B"], solve_for="P")
    reactions, answers = solved(held).answers["reactions"], solved(free).answers
    assert number(answers["solved"]["P"]) == pytest.approx(-number(reactions["C"]["x"]))
    assert number(answers["reactions"]["A"]["y"]) == pytest.approx(number(reactions["A"]["y"]))


def test_what_is_worked_afresh_has_all_the_digits_of_the_root():
    entries = ("A", 300, 150), ("B", 400, "theta")
    problem = forces(
        *entries, solve_for="theta", such_that="R_x = 0", assume=["theta < 180"], find="extremes"
    )
    assert not solved(problem).answers["resultant"]["x"]
