"""Fresh problems for practice, by level."""

import random
from collections.abc import Callable, Mapping
from functools import partial

from ...practice.generators import METRIC, Keys, force_sizes, plank, stations, tee_section
from ...skills import (
    DEFLECTIONS,
    EQUILIBRIUM,
    FREE_BODIES,
    GREATEST_VALUES,
    INDETERMINATE,
    MOMENTS,
    RESULTANTS,
    SEGMENTS,
    SHEAR,
    SKETCHING,
    SOLVING,
    SUPPORTS,
    Skill,
)
from ...topic import Exercises

STRESSES = Skill(170, "stresses", is_beyond_statics=True)


def _beam(length: int, supports: Mapping[int, str], *loads: Keys, hinge: int | None = None) -> Keys:
    held = [{"type": kind, "at": at} for at, kind in supports.items()]
    hinges = [hinge] if hinge else []
    # One side is enough for a beginner to learn at a time.
    return {"length": length, "supports": held, "loads": list(loads), "hinges": hinges, "keep": "left"}


def _one_force(chance: random.Random) -> Keys:
    _, at, end = stations(chance, 2)
    return _beam(end, {0: "pin", end: "roller"}, {"force": force_sizes(chance, 1)[0], "at": at})


def _two_loads(chance: random.Random) -> Keys:
    (_, a, b, end), (first, second) = stations(chance, 3), force_sizes(chance, 2)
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
    _, a, b, end = stations(chance, 3)
    size, intensity = force_sizes(chance, 1)[0], chance.randint(2, 6)
    return chance.choice(
        (
            _beam(end, {0: "pin", end: "roller"}, {"distributed": intensity, "from": a, "to": b}),
            _beam(b, {0: "pin", a: "roller"}, {"distributed": intensity, "to": a}, {"force": size, "at": b}),
            _beam(b, {0: "fixed"}, {"force": size, "at": a}, {"distributed": intensity, "from": a}),
        )
    )


def _hinged(chance: random.Random) -> Keys:
    _, a, hinge, end = stations(chance, 3)
    uniform_load = {"distributed": chance.randint(2, 6), "from": hinge}
    size = force_sizes(chance, 1)[0]
    return chance.choice(
        (
            _beam(end, {0: "fixed", end: "roller"}, {"force": size, "at": a}, uniform_load, hinge=hinge),
            _beam(end, {0: "pin", a: "roller", end: "roller"}, uniform_load, hinge=hinge),
        )
    )


def _ramp(chance: random.Random) -> Keys:
    run, rest, peak = chance.choice((6, 9, 12)), chance.randint(2, 5), chance.choice((3, 4, 6, 9))
    ramp = {"distributed": [chance.choice((0, 0, 2)), peak], "to": run}
    end, tip = run + rest, {"force": force_sizes(chance, 1)[0], "at": run + rest}
    return chance.choice(
        (_beam(end, {0: "pin", end: "roller"}, ramp), _beam(end, {0: "pin", run: "roller"}, ramp, tip))
    )


_WALL = {"type": "fixed", "at": 0}
_PIN = {"type": "pin", "at": 0}


def _metric_beam(length: int, supports: list[Keys], *loads: Keys, **keys: object) -> Keys:
    return {
        "units": METRIC,
        "length": length,
        "supports": supports,
        "loads": list(loads),
        **keys,
    }


def _roller(at: int) -> Keys:
    return {"type": "roller", "at": at}


def _stressed(chance: random.Random, parts: Callable[[random.Random], list[Keys]]) -> Keys:
    span = chance.choice((4, 6))
    load = {"distributed": chance.choice((3, 5, 7))}
    return _metric_beam(span, [_PIN, _roller(span)], load, cross_section=parts(chance), find="stress")


def _deflected(chance: random.Random, level: int) -> Keys:
    span, size = chance.choice((3, 4, 6)), 6 * chance.randint(1, 4)
    if level == 1:
        supports, load = [_WALL], {"force": size, "at": span}
    elif level == 2:
        supports, load = [_PIN, _roller(span)], {"distributed": size}
    else:
        supports, load = [_PIN, _roller(span)], {"force": size, "at": span - 1}
    return _metric_beam(span, supports, load, EI=chance.choice((5000, 10000, 20000)), find="deflection")


def _propped(chance: random.Random) -> Keys:
    span = chance.choice((4, 6, 8))
    return _metric_beam(
        span, [_WALL, _roller(span)], {"distributed": 4 * chance.randint(1, 5)}, find="reactions"
    )


def _two_spans(chance: random.Random) -> Keys:
    first, second = chance.choice(((4, 6), (6, 4), (3, 5), (5, 3)))
    supports = [_PIN, _roller(first), _roller(first + second)]
    return _metric_beam(first + second, supports, {"distributed": 6 * chance.randint(1, 4)}, find="reactions")


_STATICS = (
    SUPPORTS,
    EQUILIBRIUM,
    SOLVING,
    SEGMENTS,
    FREE_BODIES,
    SHEAR,
    MOMENTS,
    GREATEST_VALUES,
    RESULTANTS,
)
EXERCISES = (
    Exercises(
        "beam",
        (*_STATICS, SKETCHING),
        (_one_force, _two_loads, _uniform_load, _hinged, _ramp),
        has_round_reactions=True,
        has_distinct_reactions=True,
        # Level 4 is for hinges, and may have no distributed load.
        levels_for={RESULTANTS: (3, 5)},
    ),
    Exercises("stress", (STRESSES,), [partial(_stressed, parts=parts) for parts in (plank, tee_section)]),
    Exercises("deflection", (DEFLECTIONS,), [partial(_deflected, level=level) for level in (1, 2, 3)]),
    Exercises("indeterminate", (INDETERMINATE,), (_propped, _two_spans)),
)
