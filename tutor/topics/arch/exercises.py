"""Fresh problems for practice, by level."""

import random
from functools import partial

from ...practice.generators import Keys, force_sizes
from ...skills import Skill
from ...topic import Exercises

ARCHES = Skill(140, "arches")


def _arch(chance: random.Random, *, is_distributed: bool) -> Keys:
    half, rise = chance.choice(((10, 5), (10, 4), (20, 8), (20, 5)))
    force = {"force": 2 * force_sizes(chance, 1)[0], "at": chance.randint(2, half - 2)}
    load = {"distributed": chance.randint(2, 6), "to": half} if is_distributed else force
    return {"ends": {"A": (0, 0), "B": (2 * half, 0)}, "crown": (half, rise), "loads": [load]}


EXERCISES = (
    Exercises(
        "arch",
        (ARCHES,),
        (partial(_arch, is_distributed=False), partial(_arch, is_distributed=True)),
        has_round_reactions=True,
    ),
)
