"""The subjects, levels and skills that the topics offer for practice. Nothing here loads SymPy."""

from functools import cache
from typing import NamedTuple

from ..skills import SHARED_SKILLS, Skill
from ..topic import Exercises, Generator
from ..topic_table import all_topics


class Level(NamedTuple):
    kind: str
    exercises: Exercises
    generator: Generator


@cache
def subjects() -> dict[str, dict[int, Level]]:
    """What `--topic` takes, in the order of a course, each with its levels."""
    offered = [(topic.kind, exercises) for topic in all_topics() for exercises in topic.exercises]
    found: dict[str, dict[int, Level]] = {}
    for kind, exercises in sorted(offered, key=lambda pair: (min(pair[1].skills), pair[1].first_level)):
        for number, generator in zip(exercises.levels, exercises.generators, strict=True):
            found.setdefault(exercises.subject, {})[number] = Level(kind, exercises, generator)
    return found


def all_skills() -> list[Skill]:
    return sorted({*SHARED_SKILLS, *(skill for topic in all_topics() for skill in topic.skills)})
