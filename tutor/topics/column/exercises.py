"""Fresh problems for practice, by level."""

import random
from functools import partial

from ...practice.generators import METRIC, Keys, rectangle
from ...skills import Skill
from ...topic import Exercises

COLUMNS = Skill(200, "columns", is_beyond_statics=True)


def _column(chance: random.Random, *, has_section: bool) -> Keys:
    ends = chance.choice(("fixed-free", "fixed-pinned", "fixed-fixed"))
    sides = chance.sample((40, 50, 60, 80), 2)
    sizes = {"I": f"{chance.randint(2, 9)}e6 mm^4", "A": f"{chance.randint(3, 6)}000 mm^2"}
    keys = {
        "units": METRIC,
        "length": chance.randint(3, 7),
        "ends": ends,
        "E": "200 GPa",
        "yield": "250 MPa",
    }
    return keys | ({"cross_section": [rectangle(*sides)]} if has_section else sizes)


EXERCISES = (
    Exercises(
        "column", (COLUMNS,), (partial(_column, has_section=False), partial(_column, has_section=True))
    ),
)
