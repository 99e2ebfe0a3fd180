"""Questions about trusses."""

import random

import pytest

from tests.support.asked_frames import roof
from tests.support.pruned_frames import assert_follows_from_what_is_shown
from tests.support.seeds import seeds
from tests.support.solving import assert_answers, reasons, solved
from tests.support.trusses import random_truss, truss
from tutor.errors import InputError


@pytest.mark.parametrize("seed", seeds(20))
def test_answers_are_those_of_the_whole_solution(seed):
    problem = random_truss(seed)
    whole = solved(problem).answers
    forces = {name: member["N"] for name, member in whole["members"].items()}
    member, support = (random.Random(seed).choice(list(whole[key])) for key in ("members", "reactions"))

    trace = solved(problem | {"find": [f"force in {member}", f"force at {support}"]})
    in_member, at_support = trace.answers["asked"].values()
    assert in_member["value"] == forces[member]
    assert [at_support[axis] for axis in "xy"] == [whole["reactions"][support][axis] for axis in "xy"]
    assert_follows_from_what_is_shown(trace)

    trace = solved(problem | {"find": ["greatest N", "greatest tension", "greatest compression"]})
    sizes = [float(force.to_sympy()) for force in forces.values()]
    greatest, *of_one_sign = (float(answer["value"].to_sympy()) for answer in trace.answers["asked"].values())
    assert abs(greatest) == pytest.approx(max(map(abs, sizes)))
    assert of_one_sign == pytest.approx([max(0, *sizes), min(0, *sizes)])
    assert_follows_from_what_is_shown(trace)


@pytest.mark.parametrize(
    "typed", ["C-D", "DC", "force in CD", "F_CD", "N_CD", "N in member C-D", "F(CD)", "bar CD"]
)
def test_wordings(typed):
    assert_answers(solved(roof(typed)).answers, {"asked.1.value": -15, "members.C-D.N": -15})


def test_a_list_of_members_keeps_every_step():
    trace = solved(roof("A-D", "diagrams", "C-D"))
    assert reasons(trace.steps()) == reasons(trace.whole.steps())
    assert_answers(trace.answers, {"asked.1.value": -5, "asked.3.value": -15, "members.B-D": None})


@pytest.mark.parametrize("word", ["all", "reactions", "support reactions", "diagrams"])
def test_a_word_alone_is_no_question(word):
    assert "asked" not in solved(roof(word)).answers


def test_all_beside_a_member_is_still_every_member():
    assert len(solved(roof("all", "A-D")).answers["members"]) == 5


def test_a_members_name_is_not_taken_for_a_moment():
    joints = {"L": [0, 0], "M": [8, 0], "N": [4, 3]}
    problem = truss(joints, "L-M M-N L-N", {"L": "pin", "M": "roller"}, ("N", 6), find=["MN"])
    assert_answers(solved(problem).answers, {"asked.1.value": -5})


def test_a_run_with_two_forces_has_no_one_value():
    answers = solved(
        roof("A-C", supports={"A": "pin", "C": "roller"}) | {"loads": [{"x": 5, "y": 0, "at": "B"}]}
    ).answers
    assert_answers(answers, {"asked.1.value": None, "asked.1.A-B": 5, "asked.1.B-C": 0})


def test_an_indeterminate_truss_superposes_only_what_is_asked():
    trace = solved(roof("force in AD", supports={"A": "pin", "C": "pin"}))
    (superposed,) = (step for step in trace.steps() if step.reason.id == "superposed")
    assert [result.value for result in superposed.found.values()] == [-5]
    assert "count_truss" in reasons(trace.steps())
    assert_follows_from_what_is_shown(trace)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("force at B", "there is no support at B. The supports are: A, C"),
        ("force in AZ", "there is no joint 'Z'"),
        ("F_AZ", "there is no joint 'Z'"),
        ("deflection at B", "not a question that a truss can answer. Ask one like these: B-D"),
        ("greatest M", "not a question that a truss can answer"),
    ],
)
def test_refusals(typed, cause):
    with pytest.raises(InputError, match=cause):
        solved(roof(typed))
