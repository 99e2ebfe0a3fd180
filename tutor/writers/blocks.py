"""What each kind of step shows under its sentence."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import assert_never

from ..algebra.exact import Exact
from ..algebra.units import LENGTH
from ..figures.bodies import draw_body
from ..figures.diagrams import draw_plot
from ..figures.frame_diagrams import draw_outline
from ..figures.regions import draw_stresses
from ..figures.sheet import Medium
from ..figures.vectors import draw_vectors
from ..trace.body import FreeBody
from ..trace.drawing import Drawing
from ..trace.equations import Equation, Result
from ..trace.formula import POSITION, Formula, Name, Quantity
from ..trace.reasons import Reason, Word
from ..trace.steps import (
    Balance,
    Cell,
    Check,
    Collect,
    Compare,
    Cut,
    Depict,
    Evaluate,
    FrameDiagram,
    Gap,
    Heading,
    Isolate,
    Listing,
    Plot,
    Remark,
    Replace,
    Sketch,
    Solve,
    Step,
    StressDiagram,
    Summarise,
    Tabulate,
)
from ..trace.trace import Reply, Trace
from .answer_lines import GapBlocks
from .document import Block, Display, Figure, Paragraph, Prose, Row, Table
from .maths.as_latex import width
from .maths.formulas import Printer
from .maths.layout import Math, equated
from .narration import Narrator
from .sandbox import for_templates
from .styles import Style
from .user_text import prose_of
from .wording import wording
from .working_rows import WorkingRows

# In ems. A longer lead takes a line of its own.
_LONGEST_LEAD = 13


def _as_cut(step: Cut) -> FreeBody:
    if step.is_crowded:
        return step.structure.with_scene(distributed_loads=()).with_actions(())
    return step.structure


def _without_full_stop(prose: Prose) -> tuple[str | Math, ...]:
    *earlier, last = prose.spans
    return (*earlier, last.removesuffix(".") if isinstance(last, str) else last)


class Blocks:
    """For one problem. `numbers` grows as equations are shown, and is shared by the parts of a question."""

    def __init__(
        self,
        trace: Trace,
        style: Style,
        numbers: dict[Equation | Result, int],
        templates: Path | None,
        parts: Mapping[str, "Blocks"] | None = None,
        *,
        is_a_part: bool = False,
    ) -> None:
        self.trace, self.style, self.numbers, self.parts = trace, style, numbers, parts or {}
        self.problem = trace.problem
        self.printer = Printer(trace.notation, self.problem.order)
        common = {**trace.opening.reason.facts, "problem": self.problem, "units": self.problem.notation.units}
        self._is_a_part = is_a_part
        self.narrator = Narrator(self.printer, numbers, common, wording(self.problem.kind, templates))
        self._rows = WorkingRows(trace, style, numbers, self.narrator)

    def statement(self, stated: Reason | None = None) -> Prose:
        """The teacher's own, or else the topic's, which goes on to ask any questions."""
        if self.problem.statement:
            return prose_of(self.problem.statement)
        described = self.narrator.phrase(stated or self.trace.opening.reason)
        if not self.trace.replies:
            return described
        wanted = [
            (self._letter(index), self.narrator.phrase(reply.wanted))
            for index, reply in enumerate(self.trace.replies)
        ]
        asked = self.narrator.tell("page", "questions", {"wanted": wanted})
        return Prose((*described.spans, " ", *asked.spans)) if described else asked

    def shows(self, step: Step) -> bool:
        """Several questions end with their answers by their letters, whatever the style."""
        is_lettered = isinstance(step, Summarise) and len(self.trace.replies) > 1
        return is_lettered or self.style.shows(step)

    def in_one_line(self, summary: Summarise) -> Prose:
        """For the answer key of a book."""
        spans: list[str | Math] = []
        for row in self._summary_rows(summary):
            lead = (*row.lead.spans, "\xa0") if row.lead else ()
            spans += (*([";  "] if spans else []), *lead, *_without_full_stop(row.body))
        if summary.caution:
            spans += (". ", *self.narrator.phrase(summary.caution).spans)
        return Prose(tuple(spans))

    def _letter(self, index: int) -> Prose:
        if len(self.trace.replies) == 1:
            return Prose()
        return self.narrator.tell("page", "question", {"number": index + 1, "is_in_a_part": self._is_a_part})

    def of(self, step: Step) -> Iterator[Block]:
        for block in self._blocks(step):
            yield replace(block, is_slashed=self.style.is_manual) if isinstance(block, Display) else block

    def _blocks(self, step: Step) -> Iterator[Block]:
        match step:
            case Remark() | Heading():
                return
            case Cut():
                if not self.style.is_manual:
                    yield self._body(_as_cut(step))
            case Isolate() | Depict():
                yield self._body(step.body)
            case Plot() | FrameDiagram() | StressDiagram() | Sketch():
                yield self._diagrams(step)
            case Balance():
                yield Display(tuple(self._rows.of_equations(step.equations, is_check=False)))
            case Replace() | Solve() | Evaluate():
                yield Display(tuple(self._rows.of_step(step)))
            case Check():
                equations = self._rows.of_equations(step.equations, is_check=True)
                yield Display((*equations, *self._rows.of_step(step)))
            case Collect():
                yield Display(tuple(self._collected(step)))
            case Summarise():
                yield from self._summary(step)
            case Tabulate():
                yield self._table(step)
            case Listing():
                listed = partial(self._listed, is_rounded=step.is_recap or step.is_rounded)
                header, *rows = (tuple(map(listed, row)) for row in (step.header, *step.rows))
                yield Table(header, tuple(rows))
            case Compare():
                yield self._comparison(step)
            case Gap():
                yield from GapBlocks(self.printer, self.trace.replies, self._letter, self.of).of(step)
            case _:
                assert_never(step)

    def _body(self, body: FreeBody) -> Figure:
        draw = partial(draw_body, body, self.problem.order)
        if illustration := body.scene.illustration:
            return self._figure(draw, "illustration", subject=illustration.subject, views=illustration.views)
        return self._figure(draw, "body", body=body)

    def _diagrams(self, step: Plot | FrameDiagram | StressDiagram | Sketch) -> Figure:
        problem = self.problem
        match step:
            case Plot():
                draw = partial(draw_plot, step, problem)
                return self._figure(draw, "diagrams", diagrams=step.diagrams, is_blank=step.is_blank)
            case FrameDiagram():
                diagrams = [diagram for _, diagram in step.diagrams]
                return self._figure(
                    partial(draw_outline, step, problem), "diagrams", diagrams=diagrams, is_blank=False
                )
            case StressDiagram():
                return self._figure(
                    partial(draw_stresses, step, problem.order), "stresses", stresses=step.stresses
                )
            case Sketch():
                return self._figure(
                    partial(draw_vectors, step, problem.order), "vectors", vectors=step.vectors
                )

    def _figure(self, draw: Callable[[Medium], Drawing], block: str, **facts: object) -> Figure:
        describe = for_templates(partial(self.narrator.tell, "figures", block, facts))
        return Figure(draw, self.printer, describe)

    def _summary(self, step: Summarise) -> Iterator[Block]:
        yield Display(tuple(self._summary_rows(step)))
        if step.caution:
            yield Paragraph(self.narrator.phrase(step.caution))

    def _summary_rows(self, step: Summarise) -> Iterator[Row]:
        if not self.trace.replies:
            yield from (Row(self._result(result)) for result in step.results)
        for index, reply in enumerate(self.trace.replies):
            yield from self._reply(reply, self._letter(index))

    def _reply(self, reply: Reply, letter: Prose) -> Iterator[Row]:
        bodies = [self._result(result) for result in reply.results]
        if reply.verdict:
            bodies.insert(0, self.narrator.phrase(reply.verdict))
        for index, body in enumerate(bodies):
            yield Row(body) if index else Row(body, letter)

    def _result(self, result: Result) -> Prose:
        """Only its last form, but for a problem in symbols, whose exact form is the point."""
        stated = self.printer.result(result)
        if result.value.symbols and len(stated.forms) > 1:
            return Prose((equated([self.printer.formula(result.name), stated.math]),))
        return Prose((equated([self.printer.formula(result.name), stated.last_form]),))

    def _collected(self, step: Collect) -> Iterator[Row]:
        intervals = [self.printer.interval(segment.interval) for segment in step.segments]
        is_beside = max(map(width, intervals)) <= _LONGEST_LEAD
        for segment, interval in zip(step.segments, intervals, strict=True):
            if not is_beside:
                yield Row(Prose((interval, ":")), opens_group=True)
            for index, result in enumerate(segment.results):
                opens = is_beside and not index
                lead = Prose((interval, ":") if opens else ())
                yield Row(self._result(result), lead, is_answer=True, opens_group=opens)

    def _cell(self, quantity: Quantity) -> Prose:
        return Prose((self.printer.short(quantity),))

    def _listed(self, cell: Cell, *, is_rounded: bool) -> Prose:
        """A table of working has the working's digits, so that its rows check too."""
        if isinstance(cell, Word):
            return self.narrator.phrase(cell)
        if is_rounded and isinstance(cell, Quantity):
            return self._cell(cell)
        return Prose((self.printer.formula(cell),) if cell else ())

    def _table(self, step: Tabulate) -> Table:
        rows = []
        for row in step.rows:
            side = self.narrator.tell("page", "side", {"side": row.side}).spans if row.side else ()
            values = (
                Quantity(value, name.dimension) for value, name in zip(row.values, step.columns, strict=True)
            )
            rows.append(
                (Prose((*self._cell(Quantity(row.at, LENGTH)).spans, *side)), *map(self._cell, values))
            )
        names: tuple[Formula, ...] = (POSITION, *step.columns)
        return Table(tuple(Prose((self.printer.formula(name),)) for name in names), tuple(rows))

    def _compared(self, name: Name, value: Exact) -> Quantity:
        """In the unit that the part gives it in, such as MPa."""
        units = (result.unit for result in self.trace.summarised() if result.name.role is name.role)
        return Quantity(value, name.dimension, next(filter(None, units), None))

    def _comparison(self, step: Compare) -> Table:
        tell = self.narrator.tell
        rows = []
        for name, values in step.rows:
            cells = (
                tell("page", "no_value") if value is None else part._cell(part._compared(name, value))
                for value, part in zip(values, self.parts.values(), strict=True)
            )
            rows.append((Prose((self.printer.formula(name),)), *cells))
        return Table((Prose(), *(tell("page", "part", {"name": name}) for name in self.parts)), tuple(rows))
