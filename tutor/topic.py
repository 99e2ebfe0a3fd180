"""All that the rest of the program knows of a topic."""

import random
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from importlib import import_module
from typing import Any, NamedTuple

from .files.forms import Record
from .skills import COMPONENTS, Skill

Generator = Callable[[random.Random], dict[str, Any]]


@dataclass(frozen=True)
class Exercises:
    """Fresh problems for `tutor practice --topic SUBJECT`, with a generator for each level.

    Topics may share a subject, each from its own `first_level`. A problem is drawn again until its
    reactions are as the two flags ask. `levels_for` names the levels that exercise a skill, if not all do.
    """

    subject: str
    skills: Sequence[Skill]
    generators: Sequence[Generator]
    first_level: int = 1
    has_round_reactions: bool = False
    has_distinct_reactions: bool = False
    levels_for: Mapping[Skill, Sequence[int]] = field(default_factory=dict)

    @property
    def levels(self) -> range:
        return range(self.first_level, self.first_level + len(self.generators))


class ExampleChapter(NamedTuple):
    """Of the book of all examples, in the order of `rank`. Neighbours with one title are joined."""

    rank: int
    title: str
    examples: Sequence[str]


@dataclass(frozen=True, kw_only=True)
class Topic:
    """`reader`, `solver` and the like name objects in its folder, as "module:name".

    They load SymPy, so each is imported only when it is used.

    reader: from a file's checked tree to a `Problem`.
    solver: from that problem to a `Trace`.
    cross_check: from the problem and its answers to `Comparison`s with values found by another route.
    stability: from the problem and a `Stability` question to a `Trace` that replies to it alone.
    mechanism: from a problem with `solve_for` and no condition to its `Mechanism`.
    can_size: whether its traces have `limits`, by which `solve_for` may be sized.
    tutoring: a subclass of `Tutoring`, for the names and mistakes that the trace does not give.
    free_bodies: a subclass of `Catalogue`, with the free bodies that a student might choose.
    skill: that of any step that has none of its own.
    has_pressures: whether its loads are per area, so that kPa implies kN, and psf pounds and feet.
    also: other spellings of its `kind`.
    mistaken_kinds: what to type in place of a kind that people expect.
    """

    kind: str
    keys: Record
    reader: str
    solver: str
    cross_check: str = ""
    stability: str = ""
    mechanism: str = ""
    can_size: bool = False
    tutoring: str = ""
    free_bodies: str = ""
    skill: Skill = COMPONENTS
    exercises: Sequence[Exercises] = ()
    chapters: Sequence[ExampleChapter] = ()
    has_pressures: bool = False
    also: Sequence[str] = ()
    mistaken_kinds: Mapping[str, str] = field(default_factory=dict)

    @property
    def skills(self) -> set[Skill]:
        return {self.skill, *(skill for exercises in self.exercises for skill in exercises.skills)}

    def load(self, reference: str) -> Any:
        module, _, name = reference.partition(":")
        return getattr(import_module(f"{__package__}.topics.{self.kind}.{module}"), name)
