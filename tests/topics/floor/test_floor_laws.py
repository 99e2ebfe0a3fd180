"""What must hold of any floor."""

import time

import pytest

from tests.support.floor_tally import Tally
from tests.support.floors import random_floor, regular_floor
from tests.support.seeds import seeds
from tutor.algebra.exact import ZERO, Exact, total
from tutor.model.read import read_problem
from tutor.solving import trace_of
from tutor.writers.formats import Options, written


def answers_to(keys):
    return trace_of(read_problem(keys)).answers


def size(value):
    return float(value.evaluate({}))


def cases_of(keys, answers):
    """Each load case, with its pressures on a floor and on the roof, and its dead-load factor."""
    dead, live = map(float, keys["load"].values())
    yield answers, dead + live, 3.1 + 0.75, 1.0
    yield answers["combinations"]["U1"], 1.4 * dead, 1.4 * 3.1, 1.4
    yield answers["combinations"]["U2"], 1.2 * dead + 1.6 * live, 1.2 * 3.1 + 0.5 * 0.75, 1.2


@pytest.mark.parametrize("seed", seeds(14, 0))
def test_a_fine_mesh_agrees(seed):
    keys = random_floor(seed + 3)
    answers = answers_to(keys)
    of_area, of_weight = Tally(keys, 1.0, 0.0), Tally({**keys, "decks": []}, 0.0)

    def near(area, weight):
        return pytest.approx(area + weight, rel=2e-3, abs=0.1)

    for case, pressure, roof, factor in cases_of(keys, answers):
        for name, own in (*case["columns"].items(), *case["walls"].items()):
            area, weight = of_area.on_supports[name], of_weight.on_supports[name] * factor
            assert size(own["load"]) == near(area * pressure, weight)
            if "base" in own:
                assert size(own["area"]) == pytest.approx(area, abs=0.02)
                assert size(own["base"]) == near(area * (roof + 2 * pressure), 3 * weight)
        for (beam, joint), area in of_area.on_beams.items():
            reaction = case["beams"][beam]["reactions"][joint]["y"]
            assert size(reaction) == near(area * pressure, of_weight.on_beams[beam, joint] * factor)


@pytest.mark.parametrize("seed", seeds(14, 1))
def test_the_supports_carry_the_whole_floor_and_every_diagram_closes(seed):
    keys = random_floor(seed + 6)
    answers = answers_to(keys)
    joints = {name: tuple(map(float, at)) for name, at in keys["joints"].items()}

    def sides(names):
        return [abs(first - second) for first, second in zip(*map(joints.get, names), strict=True)]

    area = sum(across * up for across, up in (sides(deck["corners"]) for deck in keys["decks"]))
    weight = sum(float(beam.get("weight", 0)) * sum(sides(beam["name"].split("-"))) for beam in keys["beams"])
    for case, pressure, _, factor in cases_of(keys, answers):
        carried = total(own["load"] for own in (*case["columns"].values(), *case["walls"].values()))
        assert size(carried) == pytest.approx(area * pressure + weight * factor)
        for name, beam in case["beams"].items():
            first, last = beam["segments"][0], beam["segments"][-1]
            assert first["M"].at(ZERO) == last["M"].at(last["to"]) == ZERO
            if start := beam["reactions"].get(name.split("-")[0]):
                assert first["V"].at(ZERO) == start["y"]
    for column, own in answers["governing"]["columns"].items():
        bases = [case["columns"][column]["base"] for case in answers["combinations"].values()]
        assert own["base"] == max(bases, key=lambda base: abs(size(base)))


@pytest.mark.parametrize("seed", seeds(10, 0))
def test_a_turned_or_mirrored_floor_has_the_same_answers(seed):
    keys = random_floor(seed)
    other_way = {"x": "y", "y": "x", "two-way": "two-way"}
    turned = {
        **keys,
        "joints": {name: [f"{-float(y):g}", x] for name, (x, y) in keys["joints"].items()},
        "decks": [{**deck, "span": other_way[deck["span"]]} for deck in keys["decks"]],
    }
    mirrored = {
        **keys,
        "joints": {name: [f"{-float(x):g}", y] for name, (x, y) in keys["joints"].items()},
        "beams": keys["beams"][::-1],
    }
    assert answers_to(turned) == answers_to(keys) == answers_to(mirrored)


@pytest.mark.parametrize("seed", seeds(8, 0))
def test_a_question_changes_no_answer(seed):
    keys = random_floor(seed)
    beam, column = keys["beams"][0]["name"], keys["columns"][0]
    find = [f"reactions of beam {beam}", f"unfactored load on column {column}", f"load on column {column}"]
    whole, answers = answers_to(keys), dict(answers_to({**keys, "find": find}))
    asked = answers.pop("asked")
    assert answers == whole
    assert asked["2"]["value"] == whole["columns"][column]["base"]
    assert asked["3"]["value"] == whole["governing"]["columns"][column]["base"]
    for joint, reaction in asked["1"].items():
        factored = [case["beams"][beam]["reactions"][joint]["y"] for case in whole["combinations"].values()]
        assert reaction == max(factored, key=lambda value: abs(size(value)))


@pytest.mark.sweep
def test_two_hundred_beams_cost_in_proportion_and_take_few_pages():
    def cost(across, up):
        keys = regular_floor(across, up, combinations={"U": "1.2D + 1.6L"})
        started = time.process_time()
        trace = trace_of(read_problem(keys))
        text = str(written(trace, "terminal", Options(width=80)))
        assert trace.answers["columns"]["A1"]["area"] == Exact.of(9)
        return time.process_time() - started, text

    cost([3] * 2, [6])
    small, _ = min(cost([3] * 4, [6] * 3) for _ in range(3))
    large, text = cost([3] * 14, [6] * 9)
    assert large < 15 * small
    assert "page 1 of" in text and "page 8 of" not in text
