"""The rows of one problem's equations and working, in one style."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from ..model.questions import WholeSolution
from ..trace.equations import FINEST, Derivation, Equation, Line, Result
from ..trace.formula import Name, Quantity
from ..trace.rewriting import written_names
from ..trace.steps import Check, Solve, Working
from ..trace.trace import Trace
from .algebra_rows import (
    Worked,
    chained_rows,
    equation_row,
    stacked_rows,
    worked,
)
from .document import Prose, Row
from .maths.formulas import Printer
from .maths.layout import EQUALS
from .narration import Narrator
from .shown_lines import is_system, shown_lines, simultaneous_runs, system_line
from .styles import Style
from .working_digits import Equality, printer_for_system, printer_for_zero, result_as_printed


class WorkingRows:
    """`numbers` grows as equations are shown."""

    def __init__(
        self, trace: Trace, style: Style, numbers: dict[Equation | Result, int], narrator: Narrator
    ) -> None:
        self.trace, self.style, self.numbers = trace, style, numbers
        self.narrator, self.printer = narrator, narrator.printer
        self._worked: dict[Derivation, Worked] = {}
        self._system_printers: dict[Derivation, Printer] = {}

    def of_equations(self, equations: Sequence[Equation], *, is_check: bool) -> Iterator[Row]:
        for equation in equations:
            printer = (
                printer_for_zero(self.printer, equation.sides) if is_check else self._printer_of(equation)
            )
            row = equation_row(printer, equation, is_check=is_check)
            yield replace(row, number=self._number(equation))

    def of_step(self, step: Working | Check) -> Iterator[Row]:
        # An answer in Macaulay's brackets is a line, and no single value.
        marks_lines = isinstance(step, Working) and step.is_answer and not step.found
        for run in simultaneous_runs(step.derivations, self.style):
            rows = list(self._system(run)) if self._is_set_out(run) else self._derivation(run[0])
            if marks_lines and not self.style.is_manual:
                rows[-1] = replace(rows[-1], is_answer=True)
            yield from rows
        last = step.derivations[-1].result if step.derivations else None
        # In a manual, the step's own heading has just said so.
        if last and last.interval and not self.style.is_manual:
            yield Row(self.narrator.tell("page", "interval", {"interval": last.interval}), opens_group=True)

    @cached_property
    def _marked(self) -> set[Name]:
        """The results that were asked for."""
        replies = self.trace.replies
        if replies:
            wholes = (reply for reply in replies if isinstance(reply.question, WholeSolution))
            steps = [step for reply in wholes for step in reply.steps]
        else:
            steps = list(self.trace.steps())
        answering = (step for step in steps if isinstance(step, Working) and step.is_answer)
        summarised = {result.found_as for result in self.trace.summarised()}
        found = (
            name
            for step in answering
            for name in step.found
            if name in summarised or not step.reason.has_by_products
        )
        return {*found, *(result.found_as for reply in replies for result in reply.results)}

    @cached_property
    def _answers(self) -> set[Name]:
        """These have the digits of an answer. Any other result is printed as the later working uses it."""
        return self._marked | {result.found_as for result in self.trace.summarised()}

    @cached_property
    def _runs_by_equation(self) -> dict[Equation, list[Derivation]]:
        solving = (step for step in self.trace.steps() if isinstance(step, Solve))
        runs = (run for step in solving for run in simultaneous_runs(step.derivations, self.style))
        return {derivation.source: run for run in runs for derivation in run if derivation.source}

    def _printer_of(self, equation: Equation) -> Printer:
        """With the digits that its solution needs."""
        run = self._runs_by_equation.get(equation)
        if not run:
            return self.printer
        return self._system_printer(run) if self._is_set_out(run) else self._working_of(run[0]).source_printer

    def _is_set_out(self, run: Sequence[Derivation]) -> bool:
        return is_system(run) and self.style.depth < FINEST

    def _number(self, item: Equation | Result | None) -> int | None:
        return self.numbers.setdefault(item, len(self.numbers) + 1) if item and item.numbered else None

    def _is_answer(self, result: Result | None) -> bool:
        return bool(result and result.name in self._answers)

    def _working_of(self, derivation: Derivation) -> Worked:
        if derivation not in self._worked:
            lines = shown_lines(derivation, self.style, self.printer.notation)
            result = derivation.result
            self._worked[derivation] = worked(
                self.printer, lines, result, derivation.source, is_answer=self._is_answer(result)
            )
        return self._worked[derivation]

    def _derivation(self, derivation: Derivation) -> list[Row]:
        result, working = derivation.result, self._working_of(derivation)
        if self.style.gives_reasons:
            stacked = stacked_rows(working)
            rows = [replace(row, note=self.narrator.tell("reasons", reason)) for row, reason in stacked]
        else:
            rows = chained_rows(working, is_manual=self.style.is_manual)
        # Which equation gives a segment's V or M goes without saying.
        is_sourced = derivation.source and not (result and result.interval)
        rows[0] = replace(rows[0], lead=self._source(derivation) if is_sourced else Prose(), opens_group=True)
        rows[-1] = self._as_result(rows[-1], result)
        return rows

    def _source(self, derivation: Derivation) -> Prose:
        return self.narrator.tell("page", "source", {"source": derivation.source})

    def _as_result(self, row: Row, result: Result | None) -> Row:
        is_marked = bool(result and result.name in self._marked) and not self.style.is_manual
        return replace(row, number=self._number(result), is_answer=is_marked)

    def _system(self, run: Sequence[Derivation]) -> Iterator[Row]:
        """Its equations with like terms collected, unless they stand so already, and then their solution."""
        printer, lines = self._system_printer(run), _system_lines(run)
        if not all(_is_collected(derivation, line) for derivation, line in lines):
            for derivation, line in lines:
                left, right = map(printer.formula, line.sides)
                yield Row(Prose(((*left, EQUALS, *right),)), self._source(derivation))
        results = [derivation.result for derivation in run if derivation.result]
        for result in reversed(results):
            (row,) = chained_rows(worked(self.printer, (), result, is_answer=self._is_answer(result)))
            if result is results[-1]:
                row = replace(row, lead=self.narrator.tell("page", "solution"), opens_group=True)
            yield self._as_result(row, result)

    def _system_printer(self, run: Sequence[Derivation]) -> Printer:
        """Each of its equations asks for this, and finding it solves the system."""
        if run[0] not in self._system_printers:
            self._system_printers[run[0]] = self._finest_needed(run)
        return self._system_printers[run[0]]

    def _finest_needed(self, run: Sequence[Derivation]) -> Printer:
        results = (derivation.result for derivation in run if derivation.result)
        goals = {
            result.name: result_as_printed(self.printer, result, is_answer=self._is_answer(result))
            for result in results
        }
        lines = _system_lines(run)
        system: list[Equality] = [(line.sides[0], line.sides[1]) for _, line in lines]
        return printer_for_system(self.printer, system, goals)


def _system_lines(run: Sequence[Derivation]) -> list[tuple[Derivation, Line]]:
    return [(derivation, line) for derivation in run if (line := system_line(derivation))]


def _is_collected(derivation: Derivation, line: Line) -> bool:
    """Whether its equation has just one plain term for each unknown, and one number."""
    assert derivation.source
    terms = derivation.source.terms
    unknowns = [term.action.size for term in terms if isinstance(term.action.size, Name)]
    gathered = {part for side in line.sides for part in written_names(side)}
    is_plain = all(isinstance(part, Quantity | None) for term in terms for part in (term.component, term.arm))
    numbers = [term.formula for term in terms if not isinstance(term.action.size, Name)]
    has_one_number = len(numbers) < 2 and all(isinstance(number, Quantity) for number in numbers)
    return is_plain and has_one_number and len(unknowns) == len(gathered)
