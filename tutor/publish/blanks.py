"""A trace with its answers taken out. Only what is known to give nothing away is kept."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..algebra.exact import ZERO
from ..trace.body import Action, Body, Couple
from ..trace.equations import USUAL, Amount, Equation
from ..trace.formula import Name
from ..trace.steps import (
    Balance,
    Check,
    Cut,
    Depict,
    Diagram,
    Distribute,
    Gap,
    Heading,
    Isolate,
    Outline,
    Piece,
    Plot,
    Remark,
    Replace,
    Sketch,
    Step,
    Summarise,
    Tabulate,
    Trace,
    Working,
)
from ..writers.styles import Style

# Remarks and steps about what is given, not about what is found.
_HARMLESS = (
    *("given", "numbers_beside", "signs", "support_", "arm", "nothing_along", "count", "hinge_force_sum"),
    *("take_apart", "two_force_member", "at_origin", "weights", "conversions", "intensity", "slopes"),
    *("thrust_", "no_joint", "vertex", "level_place", "lowest_at", "indeterminate", "release", "freedoms"),
    *("own_weight", "bearings"),
)
# What the problem gives, beyond its statement and its figure.
_DATA = ("given", "given_couple", "stiffness", "modulus", "member_stiffness", "support_movement", "limits")
# That one of these is there at all would say something of the answer.
_TELLING = (
    "zero_shear",
    "inflection",
    "peaks",
    "components",
    "acute_angle",
    "zero_slope",
    "deflection_values",
    "yields_first",
)
# Their sentences say what the names to be found stand for, and nothing of their values.
_DEFINING = (
    *("gaps", "settling", "load_terms", "distribution_factors", "fixed_end_moments", "held_member"),
    *("virtual_work", "member_bending", "along_and_across", "end_forces"),
)
_TO_FIND = ("find", "write", "conditions", "locate")
_FOUND = ("reaction", "member", "internal")
_ROOM = {
    "room": 70.0,
    "draw": 32.0,
    "write": 20.0,
    "conditions": 25.0,
    "check": 18.0,
    "locate": 25.0,
    "case": 40.0,
    "sketch": 50.0,
    "find": 10.0,
}


def bare(trace: Trace) -> Trace:
    """The problem, room to work, and blank axes."""
    parts = {letter: bare(part) for letter, part in trace.parts.items()}
    given = list(filter(_is_data, trace.steps()))
    axes = [_axes(step) for step in trace.steps() if isinstance(step, Plot)]
    return _with(trace, [] if parts else [*given, _gap("room"), *axes], parts)


def without_results(trace: Trace) -> Trace:
    """The working with a gap for each result. Where a later step would use a result, it uses its name."""
    parts = {letter: without_results(part) for letter, part in trace.parts.items()}
    steps = [each for step in trace.steps() for each in _scaffold(step)]
    return _with(trace, _without_repeats(steps), parts)


def without_last(trace: Trace, count: int, style: Style) -> Trace:
    """The working as it is, up to its last steps."""
    if trace.parts:
        return _with(
            trace, [], {letter: without_last(part, count, style) for letter, part in trace.parts.items()}
        )
    steps = [step for step in trace.steps() if style.shows(step)]
    start = _start_of_last(steps, count, style, _answers(trace))
    hidden = set(steps[start:])
    # A table of values would give away the greatest of them, and so would a member's own greatest.
    for greatest in [step for step in steps[start:] if step.reason.startswith("greatest")]:
        own = None if greatest.reason == "greatest_in_frame" else greatest.facts.get("member")
        kin = (step for step in steps if step.topic == greatest.topic and _shows_peaks(step))
        hidden |= {step for step in kin if own in (None, step.facts.get("member"))}
    kept = [each for step in steps for each in (_blank(step) if step in hidden else [step])]
    return _with(trace, _without_repeats(kept), {})


def _answers(trace: Trace) -> set[Name]:
    summaries = (step for step in trace.steps() if isinstance(step, Summarise))
    return {result.name for summary in summaries for result in summary.results}


def _start_of_last(steps: Sequence[Step], count: int, style: Style, answers: set[Name]) -> int:
    """Numbered steps that find something are counted, back from the last that finds an answer."""
    starts: list[int] = []
    finding: list[int] = []
    counted = 0
    for index, step in enumerate(steps):
        if style.numbers(step, steps[starts[-1]] if starts else None):
            starts.append(index)
        gaps = [each for each in _blank(step) if isinstance(each, Gap) and each.reason in _TO_FIND]
        if not (starts and gaps):
            continue
        if starts[-1] not in finding:
            finding.append(starts[-1])
        if isinstance(step, Working) and (step.is_answer or answers & step.found.keys()):
            counted = len(finding)
    finding = finding[:counted] or finding
    return finding[-count] if count <= len(finding) else 0


def _shows_peaks(step: Step) -> bool:
    is_evaluated = step.reason.startswith(
        ("peaks", "greatest", "at_position", "deflection_values", "bending_stress")
    )
    return is_evaluated or isinstance(step, Tabulate | Outline | Plot) or bool(step.facts.get("base"))


def _is_data(step: Step) -> bool:
    return (
        step.reason in _DATA
        if isinstance(step, Remark)
        else isinstance(step, Depict) and step.reason == "section"
    )


def _with(trace: Trace, steps: Sequence[Step], parts: dict[str, Trace]) -> Trace:
    return replace(trace, sections=(tuple(steps),) if steps else (), answers={}, parts=parts)


def _gap(reason: str, names: Sequence[Name] = (), interval: object = None) -> Gap:
    return Gap(reason, tuple(names), _ROOM[reason], facts={"names": names, "interval": interval})


def _without_repeats(steps: Sequence[Step]) -> list[Step]:
    def is_repeat(before: Step, step: Step) -> bool:
        return (
            isinstance(step, Gap)
            and not (step.names or step.reason == "case")
            and isinstance(before, Gap)
            and before.reason == step.reason
        )

    return [step for index, step in enumerate(steps) if not (index and is_repeat(steps[index - 1], step))]


def _axes(plot: Plot) -> Plot:
    diagrams = tuple(
        Diagram(
            each.name,
            tuple(Piece(piece.interval, ZERO) for piece in each.pieces),
            (),
            each.positive_down,
            each.unit,
        )
        for each in plot.diagrams
    )
    return Plot(
        "axes", plot.body, diagrams, is_blank=True, facts={key: plot.facts[key] for key in ("names", "side")}
    )


def _blank(step: Step) -> Iterator[Step]:
    if step.depth > USUAL:
        return
    match step:
        case _ if isinstance(step, Heading) or _is_data(step):
            yield step
        case Isolate():
            yield _gap("draw")
        case Balance():
            yield _gap("conditions" if step.equations[0].axis == "condition" else "write")
        # The same words whether the system comes to a force, a couple or nothing.
        case _ if step.reason == "line_of_action":
            yield _gap("locate")
        case Check():
            yield _gap("check")
        case Plot():
            yield _axes(step)
        case Depict(reason="case"):
            yield Gap("case", (), _ROOM["case"], facts=step.facts)
        case Sketch() | Outline() | Depict() | Distribute() | Remark(reason="all_zero"):
            yield _gap("sketch")
        case Working() if not step.reason.startswith(_TELLING) and step.facts.get("what") not in (
            "sagging",
            "hogging",
        ):
            results = [each.result for each in step.derivations if each.result]
            # The way to a peak between two triangles would tell where that peak is.
            results = results[2:] if step.facts.get("base") else results
            if results:
                gap = _gap("find", [each.name for each in results], results[-1].interval)
                yield replace(gap, explained_by=step) if step.reason in _DEFINING else gap


def _scaffold(step: Step) -> Iterator[Step]:
    if step.depth > USUAL:
        return
    # Which forces a member has at its ends, and which way they act, is itself a result.
    is_of_member = "member" in step.facts and not (isinstance(step, Replace) and "is_projected" in step.facts)
    if step.reason == "signs_of_truss":
        yield replace(step, facts={"by_name": True})
    elif (
        isinstance(step, Remark | Working)
        and step.reason.startswith(_HARMLESS)
        and not ((is_of_member or step.topic) and isinstance(step, Working))
    ):
        yield step
    elif is_of_member or step.topic:
        yield from () if isinstance(step, Replace) else _blank(step)
    elif isinstance(step, Cut | Replace):
        yield step
    elif isinstance(step, Isolate):
        yield replace(step, body=_by_name(step.body))
    elif isinstance(step, Balance):
        yield replace(step, equations=tuple(map(_equation_by_name, step.equations)))
    else:
        yield from _blank(step)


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


def _by_name(body: Body) -> Body:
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
