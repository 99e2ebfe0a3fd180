"""What the generators of fresh problems share.

They avoid the values at which different mistakes give one answer: 45°, arms of 1, loads at midspan.
"""

import random
from typing import Any

Keys = dict[str, Any]


def stations(chance: random.Random, count: int) -> list[int]:
    """From 0, with no two gaps alike and no point at the middle."""
    while True:
        gaps = chance.sample(range(2, 8), count)
        stations = [sum(gaps[:n]) for n in range(count + 1)]
        if stations[-1] / 2 not in stations:
            return stations


def force_sizes(chance: random.Random, count: int) -> list[int]:
    return chance.sample(range(4, 25, 1), count)


METRIC = {"force": "kN", "length": "m"}


def rectangle(width: float, height: float, x: float = 0, y: float = 0) -> Keys:
    return {
        "shape": "rectangle",
        "width": f"{width} mm",
        "height": f"{height} mm",
        "at": [f"{x} mm", f"{y} mm"],
    }


def plank(chance: random.Random) -> list[Keys]:
    return [rectangle(chance.choice((60, 90, 120)), chance.choice((150, 200, 300)))]


def tee_section(chance: random.Random) -> list[Keys]:
    """Flange and web have one area, so that the centroid is halfway between theirs."""
    length, thickness = chance.choice((120, 160, 200)), chance.choice((20, 40))
    return [
        rectangle(thickness, length, (length - thickness) // 2),
        rectangle(length, thickness, 0, length),
    ]
