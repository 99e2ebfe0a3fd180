"""The closed vocabulary of steps. They hold no prose: a step's `reason` names its narration."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal, Self

from ..algebra.exact import Exact
from ..algebra.plane import Point
from ..algebra.units import Shown
from ..problem.model import Problem
from .body import Body, Vector
from .equations import USUAL, Derivation, Equation, Interval, Result, Sense
from .formula import Formula, Name, Quantity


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
class Step:
    """`facts` are what the narration may mention: formulas, landmarks, equations, results, counts.

    `topic` is set for a step that goes beyond statics.
    """

    reason: str
    facts: Mapping[str, object] = field(default_factory=dict, kw_only=True)
    depth: int = field(default=USUAL, kw_only=True)
    topic: str = field(default="", kw_only=True)


@dataclass(frozen=True, eq=False)
class Remark(Step):
    """Something said, with no working."""


@dataclass(frozen=True, eq=False)
class Heading(Step):
    """What the steps that follow are about."""


@dataclass(frozen=True, eq=False)
class Cut(Step):
    """Where the whole structure is about to be cut. One that `is_crowded` is shown without its loads."""

    structure: Body
    is_crowded: bool = False


@dataclass(frozen=True, eq=False)
class Isolate(Step):
    body: Body


@dataclass(frozen=True, eq=False)
class Balance(Step):
    equations: tuple[Equation, ...]


@dataclass(frozen=True, eq=False)
class Working(Step):
    """A step with algebra. With `is_answer`, its results are what the problem asked for."""

    derivations: tuple[Derivation, ...]
    is_answer: bool = False

    @property
    def found(self) -> dict[Name, Result]:
        return {each.result.name: each.result for each in self.derivations if each.result}

    def with_sense(self, sense: Sense, names: Collection[Name]) -> Self:
        """The same working, with that sense on the results of these names."""
        derivations = (
            replace(each, result=replace(each.result, sense=sense))
            if each.result and each.result.name in names
            else each
            for each in self.derivations
        )
        return replace(self, derivations=tuple(derivations))


@dataclass(frozen=True, eq=False)
class Replace(Working):
    """A distributed load gives way to its resultants."""


@dataclass(frozen=True, eq=False)
class Solve(Working):
    """Unknowns are found from equations."""


@dataclass(frozen=True, eq=False)
class Evaluate(Working):
    """Values follow from what is already known."""


@dataclass(frozen=True, eq=False)
class Check(Step):
    """Equations not used in solving, and lines, that the results must satisfy."""

    equations: tuple[Equation, ...] = ()
    derivations: tuple[Derivation, ...] = ()


@dataclass(frozen=True, eq=False)
class Segment:
    """The internal forces over one interval. N is absent where nothing acts along the member."""

    interval: Interval
    shear: Result
    moment: Result
    normal: Result | None = None

    @property
    def results(self) -> tuple[Result, ...]:
        return (self.shear, self.moment, self.normal) if self.normal else (self.shear, self.moment)


@dataclass(frozen=True, eq=False)
class Collect(Step):
    segments: tuple[Segment, ...]


@dataclass(frozen=True)
class Row:
    """Values at one x; `side` is -1 or 1 just left or right of a jump."""

    at: Exact
    side: int
    values: tuple[Exact, ...]


@dataclass(frozen=True, eq=False)
class Tabulate(Step):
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
class Plot(Step):
    body: Body
    diagrams: tuple[Diagram, ...]
    is_blank: bool = False


@dataclass(frozen=True, eq=False)
class Outline(Step):
    """One internal force drawn on a structure: a diagram along each bar, from its first point."""

    structure: Body
    diagrams: tuple[tuple[tuple[Point, Point], Diagram], ...]


@dataclass(frozen=True, eq=False)
class Sketch(Step):
    """Vectors to scale."""

    vectors: tuple[Vector, ...]
    has_axes: bool = True


@dataclass(frozen=True, eq=False)
class Depict(Step):
    """A picture of what has been found."""

    body: Body


@dataclass(frozen=True)
class Stresses:
    """Over the depth of a section: `samples` are heights with values to draw, and `keys` those to label."""

    name: Name
    samples: tuple[tuple[float, float], ...]
    keys: tuple[tuple[Exact, Quantity], ...]


@dataclass(frozen=True, eq=False)
class Distribute(Step):
    section: Body
    stresses: tuple[Stresses, ...]


@dataclass(frozen=True)
class Word:
    """A table's cell in words. `reason` names its narration."""

    reason: str
    facts: Mapping[str, object] = field(default_factory=dict)


Cell = Formula | Word | None


@dataclass(frozen=True, eq=False)
class Listing(Step):
    """A table. One that `is_recap` only gathers results, as a summary does."""

    header: tuple[Cell, ...]
    rows: tuple[tuple[Cell, ...], ...]
    is_recap: bool = False


@dataclass(frozen=True, eq=False)
class Gap(Step):
    """Left for a student: `room` in millimetres to work in, and a line for each name.

    The sentence of the step that it is `explained_by` stands for its own.
    """

    names: tuple[Name, ...]
    room: float
    explained_by: Step | None = None


@dataclass(frozen=True, eq=False)
class Summarise(Step):
    """`caution` names a sentence that the results must not be read without."""

    results: tuple[Result, ...]
    caution: str = ""


@dataclass(frozen=True, eq=False)
class Compare(Step):
    """Each row holds a value, or None, for each part of the question."""

    rows: tuple[tuple[Name, tuple[Exact | None, ...]], ...]


@dataclass(frozen=True, eq=False)
class Trace:
    """`opening` states the problem. Each of `sections` is a logical page of steps.

    `answers` has the shape of the JSON answers, and is read from the results in the steps.
    The `parts` of a question are read between its opening and its own sections.
    `aside` gives steps that the walkthrough has no need of, but that a student on another route may take.
    """

    problem: Problem
    opening: Isolate
    sections: tuple[tuple[Step, ...], ...]
    answers: Mapping[str, Any]
    parts: Mapping[str, "Trace"] = field(default_factory=dict)
    aside: Callable[[], Iterable[Step]] = tuple

    def steps(self) -> Iterator[Step]:
        for section in self.sections:
            yield from section


def on_topic(topic: str, steps: Iterable[Step]) -> list[Step]:
    return [replace(step, topic=step.topic or topic) for step in steps]


def deeper(depth: int, steps: Iterable[Step]) -> list[Step]:
    """For working that only a reader who asks for detail will see."""
    plain = (replace(step, is_answer=False) if isinstance(step, Working) else step for step in steps)
    return [replace(step, depth=max(depth, step.depth)) for step in plain]
