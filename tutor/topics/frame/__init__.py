"""Frames: reactions, the forces at pins, and N, V and M in each member."""

from ...files.advice import for_each
from ...topic import ExampleChapter, Topic
from .exercises import EXERCISES
from .keys import KEYS

TOPIC = Topic(
    kind="frame",
    keys=KEYS,
    reader="read:read_frame",
    solver="solve:solve_frame",
    stability="stability:classify",
    mechanism="mechanism:as_mechanism",
    tutoring="by_method:tutoring_for",
    free_bodies="by_method:catalogue_for",
    exercises=EXERCISES,
    chapters=(
        ExampleChapter(50, "Frames", ("portal-frame", "bracket-with-a-strut", "three-hinged-gable")),
        ExampleChapter(
            91,
            "Indeterminate structures",
            ("two-hinged-portal", "frame-without-sway", "portal-stiffness-ratio"),
        ),
        ExampleChapter(111, "Questions", ("forces-at-a-point-of-a-frame",)),
        ExampleChapter(
            230,
            "Approximate analysis of frames",
            ("portal-method", "cantilever-method", "girders-by-inflection-points"),
        ),
    ),
    mistaken_kinds=for_each("portal, portal frame", "write kind: frame"),
)
