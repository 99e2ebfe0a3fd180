"""Grids: beams that cross on one level, and share their loads."""

from ...files.advice import for_each
from ...topic import ExampleChapter, Topic
from .exercises import EXERCISES, GRIDS
from .keys import KEYS

_EXAMPLES = (
    "two-crossing-beams",
    "crossing-beams-in-symbols",
    "cantilever-on-a-girder",
    "two-by-two-grid",
    "spreader-across-joists",
)

TOPIC = Topic(
    kind="grid",
    keys=KEYS,
    reader="read:read_grid",
    solver="solve:solve_grid",
    cross_check="cross_check:cross_check",
    tutoring="tutoring:GridTutoring",
    skill=GRIDS,
    exercises=EXERCISES,
    chapters=(ExampleChapter(250, "Grids and plates", _EXAMPLES),),
    also=("grillage",),
    mistaken_kinds=for_each("crossing beams, crossed beams, beam grid", "write kind: grid"),
)
