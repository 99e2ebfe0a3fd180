"""A trace with its answers taken out. Only what is known to give nothing away is kept."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from functools import partial
from typing import assert_never

from ..algebra.exact import ZERO
from ..model.questions import WholeSolution
from ..trace.body import Action, Couple, FreeBody
from ..trace.equations import USUAL, Amount, Equation
from ..trace.formula import Name
from ..trace.prompts import (
    BlankAxes,
    CheckResults,
    DrawFreeBody,
    DrawResults,
    FindValues,
    WorkHere,
    WriteConditions,
    WriteEquations,
)
from ..trace.reasons import Greatest, Handout, Plotted
from ..trace.replied import only_lists_members, solved_for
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
from ..trace.trace import Reply, Trace
from ..writers.answer_lines import WriteAnswers
from ..writers.numbering import opens_a_step
from ..writers.styles import Style

_FOUND = ("reaction", "member", "internal")
_SAFE = (Handout.GIVEN, Handout.KEPT, Handout.SET_UP, Handout.AXES)


def bare(trace: Trace) -> Trace:
    """The problem, room to work, and blank axes."""
    if trace.parts:
        return _with_parts(trace, bare)
    later = _after_a_root(trace)
    steps = [step for step in trace.steps() if step not in later]
    given = [step for step in steps if step.reason.handout is Handout.GIVEN]
    axes = [_axes(step) for step in steps if isinstance(step, Plot)]
    return _with_steps(trace, [*given, Gap(WorkHere()), *axes, *_answer_lines(trace.replies)])


def without_results(trace: Trace) -> Trace:
    """The working with a gap for each result. Where a later step would use a result, it uses its name."""
    if trace.parts:
        return _with_parts(trace, without_results)
    telling, later = _telling(trace, trace.replies), _after_a_root(trace)
    shown = (step for step in trace.steps() if step not in telling)
    steps = _without_repeats(_without_root(step) if step in later else _scaffold(step) for step in shown)
    return _with_steps(trace, [*steps, *_closing_lines(trace, trace.replies)])


def without_last(trace: Trace, count: int, style: Style) -> Trace:
    """The working as it is, up to its last steps."""
    if trace.parts:
        return _with_parts(trace, partial(without_last, count=count, style=style))
    steps = [step for step in trace.steps() if style.shows(step)]
    last = steps[_start_of_last(steps, count, style, _answers(trace)) :]
    hidden = set(last)
    for step in last:
        hidden.update(_giving_away(step, steps))
    left = _found_in(hidden)
    unanswered = [reply for reply in trace.replies if _is_left_to_do(reply, left)]
    telling = _telling(trace, unanswered)
    later = _after_a_root(trace) if any(root.name in left for _, root in solved_for(trace)) else set()
    gaps = {step: _without_root(step) if step in later else _blank(step) for step in hidden}
    kept = (gaps.get(step, step) for step in steps if step not in telling)
    return _with_steps(trace, [*_without_repeats(kept), *_closing_lines(trace, unanswered)])


def _found_in(steps: Iterable[Step]) -> set[Name]:
    return {name for step in steps if isinstance(step, Working) for name in step.found}


def _is_left_to_do(reply: Reply, left: Collection[Name]) -> bool:
    names = [result.found_as for result in reply.results]
    return any(name in left for name in names) if names else bool(reply.verdict)


def _telling(trace: Trace, replies: Iterable[Reply]) -> set[Step]:
    """What goes with an answer, such as a picture of how it moves. Even a gap for that would give it away."""
    if only_lists_members(trace):
        return set()
    return {
        step
        for reply in replies
        if not isinstance(reply.question, WholeSolution)
        for step in reply.steps
        if not isinstance(step, Working) and step.reason.handout not in _SAFE
    }


def _after_a_root(trace: Trace) -> set[Step]:
    """In working backwards, these may have the value that was solved for among their data."""
    roots, steps = {root.name for _, root in solved_for(trace)}, list(trace.steps())
    for index, step in enumerate(steps):
        if isinstance(step, Working) and not roots.isdisjoint(step.found):
            return set(steps[index + 1 :])
    return set()


def _without_root(step: Step) -> Step | None:
    """No picture, datum or range of x is kept."""
    if step.reason.is_said_once:
        return step
    gap = _blank(step)
    if isinstance(gap, Plot):
        return Gap(DrawResults())
    if not isinstance(gap, Gap) or isinstance(step, Replace):
        return None
    return Gap(FindValues(names=gap.names, interval=None), gap.names) if gap.names else _usual_gap(step)


def _closing_lines(trace: Trace, unanswered: Sequence[Reply]) -> list[Step]:
    """The gaps have lines of their own, but no letters, and none for an answer in words."""
    is_needed = len(trace.replies) > 1 or any(reply.verdict for reply in unanswered)
    return _answer_lines(unanswered) if is_needed else []


def _answer_lines(replies: Iterable[Reply]) -> list[Step]:
    """Diagrams are answered on their axes."""
    answered = [reply for reply in replies if not (isinstance(reply.question, WholeSolution) and reply.steps)]
    return [Gap(WriteAnswers(replies=answered))] if answered else []


def _with_steps(trace: Trace, steps: Sequence[Step]) -> Trace:
    later_roots = {root.name for _, root in solved_for(trace)[1:]}
    page = tuple(_not_naming(step, later_roots) for step in steps)
    return replace(trace, pages=(page,) if page else (), asked={}, whole=None)


def _not_naming(step: Step, later_roots: set[Name]) -> Step:
    """How many solutions there are is part of the answer."""
    if not isinstance(step, Gap) or later_roots.isdisjoint(step.names):
        return step
    names = tuple(name for name in step.names if name not in later_roots) or step.names[:1]
    return Gap(FindValues(names=names, interval=None), names)


def _with_parts(trace: Trace, blanked: Callable[[Trace], Trace]) -> Trace:
    return replace(trace, pages=(), parts={letter: blanked(part) for letter, part in trace.parts.items()})


def _answers(trace: Trace) -> set[Name]:
    summaries = (step for step in trace.steps() if isinstance(step, Summarise))
    return {result.name for summary in summaries for result in summary.results}


def _start_of_last(steps: Sequence[Step], count: int, style: Style, answers: set[Name]) -> int:
    """Numbered steps that find something are counted, back from the last that finds an answer."""
    starts: list[int] = []
    finding: list[int] = []
    counted = 0
    for index, step in enumerate(steps):
        if opens_a_step(step, steps[starts[-1]] if starts else None, style):
            starts.append(index)
        gap = _blank(step)
        if not (starts and isinstance(gap, Gap) and gap.reason.asks_for_working):
            continue
        if starts[-1] not in finding:
            finding.append(starts[-1])
        if isinstance(step, Working) and (step.is_answer or answers & step.found.keys()):
            counted = len(finding)
    finding = finding[:counted] or finding
    return finding[-count] if count <= len(finding) else 0


def _giving_away(hidden: Step, steps: Iterable[Step]) -> list[Step]:
    """A table of values would give away the greatest of them, and so would a member's own greatest."""
    if not isinstance(hidden.reason, Greatest):
        return []
    member = None if hidden.reason.is_over_all_members else hidden.member
    telling = (step for step in steps if step.reason.shows_peaks and step.method == hidden.method)
    return [step for step in telling if member in (None, step.member)]


def _without_repeats(steps: Iterable[Step | None]) -> list[Step]:
    kept: list[Step] = []
    for step in filter(None, steps):
        is_plain_gap = isinstance(step, Gap) and not step.reason.may_repeat
        if not (is_plain_gap and kept and type(kept[-1].reason) is type(step.reason)):
            kept.append(step)
    return kept


def _axes(plot: Plot) -> Plot:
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


def _blank(step: Step) -> Step | None:
    """What takes the place of a step that the student is to do."""
    policy = step.reason.handout
    if step.depth > USUAL or policy is Handout.OMITTED:
        return None
    if policy in (Handout.GIVEN, Handout.KEPT):
        return step
    if policy is Handout.AXES and isinstance(step, Plot):
        return _axes(step)
    if prompt := step.reason.prompt():
        return Gap(prompt)
    return _usual_gap(step)


def _usual_gap(step: Step) -> Gap | None:
    match step:
        case Isolate():
            return Gap(DrawFreeBody())
        case Balance():
            return Gap(WriteConditions() if step.equations[0].axis == "condition" else WriteEquations())
        case Replace() | Solve() | Evaluate():
            return _values_to_find(step)
        case Check():
            return Gap(CheckResults())
        case Plot() | Sketch() | FrameDiagram() | Depict() | StressDiagram():
            return Gap(DrawResults())
        case (
            Remark()
            | Heading()
            | Cut()
            | Collect()
            | Tabulate()
            | Listing()
            | Summarise()
            | Compare()
            | Gap()
        ):
            return None
        case _:
            assert_never(step)


def _values_to_find(step: Working) -> Gap | None:
    found = step.found
    names = step.reason.names_to_find(list(found))
    if not names:
        return None
    prompt = FindValues(names=names, interval=found[names[-1]].interval)
    return Gap(prompt, tuple(names), step if step.reason.handout is Handout.EXPLAINED else None)


def _scaffold(step: Step) -> Step | None:
    """A step that only sets the working up stays, with any results in it by their names."""
    if step.depth > USUAL:
        return None
    if step.reason.handout is not Handout.SET_UP:
        return _blank(step)
    if isinstance(step, Remark):
        return replace(step, reason=step.reason.on_handout())
    if step.method or step.reason.rests_on_results:
        # Its free body is hidden, so there is nothing that a resultant could be asked of.
        return None if isinstance(step, Replace) else _blank(step)
    if isinstance(step, Isolate):
        return replace(step, body=_by_name(step.body))
    if isinstance(step, Balance):
        return replace(step, equations=tuple(map(_equation_by_name, step.equations)))
    return step


def _unknown_again(action: Action) -> Action:
    if action.role not in _FOUND or action.name is None:
        return action
    named = replace(action, size=action.name, name=None, is_reversed=False)
    if not action.is_reversed:
        return named
    return (
        replace(named, turn=-named.turn)
        if isinstance(named, Couple)
        else replace(named, direction=-named.direction)
    )


def _by_name(body: FreeBody) -> FreeBody:
    return replace(body, actions=tuple(map(_unknown_again, body.actions)))


def _equation_by_name(equation: Equation) -> Equation:
    terms = (
        replace(
            term,
            action=term.action if isinstance(term.action, Amount) else _unknown_again(term.action),
            sign=term.sign * (-1 if term.action.is_reversed and term.action.role in _FOUND else 1),
        )
        for term in equation.terms
    )
    return replace(equation, terms=tuple(terms))
