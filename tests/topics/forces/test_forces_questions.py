import random

import pytest

from tests.support.asked_curved import BRACKET, LAMP, PIVOT, THREE_FORCES
from tests.support.curve_statics import number
from tests.support.pruned import asked
from tests.support.seeds import seeds
from tests.support.solving import assert_answers, reasons, solved
from tutor import ProblemError
from tutor.algebra.exact import ONE
from tutor.errors import SelfCheckError
from tutor.solving.cross_checks import require_agreement
from tutor.topics.forces.cross_check import cross_check

PIN = {"type": "pin", "at": [0, 0]}
HOLDS = (
    [{"type": "fixed", "at": [1, -1]}],
    [PIN, {"type": "roller", "at": [7, 0.5], "direction": "110 deg"}],
    [{"type": "pin", "at": [-2, 1], "name": "O"}, {"type": "roller", "at": [6, 0]}],
    [
        {"type": "link", "at": at, "direction": way}
        for at, way in (([0, 0], "up"), ([5, 0], [3, 4]), ([0, 3], "left"))
    ],
)


def random_forces(chance):
    def point():
        return [chance.randint(-8, 8) / 2, chance.randint(-8, 8) / 2]

    forces = [
        {"force": chance.randint(1, 90), "direction": f"{chance.randrange(0, 360, 5)} deg", "at": point()},
        {"force": chance.randint(1, 90), "direction": [chance.randint(1, 5), -2], "at": point()},
        {"x": chance.randint(-9, 9), "y": 2.5, "at": point()},
        {"couple": chance.randint(1, 30), "direction": "cw"},
    ]
    return {"kind": "forces", "units": {"force": "N", "length": "m"}, "forces": forces}


@pytest.mark.parametrize("seed", seeds(16, 4))
def test_reactions_balance_the_resultant(seed):
    loose, supports = random_forces(random.Random(seed)), HOLDS[seed % 4]
    resultant = {key: number(value) for key, value in solved(loose).answers["resultant"].items()}
    held = {**loose, "supports": supports}
    x, y, moment = (resultant[key] for key in ("x", "y", "moment"))
    for support, (name, reaction) in zip(supports, solved(held).answers["reactions"].items(), strict=True):
        _, (found,) = asked(held, f"reaction at {name}")
        assert (found["x"], found["y"]) == pytest.approx((number(reaction["x"]), number(reaction["y"])))
        x, y = x + found["x"], y + found["y"]
        moment += support["at"][0] * found["y"] - support["at"][1] * found["x"] + found.get("moment", 0)
    assert (x, y, moment) == pytest.approx((0, 0, 0), abs=1e-9)


@pytest.mark.parametrize("seed", seeds(8, 2))
def test_parts_of_the_resultant_are_those_of_the_whole_solution(seed):
    problem = random_forces(random.Random(seed))
    whole = solved(problem).answers
    keys = {"resultant": "magnitude", "direction": "angle", "the magnitude": "magnitude", "R_y": "y"}
    for question, key in (keys | {"moment about O": "moment", "x component of the resultant": "x"}).items():
        assert asked(problem, question)[1][0]["value"] == pytest.approx(number(whole["resultant"][key]))
    _, (parts, size, line) = asked(problem, "components of F2", "magnitude of F3", "line of action")
    assert parts == pytest.approx({axis: number(whole["forces"]["F2"][axis]) for axis in "xy"})
    assert size["value"] == pytest.approx(number(whole["forces"]["F3"]["magnitude"]))
    assert line["x"] == pytest.approx(number(whole["resultant"]["moment"] / whole["resultant"]["y"]))


def test_a_balanced_body_that_could_turn_is_solved_and_shown_to_balance():
    trace, (answer,) = asked(PIVOT, "A_x")
    assert answer == {"value": -4000}
    assert "free_to_move" in reasons(trace.steps())
    assert any(
        equation.axis == "moment"
        for step in trace.steps()
        if step.kind == "check"
        for equation in step.equations
    )
    assert "free_to_move" not in reasons(solved(BRACKET).steps())


def test_an_unknown_force_holds_a_lever():
    lever = {
        **PIVOT,
        "forces": [PIVOT["forces"][0], {"name": "P", "force": "unknown", "direction": "down", "at": [5, 0]}],
    }
    assert [answer["value"] for answer in asked(lever, "P", "force at A")[1]] == [800, 2800]


def test_only_the_needed_working_is_shown():
    assert "resolve" not in reasons(asked(THREE_FORCES, "M_O")[0].steps())
    assert "quadrant" not in reasons(asked(THREE_FORCES, "magnitude")[0].steps())
    trace, _ = asked(LAMP, "T1")
    assert [name.subscript for name in trace.results] == ["1"]


def test_forces_that_cancel_have_a_resultant_of_zero():
    pair = {"kind": "forces", "forces": [{"force": "P", "direction": way} for way in ("up", "down")]}
    assert_answers(solved({**pair, "find": "resultant"}).answers, {"asked.1.value": 0, "asked.1.angle": None})


@pytest.mark.parametrize(("support", "key"), [("A", "x"), ("B", "y")])
def test_the_cross_check_catches_a_wrong_reaction(support, key):
    trace = solved(BRACKET)
    trace.answers["reactions"][support][key] += ONE
    with pytest.raises(SelfCheckError):
        require_agreement(cross_check(trace.problem, trace.answers))


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        ({**PIVOT, "forces": PIVOT["forces"][:1]}, "let it turn"),
        ({**PIVOT, "supports": [{"type": "roller", "at": [x, 0]} for x in (0, 3)]}, "let it slide"),
        ({**PIVOT, "supports": [PIN, {**PIN, "at": [3, 0]}]}, "too many unknowns: 4"),
        ({**PIVOT, "supports": PIVOT["supports"] * 2}, "two supports are named"),
        ({**PIVOT, "find": "force at B"}, "no support named B"),
        ({**LAMP, "find": "resultant"}, "in equilibrium"),
        ({**LAMP, "find": "F1"}, "is given"),
        ({**LAMP, "find": "T9"}, "T1, T_AB"),
        ({**THREE_FORCES, "find": "moment about B"}, "about the origin"),
        ({**THREE_FORCES, "find": "greatest M"}, "not a question"),
    ],
)
def test_refusals(problem, words):
    with pytest.raises(ProblemError, match=words):
        solved(problem)
