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


def _braced_column(chance: random.Random) -> Keys:
    """Either axis may govern."""
    length, weak = chance.choice((6, 8, 10)), chance.randint(4, 9)
    ends = chance.choice(("pinned-pinned", "pinned-pinned", "fixed-pinned"))
    brace = length // 2 + chance.choice((0, 0, 1))
    about_y = {"I": f"{weak}e6 mm^4", "braces": [brace]}
    about_x = {"I": f"{weak * chance.choice((2, 3, 5, 6)) + 1}e6 mm^4"}
    keys = {"units": METRIC, "length": length, "ends": ends, "E": "200 GPa"}
    return keys | {"axes": {"x": about_x, "y": about_y}, "safety": chance.choice((2, 2.5, 3))}


_LEVELS = (partial(_column, has_section=False), partial(_column, has_section=True), _braced_column)
EXERCISES = (Exercises("column", (COLUMNS,), _LEVELS),)
