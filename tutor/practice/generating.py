"""Fresh problems with friendly numbers.

They avoid the values at which different mistakes give one answer: 45°, arms of 1, loads at midspan.
"""

import random
from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from typing import Any, NamedTuple

from ..algebra.exact import Exact
from ..choices import LEVELS
from ..errors import InputError
from ..problem.read import read_problem
from ..topics import trace_of
from .mastery import PRIOR, SKILLS

Keys = dict[str, Any]

_ANGLES = (20, 25, 30, 35, 40, 50, 55, 60, 65, 70)
_TOPICS = {"components": "forces", "member_forces": "frame"}
_SYSTEMS = ({"force": "kN", "length": "m"}, {"force": "kN", "length": "m"}, {"force": "kip", "length": "ft"})


class Recipe(NamedTuple):
    topic: str
    level: int
    seed: int


def recipe_for(
    mastery: Mapping[str, float], topic: str | None, level: int | None, seed: int, is_sketch: bool
) -> Recipe:
    """What is not asked for follows from the weakest skill, and the level from how much is mastered."""
    known = {skill: mastery.get(skill, PRIOR) for skill in SKILLS}
    suited = [s for s in SKILLS if s != "sketching" and (level or 1) <= LEVELS[_TOPICS.get(s, "beam")]]
    weakest = "sketching" if is_sketch else min(suited, key=known.__getitem__)
    topic = topic or _TOPICS.get(weakest, "beam")
    if level and level > LEVELS[topic]:
        raise InputError(f"the levels of {topic} go from 1 to {LEVELS[topic]}")
    own = ["sketching"] if is_sketch else [skill for skill in suited if _TOPICS.get(skill, "beam") == topic]
    share = (sum(known[skill] for skill in own) / len(own) - PRIOR) / (1 - PRIOR)
    least = 3 if weakest == "resultants" and topic == "beam" else 1
    earned = max(least, min(1 + int(share * LEVELS[topic]), LEVELS[topic]))
    # Level 4 is for hinges, and may have no distributed load.
    return Recipe(topic, level or (5 if least == 3 and earned == 4 else earned), seed)


def generated(recipe: Recipe) -> Keys:
    chance = random.Random(str(tuple(recipe)))
    make = _MAKERS[recipe.topic][recipe.level - 1]
    units = chance.choice(_SYSTEMS)
    while True:
        keys = {"kind": recipe.topic, "units": units, **make(chance)}
        if recipe.topic == "forces" or _is_friendly(keys):
            return keys


def _is_friendly(keys: Keys) -> bool:
    """Every force at a support is a whole or a half, and no two are alike."""
    answers = trace_of(read_problem(keys | {"find": "reactions"})).answers
    sizes = [abs(each.rational or Fraction(0)) for each in _reactions(answers) if each]
    is_distinct = len(set(sizes)) == len(sizes) or keys["kind"] == "frame"
    return is_distinct and len(sizes) > 1 and all(size and (size * 2).denominator == 1 for size in sizes)


def _reactions(answers: Mapping[str, Any]) -> Iterator[Exact]:
    return (value for reaction in answers["reactions"].values() for value in reaction.values())


def _stations(chance: random.Random, count: int) -> list[int]:
    """From 0, with no two gaps alike and no point at the middle."""
    while True:
        gaps = chance.sample(range(2, 8), count)
        stations = [sum(gaps[:n]) for n in range(count + 1)]
        if stations[-1] / 2 not in stations:
            return stations


def _forces(chance: random.Random, count: int) -> list[int]:
    return chance.sample(range(4, 25, 1), count)


def _beam(length: int, supports: Mapping[int, str], *loads: Keys, hinge: int | None = None) -> Keys:
    held = [{"type": kind, "at": at} for at, kind in supports.items()]
    return {"length": length, "supports": held, "loads": list(loads), "hinges": [hinge] if hinge else []}


def _one_force(chance: random.Random) -> Keys:
    _, at, end = _stations(chance, 2)
    return _beam(end, {0: "pin", end: "roller"}, {"force": _forces(chance, 1)[0], "at": at})


def _two_loads(chance: random.Random) -> Keys:
    (_, a, b, end), (first, second) = _stations(chance, 3), _forces(chance, 2)
    force = {"force": first, "at": a}
    couple = {"couple": 2 * second, "at": b, "direction": chance.choice(("cw", "ccw"))}
    return chance.choice(
        (
            _beam(end, {0: "pin", end: "roller"}, force, {"force": second, "at": b}),
            _beam(end, {0: "pin", b: "roller"}, force, {"force": second, "at": end}),
            _beam(end, {0: "pin", end: "roller"}, force, couple),
            _beam(b, {0: "fixed"}, force, {"force": second, "at": b}),
        )
    )


def _uniform_load(chance: random.Random) -> Keys:
    _, a, b, end = _stations(chance, 3)
    size, intensity = _forces(chance, 1)[0], chance.randint(2, 6)
    return chance.choice(
        (
            _beam(end, {0: "pin", end: "roller"}, {"distributed": intensity, "from": a, "to": b}),
            _beam(b, {0: "pin", a: "roller"}, {"distributed": intensity, "to": a}, {"force": size, "at": b}),
            _beam(b, {0: "fixed"}, {"force": size, "at": a}, {"distributed": intensity, "from": a}),
        )
    )


def _hinged(chance: random.Random) -> Keys:
    _, a, hinge, end = _stations(chance, 3)
    spread = {"distributed": chance.randint(2, 6), "from": hinge}
    size = _forces(chance, 1)[0]
    return chance.choice(
        (
            _beam(end, {0: "fixed", end: "roller"}, {"force": size, "at": a}, spread, hinge=hinge),
            _beam(end, {0: "pin", a: "roller", end: "roller"}, spread, hinge=hinge),
        )
    )


def _ramp(chance: random.Random) -> Keys:
    run, rest, peak = chance.choice((6, 9, 12)), chance.randint(2, 5), chance.choice((3, 4, 6, 9))
    ramp = {"distributed": [chance.choice((0, 0, 2)), peak], "to": run}
    end, tip = run + rest, {"force": _forces(chance, 1)[0], "at": run + rest}
    return chance.choice(
        (_beam(end, {0: "pin", end: "roller"}, ramp), _beam(end, {0: "pin", run: "roller"}, ramp, tip))
    )


def _inclined(chance: random.Random, count: int) -> list[Keys]:
    quadrants = chance.sample(range(4), count)
    angles = (
        90 * quadrant + tilt for quadrant, tilt in zip(quadrants, chance.sample(_ANGLES, count), strict=True)
    )
    return [
        {"force": size, "direction": angle}
        for size, angle in zip(_forces(chance, count), angles, strict=True)
    ]


def _two_cables(chance: random.Random) -> Keys:
    left, right = chance.choice([(a, b) for a in _ANGLES for b in _ANGLES if a != b and a + b != 90])
    cables = (
        {"name": f"T{n}", "force": "unknown", "direction": way} for n, way in ((1, 180 - left), (2, right))
    )
    return {"forces": [{"name": "W", "force": _forces(chance, 1)[0], "direction": "down"}, *cables]}


def _frame(
    joints: Mapping[str, tuple[int, int]], supports: Mapping[str, str], *loads: Keys, **keys: Any
) -> Keys:
    names = list(joints)
    return {
        "joints": joints,
        "members": [f"{start}-{end}" for start, end in zip(names, names[1:], strict=False)],  # noqa: RUF007
        "supports": [{"at": at, "type": kind} for at, kind in supports.items()],
        "loads": list(loads),
        **keys,
    }


def _bent_cantilever(chance: random.Random) -> Keys:
    (height, span), (push, drop) = chance.sample(range(2, 7), 2), _forces(chance, 2)
    loads = {"force": push, "at": "B", "direction": "right"}, {"force": drop, "at": "C"}
    return _frame({"A": (0, 0), "B": (0, height), "C": (span, height)}, {"A": "fixed"}, *loads)


def _portal(chance: random.Random) -> Keys:
    height, span = chance.randint(3, 5), chance.choice((6, 8, 10))
    joints = {"A": (0, 0), "B": (0, height), "C": (span, height), "D": (span, 0)}
    wind = {"force": _forces(chance, 1)[0], "at": "B", "direction": "right"}
    return _frame(
        joints, {"A": "pin", "D": "roller"}, wind, {"distributed": chance.randint(2, 6), "member": "B-C"}
    )


def _three_hinged(chance: random.Random) -> Keys:
    height, (_, hinge, span) = chance.randint(3, 5), _stations(chance, 2)
    joints = {"A": (0, 0), "B": (0, height), "C": (hinge, height), "D": (span, height), "E": (span, 0)}
    wind = {"force": _forces(chance, 1)[0], "at": "B", "direction": "right"}
    roof = {"distributed": chance.randint(2, 6), "member": "C-D"}
    return _frame(joints, {"A": "pin", "E": "pin"}, chance.choice((wind, roof)), hinges=["C"])


_MAKERS: dict[str, tuple[Callable[[random.Random], Keys], ...]] = {
    "beam": (_one_force, _two_loads, _uniform_load, _hinged, _ramp),
    "forces": (
        lambda chance: {"forces": _inclined(chance, 1)},
        lambda chance: {"forces": _inclined(chance, 3)},
        _two_cables,
    ),
    "frame": (_bent_cantilever, _portal, _three_hinged),
}
