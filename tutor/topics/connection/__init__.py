"""Bolts, rivets, pins and fillet welds that are loaded in their own plane."""

from ...files.advice import for_each
from ...topic import ExampleChapter, Topic
from .exercises import CONNECTIONS, EXERCISES
from .keys import KEYS

TOPIC = Topic(
    kind="connection",
    keys=KEYS,
    reader="read:read_connection",
    solver="solve:solve_connection",
    cross_check="cross_check:cross_check",
    tutoring="tutoring:ConnectionTutoring",
    can_size=True,
    skill=CONNECTIONS,
    exercises=EXERCISES,
    chapters=(
        ExampleChapter(
            240,
            "Connections",
            ("bolted-splice", "hanger-pin", "welded-tie", "bolted-bracket", "welded-bracket"),
        ),
    ),
    mistaken_kinds=for_each("bolt, bolts, rivets, weld, welds, joint, bolt group", "write kind: connection"),
)
