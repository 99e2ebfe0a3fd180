"""Fresh problems for practice, by level."""

import random
from collections.abc import Callable
from functools import partial

from ...practice.generators import Keys, plank, rectangle, tee_section
from ...skills import SECTIONS
from ...topic import Exercises


def _pierced_angle(chance: random.Random) -> list[Keys]:
    width, height = chance.sample((80, 100, 120, 160), 2)
    return [rectangle(width, height), rectangle(width - 20, height - 40, 20, 40) | {"hole": "true"}]


def _section(chance: random.Random, parts: Callable[[random.Random], list[Keys]]) -> Keys:
    return {"units": {"length": "mm"}, "parts": parts(chance)}


EXERCISES = (
    Exercises(
        "section",
        (SECTIONS,),
        [partial(_section, parts=parts) for parts in (plank, tee_section, _pierced_angle)],
    ),
)
