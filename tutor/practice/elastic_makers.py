"""Fresh problems on sections, stresses, deflection, indeterminate structures and columns."""

import random
from collections.abc import Callable
from functools import partial

from .makers import Keys

_METRIC = {"force": "kN", "length": "m"}
_WALL, _PIN = {"type": "fixed", "at": 0}, {"type": "pin", "at": 0}


def _rectangle(width: float, height: float, x: float = 0, y: float = 0) -> Keys:
    return {
        "shape": "rectangle",
        "width": f"{width} mm",
        "height": f"{height} mm",
        "at": [f"{x} mm", f"{y} mm"],
    }


def _plank(chance: random.Random) -> list[Keys]:
    return [_rectangle(chance.choice((60, 90, 120)), chance.choice((150, 200, 300)))]


def _tee(chance: random.Random) -> list[Keys]:
    """Flange and web have one area, so that the centroid is halfway between theirs."""
    length, thickness = chance.choice((120, 160, 200)), chance.choice((20, 40))
    return [
        _rectangle(thickness, length, (length - thickness) // 2),
        _rectangle(length, thickness, 0, length),
    ]


def _pierced_angle(chance: random.Random) -> list[Keys]:
    width, height = chance.sample((80, 100, 120, 160), 2)
    return [_rectangle(width, height), _rectangle(width - 20, height - 40, 20, 40) | {"hole": "true"}]


def _section(chance: random.Random, parts: Callable[[random.Random], list[Keys]]) -> Keys:
    return {"units": {"length": "mm"}, "parts": parts(chance)}


def _beam(length: int, supports: list[Keys], *loads: Keys, **keys: object) -> Keys:
    return {
        "kind": "beam",
        "units": _METRIC,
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
    return _beam(span, [_PIN, _roller(span)], load, cross_section=parts(chance), find="stress")


def _deflected(chance: random.Random, level: int) -> Keys:
    span, size = chance.choice((3, 4, 6)), 6 * chance.randint(1, 4)
    supports = [_WALL] if level == 1 else [_PIN, _roller(span)]
    load = {"distributed": size} if level == 2 else {"force": size, "at": span if level == 1 else span - 1}
    return _beam(span, supports, load, EI=chance.choice((5000, 10000, 20000)), find="deflection")


def _propped(chance: random.Random) -> Keys:
    span = chance.choice((4, 6, 8))
    return _beam(span, [_WALL, _roller(span)], {"distributed": 4 * chance.randint(1, 5)}, find="reactions")


def _two_spans(chance: random.Random) -> Keys:
    first, second = chance.choice(((4, 6), (6, 4), (3, 5), (5, 3)))
    supports = [_PIN, _roller(first), _roller(first + second)]
    return _beam(first + second, supports, {"distributed": 6 * chance.randint(1, 4)}, find="reactions")


def _braced_panel(chance: random.Random) -> Keys:
    width, height = chance.choice(((4, 3), (3, 4), (8, 6)))
    return {
        "kind": "truss",
        "joints": {"A": (0, 0), "B": (width, 0), "C": (width, height), "D": (0, height)},
        "members": ["A-B", "B-C", "C-D", "A-D", "A-C", "B-D"],
        "supports": [{"at": "A", "type": "pin"}, {"at": "B", "type": "roller"}],
        "loads": [{"force": 12 * chance.randint(1, 4), "at": "D", "direction": "right"}],
    }


def _held_corner(chance: random.Random) -> Keys:
    height, span = chance.choice(((4, 6), (3, 6), (2, 3)))
    return {
        "kind": "frame",
        "joints": {"A": (0, 0), "B": (0, height), "C": (span, height)},
        "members": ["A-B", "B-C"],
        "supports": [{"at": "A", "type": "fixed"}, {"at": "C", "type": "fixed"}],
        "loads": [{"distributed": 20 * chance.randint(1, 3), "member": "B-C"}],
        "find": "reactions",
    }


def _column(chance: random.Random, has_section: bool) -> Keys:
    ends = chance.choice(("fixed-free", "fixed-pinned", "fixed-fixed"))
    sides = chance.sample((40, 50, 60, 80), 2)
    sizes = {"I": f"{chance.randint(2, 9)}e6 mm^4", "A": f"{chance.randint(3, 6)}000 mm^2"}
    keys = {
        "units": _METRIC,
        "length": chance.randint(3, 7),
        "ends": ends,
        "E": "200 GPa",
        "yield": "250 MPa",
    }
    return keys | ({"cross_section": [_rectangle(*sides)]} if has_section else sizes)


ELASTIC_MAKERS: dict[str, tuple[Callable[[random.Random], Keys], ...]] = {
    "section": tuple(partial(_section, parts=each) for each in (_plank, _tee, _pierced_angle)),
    "stress": tuple(partial(_stressed, parts=each) for each in (_plank, _tee)),
    "deflection": tuple(partial(_deflected, level=level) for level in (1, 2, 3)),
    "indeterminate": (_propped, _two_spans, _braced_panel, _held_corner),
    "column": (partial(_column, has_section=False), partial(_column, has_section=True)),
}
