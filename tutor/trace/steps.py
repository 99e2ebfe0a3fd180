"""The closed vocabulary of steps. They hold no prose: a step's `reason` has its sentence."""

from collections.abc import Collection, Iterable, Set
from dataclasses import dataclass, field, replace
from typing import ClassVar, Literal, Self

from ..algebra.exact import Exact
from ..algebra.units import Shown
from ..algebra.vectors import Point
from ..model.structure import Member
from ..skills import Skill
from .body import FreeBody
from .equations import USUAL, Derivation, Equation, Interval, Result, Sense
from .formula import Formula, Name, Quantity
from .reasons import Caution, Prompt, Reason, Word
from .scene import Vector


@dataclass(frozen=True)
class Landmark:
    """Something a sentence can point at: "support B", "the 9 kip force"."""

    kind: Literal[
        "left_end",
        "right_end",
        "support",
        "hinge",
        "force",
        "arm",
        "couple",
        "load_start",
        "load_end",
        "point",
        "load_point",
        "stiffness",
    ]
    size: Formula | None = None
    name: str = ""


@dataclass(frozen=True, eq=False)
class BaseStep:
    """`kind` is what the JSON and the narration call it. `serves` is its method, if beyond statics."""

    kind: ClassVar[str]
    reason: Reason
    depth: int = field(default=USUAL, kw_only=True)
    serves: Skill | None = field(default=None, kw_only=True)

    @property
    def method(self) -> Skill | None:
        """The skill beyond statics that it is part of, if any."""
        skill = self.reason.skill
        return self.serves or (skill if skill and skill.is_beyond_statics else None)

    @property
    def member(self) -> Member | None:
        return self.reason.member

    def with_facts(self, **changes: object) -> Self:
        return replace(self, reason=self.reason.with_facts(**changes))


@dataclass(frozen=True, eq=False)
class Remark(BaseStep):
    """Something said, with no working."""

    kind = "remark"


@dataclass(frozen=True, eq=False)
class Heading(BaseStep):
    """What the steps that follow are about."""

    kind = "heading"


@dataclass(frozen=True, eq=False)
class Cut(BaseStep):
    """Where the whole structure is about to be cut. One that `is_crowded` is shown without its loads."""

    kind = "cut"
    structure: FreeBody
    is_crowded: bool = field(default=False, kw_only=True)


@dataclass(frozen=True, eq=False)
class Isolate(BaseStep):
    kind = "isolate"
    body: FreeBody


@dataclass(frozen=True, eq=False)
class Balance(BaseStep):
    kind = "balance"
    equations: tuple[Equation, ...]


@dataclass(frozen=True, eq=False)
class BaseWorking(BaseStep):
    """A step with algebra. With `is_answer`, its results are what the problem asked for."""

    derivations: tuple[Derivation, ...]
    is_answer: bool = field(default=False, kw_only=True)

    @property
    def found(self) -> dict[Name, Result]:
        return {
            derivation.result.name: derivation.result for derivation in self.derivations if derivation.result
        }

    def with_sense(self, sense: Sense, names: Collection[Name]) -> Self:
        """The same working, with that sense on the results of these names."""
        derivations = (
            replace(derivation, result=replace(derivation.result, sense=sense))
            if derivation.result and derivation.result.name in names
            else derivation
            for derivation in self.derivations
        )
        return replace(self, derivations=tuple(derivations))


@dataclass(frozen=True, eq=False)
class Replace(BaseWorking):
    """A distributed load gives way to its resultants."""

    kind = "replace"


@dataclass(frozen=True, eq=False)
class Solve(BaseWorking):
    """Unknowns are found from equations."""

    kind = "solve"


@dataclass(frozen=True, eq=False)
class Evaluate(BaseWorking):
    """Values follow from what is already known."""

    kind = "evaluate"


Working = Replace | Solve | Evaluate


@dataclass(frozen=True, eq=False)
class Check(BaseStep):
    """Equations not used in solving, and lines, that the results must satisfy."""

    kind = "check"
    equations: tuple[Equation, ...] = ()
    derivations: tuple[Derivation, ...] = ()


@dataclass(frozen=True, eq=False)
class SegmentForces:
    """The internal forces over one interval. N is absent where nothing acts along the member."""

    interval: Interval
    shear: Result
    moment: Result
    normal: Result | None = None

    @property
    def results(self) -> tuple[Result, ...]:
        return (self.shear, self.moment, self.normal) if self.normal else (self.shear, self.moment)


@dataclass(frozen=True, eq=False)
class Collect(BaseStep):
    kind = "collect"
    segments: tuple[SegmentForces, ...]

    @property
    def results(self) -> list[Result]:
        return [result for segment in self.segments for result in segment.results]


@dataclass(frozen=True)
class Row:
    """Values at one x; `side` is -1 or 1 just left or right of a jump."""

    at: Exact
    side: int
    values: tuple[Exact, ...]


@dataclass(frozen=True, eq=False)
class Tabulate(BaseStep):
    kind = "tabulate"
    columns: tuple[Name, ...]
    rows: tuple[Row, ...]


@dataclass(frozen=True)
class Piece:
    """One smooth stretch of a diagram, with the interior points at which it peaks."""

    interval: Interval
    function: Exact
    peaks: tuple[Exact, ...] = ()


@dataclass(frozen=True, eq=False)
class Diagram:
    """One with `inflections` is a deflected shape."""

    name: Name
    pieces: tuple[Piece, ...]
    crossings: tuple[Exact, ...] = ()
    positive_down: bool = False
    unit: Shown | None = None
    inflections: tuple[Exact, ...] | None = None


@dataclass(frozen=True, eq=False)
class Plot(BaseStep):
    kind = "plot"
    body: FreeBody
    diagrams: tuple[Diagram, ...]
    is_blank: bool = False


@dataclass(frozen=True, eq=False)
class FrameDiagram(BaseStep):
    """One internal force drawn on a structure: a diagram along each bar, from its first point."""

    kind = "outline"
    structure: FreeBody
    diagrams: tuple[tuple[tuple[Point, Point], Diagram], ...]


@dataclass(frozen=True, eq=False)
class Sketch(BaseStep):
    """Vectors to scale."""

    kind = "sketch"
    vectors: tuple[Vector, ...]
    has_axes: bool = True


@dataclass(frozen=True, eq=False)
class Depict(BaseStep):
    """A picture of what has been found."""

    kind = "depict"
    body: FreeBody


@dataclass(frozen=True)
class Stresses:
    """Over the depth of a section: `samples` are heights with values to draw, and `keys` those to label."""

    name: Name
    samples: tuple[tuple[float, float], ...]
    keys: tuple[tuple[Exact, Quantity], ...]


@dataclass(frozen=True, eq=False)
class StressDiagram(BaseStep):
    kind = "distribute"
    section: FreeBody
    stresses: tuple[Stresses, ...]


Cell = Formula | Word | None


@dataclass(frozen=True, eq=False)
class Listing(BaseStep):
    """A table. One that `is_recap` only gathers results, as a summary does.

    Its values have the digits of answers, and are no fractions, if it is that or if it `is_rounded`.
    """

    kind = "listing"
    header: tuple[Cell, ...]
    rows: tuple[tuple[Cell, ...], ...]
    is_recap: bool = False
    is_rounded: bool = field(default=False, kw_only=True)


@dataclass(frozen=True, eq=False)
class Gap(BaseStep):
    """Left for a student: room to work in, and a line for each name.

    The sentence of the step that it is `explained_by` stands for its own.
    """

    kind = "gap"
    reason: Prompt
    names: tuple[Name, ...] = ()
    explained_by: "Step | None" = None


@dataclass(frozen=True, eq=False)
class Summarise(BaseStep):
    """A spreadsheet of answers has those that are `recorded` first, whether or not they are printed."""

    kind = "summarise"
    results: tuple[Result, ...]
    caution: Caution | None = None
    recorded: tuple[Result, ...] = ()


@dataclass(frozen=True, eq=False)
class Compare(BaseStep):
    """Each row holds a value, or None, for each part of the question."""

    kind = "compare"
    rows: tuple[tuple[Name, tuple[Exact | None, ...]], ...]


# A writer that matches on this and ends with `assert_never` fails to type-check when a kind is added.
Step = (
    Remark
    | Heading
    | Cut
    | Isolate
    | Balance
    | Replace
    | Solve
    | Evaluate
    | Check
    | Collect
    | Tabulate
    | Plot
    | FrameDiagram
    | Sketch
    | Depict
    | StressDiagram
    | Listing
    | Gap
    | Summarise
    | Compare
)


def under(skill: Skill, steps: Iterable[Step]) -> list[Step]:
    """As part of a method beyond statics, unless they are part of one already."""
    return [step if step.method else replace(step, serves=skill) for step in steps]


def about_member(steps: Iterable[Step], member: Member) -> list[Step]:
    return [step.with_facts(member=member) for step in steps]


def deeper(depth: int, steps: Iterable[Step]) -> list[Step]:
    """For working that only a reader who asks for detail will see."""
    plain = (replace(step, is_answer=False) if isinstance(step, Working) else step for step in steps)
    return [replace(step, depth=max(depth, step.depth)) for step in plain]


def marked_as_answer(step: Step, answers: Set[Name]) -> Step:
    """It is an answer just if it finds one of these."""
    return replace(step, is_answer=not answers.isdisjoint(step.found)) if isinstance(step, Working) else step
