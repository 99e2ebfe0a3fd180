"""The shapes of fresh problems, by topic and level.

They avoid the values at which different mistakes give one answer: 45°, arms of 1, loads at midspan.
"""

import random
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

Keys = dict[str, Any]

_ANGLES = (20, 25, 30, 35, 40, 50, 55, 60, 65, 70)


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


def _triangle(chance: random.Random) -> Keys:
    (left, right, height), (drop, push) = (
        chance.choice(((9, 16, 12), (16, 9, 12), (5, 9, 12), (6, 15, 8))),
        _forces(chance, 2),
    )
    return {
        "joints": {"A": (0, 0), "B": (left + right, 0), "C": (left, height)},
        "members": ["A-B", "A-C", "B-C"],
        "supports": [{"at": "A", "type": "pin"}, {"at": "B", "type": "roller"}],
        "loads": [{"force": 5 * drop, "at": "C"}, {"force": 5 * push, "at": "C", "direction": "right"}],
    }


def _bridge(chance: random.Random, panels: int) -> Keys:
    (width, height), places = chance.choice(((4, 3), (3, 4), (8, 6))), chance.sample(range(1, panels), 2)
    loads = [{"force": 3 * size, "at": f"L{at}"} for size, at in zip(_forces(chance, 2), places, strict=True)]
    keys = {
        "shape": chance.choice(("pratt", "howe")),
        "span": width * panels,
        "height": height,
        "panels": panels,
    }
    diagonal = "U1-L2" if keys["shape"] == "pratt" else "L1-U2"
    return keys | {"loads": loads} | ({"find": ["U1-U2", diagonal, "L1-L2"]} if panels > 3 else {})


def _hanging_loads(chance: random.Random) -> Keys:
    (_, a, b, end), (first, second) = _stations(chance, 3), _forces(chance, 2)
    loads = [{"force": first, "at": a}, {"force": second, "at": b}]
    return {"ends": {"A": (0, 0), "B": (end, 0)}, "loads": loads, "through": (a, -chance.randint(2, 3))}


def _deck(chance: random.Random) -> Keys:
    span, (low, high) = chance.choice((30, 40, 50, 60)), chance.choice(((4, 9), (4, 16), (5, 5), (2, 8)))
    return {
        "ends": {"A": (0, low), "B": (span, high)},
        "loads": [{"distributed": chance.randint(2, 6)}],
        "lowest": 0,
    }


def _arch(chance: random.Random, is_spread: bool) -> Keys:
    half, rise = chance.choice(((10, 5), (10, 4), (20, 8), (20, 5)))
    force = {"force": 2 * _forces(chance, 1)[0], "at": chance.randint(2, half - 2)}
    load = {"distributed": chance.randint(2, 6), "to": half} if is_spread else force
    return {"ends": {"A": (0, 0), "B": (2 * half, 0)}, "crown": (half, rise), "loads": [load]}


MAKERS: dict[str, tuple[Callable[[random.Random], Keys], ...]] = {
    "beam": (_one_force, _two_loads, _uniform_load, _hinged, _ramp),
    "forces": (
        lambda chance: {"forces": _inclined(chance, 1)},
        lambda chance: {"forces": _inclined(chance, 3)},
        _two_cables,
    ),
    "frame": (_bent_cantilever, _portal, _three_hinged),
    "truss": (_triangle, partial(_bridge, panels=3), partial(_bridge, panels=6)),
    "cable": (_hanging_loads, _deck),
    "arch": (partial(_arch, is_spread=False), partial(_arch, is_spread=True)),
}
