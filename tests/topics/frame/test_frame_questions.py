"""Questions about frames: each answer is that of the whole solution, and its working is complete."""

import random

import pytest

from tests.support.asked_frames import (
    ASKED,
    PORTAL,
    ROOF,
    SIMPLE,
    WALLS,
    a_frame,
    ell,
    gable,
    portal,
    propped_by_a_bent_link,
)
from tests.support.frames import bars_of, random_frame
from tests.support.pruned_frames import assert_follows_from_what_is_shown
from tests.support.seeds import seeds
from tests.support.solving import assert_answers, exact, frame, reasons, solved
from tutor.errors import InputError, UnsupportedError
from tutor.trace.steps import Balance, Check


def number(value):
    return float(value.to_sympy())


def sides(segments, key, x):
    """The values of the whole solution just before and just past a place."""
    return [
        number(segment[key].at(x))
        for segment in segments
        if number(segment["from"]) - 1e-9 <= number(x) <= number(segment["to"]) + 1e-9
    ]


def assert_is_value(answer, expected):
    found = [answer["value"]] * 2 if "value" in answer else [answer["left"], answer["right"]]
    assert list(map(number, found)) == pytest.approx([expected[0], expected[-1]], abs=1e-9)


def any_frame(chance):
    """Half have every support fixed, which makes most of those indeterminate."""
    problem = random_frame(chance, most_loads=3)
    free = [support for support in problem["supports"] if support["at"] not in problem["hinges"]]
    if chance.random() < 0.5 and len(free) == len(problem["supports"]) > 1:
        problem["supports"] = [{"at": support["at"], "type": "pin"} for support in free]
        problem["supports"][0]["type"] = "fixed" if free[0]["at"] == "A" else "pin"
    return problem


@pytest.mark.parametrize("seed", seeds(60, quick=6))
def test_values_at_places_are_those_of_the_segments(seed):
    chance = random.Random(seed)
    problem = any_frame(chance)
    keys = ["N", "V", "M", "M", *(["slope", "deflection"] if seed % 5 == 0 else [])]
    whole = solved(problem | {"EI": 1000, "find": "deflection" if seed % 5 == 0 else "diagrams"}).answers
    find, expected = [], []
    for _ in range(chance.randint(1, 4)):
        bar, key = chance.choice(bars_of(problem)), chance.choice(keys)
        member = whole["members"][bar.name]
        places = {bar.start: exact(0), bar.end: member["length"], "midspan": member["length"] / 2}
        places |= {str(x): exact(x) for x in range(1, 5) if x < bar.length}
        where = chance.choice(list(places))
        x, name = places[where], bar.name
        if chance.random() < 0.3:
            name, x = name[::-1], member["length"] - x if where.isdigit() else x
        find.append(f"{key} at {where} in {name}")
        expected.append(sides(member["segments"], key, x))
    trace = solved(problem | {"EI": 1000, "find": find})
    for index, values in enumerate(expected, 1):
        assert_is_value(trace.answers["asked"][str(index)], values)
    assert_follows_from_what_is_shown(trace)


@pytest.mark.parametrize("seed", seeds(40, quick=4))
def test_pins_and_end_moments_agree_with_the_ends_of_the_segments(seed):
    chance = random.Random(seed)
    problem = any_frame(chance) | {"EI": 1000}
    whole, bars = solved(problem | {"find": "diagrams"}).answers["members"], bars_of(problem)
    on_knots, moments = {}, []
    for bar in bars:
        (dx, dy), segments = bar.direction, whole[bar.name]["segments"]
        for knot, x, outward in zip(bar.knots, (exact(0), whole[bar.name]["length"]), (-1, 1), strict=True):
            N, V, M = (sides(segments, key, x)[0] for key in "NVM")
            force = outward * complex(dx, dy) * complex(N, -V)
            on_knots[knot] = bar, on_knots.get(knot, (bar, 0))[1] + force
            moments.append(outward * M)
    pinned = [knot for knot in on_knots if sum(other[0] == knot[0] for other in on_knots) > 1]
    find = [f"force at {knot[0]} on {on_knots[knot][0].name}" for knot in pinned]
    trace = solved(problem | {"find": [*find, "end moments"]})
    for index, knot in enumerate(pinned, 1):
        answer = trace.answers["asked"][str(index)]
        assert complex(number(answer["x"]), number(answer["y"])) == pytest.approx(on_knots[knot][1], abs=1e-9)
    assert [number(result.value) for result in trace.replies[-1].results] == pytest.approx(moments, abs=1e-9)
    assert trace.answers["members"] == whole
    assert_follows_from_what_is_shown(trace)


@pytest.mark.parametrize("seed", seeds(20, quick=2))
def test_a_greatest_value_is_reached_at_its_place_and_nowhere_passed(seed):
    chance = random.Random(seed)
    problem, key = any_frame(chance), chance.choice("NVM")
    trace = solved(problem | {"EI": 1000, "find": [f"greatest {key}"]})
    answer, members = trace.answers["asked"]["1"], trace.answers["members"]
    greatest = number(answer["value"])
    for member in members.values():
        for eighth in range(9):
            values = sides(member["segments"], key, member["length"] * eighth / 8)
            assert max(map(abs, values)) <= abs(greatest) + 1e-9
    if greatest:
        (member,) = trace.replies[0].verdict.run.members
        assert pytest.approx(greatest) in sides(members[member.name]["segments"], key, answer["at"])
    assert_follows_from_what_is_shown(trace)


@pytest.mark.parametrize("name", ASKED)
def test_every_line_follows_from_lines_that_are_shown(name):
    assert_follows_from_what_is_shown(solved(ASKED[name]))


@pytest.mark.parametrize(
    "typed", ["B-D", "DB", "force in BD", "F_BD", "N_BD", "tension in tie B-D", "N in BD"]
)
def test_the_tie_of_an_a_frame_takes_two_equations(typed):
    trace = solved(a_frame(typed))
    assert_answers(trace.answers, {"asked.1.value": 13})
    assert sum(len(step.equations) for step in trace.steps() if isinstance(step, Balance)) == 2
    assert reasons(trace.steps()).count("two_force_member") == 1


def test_a_value_takes_one_cut_and_a_check():
    trace = solved(portal(SIMPLE, "M at 3 m in B-C", "V at midspan of BC"))
    assert_answers(trace.answers, {"asked.1.value": 35, "asked.2.value": "-26/3"})
    assert [step.kind for step in trace.steps() if step.reason.id == "at_cut"] == ["isolate", "balance"]
    assert "other_side" in reasons(step for step in trace.steps() if isinstance(step, Check))
    assert "members" not in trace.answers


def test_a_part_with_a_free_end_needs_no_reactions():
    trace = solved(ell("M at 1 m in A-B"))
    assert_answers(trace.answers, {"asked.1.value": -9})
    assert not {"whole_frame", "signs_of_reactions"} & set(reasons(trace.steps()))


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("V at 2 m in B-C", {"left": "-2/3", "right": "-20/3"}),
        ("V at 4 m in C-B", {"left": "-2/3", "right": "-20/3"}),
        ("V at 4 m from C along B-C", {"left": "-2/3", "right": "-20/3"}),
        ("V just left of 2 m in B-C", {"value": "-2/3"}),
        ("V just before 4 m in C-B", {"value": "-20/3"}),
        ("shear just below B", {"value": 10}),
        ("shear just right of B", {"value": "10/3"}),
        ("V at 4 m from C along C-B", {"left": "-2/3"}),
        ("N at D", {"value": "-44/3"}),
        ("R_Dy", {"value": "44/3"}),
        ("greatest M in C-B", {"value": "385/9", "at": "13/3"}),
    ],
)
def test_wordings(typed, expected):
    assert_answers(solved(portal(SIMPLE, typed)).answers["asked"]["1"], expected)


def test_a_run_jumps_at_a_pin_within_it():
    answers = solved(a_frame("V at B in A-C", "M at B in A-B-C", "M at 3.75 m in A-C")).answers["asked"]
    assert_answers(answers, {"1.left": "26/5", "1.right": "-26/5", "2.value": 13, "3.value": "13/2"})


def test_a_place_in_symbols():
    joints = {"A": [0, 0], "B": [0, "h"], "C": ["L", "h"]}
    load = {"distributed": "w", "member": "B-C"}
    problem = frame(joints, "A-B-C", {"A": "fixed"}, load, find=["M at L/3 in B-C", "M at B", "M_A"])
    expected = {"1.value": "-2*w*L**2/9", "2.value": "-w*L**2/2", "3.value": "w*L**2/2"}
    assert_answers(solved(problem).answers["asked"], expected)


def test_both_methods_give_one_force_in_a_bent_link():
    by_forces, by_rotations = (
        solved(propped_by_a_bent_link("B-D", method=method)).answers["asked"]
        for method in ("force", "slope-deflection")
    )
    assert by_forces["1"]["value"]
    assert by_forces == by_rotations


def test_slope_deflection_stops_at_the_end_moments():
    trace = solved(portal(WALLS, "end moments", method="slope-deflection"))
    assert reasons(trace.steps())[-2:] == ["member_end_moments", "results"]
    assert set(trace.answers["members"]) == {"A-B", "B-C", "C-D"}


@pytest.mark.parametrize(
    ("problem", "cause"),
    [
        (portal(SIMPLE, "M at B"), "joint where the member must be named, since A-B and B-C meet"),
        (gable("force at C"), "joint where the member must be named, since B-C and C-D meet"),
        (portal(SIMPLE, "M at 2 m"), "needs a member too"),
        (portal(SIMPLE, "M at 7 m in B-C"), "off member B-C"),
        (portal(SIMPLE, "M at D in B-C"), "joint D is not on member B-C"),
        (portal(SIMPLE, "M at Z"), "there is no joint 'Z'"),
        (portal(SIMPLE, "force at B"), "no support or pin at B"),
        (portal(SIMPLE, "force in BC"), "not a two-force member.*ask for N at a place"),
        (portal(SIMPLE, "tension at B"), "not a question that a frame can answer"),
        (portal(SIMPLE, "vertical deflection at 1 m in A-B"), "measured across it"),
        (portal(SIMPLE, "V just above 2 m in B-C"), "does not pick out one section"),
    ],
)
def test_refusals(problem, cause):
    with pytest.raises(InputError, match=cause):
        solved(problem)


def test_a_greatest_value_that_depends_on_the_symbols_is_refused():
    loads = {"force": "P", "at": "B", "direction": "right"}, ROOF | {"distributed": "w"}
    with pytest.raises(UnsupportedError, match="depends on the symbols"):
        solved(frame(PORTAL, "A-B B-C C-D", SIMPLE, *loads, find=["greatest M"]))
