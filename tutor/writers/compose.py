"""Each step of a trace as blocks, numbered in the order they are read."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from ..algebra.units import LENGTH
from ..figures.bodies import draw_body
from ..figures.diagrams import draw_plot
from ..trace.body import Body
from ..trace.equations import Derivation, Equation, Result
from ..trace.formula import POSITION, Formula, Quantity
from ..trace.steps import Balance, Check, Collect, Cut, Isolate, Plot, Remark, Step, Tabulate, Trace, Working
from .algebra_rows import derivation_rows, equation_row
from .document import Block, Display, Document, Entry, Figure, Page, Paragraph, Prose, Row, Table, Title
from .maths.as_latex import width
from .maths.formulas import Printer
from .maths.layout import equated, is_rounded
from .narration import Narrator
from .pagination import paginate
from .paper import paper_medium
from .templating import faults_reported
from .user_text import prose_of

# In ems. A longer lead takes a line of its own.
_LONGEST_LEAD = 13


def compose(trace: Trace, templates: Path | None = None) -> Document:
    with faults_reported(templates):
        return _Composer(trace, templates).document()


class _Composer:
    def __init__(self, trace: Trace, templates: Path | None) -> None:
        self.trace, self.problem = trace, trace.problem
        self.printer = Printer(self.problem.notation, self.problem.order)
        self.numbers: dict[Equation | Result, int] = {}
        common = {**trace.opening.facts, "problem": self.problem, "units": self.problem.notation.units}
        self.narrator = Narrator(self.printer, self.numbers, common, templates)
        self.steps_so_far = 0
        self.has_rounded = False

    def document(self) -> Document:
        sections = [[self._entry(step) for step in section] for section in self.trace.sections]
        sections[0].insert(0, Entry(self.trace.opening, tuple(self._opening())))
        paper = paper_medium(self.printer)
        sheets = paginate(sections, paper)
        pages = (
            Page(number, self._head(number, len(sheets)), tuple(entries))
            for number, entries in enumerate(sheets, 1)
        )
        heading = prose_of(self.problem.heading) or self.narrator.tell("page", "heading")
        answer_mark = self.narrator.tell("page", "answer")
        return Document(self.trace, heading, answer_mark, tuple(pages), self.numbers, self.printer, paper)

    def _head(self, number: int, count: int) -> Prose:
        label = prose_of(self.problem.label)
        words = self.narrator.tell(
            "page", "head", {"number": number, "count": count, "has_label": bool(label)}
        )
        return Prose(label.spans + words.spans)

    def _opening(self) -> Iterator[Block]:
        opening = self.trace.opening
        if self.problem.title:
            yield Title(prose_of(self.problem.title))
        statement = prose_of(self.problem.statement) or self.narrator.tell("statement", opening.reason)
        yield Paragraph(statement, is_statement=True)
        yield self._figure(opening.body)

    def _entry(self, step: Step) -> Entry:
        shown = list(self._shown(step))
        text = self.narrator.tell(type(step).__name__.lower(), step.reason, step.facts)
        # Equations belong to the step that drew their free body.
        is_numbered = not isinstance(step, Remark | Balance)
        self.steps_so_far += is_numbered
        blocks = [Paragraph(text, self.steps_so_far if is_numbered else None), *shown]
        rows = (row for block in shown if isinstance(block, Display) for row in block.rows)
        if not self.has_rounded and any(is_rounded(math) for row in rows for math in row.body.maths()):
            self.has_rounded = True
            blocks.append(Paragraph(self.narrator.tell("page", "rounding")))
        return Entry(step, tuple(blocks))

    def _shown(self, step: Step) -> Iterator[Block]:
        match step:
            case Cut():
                yield self._figure(step.structure)
            case Isolate():
                yield self._figure(step.body)
            case Balance():
                yield Display(tuple(self._equations(step.equations, False)))
            case Working():
                yield Display(tuple(self._working(step.derivations, step.is_answer)))
            case Check():
                yield Display(
                    (*self._equations(step.equations, True), *self._working(step.derivations, False))
                )
            case Collect():
                yield Display(tuple(self._collected(step)))
            case Tabulate():
                yield self._table(step)
            case Plot():
                yield Figure(lambda medium: draw_plot(step, self.problem, medium))

    def _figure(self, body: Body) -> Figure:
        return Figure(lambda medium: draw_body(body, self.problem.order, medium))

    def _number(self, item: Equation | Result | None) -> int | None:
        return self.numbers.setdefault(item, len(self.numbers) + 1) if item and item.numbered else None

    def _equations(self, equations: Sequence[Equation], is_check: bool) -> Iterator[Row]:
        for equation in equations:
            yield replace(equation_row(self.printer, equation, is_check), number=self._number(equation))

    def _working(self, derivations: Sequence[Derivation], is_answer: bool) -> Iterator[Row]:
        for derivation in derivations:
            rows, result = derivation_rows(self.printer, derivation), derivation.result
            # Which equation gives a segment's V or M goes without saying.
            if derivation.source and not (result and result.interval):
                rows[0] = replace(
                    rows[0], lead=self.narrator.tell("page", "source", {"source": derivation.source})
                )
            rows[-1] = replace(rows[-1], number=self._number(result), is_answer=is_answer and bool(result))
            yield from rows
        last = derivations[-1].result if derivations else None
        if last and last.interval:
            yield Row(self.narrator.tell("page", "interval", {"interval": last.interval}), opens_group=True)

    def _collected(self, step: Collect) -> Iterator[Row]:
        intervals = [self.printer.interval(segment.interval) for segment in step.segments]
        is_beside = max(map(width, intervals)) <= _LONGEST_LEAD
        for segment, interval in zip(step.segments, intervals, strict=True):
            if not is_beside:
                yield Row(Prose((interval, ":")), opens_group=True)
            for index, result in enumerate(segment.results):
                math = equated([self.printer.formula(result.name), *self.printer.result(result)])
                opens = is_beside and not index
                yield Row(
                    Prose((math,)), Prose((interval, ":") if opens else ()), is_answer=True, opens_group=opens
                )

    def _table(self, step: Tabulate) -> Table:
        def cell(quantity: Quantity, side: int = 0) -> Prose:
            value = Prose((self.printer.short(quantity),))
            return (
                Prose((*value.spans, *self.narrator.tell("page", "side", {"side": side}).spans))
                if side
                else value
            )

        names: tuple[Formula, ...] = (POSITION, *step.columns)
        rows = (
            (
                cell(Quantity(row.at, LENGTH), row.side),
                *(
                    cell(Quantity(value, name.dimension))
                    for value, name in zip(row.values, step.columns, strict=True)
                ),
            )
            for row in step.rows
        )
        return Table(tuple(Prose((self.printer.formula(name),)) for name in names), tuple(rows))
