"""The buckling of columns."""

from ...files.advice import for_each
from ...topic import ExampleChapter, Topic
from .exercises import COLUMNS, EXERCISES
from .keys import KEYS

TOPIC = Topic(
    kind="column",
    keys=KEYS,
    reader="problem:read_column",
    solver="solve:solve_column",
    cross_check="cross_check:cross_check",
    tutoring="tutoring:ColumnTutoring",
    skill=COLUMNS,
    can_size=True,
    exercises=EXERCISES,
    chapters=(
        ExampleChapter(
            102,
            "Sections, stresses and columns",
            ("tubular-column", "column-braced-one-way", "timber-post-sized"),
        ),
    ),
    mistaken_kinds=for_each("buckling, strut", "write kind: column"),
)
