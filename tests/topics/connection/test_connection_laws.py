"""What must hold for any group of bolts or welds under any loads."""

import cmath
import random
from math import radians

import pytest

from tests.support.seeds import seeds
from tests.support.solving import solved


def untidy_point(chance):
    return complex(round(chance.uniform(-300, 300), 1), round(chance.uniform(-300, 300), 1))


def untidy_loads(chance):
    """Forces as sizes, degrees and places; and a counter-clockwise couple."""
    count = chance.randint(1, 3)
    forces = [
        (round(chance.uniform(2, 60), 1), chance.randrange(360), untidy_point(chance)) for _ in range(count)
    ]
    return forces, chance.choice((-1, 1)) * chance.randint(100, 9000)


def typed(point):
    return [round(point.real, 9), round(point.imag, 9)]


def answers_for(forces, couple, **group):
    loads = [{"force": size, "direction": degrees, "at": typed(at)} for size, degrees, at in forces]
    problem = {"kind": "connection", "units": {"force": "kN", "length": "mm"}, **group}
    return solved(problem | {"loads": [*loads, {"couple": couple, "direction": "ccw"}]}).answers


def number(value):
    return float(value.evaluate({}))


def forces_on_bolts(answers):
    return [complex(number(bolt["x"]), number(bolt["y"])) for bolt in answers["bolts"].values()]


def moment_of(force, at):
    return (at.conjugate() * force).imag


@pytest.mark.parametrize("seed", seeds(20, quick=1))
def test_the_bolts_carry_the_load_and_its_moment(seed):
    chance = random.Random(seed)
    bolts = [untidy_point(chance) for _ in range(chance.randint(2, 9))]
    forces, couple = untidy_loads(chance)
    answers = answers_for(forces, couple, bolts=list(map(typed, bolts)))
    shares = forces_on_bolts(answers)
    loads = [(cmath.rect(size, radians(degrees)), at) for size, degrees, at in forces]
    assert sum(shares) == pytest.approx(sum(load for load, _ in loads))
    assert sum(map(moment_of, shares, bolts)) == pytest.approx(
        couple + sum(moment_of(*load) for load in loads)
    )
    assert number(answers["max_force"]) == pytest.approx(max(map(abs, shares)))


@pytest.mark.parametrize("seed", seeds(12, quick=0))
def test_nothing_changes_when_the_whole_joint_is_moved_and_turned(seed):
    chance = random.Random(seed)
    points = [untidy_point(chance) for _ in range(4)]
    forces, couple = untidy_loads(chance)

    def results(degrees, shift):
        def moved(point):
            return point * cmath.rect(1, radians(degrees)) + shift

        first, second, third, fourth = places = [typed(moved(point)) for point in points]
        group = (
            {"bolts": places} if seed % 2 else {"welds": [[first, second], [third, second], [third, fourth]]}
        )
        answers = answers_for([(size, way + degrees, moved(at)) for size, way, at in forces], couple, **group)
        return [number(answers[key]) for key in ("J", "moment", "max_force")]

    assert results(chance.randrange(1, 360), untidy_point(chance)) == pytest.approx(results(0, 0))


@pytest.mark.parametrize("seed", seeds(8, quick=0))
def test_a_weld_acts_as_many_small_bolts(seed):
    chance = random.Random(seed)
    corner, pitch, count = untidy_point(chance), 10, 20
    ways = [cmath.rect(pitch, radians(degrees)) for degrees in chance.sample(range(0, 360, 37), 2)]
    loads = untidy_loads(chance)
    welded = answers_for(*loads, welds=[[typed(corner), typed(corner + count * way)] for way in ways])
    bolted = answers_for(
        *loads, bolts=[typed(corner + (step + 0.5) * way) for way in ways for step in range(count)]
    )
    assert number(welded["J"]) == pytest.approx(pitch * number(bolted["J"]), rel=0.004)

    # The force varies linearly along a line, so the last two bolts give that at its end.
    shares = forces_on_bolts(bolted)
    lines = (shares[:count], shares[count:])
    at_ends = [(3 * line[last] - line[before]) / 2 for line in lines for last, before in ((0, 1), (-1, -2))]
    assert number(welded["max_force"]) == pytest.approx(max(map(abs, at_ends)) / pitch, rel=0.004)
