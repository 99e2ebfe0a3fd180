"""Floors: tributary areas, and the path of the load from deck to column."""

from ...files.advice import for_each
from ...topic import ExampleChapter, Topic
from .exercises import EXERCISES, LOAD_PATHS
from .keys import KEYS

_EXAMPLES = (
    "office-floor-bay",
    "two-way-slab-on-beams",
    "joists-round-a-stair",
    "column-take-down",
    "floor-with-a-balcony",
)

TOPIC = Topic(
    kind="floor",
    keys=KEYS,
    reader="problem:read_floor",
    solver="solve:solve_floor",
    cross_check="cross_check:cross_check",
    tutoring="tutoring:FloorTutoring",
    has_pressures=True,
    skill=LOAD_PATHS,
    exercises=EXERCISES,
    chapters=(ExampleChapter(220, "Floors and load paths", _EXAMPLES),),
    mistaken_kinds=for_each("tributary, tributary area, load path, take-down, framing", "write kind: floor"),
)
