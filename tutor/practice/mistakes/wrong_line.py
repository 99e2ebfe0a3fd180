"""A wrong equation, with all that is known of how the student came to write it."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from ...algebra.exact import Exact
from ...algebra.vectors import Point
from ..judging.lesson import Lesson
from ..judging.samples import Samples
from ..judging.variables import Segment, Variable
from ..reading.terms import Side, Term


@dataclass(frozen=True)
class WrongLine:
    """`terms` should add up to zero, and do not. `subject` is the variable that stands alone, if one does.

    In a chain a = b = c, `sides` holds them all, and `wrong_side` is the first that differs from a.
    A heading may give the `axis` of the sum, the `centre` of its moments, and the `joint` that it is for.
    The student has settled which way each of `fixed_senses` points, and `believed` some wrong values.
    """

    lesson: Lesson
    segment: Segment | None
    samples: Samples
    terms: Sequence[Term]
    subject: Variable | None = None
    sides: Sequence[Side] = ()
    wrong_side: int = 1
    axis: Literal["x", "y", "moment"] | None = None
    centre: Point | None = None
    joint: str | None = None
    fixed_senses: Collection[Variable] = ()
    believed: Mapping[Variable, Exact] = field(default_factory=dict)
    established: Collection[Variable] = ()
