"""A walkthrough as numbered pages of blocks, ready for any format."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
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
    """One displayed line. `lead` stands to its left, and it starts as far in as `hang` is wide.

    One that `runs_on` is the result of the equation in the row before, and shares its line on paper.
    """

    body: Prose
    lead: Prose = Prose()
    hang: Math = ()
    number: int | None = None
    is_answer: bool = False
    opens_group: bool = False
    note: Prose = Prose()
    runs_on: bool = False


@dataclass(frozen=True)
class Display:
    """On paper its fractions are stacked, unless it `is_slashed`.

    With several `columns`, its rows are bare and short, and are read across. Rows that run on line up after
    an equation `tab` millimetres wide.
    """

    kind: ClassVar[str] = "display"
    rows: tuple[Row, ...]
    is_slashed: bool = False
    columns: int = 1
    tab: float = 0.0

    @property
    def lines(self) -> list[tuple[Row, Row | None]]:
        """Each row that starts a line, with any that runs on from it, which then bears the line's number."""
        followers = (*self.rows[1:], None)
        return [
            (row, replace(follower, number=follower.number or row.number))
            if follower and follower.runs_on
            else (row, None)
            for row, follower in zip(self.rows, followers, strict=False)
            if not row.runs_on
        ]

    @property
    def has_answers(self) -> bool:
        return any(row.is_answer for row in self.rows)

    @property
    def has_numbers(self) -> bool:
        return any(row.number for row in self.rows)


@dataclass(frozen=True)
class Table:
    """One that `is_blank` is to be filled in, so it is ruled, with room to write."""

    kind: ClassVar[str] = "table"
    header: tuple[Prose, ...]
    rows: tuple[tuple[Prose, ...], ...]
    is_blank: bool = False


@dataclass(frozen=True)
class FigureSize:
    """The `width` and `rows` of the paper that a figure is drawn on, and the `scale` it is printed at."""

    width: float = 81.0
    rows: int | None = None
    scale: float = 1.0


@dataclass(frozen=True, eq=False)
class Figure:
    kind: ClassVar[str] = "figure"
    draw: Callable[[Medium], Drawing]
    printer: Printer
    description: Callable[[], Prose] = Prose
    size: FigureSize = FigureSize()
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
    """What one step shows, or as much of it as is on one page.

    A step left out has no blocks, and nor has one that `is_merged` into the step before.
    """

    step: Step
    text: Prose
    printer: Printer
    blocks: tuple[Block, ...] = ()
    number: int | None = None
    is_continued: bool = False
    is_merged: bool = False

    @property
    def is_shown(self) -> bool:
        return bool(self.blocks) or self.is_merged


@dataclass(frozen=True)
class Column:
    """Its width is in millimetres."""

    width: float
    blocks: tuple[Block, ...]


@dataclass(frozen=True)
class Band:
    """A strip across the page. Its `entries` are in the order of reading, which is how a terminal shows them.

    Where it has `columns`, paper sets the same blocks in those, side by side and level at the top.
    """

    entries: tuple[Entry, ...]
    columns: tuple[Column, ...] = ()

    @property
    def blocks(self) -> list[Block]:
        return [block for entry in self.entries for block in entry.blocks]

    @property
    def aside(self) -> Figure | None:
        """The figure that has a column to itself, beside the text."""
        blocks = self.columns[-1].blocks if self.columns else ()
        return blocks[0] if len(blocks) == 1 and isinstance(blocks[0], Figure) else None


@dataclass(frozen=True)
class Page:
    number: int
    head: Prose
    bands: tuple[Band, ...]

    @property
    def entries(self) -> list[Entry]:
        return [entry for band in self.bands for entry in band.entries]

    @property
    def blocks(self) -> list[Block]:
        return [block for band in self.bands for block in band.blocks]


@dataclass(frozen=True)
class Document:
    """Where it `is_compact`, it may have columns, and its sentences start at the margin."""

    trace: Trace
    style: str
    heading: Prose
    answer_mark: Prose
    pages: tuple[Page, ...]
    numbers: Mapping[Equation | Result, int]
    incline_note: Prose = Prose()
    is_compact: bool = False
