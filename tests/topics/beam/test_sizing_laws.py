"""With a value from sizing put in, the ordinary working of stresses and deflections meets its limit."""

import random

import pytest

from tests.support.seeds import seeds
from tests.support.solving import solved
from tutor.errors import InputError

ALLOWABLE = {"bending": 11_300, "tension": 9_700, "compression": 13_100, "shear": 940}


def _supports(chance, length):
    inner = round(length * chance.uniform(0.55, 0.8), 2)
    return chance.choice(
        (
            {0: "pin", length: "roller"},
            {0: "pin", length: "roller"},
            {0: "pin", inner: "roller"},
            {0: "fixed"},
            {length: "fixed"},
            {0: "fixed", length: "roller"},
            {0: "fixed", length: "fixed"},
            {0: "pin", inner: "roller", length: "roller"},
        )
    )


def _loads(chance, length):
    def size():
        return round(chance.uniform(0.4, 2.2), 2)

    at = round(length * chance.uniform(0.15, 0.45), 2)
    pair = size()
    groups = (
        [{"distributed": size()}],
        [{"distributed": size(), "from": at}],
        [{"distributed": [0, size()]}],
        [{"force": size(), "at": length / 2}],
        [{"force": size(), "at": at, "direction": chance.choice(("down", "down", "up"))}],
        [{"force": pair, "at": at}, {"force": pair, "at": round(length - at, 2)}],
    )
    return [load for group in chance.sample(groups, chance.randint(1, 2)) for load in group]


def _section(chance, size):
    def part(width, height, x=0, y=0):
        return {"shape": "rectangle", "width": width, "height": height, "at": [x, y]}

    return chance.choice(
        (
            [part(0.13, size)],
            [part(f"0.45*{size}", size)],
            [{"shape": "circle", "diameter": size}],
            [
                {"shape": "circle", "diameter": size},
                {"shape": "circle", "diameter": f"0.7*{size}", "hole": True},
            ],
            [part(0.06, size, -0.03), part(0.3, 0.05, -0.15, size)],
            [part(f"0.2*{size}", size, f"-0.1*{size}"), part(size, f"0.2*{size}", f"-0.5*{size}", size)],
        )
    )


def _beam(seed):
    chance = random.Random(seed)
    length, sizes_load = round(chance.uniform(2.5, 6), 1), seed % 2
    loads = _loads(chance, length)
    if sizes_load:
        at = round(length * chance.uniform(0.1, 0.95), 2)
        loads = [
            *loads[chance.randint(0, 1) :],
            chance.choice(({"force": "s", "at": at}, {"distributed": "s"})),
        ]
    problem = {
        "kind": "beam",
        "units": {"force": "kN", "length": "m"},
        "length": length,
        "supports": [{"type": kind, "at": at} for at, kind in _supports(chance, length).items()],
        "loads": loads,
        "E": 11e6,
        "cross_section": _section(chance, 0.34 if sizes_load else "s"),
    }
    names = (*chance.choice((["bending"], ["tension", "compression"])), "shear")
    allowable = {name: ALLOWABLE[name] for name in names}
    return problem, allowable | ({"deflection": round(length / 300, 4)} if chance.random() < 0.6 else {})


def _ratios(problem, allowable, value):
    trace = solved(problem | {"given": {"s": f"{value:.12g}"}, "find": ["stress", "deflection"]})
    sizes = {result.name.role.meaning: abs(float(result.value.evaluate({}))) for result in trace.summarised()}
    found = {
        "tension": sizes["greatest tensile stress"],
        "compression": sizes["greatest compressive stress"],
        "shear": sizes["greatest shear stress"],
        "deflection": sizes["greatest deflection"],
    }
    found["bending"] = max(found["tension"], found["compression"])
    return {name: found[name] / limit for name, limit in allowable.items()}


@pytest.mark.parametrize("seed", seeds(12, quick=1))
def test_each_limit_is_just_reached_and_the_governing_value_meets_all(seed):
    problem, allowable = _beam(seed)
    try:
        answers = solved(problem | {"allowable": allowable, "solve_for": "s"}).answers
    except InputError as refusal:
        assert "no solution" in str(refusal)
        assert all(max(_ratios(problem, allowable, value).values()) > 1 for value in (0.01, 0.3, 1, 3))
        return
    limits = {name: float(value.evaluate({})) for name, value in answers["limits"].items()}
    assert max(_ratios(problem, allowable, limits.pop("governing")).values()) == pytest.approx(1)
    for name, value in limits.items():
        assert _ratios(problem, allowable, value)[name] == pytest.approx(1), name
