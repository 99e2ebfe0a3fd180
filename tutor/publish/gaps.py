"""What takes the place of a step that a student is to do. It says what to do, and nothing of the outcome."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import assert_never

from ..algebra.exact import ZERO, Exact
from ..model.structure import Member
from ..trace.body import FreeBody
from ..trace.dependencies import concerned
from ..trace.equations import USUAL, Equation, Interval, Result
from ..trace.formula import Alias, Name, Quantity
from ..trace.prompts import (
    BlankAxes,
    Body,
    CheckResults,
    DrawFreeBody,
    DrawResults,
    FillTable,
    FindValues,
    MakeCut,
    Picture,
    WriteConditions,
    WriteEquations,
    WriteExpressions,
)
from ..trace.reasons import Greatest, Handout, Plotted, Prompt, Word
from ..trace.replied import solved_for
from ..trace.rewriting import parts_of
from ..trace.roles import POSITION_FOUND
from ..trace.steps import (
    Balance,
    Check,
    Collect,
    Compare,
    Cut,
    Depict,
    Diagram,
    Evaluate,
    FrameDiagram,
    Gap,
    Heading,
    Isolate,
    Listing,
    Piece,
    Plot,
    Remark,
    Replace,
    Sketch,
    Solve,
    Step,
    StressDiagram,
    Summarise,
    Tabulate,
    Working,
)
from ..trace.trace import Trace
from .meanings import sought
from .naming_bodies import body_named


class Gaps:
    """For the steps of one trace, each of which is understood from those before it."""

    def __init__(self, trace: Trace) -> None:
        self._segments: dict[Step, Interval | None] = {}
        self._last_drawn: dict[Step, Isolate | None] = {}
        self._drawn_in: dict[FreeBody, Isolate] = {}
        self._whole, self._results = trace.opening.body, trace.results
        self._intervals = {result.interval for result in trace.results.values() if result.interval}
        ends = {end for interval in self._intervals for end in (interval.start, interval.end)}
        self._peaks = {
            result.value for result in _omitted(trace) if result.name.role is POSITION_FOUND
        } - ends
        self._asked = {result.found_as for reply in trace.replies for result in reply.results}
        self._roots = solved_for(trace)
        self._found_before: dict[Step, set[Name]] = {}
        self._read(trace)

    def _read(self, trace: Trace) -> None:
        """Notes what stands before each step."""
        segment, drawn, found = None, None, set[Name]()
        for step in trace.steps():
            if isinstance(step, Cut):
                segment = step.reason.facts.get("interval")
            self._segments[step], self._last_drawn[step] = segment, drawn
            if isinstance(step, Working):
                found.update(step.found)
            if isinstance(step, Balance):
                self._found_before[step] = set(found)
            if isinstance(step, Isolate):
                self._drawn_in[step.body] = drawn = step
                segment = None
            else:
                drawn = None

    def for_step(self, step: Step) -> Step | None:
        policy = step.reason.handout
        if step.depth > USUAL or policy is Handout.OMITTED:
            return None
        if policy in (Handout.GIVEN, Handout.KEPT):
            return step
        if policy is Handout.AXES and isinstance(step, Plot):
            return blank_axes(step)
        prompt = step.reason.prompt()
        if isinstance(prompt, DrawResults):
            prompt = _drawing(step)
        names = [] if prompt else [name for name in _names_to_find(step) if not self._is_at_a_peak(name)]
        if not (prompt := prompt or self._prompt(step, names)):
            return None
        is_explained = policy is Handout.EXPLAINED or (policy is Handout.SET_UP and _sets_the_task(step))
        return Gap(
            prompt.with_facts(member=_member_to_name(step, names)),
            tuple(names),
            step if is_explained else None,
        )

    def _prompt(self, step: Step, names: Sequence[Name]) -> Prompt | None:
        match step:
            case Cut():
                is_safe = step.reason.handout is Handout.SET_UP
                return MakeCut(interval=self._segments[step]) if is_safe else None
            case Isolate():
                return DrawFreeBody(body=self._named(step))
            case Balance():
                return self._equations(step)
            case Replace() | Solve() | Evaluate():
                return self._values_to_find(step, names) if names else _expressions(step)
            case Check():
                return self._check(step)
            case Plot() | Sketch() | FrameDiagram() | Depict() | StressDiagram():
                return _drawing(step)
            case Tabulate():
                # How many rows it has would tell whether there is a peak.
                spare_rows = max(2 * len(self._intervals) + 2, len(step.rows))
                return FillTable(hidden=step, has_labels=False, spare_rows=spare_rows, columns=step.columns)
            case Listing():
                return FillTable(hidden=step, has_labels=all(isinstance(row[0], Word) for row in step.rows))
            case Compare():
                return FillTable(hidden=step, has_labels=True)
            case Remark() | Heading() | Collect() | Summarise() | Gap():
                return None
            case _:
                assert_never(step)

    def _is_at_a_peak(self, name: Name) -> bool:
        """Its name would tell where that peak is, unless a question asks about the place anyway."""
        is_there = isinstance(name.argument, Quantity) and name.argument.value in self._peaks
        return is_there and name not in self._asked

    def _values_to_find(self, step: Working, names: Sequence[Name]) -> FindValues:
        last = step.found.get(names[-1])
        symbols = {symbol for result in step.found.values() for symbol in result.value.symbols}
        unknown = next(
            (Quantity(Exact.symbol(symbol)) for symbol, _ in self._roots if symbol in symbols), None
        )
        interval = last.interval if last else None
        return FindValues(names=names, sought=sought(names), interval=interval, in_terms_of=unknown)

    def _named(self, step: Isolate) -> Body:
        return body_named(step, self._segments[step], self._whole)

    def _body_of(self, equations: Sequence[Equation]) -> Body | None:
        drawing = self._drawn_in.get(equations[0].body) if equations else None
        return self._named(drawing) if drawing else None

    def _equations(self, step: Balance) -> Prompt:
        found, count = self._found_before[step], len(step.equations)
        unknowns = [name for name in _names_in(step.equations) if name not in found]
        if all(isinstance(term.action.size, Alias) for term in step.equations[0].terms):
            # An equation in letters names its data too.
            unknowns = [name for name in unknowns if name in self._results]
        if step.equations[0].axis in ("condition", "share"):
            return WriteConditions(count=count, unknowns=unknowns)
        drawn = self._last_drawn[step]
        is_just_drawn = drawn is not None and drawn.body is step.equations[0].body
        body = None if is_just_drawn else self._body_of(step.equations)
        return WriteEquations(body=body, count=count, unknowns=unknowns)

    def _check(self, step: Check) -> Prompt:
        facts = step.reason.facts
        return CheckResults(
            body=self._body_of(step.equations),
            is_on_other_part="kept" in facts or "part" in facts,
            is_at_end="end" in facts,
            about=facts.get("about") or facts.get("joint") or "",
            point=facts.get("point") if step.equations else None,
            end=facts.get("end"),
        )


def _omitted(trace: Trace) -> Iterator[Result]:
    for step in trace.steps():
        if isinstance(step, Working) and step.reason.handout is Handout.OMITTED:
            yield from step.found.values()


def _member_to_name(step: Step, names: Sequence[Name]) -> Member | None:
    """Which member has the greatest value is part of the answer, and some names say their member already."""
    is_in_the_names = names and all(len(name.place) == 2 for name in names)
    return None if isinstance(step.reason, Greatest) or is_in_the_names else step.member


def _sets_the_task(step: Step) -> bool:
    """Only its own sentence says where a section passes, how a load is divided, or what an angle is."""
    if isinstance(step, Cut):
        return "interval" not in step.reason.facts
    return isinstance(step, Working | Depict)


def without_data(step: Step, gaps: Gaps) -> Step | None:
    """Where they would tell of a root or a place, no picture, datum or range of x is kept."""
    if step.reason.is_said_once:
        return step
    gap = gaps.for_step(step)
    if isinstance(gap, Plot):
        return Gap(_drawing(step))
    if not isinstance(gap, Gap) or isinstance(step, Cut | Replace):
        return None
    prompt = gap.reason.with_facts(interval=None, end=None, point=None)
    body = prompt.facts.get("body")
    if body:
        prompt = prompt.with_facts(body=replace(body, interval=None, spot=None))
    return Gap(prompt, gap.names)


def _names_to_find(step: Step) -> list[Name]:
    if not isinstance(step, Working):
        return []
    names = list(step.found)
    if isinstance(step, Replace):
        names = [derivation.subject for derivation in step.derivations if derivation.subject]
    return step.reason.names_to_find(names)


def _expressions(step: Working) -> Prompt | None:
    """For working that ends in no value, such as an equation that is integrated."""
    named = {
        derivation.subject or derivation.lines[-1].sides[0]: name
        for derivation in step.derivations
        if not derivation.source and not derivation.result and (name := concerned(derivation))
    }
    if not named:
        return None
    names = dict.fromkeys(named.values())
    return WriteExpressions(
        sides=list(named), sought=sought(names), interval=step.reason.facts.get("interval")
    )


def _names_in(equations: Iterable[Equation]) -> list[Name]:
    unknowns: dict[Name, None] = {}
    waiting = [term.formula for equation in equations for term in equation.terms]
    while waiting:
        formula = waiting.pop(0)
        if isinstance(formula, Name):
            unknowns[formula] = None
        waiting[:0] = parts_of(formula)
    return list(unknowns)


def _drawing(step: Step) -> DrawResults:
    match step:
        case Plot():
            return DrawResults(letters=[diagram.name for diagram in step.diagrams])
        case Sketch():
            has_components = any(vector.components for vector in step.vectors)
            letters = [vector.name for vector in step.vectors]
            return DrawResults(picture="components" if has_components else "vectors", letters=letters)
        case StressDiagram():
            return DrawResults(picture="stresses", letters=[stresses.name for stresses in step.stresses])
        case Depict() if illustration := step.body.scene.illustration:
            return DrawResults(subject=illustration.subject)
        case Depict():
            return DrawResults(picture=_depicted(step))
    letter = step.reason.facts.get("what")
    return DrawResults(letters=[letter] if letter else [], girders=step.reason.facts.get("girders", ()))


def _depicted(step: Depict) -> Picture:
    scene = step.body.scene
    if scene.deflected_shape:
        return "deflected"
    if scene.regions:
        return "section"
    return "shape" if scene.curves or not scene.notes else "forces"


def blank_axes(plot: Plot) -> Plot:
    diagrams = tuple(
        Diagram(
            diagram.name,
            tuple(Piece(piece.interval, ZERO) for piece in diagram.pieces),
            (),
            diagram.positive_down,
            diagram.unit,
        )
        for diagram in plot.diagrams
    )
    assert isinstance(plot.reason, Plotted)
    return Plot(BlankAxes(names=plot.reason.names, side=plot.reason.side), plot.body, diagrams, is_blank=True)
