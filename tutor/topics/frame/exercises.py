"""Fresh problems for practice, by level."""

import random
from collections.abc import Mapping
from itertools import pairwise

from ...practice.generators import Keys, force_sizes, stations
from ...skills import INDETERMINATE, MEMBER_FORCES
from ...topic import Exercises
from .approximate.exercises import APPROXIMATE_FRAMES


def _frame(
    joints: Mapping[str, tuple[int, int]], supports: Mapping[str, str], *loads: Keys, **keys: object
) -> Keys:
    return {
        "joints": joints,
        "members": [f"{start}-{end}" for start, end in pairwise(joints)],
        "supports": [{"at": at, "type": kind} for at, kind in supports.items()],
        "loads": list(loads),
        **keys,
    }


def _bent_cantilever(chance: random.Random) -> Keys:
    height, span = chance.sample(range(2, 7), 2)
    horizontal, vertical = force_sizes(chance, 2)
    loads = {"force": horizontal, "at": "B", "direction": "right"}, {"force": vertical, "at": "C"}
    return _frame({"A": (0, 0), "B": (0, height), "C": (span, height)}, {"A": "fixed"}, *loads)


def _portal(chance: random.Random) -> Keys:
    height, span = chance.randint(3, 5), chance.choice((6, 8, 10))
    joints = {"A": (0, 0), "B": (0, height), "C": (span, height), "D": (span, 0)}
    wind = {"force": force_sizes(chance, 1)[0], "at": "B", "direction": "right"}
    return _frame(
        joints, {"A": "pin", "D": "roller"}, wind, {"distributed": chance.randint(2, 6), "member": "B-C"}
    )


def _three_hinged(chance: random.Random) -> Keys:
    height = chance.randint(3, 5)
    _, hinge, span = stations(chance, 2)
    joints = {"A": (0, 0), "B": (0, height), "C": (hinge, height), "D": (span, height), "E": (span, 0)}
    wind = {"force": force_sizes(chance, 1)[0], "at": "B", "direction": "right"}
    roof = {"distributed": chance.randint(2, 6), "member": "C-D"}
    return _frame(joints, {"A": "pin", "E": "pin"}, chance.choice((wind, roof)), hinges=["C"])


def _held_corner(chance: random.Random) -> Keys:
    height, span = chance.choice(((4, 6), (3, 6), (2, 3)))
    return {
        "joints": {"A": (0, 0), "B": (0, height), "C": (span, height)},
        "members": ["A-B", "B-C"],
        "supports": [{"at": "A", "type": "fixed"}, {"at": "C", "type": "fixed"}],
        "loads": [{"distributed": 20 * chance.randint(1, 3), "member": "B-C"}],
        "find": "reactions",
    }


EXERCISES = (
    Exercises(
        "frame", (MEMBER_FORCES,), (_bent_cantilever, _portal, _three_hinged), has_round_reactions=True
    ),
    Exercises("indeterminate", (INDETERMINATE,), (_held_corner,), first_level=4),
    APPROXIMATE_FRAMES,
)
