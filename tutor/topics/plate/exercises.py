"""Fresh problems for practice, by level."""

import random

from ...practice.generators import METRIC, Keys
from ...skills import Skill
from ...topic import Exercises

PLATES = Skill(260, "plates", is_beyond_statics=True)

# No ratio of the sides is 1, 1.5 or 2, where different mistakes give one answer.
_PLANS = ((3, 4), (3, 5), (4, 5), (4, 7), (5, 6), (5, 7), (5, 8), (6, 7), (6, 8))
_MIXED_EDGES = ({"x": "fixed", "y": "simple"}, {"x": "simple", "y": "fixed"})


def _simple_strips(chance: random.Random) -> Keys:
    plan = chance.sample(chance.choice(_PLANS), 2)
    return {"units": METRIC, "plan": plan, "edges": "simple", "load": f"{chance.randint(5, 15)} kPa"}


def _fixed_strips(chance: random.Random) -> Keys:
    return _simple_strips(chance) | {"edges": chance.choice(("fixed", *_MIXED_EDGES))}


def _concrete(chance: random.Random) -> Keys:
    return {"poisson": "0.2", "E": "30 GPa", "thickness": f"{chance.choice((150, 180, 200))} mm"}


def _elastic(chance: random.Random) -> Keys:
    edges = chance.choice(("simple", "fixed", *_MIXED_EDGES))
    return _simple_strips(chance) | {"edges": edges, "method": "elastic"} | _concrete(chance)


def _circle_or_corners(chance: random.Random) -> Keys:
    edges = chance.choice(("simple", "fixed", "corners"))
    slab = _simple_strips(chance) | {"edges": edges}
    if edges != "corners":
        del slab["plan"]
        slab |= {"radius": chance.choice(("2.5 m", "3 m", "3.5 m"))} | _concrete(chance)
    return slab


EXERCISES = (Exercises("plate", (PLATES,), (_simple_strips, _fixed_strips, _elastic, _circle_or_corners)),)
