"""A trace as a document: its steps numbered in the order they are read, and gathered into pages."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile
from pathlib import Path

from ..algebra.work_budget import limited
from ..skills import INDETERMINATE
from ..trace.equations import Equation, Result
from ..trace.reasons import Handout, Reason
from ..trace.steps import Heading, Plot, Remark, Step, Summarise
from ..trace.trace import Trace
from .blocks import Blocks
from .document import Block, Display, Document, Entry, Figure, FigureSize, Form, Page, Paragraph, Prose, Title
from .maths.layout import is_rounded
from .numbering import Numbers, StepNumbers
from .pagination import paginate
from .released_templates import has_layout_without_columns
from .running_text import with_sentences_run_together
from .short_rows import with_long_leads_above
from .solved_equations import with_results_beside_equations, with_results_run_on, without_uncited_numbers
from .styles import Style
from .templating import faults_reported
from .user_text import prose_of

# In the manual style. At this scale a label is in 8 pt.
_SMALL = FigureSize(width=44, rows=15, scale=0.9)
_OPENING = FigureSize(width=50, rows=18, scale=0.9)
_DIAGRAMS = FigureSize(width=50, rows=36, scale=0.9)


def compose(
    trace: Trace,
    style: Style | None = None,
    templates: Path | None = None,
    form: Form | None = None,
    settled: Numbers | None = None,
) -> Document:
    budget = max(part.problem.work_budget for part in (trace, *trace.parts.values()))
    with limited(budget, trace.problem.place), faults_reported(templates):
        return _Composer(trace, style or Style(), templates, settled).document(form)


def _rounds(entry: Entry) -> bool:
    rows = (row for block in entry.blocks if isinstance(block, Display) for row in block.rows)
    return any(is_rounded(math) for row in rows for math in row.body.maths())


def _with_remark_after_data(first_page: list[Entry], remark: Paragraph) -> list[Entry]:
    """After the opening, and any sentences of data that go on from a teacher's own statement."""
    opening, *others = first_page
    data = takewhile(
        lambda entry: isinstance(entry.step, Remark) and entry.step.reason.handout is Handout.GIVEN, others
    )
    *earlier, last = opening, *data
    return [*earlier, replace(last, blocks=(*last.blocks, remark)), *others[len(earlier) :]]


class _Composer:
    def __init__(self, trace: Trace, style: Style, templates: Path | None, settled: Numbers | None) -> None:
        self.trace, self.problem, self.style = trace, trace.problem, style
        self.numbers: dict[Equation | Result, int] = dict(settled.equations) if settled else {}
        self.parts = {
            name: Blocks(part, style, self.numbers, templates, is_a_part=True)
            for name, part in trace.parts.items()
        }
        self.whole = Blocks(trace, style, self.numbers, templates, self.parts)
        self.step_numbers = StepNumbers(style, settled)
        self.said_once: set[type[Reason]] = set()
        self.is_compact = style.is_manual and not has_layout_without_columns(templates)

    def document(self, form: Form | None) -> Document:
        opening = self._opening(self.whole, prose_of(self.problem.title), needs_statement=True)
        logical_pages = [
            logical_page for name, part in self.parts.items() for logical_page in self._part(name, part)
        ]
        closing = self._logical_pages(self.whole)
        if logical_pages and closing:
            logical_pages[-1] += closing.pop(0)
        logical_pages += closing
        logical_pages[0].insert(0, replace(opening, blocks=(form, *opening.blocks)) if form else opening)
        tell = self.whole.narrator.tell
        if any(_rounds(entry) for logical_page in logical_pages for entry in logical_page):
            remark = Paragraph(tell("page", "rounding", {"digits": self.problem.notation.digits}))
            logical_pages[0] = _with_remark_after_data(logical_pages[0], remark)
        if self.style.is_manual:
            logical_pages = [self._tightened([entry for page in logical_pages for entry in page])]
        sheets = paginate(logical_pages, are_full=self.style.is_manual, is_compact=self.is_compact)
        pages = (
            Page(number, self._head(number, len(sheets)), bands) for number, bands in enumerate(sheets, 1)
        )
        is_indeterminate = any(step.method == INDETERMINATE for step in self.trace.steps())
        heading = prose_of(self.problem.heading) or tell(
            "page", "heading", {"is_indeterminate": is_indeterminate}
        )
        return Document(
            self.trace,
            self.style.name,
            heading,
            tell("page", "answer"),
            tuple(pages),
            self.numbers,
            tell("page", "incline"),
            self.is_compact,
        )

    def _tightened(self, entries: list[Entry]) -> list[Entry]:
        if not self.is_compact:
            return entries
        if not self.style.gives_reasons:
            entries = with_results_beside_equations(entries, self.whole.narrator.tell("manual", "idle"))
            entries = list(map(with_results_run_on, without_uncited_numbers(entries)))
        return with_sentences_run_together(entries)

    def _blocks(self, source: Blocks, step: Step) -> Iterator[Block]:
        is_to_draw_on = isinstance(step, Plot) and step.is_blank
        for block in source.of(step):
            if self.is_compact and isinstance(block, Figure) and not is_to_draw_on:
                size = _DIAGRAMS if isinstance(step, Plot) else _SMALL
                yield replace(block, size=_OPENING if step is source.trace.opening else size)
            elif isinstance(block, Display):
                yield with_long_leads_above(block)
            else:
                yield block

    def _head(self, number: int, count: int) -> Prose:
        label = prose_of(self.problem.label)
        facts = {"number": number, "count": count, "has_label": bool(label)}
        return Prose(label.spans + self.whole.narrator.tell("page", "head", facts).spans)

    def _part(self, name: str, part: Blocks) -> list[list[Entry]]:
        title = prose_of(part.trace.problem.title)
        lead = part.narrator.tell("page", "part", {"name": name})
        opening = self._opening(
            part, Prose((*lead.spans, " ", *title.spans)), needs_statement=not self.problem.statement
        )
        first, *rest = self._logical_pages(part)
        return [[opening, *first], *rest]

    def _opening(self, source: Blocks, title: Prose, *, needs_statement: bool) -> Entry:
        step, problem = source.trace.opening, source.trace.problem
        text = source.statement()
        blocks: list[Block] = [Title(title)] if title else []
        if problem.statement or needs_statement:
            is_question = self.style.is_manual and source is self.whole
            lead = (
                prose_of(problem.label) or source.narrator.tell("manual", "question")
                if is_question
                else Prose()
            )
            blocks.append(Paragraph(text, is_statement=True, lead=lead))
        if not source.trace.parts:
            blocks += self._blocks(source, step)
        return Entry(step, text, source.printer, tuple(blocks))

    def _logical_pages(self, source: Blocks) -> list[list[Entry]]:
        return [list(self._entries(source, logical_page)) for logical_page in source.trace.pages]

    def _entries(self, source: Blocks, steps: tuple[Step, ...]) -> Iterator[Entry]:
        for step in steps:
            # The parts of a question share one statement of the signs.
            is_repeat = type(step.reason) in self.said_once
            if step.reason.is_said_once and self.style.shows(step):
                self.said_once.add(type(step.reason))
            text = source.narrator.step(step, is_manual=self.style.is_manual)
            entry = Entry(step, text, source.printer)
            yield self._shown(source, entry) if source.shows(step) and not is_repeat else entry

    def _shown(self, source: Blocks, entry: Entry) -> Entry:
        shown, lead, number = (
            list(self._blocks(source, entry.step)),
            Prose(),
            self.step_numbers.of(entry.step),
        )
        if number and self.style.is_manual:
            lead = source.narrator.tell("manual", "step", {"number": number})
        first = (
            Title(entry.text)
            if isinstance(entry.step, Heading | Summarise)
            else Paragraph(entry.text, number, lead=lead)
        )
        blocks = [first, *shown] if entry.text else shown
        return replace(entry, blocks=tuple(blocks), number=number)
