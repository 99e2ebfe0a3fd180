"""Laws that hold for every determinate frame."""

import random
from itertools import cycle

import pytest

from tests.support import laws
from tests.support.frame_variations import frame_in_symbols, turned
from tests.support.frames import SHAPES, random_frame
from tests.support.seeds import seeds
from tests.support.solving import solved
from tests.support.stiffness import assert_agrees_with_pynite
from tutor.trace.formula import Name
from tutor.trace.steps import Balance


@pytest.mark.parametrize("decimals", [False, True])
@pytest.mark.parametrize("shape", SHAPES)
def test_reactions_and_internal_forces_agree_with_pynite(shape, decimals):
    frame = random_frame(random.Random(f"{shape} {decimals}"), shape=shape, decimals=decimals)
    assert_agrees_with_pynite(frame, solved(frame).answers)


@pytest.mark.parametrize(("shape", "degrees"), list(zip(SHAPES, cycle([20, 30, 45, 90, 200, 180]))))
def test_turning_the_whole_frame_changes_no_internal_force(shape, degrees):
    chance = random.Random(f"turned {shape}")
    frames = iter(lambda: random_frame(chance, shape=shape, most_loads=2) | {"find": "diagrams"}, None)
    frame = next(drawn for drawn in frames if all(held["type"] != "slider" for held in drawn["supports"]))
    assert solved(turned(frame, degrees)).answers["members"] == solved(frame).answers["members"]


@pytest.mark.parametrize("shape", ["inclined", "portal", "three_hinged", "strut", "crossing"])
def test_symbols_with_values_put_in_agree_with_pynite(shape):
    frame = random_frame(random.Random(f"symbolic {shape}"), shape=shape, most_loads=2)
    symbolic, values = frame_in_symbols(frame, free_loads=True)
    answers = solved(symbolic).answers
    assert_agrees_with_pynite(frame, answers, values)
    for member in answers["members"].values():
        laws.assert_key_points_agree_with_sampling(member, values)


def new_unknowns(trace):
    """How many each equation for the reactions brings in."""
    met, counts = set(), []
    for step in trace.steps():
        for equation in step.equations if isinstance(step, Balance) and step.reason.id == "piece" else ():
            names = {term.action.size for term in equation.terms if isinstance(term.action.size, Name)}
            counts.append(len(names - met))
            met |= names
    return counts


@pytest.mark.parametrize("seed", seeds(20))
def test_one_rigid_body_is_solved_one_unknown_at_a_time(seed):
    chance = random.Random(seed)
    frame = random_frame(chance, shape=chance.choice(["inclined", "gable"]), most_loads=1)
    assert new_unknowns(solved(frame | {"find": "reactions"})) == [1, 1, 1]


@pytest.mark.parametrize(("foot", "counts"), [(0, [1] * 6), (1, [2, 0, 1, 1, 1, 1])])
def test_three_hinges_need_a_simultaneous_pair_only_when_the_feet_are_not_level(foot, counts):
    frame = {
        "kind": "frame",
        "find": "reactions",
        "joints": {"A": [0, 0], "B": [0, 4], "C": [3, 5], "D": [7, 4], "E": [7, foot]},
        "members": ["A-B", "B-C", "C-D", "D-E"],
        "supports": [{"at": "A", "type": "pin"}, {"at": "E", "type": "pin"}],
        "hinges": ["C"],
        "loads": [{"distributed": 2, "member": "B-C"}, {"force": 3, "member": "C-D", "at": 1}],
    }
    assert new_unknowns(solved(frame)) == counts
