"""Thin shells: domes, tanks, long barrels and hyperbolic paraboloids."""

from ...files.advice import for_each
from ...topic import ExampleChapter, Topic
from .exercises import EXERCISES, SHELLS
from .keys import KEYS

_EXAMPLES = (
    "concrete-dome",
    "dome-with-lantern",
    "water-tank",
    "barrel-roof",
    "saddle-roof",
    "umbrella-roof",
)

TOPIC = Topic(
    kind="shell",
    keys=KEYS,
    reader="read:read_shell",
    solver="solve:solve_shell",
    cross_check="cross_check:cross_check",
    tutoring="tutoring:ShellTutoring",
    has_pressures=True,
    skill=SHELLS,
    exercises=EXERCISES,
    chapters=(ExampleChapter(261, "Membranes and shells", _EXAMPLES),),
    mistaken_kinds={
        **for_each("dome, tank, barrel, saddle, umbrella", "write kind: shell, and give that as its 'shape'"),
        **for_each("hypar", "write kind: shell, with shape: saddle or shape: umbrella"),
    },
)
