"""A walkthrough as numbered pages of blocks, ready for any format."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import ClassVar

from ..figures.sheet import Medium
from ..trace.drawing import Drawing
from ..trace.equations import Equation, Result
from ..trace.steps import Step
from ..trace.trace import Trace
from .maths.formulas import Printer
from .maths.layout import Math


@dataclass(frozen=True)
class Prose:
    """Plain text with mathematics in it."""

    spans: tuple[str | Math, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.spans)

    def maths(self) -> Iterator[Math]:
        return (span for span in self.spans if not isinstance(span, str))


@dataclass(frozen=True)
class Title:
    kind: ClassVar[str] = "title"
    text: Prose


@dataclass(frozen=True)
class Paragraph:
    """With a `number`, it opens a step. A `lead` such as "Step 1" runs into its first line."""

    kind: ClassVar[str] = "paragraph"
    text: Prose
    number: int | None = None
    is_statement: bool = False
    lead: Prose = Prose()


@dataclass(frozen=True)
class Row:
    """One displayed line. `lead` stands to its left, and it starts as far in as `hang` is wide."""

    body: Prose
    lead: Prose = Prose()
    hang: Math = ()
    number: int | None = None
    is_answer: bool = False
    opens_group: bool = False
    note: Prose = Prose()


@dataclass(frozen=True)
class Display:
    """On paper its fractions are stacked, unless it `is_slashed`."""

    kind: ClassVar[str] = "display"
    rows: tuple[Row, ...]
    is_slashed: bool = False

    @property
    def has_answers(self) -> bool:
        return any(row.is_answer for row in self.rows)

    @property
    def has_numbers(self) -> bool:
        return any(row.number for row in self.rows)


@dataclass(frozen=True)
class Table:
    kind: ClassVar[str] = "table"
    header: tuple[Prose, ...]
    rows: tuple[tuple[Prose, ...], ...]


@dataclass(frozen=True, eq=False)
class Figure:
    kind: ClassVar[str] = "figure"
    draw: Callable[[Medium], Drawing]
    printer: Printer
    description: Callable[[], Prose] = Prose
    _drawn: dict[Medium, Drawing] = field(default_factory=dict)

    def on(self, medium: Medium) -> Drawing:
        if medium not in self._drawn:
            self._drawn[medium] = self.draw(medium)
        return self._drawn[medium]


@dataclass(frozen=True)
class Room:
    """Left empty to write in. Its height is in millimetres."""

    kind: ClassVar[str] = "room"
    height: float


@dataclass(frozen=True)
class Form:
    """Lines to fill in: a label for each, and what is on it already."""

    kind: ClassVar[str] = "form"
    fields: tuple[tuple[Prose, Prose], ...]


Block = Title | Paragraph | Display | Table | Figure | Room | Form


@dataclass(frozen=True)
class Entry:
    """What one step shows, or as much of it as is on one page. A step left out has no blocks."""

    step: Step
    text: Prose
    printer: Printer
    blocks: tuple[Block, ...] = ()
    number: int | None = None
    is_continued: bool = False


@dataclass(frozen=True)
class Page:
    number: int
    head: Prose
    entries: tuple[Entry, ...]

    @property
    def blocks(self) -> list[Block]:
        return [block for entry in self.entries for block in entry.blocks]


@dataclass(frozen=True)
class Document:
    trace: Trace
    style: str
    heading: Prose
    answer_mark: Prose
    pages: tuple[Page, ...]
    numbers: Mapping[Equation | Result, int]
