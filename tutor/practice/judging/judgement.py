"""What the judge is told of a student, and what it says of a line."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from ...algebra.exact import Exact
from ...trace.formula import Formula, Name, Quantity
from ..mistakes.findings import Finding, ids_of
from ..naming.asked_spellings import Preference
from ..reading.headings import Heading
from ..reading.readings import UnreadableError
from ..reading.terms import Side, Term
from .lesson import Lesson
from .taking import Assumed, Taking
from .variables import Segment, Variable

if TYPE_CHECKING:
    from ..deformation.routes import Route


@dataclass(frozen=True)
class Situation:
    """Where the student stands.

    `believed` holds their own earlier wrong values, `taking` the senses that they have settled, and `defined`
    their own names. A key of the `notation` has that one meaning, whatever else it might be.
    One who is `in_lesson` may turn to another segment, and may use only what they have established.
    `place` is the x by which the segment was chosen, if it was. Symbols with `settings` have those values.
    """

    segment: Segment | None = None
    asked: Sequence[Variable] = ()
    established: Collection[Variable] = ()
    believed: Mapping[Variable, Exact] = field(default_factory=dict)
    preference: Preference = field(default_factory=Preference)
    taking: Taking = field(default_factory=Taking)
    defined: Mapping[str, Variable] = field(default_factory=dict)
    notation: Mapping[str, Variable | Exact] = field(default_factory=dict)
    in_lesson: bool = False
    place: Exact | None = None
    settings: Mapping[str, Exact] = field(default_factory=dict)


@dataclass(frozen=True)
class Echo:
    spans: tuple[str | Formula, ...]
    outcome: Quantity | None = None


@dataclass(frozen=True)
class SenseQuestion:
    """The line is right if the student takes these `senses`, each given with the name of its quantity.

    `yes` and `no` are all that is settled after either answer.
    """

    senses: tuple[tuple[Name, Assumed], ...]
    yes: Taking
    no: Taking


@dataclass(frozen=True)
class Judgement:
    """`reason` names the sentence to say, and `notes` any that follow it.

    `claimed` holds each variable that was set equal to a value. It, `equations` and the `terms` of the last
    equation are in the solver's senses, and the `statements` are as they were read.
    A right line settles the senses in `taking`. `defines` holds the student's new names, and `segment` is the
    one that the line is about. A wrong line has a `question` if it would be right in other senses.
    """

    verdict: Literal["correct", "incorrect", "unreadable"]
    reason: str
    reading: tuple[Echo, ...] = ()
    findings: tuple[Finding, ...] = ()
    facts: Mapping[str, object] = field(default_factory=dict)
    claimed: Mapping[Variable, Exact] = field(default_factory=dict)
    equations: tuple[Mapping[Variable, float], ...] = ()
    typed: str = ""
    taking: Taking = field(default_factory=Taking)
    question: SenseQuestion | None = None
    defines: Mapping[str, Variable] = field(default_factory=dict)
    segment: Segment | None = None
    statements: tuple[Sequence[Side], ...] = ()
    headings: tuple[Heading, ...] = ()
    terms: Sequence[Term] = ()
    route: "Route | None" = None
    notes: tuple[tuple[str, Mapping[str, object]], ...] = ()

    @property
    def mistakes(self) -> list[str]:
        return ids_of(self.findings)

    @property
    def named(self) -> set[Variable]:
        """The unknowns in its equations."""
        return {variable for equation in self.equations for variable in equation}

    @property
    def is_true(self) -> bool:
        """Whether or not it gets anywhere."""
        return self.verdict == "correct" or self.reason == "no_progress"


Judging = Callable[[Lesson, Situation, str], Judgement]


def unreadable(error: UnreadableError) -> Judgement:
    return Judgement(
        "unreadable",
        "unreadable",
        facts={"cause": error.cause, "text": error.text, "at": error.at, "word": error.word},
    )


def mistaken(*findings: Finding) -> Judgement:
    return Judgement("incorrect", "mistaken", findings=findings)
