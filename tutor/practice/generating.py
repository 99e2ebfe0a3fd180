"""Fresh problems with friendly numbers."""

import random
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import Any, NamedTuple

from ..algebra.exact import Exact
from ..choices import LEVELS
from ..errors import InputError
from ..problem.read import read_problem
from ..topics import trace_of
from .elastic_makers import ELASTIC_MAKERS
from .makers import MAKERS, Keys
from .mastery import PRIOR, SKILLS

_TOPICS = {
    "components": "forces",
    "member_forces": "frame",
    "trusses": "truss",
    "cables": "cable",
    "arches": "arch",
    "sections": "section",
    "stresses": "stress",
    "deflection": "deflection",
    "indeterminate": "indeterminate",
    "columns": "column",
}
_SYSTEMS = ({"force": "kN", "length": "m"}, {"force": "kN", "length": "m"}, {"force": "kip", "length": "ft"})


class Recipe(NamedTuple):
    topic: str
    level: int
    seed: int


def recipe_for(
    mastery: Mapping[str, float], topic: str | None, level: int | None, seed: int, is_sketch: bool
) -> Recipe:
    """What is not asked for follows from the weakest skill, and the level from how much is mastered."""
    known = {skill: mastery.get(skill, PRIOR) for skill in SKILLS}
    suited = [s for s in SKILLS if s != "sketching" and (level or 1) <= LEVELS[_TOPICS.get(s, "beam")]]
    weakest = "sketching" if is_sketch else min(suited, key=known.__getitem__)
    topic = topic or _TOPICS.get(weakest, "beam")
    if level and level > LEVELS[topic]:
        raise InputError(f"the levels of {topic} go from 1 to {LEVELS[topic]}")
    own = ["sketching"] if is_sketch else [skill for skill in suited if _TOPICS.get(skill, "beam") == topic]
    share = (sum(known[skill] for skill in own) / len(own) - PRIOR) / (1 - PRIOR)
    least = 3 if weakest == "resultants" and topic == "beam" else 1
    earned = max(least, min(1 + int(share * LEVELS[topic]), LEVELS[topic]))
    # Level 4 is for hinges, and may have no distributed load.
    return Recipe(topic, level or (5 if least == 3 and earned == 4 else earned), seed)


def generated(recipe: Recipe) -> Keys:
    chance = random.Random(str(tuple(recipe)))
    make = (MAKERS | ELASTIC_MAKERS)[recipe.topic][recipe.level - 1]
    units = chance.choice(_SYSTEMS)
    while True:
        keys = {"kind": recipe.topic, "units": units, **make(chance)}
        if recipe.topic in ("forces", *ELASTIC_MAKERS) or _is_friendly(keys):
            return keys


def _is_friendly(keys: Keys) -> bool:
    """Every force at a support is a whole or a half, and no two are alike."""
    answers = trace_of(read_problem(keys | {"find": "reactions"})).answers
    sizes = [abs(each.rational or Fraction(0)) for each in _reactions(answers) if each]
    is_distinct = len(set(sizes)) == len(sizes) or keys["kind"] != "beam"
    return is_distinct and len(sizes) > 1 and all(size and (size * 2).denominator == 1 for size in sizes)


def _reactions(answers: Mapping[str, Any]) -> Iterator[Exact]:
    return (value for reaction in answers["reactions"].values() for value in reaction.values())
