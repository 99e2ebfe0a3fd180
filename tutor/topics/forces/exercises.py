"""Fresh problems for practice, by level."""

import random
from functools import partial

from ...practice.generators import Keys, force_sizes
from ...skills import COMPONENTS
from ...topic import Exercises

_ANGLES = (20, 25, 30, 35, 40, 50, 55, 60, 65, 70)


def _inclined(chance: random.Random, count: int) -> list[Keys]:
    quadrants = chance.sample(range(4), count)
    angles = (
        90 * quadrant + tilt for quadrant, tilt in zip(quadrants, chance.sample(_ANGLES, count), strict=True)
    )
    return [
        {"force": size, "direction": angle}
        for size, angle in zip(force_sizes(chance, count), angles, strict=True)
    ]


def _two_cables(chance: random.Random) -> Keys:
    left, right = chance.choice([(a, b) for a in _ANGLES for b in _ANGLES if a != b and a + b != 90])
    cables = (
        {"name": f"T{n}", "force": "unknown", "direction": way} for n, way in ((1, 180 - left), (2, right))
    )
    return {"forces": [{"name": "W", "force": force_sizes(chance, 1)[0], "direction": "down"}, *cables]}


def _resultant(chance: random.Random, count: int) -> Keys:
    return {"forces": _inclined(chance, count)}


EXERCISES = (
    Exercises(
        "forces", (COMPONENTS,), (partial(_resultant, count=1), partial(_resultant, count=3), _two_cables)
    ),
)
