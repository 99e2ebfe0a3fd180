"""Laws on random roofs and nets with untidy sizes."""

import random
from math import cos, pi, radians, sin

import pytest

import tutor
from tests.support.seeds import seeds

UNITS = ({"force": "kN", "length": "m"}, {"force": "kip", "length": "ft"})


def answers_of(chance, **keys):
    def in_floats(answers):
        if isinstance(answers, dict):
            return {key: in_floats(inner) for key, inner in answers.items()}
        return float(answers)

    return in_floats(
        tutor.solve(tutor.load({"kind": "membrane", "units": chance.choice(UNITS), **keys})).answers
    )


@pytest.mark.parametrize("seed", seeds(24, quick=1))
def test_a_cap_balances_its_pressure_and_the_anchors_hold_the_uplift(seed):
    chance = random.Random(seed)
    radius, degrees = chance.uniform(6, 60), chance.uniform(12, 160)
    span, rise = 2 * radius * sin(radians(degrees)), radius * (1 - cos(radians(degrees)))
    sizes = {"radius": radius, "span": span, "rise": rise, "angle": degrees}
    pair = chance.sample(sorted(sizes), 2)
    if degrees > 90 and set(pair) == {"radius", "span"}:
        pair.append("rise")
    shape = chance.choice(("sphere", "cylinder"))
    pressure, load = round(chance.uniform(0.4, 0.9), 3), round(chance.uniform(-0.9, 0.35), 3)
    given = {key: round(sizes[key], 6) for key in pair}
    answers = answers_of(chance, shape=shape, pressure=pressure, load=load, **given)

    net, anchor, close = pressure - load, answers["anchor"], {"rel": 1e-4}
    assert answers["radius"] == pytest.approx(radius, **close)
    assert anchor["vertical"] ** 2 + anchor["horizontal"] ** 2 == pytest.approx(answers["hoop"] ** 2)
    assert (anchor["horizontal"] > 0) == (degrees < 90)
    if shape == "cylinder":
        assert 2 * anchor["vertical"] == pytest.approx(net * span, **close)
        return
    assert anchor["vertical"] * pi * span == pytest.approx(answers["uplift"], **close)
    assert answers["uplift"] == pytest.approx(net * pi * span**2 / 4, **close)
    assert 2 * answers["ring"] == pytest.approx(-anchor["horizontal"] * span, **close)
    cut = radians(chance.uniform(1, degrees))
    reach = radius * sin(cut)
    assert answers["meridional"] * sin(cut) * 2 * pi * reach == pytest.approx(net * pi * reach**2, **close)


@pytest.mark.parametrize("seed", seeds(16, quick=1))
def test_the_two_sets_of_a_net_together_carry_the_load_and_move_alike(seed):
    chance = random.Random(seed)
    sets = {}
    for word in ("hanging", "arching"):
        span = round(chance.uniform(20, 70), 1)
        sag, spacing = round(span / chance.uniform(8.5, 16), 2), round(chance.uniform(0.8, 3), 2)
        sets[word] = {"span": span, "sag": sag, "spacing": spacing}

    def pressure_of(word, thrust):
        return 8 * thrust * sets[word]["sag"] / (sets[word]["spacing"] * sets[word]["span"] ** 2)

    pulled, pretension = chance.choice(sorted(sets)), round(chance.uniform(60, 200), 1)
    contact = pressure_of(pulled, pretension)
    load = round(contact * chance.uniform(0.1, 0.9), 4) * chance.choice((1, -1))
    sets[pulled]["pretension"] = pretension
    answers = answers_of(chance, shape="net", load=load, **sets)

    pressures = {word: pressure_of(word, answers[word]["thrust"]) for word in sets}
    assert answers["contact"] == pytest.approx(contact)
    assert pressures["hanging"] - pressures["arching"] == pytest.approx(load)
    # A cable's length is L + 8f²/3L, so its sag changes by 3L/16f times its stretch.
    deepening = {}
    for word, cables in sets.items():
        stretch = (answers[word]["thrust"] - contact / pressure_of(word, 1)) * cables["span"]
        deepening[word] = 3 * cables["span"] / (16 * cables["sag"]) * stretch
    assert deepening["hanging"] == pytest.approx(-deepening["arching"])
