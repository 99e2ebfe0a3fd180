"""Rectangular and circular plates under uniform load."""

from ...files.advice import for_each
from ...topic import ExampleChapter, Topic
from .exercises import EXERCISES, PLATES
from .keys import KEYS

_EXAMPLES = (
    "two-way-slab",
    "slab-fixed-on-two-edges",
    "clamped-steel-panel",
    "circular-hatch",
    "slab-on-four-columns",
)
TOPIC = Topic(
    kind="plate",
    keys=KEYS,
    reader="problem:read_plate",
    solver="solve:solve_plate",
    cross_check="cross_check:cross_check",
    tutoring="tutoring:PlateTutoring",
    skill=PLATES,
    exercises=EXERCISES,
    chapters=(ExampleChapter(251, "Grids and plates", _EXAMPLES),),
    has_pressures=True,
    mistaken_kinds=for_each("slab, panel", "write kind: plate"),
)
