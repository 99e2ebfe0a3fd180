"""Equilibrium, on seeded random shells with untidy data."""

import random
from math import asin, cos, degrees, hypot, pi, radians, sin

import pytest
from pytest import approx

from tests.support.asked_shells import shell
from tests.support.seeds import seeds
from tests.support.solving import solved

STRIPS = 2000


def untidy(chance, least, most):
    return round(chance.uniform(least, most), 2)


def in_floats(answers):
    if isinstance(answers, dict):
        return {key: in_floats(inner) for key, inner in answers.items()}
    return float(answers.evaluate({}))


def strips(start, end):
    """The middle of each, with its width."""
    width = (end - start) / STRIPS
    return [(start + width * (index + 0.5), width) for index in range(STRIPS)]


def arc_keys(chance, radius, edge):
    """Any two sizes that fix it, of which at least one is given as it stands."""
    sizes = {
        "radius": radius,
        "angle": edge,
        "span": f"{2 * radius * sin(radians(edge)):.9f}",
        "rise": f"{radius * (1 - cos(radians(edge))):.9f}",
    }
    pairs = [("radius", "angle"), ("span", "rise"), ("span", "angle"), ("rise", "radius"), ("angle", "rise")]
    return {key: sizes[key] for key in chance.choice(pairs)}


@pytest.mark.parametrize("seed", seeds(40, quick=2))
def test_a_cap_balances_its_load_and_the_rings_balance_the_hoops(seed):
    chance = random.Random(seed)
    radius, edge = untidy(chance, 5, 40), untidy(chance, 25, 150)
    weight, snow = untidy(chance, 1, 5), chance.choice((0, untidy(chance, 0.5, 3)))
    keys = arc_keys(chance, radius, edge) | {"load": weight, "snow": snow}
    opening = lantern = 0
    if seed % 2:
        opening, lantern = untidy(chance, 0.05 * radius, 0.3 * radius), untidy(chance, 0, 20)
        keys["oculus"] = {"radius": opening, "load": lantern}
    top = asin(opening / radius)
    cut = untidy(chance, degrees(top) + 1, edge - 1)
    answers = in_floats(solved(shell("dome", at=cut, **keys)).answers)

    def load_above(angle):
        bands = ((2 * pi * radius**2 * sin(at) * width, at) for at, width in strips(top, angle))
        return 2 * pi * opening * lantern + sum(
            area * (weight + snow * max(cos(at), 0)) for area, at in bands
        )

    for path, angle in (("at", radians(cut)), ("base", radians(edge))):
        lift = -answers[path]["meridional"] * sin(angle) * 2 * pi * radius * sin(angle)
        assert lift == approx(load_above(angle), rel=1e-5)
    assert answers["ring"]["base"] == approx(answers["base"]["thrust"] * radius * sin(radians(edge)))

    # On half of the dome, cut down through its axis, nothing else acts sideways.
    def hoop(angle, above):
        inward = weight * cos(angle) + snow * max(cos(angle), 0) ** 2
        return above / (2 * pi * radius * sin(angle) ** 2) - inward * radius

    above, pull = 2 * pi * opening * lantern, 0
    for angle, width in strips(top, radians(edge)):
        band = 2 * pi * radius**2 * sin(angle) * width * (weight + snow * max(cos(angle), 0))
        pull += hoop(angle, above + band / 2) * radius * width
        above += band
    assert pull + sum(answers["ring"].values()) == approx(0, abs=1e-3 * answers["weight"])
    assert answers["at"]["hoop"] == approx(hoop(radians(cut), load_above(radians(cut))), abs=1e-3)


@pytest.mark.parametrize("seed", seeds(12, quick=2))
def test_the_supports_of_a_hypar_carry_its_whole_load(seed):
    chance = random.Random(seed)
    a, b, rise, load = (
        untidy(chance, 6, 25),
        untidy(chance, 6, 25),
        untidy(chance, 1.5, 5),
        untidy(chance, 1, 4),
    )
    shape, members, share = (("saddle", "edge", 1), ("umbrella", "valley", 0.5))[seed % 2]
    forces = in_floats(solved(shell(shape, plan=[a, b], rise=rise, load=load)).answers)[members]
    lift = -2 * rise * (forces["x"] / hypot(a * share, rise) + forces["y"] / hypot(b * share, rise))
    assert lift == approx(load * a * b)


@pytest.mark.parametrize("seed", seeds(15, quick=1))
def test_the_stresses_in_a_barrel_give_back_its_moment(seed):
    chance = random.Random(seed)
    radius, edge, load = untidy(chance, 3, 12), untidy(chance, 20, 120), untidy(chance, 1, 4)
    length, thickness = untidy(chance, 2.6 * radius, 6 * radius), untidy(chance, 0.06, 0.15)
    problem = shell("barrel", length=length, load=load, thickness=thickness, **arc_keys(chance, radius, edge))
    stress = in_floats(solved(problem).answers)["stress"]
    top, base = stress["top"]["longitudinal"], stress["base"]["longitudinal"]
    rise = radius * (1 - cos(radians(edge)))
    depths = [(radius * (1 - cos(at)), radius * width) for at, width in strips(-radians(edge), radians(edge))]
    forces = [((top + (base - top) * depth / rise) * thickness * width, depth) for depth, width in depths]
    moment = load * 2 * radius * radians(edge) * length**2 / 8
    assert sum(force for force, _ in forces) == approx(0, abs=1e-4 * moment / rise)
    assert sum(force * depth for force, depth in forces) == approx(moment, rel=1e-4)
