"""A trace with its answers taken out. Only what is known to give nothing away is kept."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import dropwhile, pairwise

from ..algebra.exact import Exact
from ..algebra.units import ANGLE, FORCE, GRAVITY, MOMENT
from ..model.questions import Stability, WholeSolution
from ..trace.body import Couple
from ..trace.equations import USUAL, Result
from ..trace.formula import Name, Quantity, Typed
from ..trace.prompts import DrawFreeBody, FindValues, MakeCut, TakeGravity
from ..trace.reasons import GoesWith, Greatest, Handout, Statement
from ..trace.replied import only_lists_members, solved_for
from ..trace.rewriting import names_within
from ..trace.steps import Check, Evaluate, Gap, Isolate, Plot, Remark, Replace, Step, Working
from ..trace.trace import Reply, Trace
from ..writers.answer_lines import WriteAnswers
from ..writers.styles import Style
from .by_name import ByName, telling_of_zeros
from .gaps import Gaps, blank_axes, without_data
from .masses import drawn_with, masses_of, with_masses
from .meanings import sought
from .places import places_among, showing_the_stretch, shows_any, with_stretch_hidden
from .room import room_to_solve, with_room
from .sheet import Sheet, numbered_runs, sheet_of

_SAFE = (Handout.GIVEN, Handout.KEPT, Handout.SET_UP, Handout.AXES)
_TEXTBOOK = Style()


def bare(trace: Trace) -> Sheet:
    """The problem, room to work, and blank axes."""
    if trace.parts:
        return sheet_of(trace, [], {}, {letter: bare(part) for letter, part in trace.parts.items()})
    later = _after_a_root(trace) | showing_the_stretch(trace)
    steps = [step for step in trace.steps() if step not in later]
    given = [step for step in steps if step.reason.handout is Handout.GIVEN]
    axes = [blank_axes(step) for step in steps if isinstance(step, Plot)]
    room = [*room_to_solve(trace), *axes, *_answer_lines(trace.replies)]
    if not (trace.replies or axes):
        room.append(Gap(WriteAnswers(replies=(), names=_names_to_find(trace))))
    if not (masses := masses_of(trace.problem)):
        return with_stretch_hidden(sheet_of(trace, [*given, *room], {}, {}))
    gravity = Gap(TakeGravity(gravity=Typed(f"{float(GRAVITY)} m/s²", Exact.of(GRAVITY))))
    sheet = sheet_of(trace, [with_masses(masses, step) for step in (*given, gravity, *room)], {}, {})
    opening = drawn_with(masses, trace.opening).with_facts(masses=masses)
    return with_stretch_hidden(replace(sheet, opening=opening))


def _names_to_find(trace: Trace) -> list[Name]:
    """As a rule none if the summary has more than forces and angles, since what it holds may be an answer."""
    names = [result.name for result in trace.summarised()]
    statement = trace.opening.reason
    if isinstance(statement, Statement) and statement.foretells_answers:
        return statement.names_to_find(names)
    are_plain = all(name.dimension in (FORCE, MOMENT, ANGLE) and not name.argument for name in names)
    return names if are_plain else []


def without_results(trace: Trace, style: Style = _TEXTBOOK) -> Sheet:
    """The working with a gap for each result. Where a later step would use a result, it uses its name."""
    if trace.parts:
        return _with_parts(trace, partial(without_results, style=style), style)
    gaps, telling = Gaps(trace), _telling(trace, trace.replies)
    later, with_zeros = _after_a_root(trace) | showing_the_stretch(trace), telling_of_zeros(trace)
    stand_ins: dict[Step, Step | None] = {}
    asked: set[Name] = set()
    for step in filter(style.shows, trace.steps()):
        if step in telling:
            stand_in = None
        elif step in later:
            stand_in = without_data(step, gaps)
        elif step in with_zeros or _puts_in(asked, step):
            stand_in = gaps.for_step(step)
        else:
            stand_in = _scaffold(step, gaps)
        stand_in = _not_placing(places_among(asked, trace), step, stand_in, gaps)
        asked.update(stand_in.names if isinstance(stand_in, Gap) else ())
        stand_ins[step] = stand_in and ByName(asked).step(stand_in)
    return with_stretch_hidden(_sheet(trace, stand_ins, trace.replies))


def without_last(trace: Trace, count: int, style: Style) -> Sheet:
    """The working as it is, up to its last steps. An answer in words is always left to the student."""
    if trace.parts:
        return _with_parts(trace, partial(without_last, count=count, style=style), style)
    gaps, steps = Gaps(trace), list(filter(style.shows, trace.steps()))
    last = steps[_start_of_last(trace, steps, count, style, gaps) :]
    hidden = {*last, *_reaching_a_verdict(trace, last)}
    for step in last:
        hidden.update(_giving_away(step, steps))
    left = _found_in(hidden)
    places, left_results = places_among(left, trace), [trace.results[name] for name in left]
    unanswered = [reply for reply in trace.replies if _is_left_to_do(reply, left)]
    telling = _telling(trace, unanswered)
    later = _after_a_root(trace) if any(root.name in left for _, root in solved_for(trace)) else set()
    stand_ins: dict[Step, Step | None] = {}
    for step in steps:
        if step in telling:
            stand_ins[step] = None
        elif step in hidden:
            stand_in = without_data(step, gaps) if step in later else _left_to_do(step, gaps)
            stand_ins[step] = _not_placing(places, step, stand_in, gaps)
        else:
            stand_ins[step] = _not_showing(left_results, step, gaps)
    return _sheet(trace, stand_ins, unanswered)


def _not_showing(left: Sequence[Result], step: Step, gaps: Gaps) -> Step | None:
    """A step that would stay may hold the value of a result that is left to the student."""
    names = {result.name for result in left}
    if isinstance(step, Isolate):
        couples = (action for action in step.body.actions if isinstance(action, Couple))
        on_ends = {
            couple.size.value
            for couple in couples
            if couple.role != "load" and isinstance(couple.size, Quantity)
        }
        moments = (result.value for result in left if result.name.dimension == MOMENT and result.value)
        is_telling = any(moment in on_ends or -moment in on_ends for moment in moments)
    else:
        rests_on = (derivation.uses for derivation in step.derivations) if isinstance(step, Evaluate) else ()
        is_telling = _puts_in(names, step) or any(map(names.intersection, rests_on))
    return gaps.for_step(step) if is_telling else step


def _not_placing(places: Collection[Exact], step: Step, stand_in: Step | None, gaps: Gaps) -> Step | None:
    """The stand-in, unless it would show one of these places, which the student is to find."""
    if stand_in is None:
        return None
    shown = [stand_in]
    if isinstance(stand_in, Gap) and stand_in.explained_by:
        shown.append(stand_in.explained_by)
    return without_data(step, gaps) if any(shows_any(places, part) for part in shown) else stand_in


def _with_parts(trace: Trace, blanked: Callable[[Trace], Sheet], style: Style) -> Sheet:
    gaps = Gaps(trace)
    closing = {step: gap for step in filter(style.shows, trace.steps()) if (gap := gaps.for_step(step))}
    parts = {letter: blanked(part) for letter, part in trace.parts.items()}
    return sheet_of(trace, list(closing.values()), closing, parts)


def _sheet(trace: Trace, stand_ins: Mapping[Step, Step | None], unanswered: Sequence[Reply]) -> Sheet:
    later_roots = {root.name for _, root in solved_for(trace)[1:]}
    shown = {
        step: _not_naming(stand_in, later_roots) for step, stand_in in with_room(trace, stand_ins).items()
    }
    for (step, first), (_, second) in pairwise(list(shown.items())):
        if _says_where_it_is_cut(second) and isinstance(first.reason, MakeCut):
            del shown[step]
    return sheet_of(trace, [*shown.values(), *_closing_lines(trace, unanswered)], shown, {})


def _says_where_it_is_cut(step: Step) -> bool:
    return isinstance(step.reason, DrawFreeBody) and step.reason.body.kind == "segment"


def _puts_in(asked: set[Name], step: Step) -> bool:
    """Whether its working would show the value of a result that the student is to find."""
    if not isinstance(step, Evaluate):
        return False
    sides = (side for derivation in step.derivations for line in derivation.lines for side in line.sides)
    return any(asked.intersection(names_within(side)) for side in sides)


def _scaffold(step: Step, gaps: Gaps) -> Step | None:
    """A step that only sets the working up stays."""
    if step.depth > USUAL or step.reason.handout is not Handout.SET_UP:
        return gaps.for_step(step)
    if not isinstance(step, Remark) and (step.method or step.reason.rests_on_results):
        # Its free body is hidden, so there is nothing that a resultant could be asked of.
        return None if isinstance(step, Replace) else gaps.for_step(step)
    return step


def _left_to_do(step: Step, gaps: Gaps) -> Step | None:
    """The signs, the data and the names that a method brings in stay, or it could not be marked."""
    is_data = isinstance(step, Remark) or step.reason.goes_with is GoesWith.EVERYTHING
    is_kept = is_data and step.reason.handout is Handout.SET_UP and step.depth <= USUAL
    return step if is_kept else gaps.for_step(step)


def _found_in(steps: Iterable[Step]) -> set[Name]:
    return {name for step in steps if isinstance(step, Working) for name in step.found}


def _is_left_to_do(reply: Reply, left: Collection[Name]) -> bool:
    return bool(reply.verdict) or any(result.found_as in left for result in reply.results)


def _reaching_a_verdict(trace: Trace, last: Collection[Step]) -> set[Step]:
    """The working of each answer in words that the last steps do not reach back to."""
    workings = (_found_in(reply.steps) for reply in trace.replies if reply.verdict)
    earlier = {name for found in workings if found.isdisjoint(_found_in(last)) for name in found}
    return {step for step in trace.steps() if isinstance(step, Working) and earlier & step.found.keys()}


def _telling(trace: Trace, replies: Sequence[Reply]) -> set[Step]:
    """What goes with an answer, such as a picture of how it moves. Even a gap for that would give it away."""
    if only_lists_members(trace):
        return set()
    telling: set[Step] = {
        step
        for reply in replies
        if not isinstance(reply.question, WholeSolution)
        for step in reply.steps
        if not isinstance(step, Working) and step.reason.handout not in _SAFE
    }
    if any(isinstance(reply.question, Stability) for reply in replies):
        telling.update(filter(_tells_of_determinacy, trace.steps()))
    return telling


def _tells_of_determinacy(step: Step) -> bool:
    counts = {"degree", "equations", "is_determinate"}
    return isinstance(step, Remark) and not counts.isdisjoint(step.reason.facts)


def _after_a_root(trace: Trace) -> set[Step]:
    """In working backwards, these may have the value that was solved for among their data."""
    roots, steps = {root.name for _, root in solved_for(trace)}, list(trace.steps())
    for index, step in enumerate(steps):
        if isinstance(step, Working) and not roots.isdisjoint(step.found):
            return set(steps[index + 1 :])
    return set()


def _closing_lines(trace: Trace, unanswered: Sequence[Reply]) -> list[Step]:
    """The gaps have lines of their own, but no letters, and none for an answer in words."""
    is_needed = len(trace.replies) > 1 or any(reply.verdict for reply in unanswered)
    return _answer_lines(unanswered) if is_needed else []


def _answer_lines(replies: Iterable[Reply]) -> list[Step]:
    """Diagrams are answered on their axes."""
    answered = [reply for reply in replies if not (isinstance(reply.question, WholeSolution) and reply.steps)]
    return [Gap(WriteAnswers(replies=answered))] if answered else []


def _not_naming(step: Step, later_roots: set[Name]) -> Step:
    """How many solutions there are is part of the answer."""
    if not isinstance(step, Gap) or later_roots.isdisjoint(step.names):
        return step
    names = tuple(name for name in step.names if name not in later_roots) or step.names[:1]
    prompt = FindValues(names=names, sought=sought(names), room=step.reason.room)
    return replace(step, reason=prompt, names=names, explained_by=None)


def _start_of_last(trace: Trace, steps: Sequence[Step], count: int, style: Style, gaps: Gaps) -> int:
    """Numbered steps that find something are counted, back from the last that finds an answer."""
    answers = {result.found_as for result in trace.summarised()}
    starts: list[Step] = []
    counted = 0
    for run in numbered_runs(steps, style):
        finding = [step for step in run if _finds_something(step, gaps)]
        if not finding:
            continue
        starts.append(run[0])
        if any(
            isinstance(step, Working) and (step.is_answer or answers & step.found.keys()) for step in finding
        ):
            counted = len(starts)
    starts = starts[:counted] or starts
    return steps.index(starts[-count]) if count <= len(starts) else 0


def _finds_something(step: Step, gaps: Gaps) -> bool:
    gap = gaps.for_step(step)
    return isinstance(gap, Gap) and gap.reason.asks_for_working


def _giving_away(hidden: Step, steps: Sequence[Step]) -> list[Step]:
    """A greatest value could be read from a table, a member's own greatest, or a check of the functions."""
    if not isinstance(hidden.reason, Greatest):
        return []
    member = None if hidden.reason.is_over_all_members else hidden.member
    peaks = [step for step in steps if step.reason.shows_peaks and step.method == hidden.method]
    checks = [step for step in dropwhile(_finds_no_function, steps) if isinstance(step, Check)]
    telling = peaks + [step for step in checks if step.method == hidden.method]
    return [step for step in telling if member in (None, step.member)]


def _finds_no_function(step: Step) -> bool:
    return not (isinstance(step, Working) and any(result.interval for result in step.found.values()))
