"""Fresh problems for practice, by level."""

import random

from ...practice.generators import Keys, force_sizes, stations
from ...skills import Skill
from ...topic import Exercises

CABLES = Skill(130, "cables")


def _hanging_loads(chance: random.Random) -> Keys:
    (_, a, b, end), (first, second) = stations(chance, 3), force_sizes(chance, 2)
    loads = [{"force": first, "at": a}, {"force": second, "at": b}]
    return {"ends": {"A": (0, 0), "B": (end, 0)}, "loads": loads, "through": (a, -chance.randint(2, 3))}


def _deck(chance: random.Random) -> Keys:
    span, (low, high) = chance.choice((30, 40, 50, 60)), chance.choice(((4, 9), (4, 16), (5, 5), (2, 8)))
    return {
        "ends": {"A": (0, low), "B": (span, high)},
        "loads": [{"distributed": chance.randint(2, 6)}],
        "lowest": 0,
    }


EXERCISES = (Exercises("cable", (CABLES,), (_hanging_loads, _deck), has_round_reactions=True),)
