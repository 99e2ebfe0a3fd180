"""Fresh problems for practice, by level."""

import random
from functools import partial

from ...practice.generators import Keys, force_sizes
from ...skills import INDETERMINATE, Skill
from ...topic import Exercises

TRUSSES = Skill(120, "trusses")


def _triangle(chance: random.Random) -> Keys:
    left, right, height = chance.choice(((9, 16, 12), (16, 9, 12), (5, 9, 12), (6, 15, 8)))
    vertical, horizontal = force_sizes(chance, 2)
    return {
        "joints": {"A": (0, 0), "B": (left + right, 0), "C": (left, height)},
        "members": ["A-B", "A-C", "B-C"],
        "supports": [{"at": "A", "type": "pin"}, {"at": "B", "type": "roller"}],
        "loads": [
            {"force": 5 * vertical, "at": "C"},
            {"force": 5 * horizontal, "at": "C", "direction": "right"},
        ],
    }


def _bridge(chance: random.Random, panels: int) -> Keys:
    width, height = chance.choice(((4, 3), (3, 4), (8, 6)))
    places = chance.sample(range(1, panels), 2)
    loads = [
        {"force": 3 * size, "at": f"L{at}"} for size, at in zip(force_sizes(chance, 2), places, strict=True)
    ]
    keys: Keys = {
        "shape": chance.choice(("pratt", "howe")),
        "span": width * panels,
        "height": height,
        "panels": panels,
        "loads": loads,
    }
    if panels > 3:
        diagonal = "U1-L2" if keys["shape"] == "pratt" else "L1-U2"
        keys["find"] = ["U1-U2", diagonal, "L1-L2"]
    return keys


def _braced_panel(chance: random.Random) -> Keys:
    width, height = chance.choice(((4, 3), (3, 4), (8, 6)))
    return {
        "joints": {"A": (0, 0), "B": (width, 0), "C": (width, height), "D": (0, height)},
        "members": ["A-B", "B-C", "C-D", "A-D", "A-C", "B-D"],
        "supports": [{"at": "A", "type": "pin"}, {"at": "B", "type": "roller"}],
        "loads": [{"force": 12 * chance.randint(1, 4), "at": "D", "direction": "right"}],
    }


EXERCISES = (
    Exercises(
        "truss",
        (TRUSSES,),
        (_triangle, partial(_bridge, panels=3), partial(_bridge, panels=6)),
        has_round_reactions=True,
    ),
    Exercises("indeterminate", (INDETERMINATE,), (_braced_panel,), first_level=3),
)
