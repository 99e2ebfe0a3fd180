"""Faults planted in the solving code must be caught, and sound answers never refused."""

from dataclasses import replace

import pytest

from tests.support.solving import solved
from tutor.algebra.vectors import Direction, Point
from tutor.errors import SelfCheckError
from tutor.topics.forces import direction, resolving, resultant, system

ONE_FORCE = [{"force": 10, "direction": 160}]
NUMBERS = [{"force": 10, "direction": 160, "at": [2, 1]}, {"force": 4, "direction": [3, 4], "at": [-1, 3]}]
SYMBOLS = [{"force": "P", "direction": 160, "at": ["a", 0]}, {"force": "Q", "direction": "up"}]
HELD = [
    {"force": 10, "direction": "down", "at": [2, 0]},
    {"force": "unknown", "direction": 70},
    {"force": "unknown", "direction": "left"},
    {"force": "unknown", "direction": "up", "at": [5, 0]},
]
COUPLE = {"couple": 7, "direction": "cw"}


def solve(forces):
    return solved({"kind": "forces", "forces": forces})


def assert_caught(forces, what):
    with pytest.raises(SelfCheckError, match=f"{what} comes out differently by another route"):
        solve(forces)


@pytest.mark.parametrize("forces", [ONE_FORCE, NUMBERS, SYMBOLS, HELD])
def test_sine_for_cosine_is_caught(monkeypatch, forces):
    sound = resolving.components

    def swapped(size, along, *others, **options):
        return sound(size, Direction(along.y, along.x), *others, **options)

    monkeypatch.setattr(resolving, "components", swapped)
    assert_caught(forces, "force F1")


@pytest.mark.parametrize("forces", [ONE_FORCE, NUMBERS, SYMBOLS])
def test_the_wrong_quadrant_is_caught(monkeypatch, forces):
    monkeypatch.setattr(direction, "_in_quadrant", lambda acute, _across, _up: acute)
    assert_caught(forces, "the direction of the resultant")


def test_the_wrong_way_along_an_axis_is_caught(monkeypatch):
    monkeypatch.setitem(direction._ALONG_AN_AXIS, (0, -1), 90)
    assert_caught([{"y": -3}], "the direction of the resultant")


@pytest.mark.parametrize("forces", [NUMBERS, SYMBOLS, [COUPLE]])
def test_the_sign_of_one_moment_is_caught(monkeypatch, forces):
    sound = resultant.moment_terms

    def with_first_reversed(*arguments):
        first, *others = sound(*arguments)
        return [replace(first, sign=-first.sign), *others]

    monkeypatch.setattr(resultant, "moment_terms", with_first_reversed)
    assert_caught(forces, "the moment of the system")


def test_a_force_left_out_of_the_sum_is_caught(monkeypatch):
    sound = resultant.force_terms
    monkeypatch.setattr(resultant, "force_terms", lambda forces, axis, order: sound(forces[1:], axis, order))
    assert_caught(NUMBERS, "the resultant")


def test_a_wrong_magnitude_is_caught_by_the_audit(monkeypatch):
    monkeypatch.setattr(resultant, "hypotenuse", lambda x, y, _order: x + y)
    with pytest.raises(SelfCheckError):
        solve(NUMBERS)


def test_unknowns_that_balance_the_wrong_free_body_are_caught(monkeypatch):
    sound = system._arrows

    def misplaced(force, *others):
        return sound(replace(force, at=Point(force.at.x + 1, force.at.y)) if force.size else force, *others)

    monkeypatch.setattr(system, "_arrows", misplaced)
    assert_caught(HELD, "the moment of the system")


def test_a_couple_turned_the_wrong_way_in_equilibrium_is_caught(monkeypatch):
    sound = system._couple
    monkeypatch.setattr(system, "_couple", lambda given, name: sound(replace(given, turn=-given.turn), name))
    assert_caught([*HELD, COUPLE], "the moment of the system")


@pytest.mark.parametrize(
    "forces",
    [
        pytest.param([{"force": 0, "direction": 30}], id="nothing"),
        pytest.param([{"force": 1, "direction": a, "at": [1, 1]} for a in (20, 140, 260)], id="no resultant"),
        pytest.param(
            [{"force": 10**12 + 1, "direction": 37}, {"force": 10**12, "direction": 217}], id="huge"
        ),
        pytest.param([{"force": 1e-12, "direction": 37, "at": [1e-9, 1e9]}, COUPLE], id="tiny"),
        pytest.param([{"force": 1, "direction": 360 * 10**12 + 0.5}], id="many turns"),
        pytest.param([{"force": 1, "direction": -1e-9}], id="just short of a turn"),
        pytest.param([{"force": "-P", "direction": "t"}], id="reversed at a symbolic angle"),
        pytest.param([{"force": "P", "direction": "t rad"}, {"x": "Q"}], id="radians"),
        pytest.param([{"x": "sqrt(P - Q)", "y": 1}], id="a root that needs P > Q"),
        pytest.param([{"x": "sqrt(Q - P)", "y": 1}], id="a root that needs Q > P"),
        pytest.param([{"x": "P - Q"}], id="zero at typical values"),
        pytest.param([{"x": "P", "y": "P - Q"}], id="along the x axis at typical values"),
        pytest.param(
            [{"force": "W", "direction": "down"}, *({"force": "unknown", "direction": a} for a in "tu")],
            id="parallel at typical values",
        ),
        pytest.param([*HELD[:3], {"couple": "unknown", "direction": "cw"}], id="an unknown couple"),
    ],
)
def test_sound_answers_are_not_refused(forces):
    assert solve(forces).answers["forces"]
