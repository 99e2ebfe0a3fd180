"""Pressure vessels, air-supported roofs and prestressed cable nets."""

from ...files.advice import for_each
from ...topic import ExampleChapter, Topic
from .exercises import EXERCISES, MEMBRANES
from .keys import KEYS

_EXAMPLES = ("air-receiver", "gas-sphere-wall", "air-supported-dome", "inflated-vault", "saddle-net")

TOPIC = Topic(
    kind="membrane",
    keys=KEYS,
    reader="read:read_membrane",
    solver="solve:solve_membrane",
    cross_check="cross_check:cross_check",
    tutoring="tutoring:MembraneTutoring",
    skill=MEMBRANES,
    can_size=True,
    has_pressures=True,
    exercises=EXERCISES,
    chapters=(ExampleChapter(260, "Membranes and shells", _EXAMPLES),),
    mistaken_kinds=for_each("vessel, pressure vessel, net, cable net, pneumatic", "write kind: membrane"),
)
