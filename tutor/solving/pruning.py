"""A walkthrough cut down to the steps that its answers rest on."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from ..mechanics.equilibrium.reasons import BalanceCut
from ..mechanics.internal_forces.reasons import KeyValues
from ..mechanics.replying.reasons import CheckOtherPart
from ..mechanics.sizing.reasons import AgainstAllowables
from ..trace.body import Force
from ..trace.dependencies import Dependencies, concerned, names_in_derivation, names_in_equation
from ..trace.equations import Derivation, Equation
from ..trace.formula import Name, Quantity
from ..trace.reasons import GoesWith, Handout
from ..trace.rewriting import names_within
from ..trace.steps import Balance, Check, Heading, Isolate, Listing, Remark, Replace, Step, Working
from ..trace.trace import Trace
from .renumbering import number_shown_first


def needed_steps(trace: Trace, answers: Collection[Name], forced: Collection[Step]) -> list[Step]:
    """In their order. Whatever a step that is kept makes use of is worked out by another that is kept.

    Their resultants are numbered afresh.
    """
    steps, dependencies = list(trace.steps()), Dependencies(trace)
    first_found = _where_first_found(steps)
    names = dependencies.behind(answers)
    while True:
        kept = _with_company(steps, {*dependencies.steps_behind(names), *forced})
        shown = _narrowed([step for step in steps if step in kept], names, forced)
        used = {
            name
            for index, step in enumerate(steps)
            if step in shown
            for name in _names_used(shown[step])
            if first_found.get(name, len(steps)) <= index
        }
        if used <= names:
            break
        names = dependencies.behind(names | used)
    found = {name for step in shown.values() for name in _names_found(step)}
    checks = _checks_within(steps, found, first_found.keys())
    needed = [shown.get(step, step) for step in steps if step in shown or step in checks]
    number_shown_first(steps, needed)
    return needed


def _where_first_found(steps: Sequence[Step]) -> dict[Name, int]:
    first_found: dict[Name, int] = {}
    for index, step in enumerate(steps):
        for name in _names_found(step):
            first_found.setdefault(name, index)
    return first_found


def _names_found(step: Step) -> list[Name]:
    derivations = step.derivations if isinstance(step, Working) else ()
    return list(filter(None, map(concerned, derivations)))


def _names_used(step: Step) -> Iterator[Name]:
    if isinstance(step, Isolate):
        yield from (action.name for action in step.body.actions if action.name)
        yield from (
            action.placed_by for action in step.body.actions if isinstance(action, Force) and action.placed_by
        )
    if isinstance(step, Balance | Check):
        for equation in step.equations:
            yield from names_in_equation(equation)
    if isinstance(step, Working | Check):
        for derivation in step.derivations:
            # The line EIθ = ... does not rest on the θ that is later found from it.
            integrated = concerned(derivation) if _is_integration(derivation) else None
            yield from (name for name in names_in_derivation(derivation) if name is not integrated)
    if isinstance(step.reason, KeyValues):
        yield from step.reason.functions
    if isinstance(step, Listing) and isinstance(step.reason, AgainstAllowables):
        cells = (cell for row in step.rows for cell in row if isinstance(cell, Quantity))
        yield from (name for cell in cells for name in names_within(cell))


def _is_integration(derivation: Derivation) -> bool:
    return not derivation.subject and derivation.lines[-1].reason == "integrate"


def _narrowed(steps: Sequence[Step], names: Collection[Name], forced: Collection[Step]) -> dict[Step, Step]:
    """Each step, and what is left of it."""
    shown: dict[Step, Step] = {}
    sources: set[Equation | None] = set()
    for step in reversed(steps):
        shown[step] = step
        is_divisible = step.reason.is_divisible and step not in forced
        if isinstance(step, Working):
            own = tuple(derivation for derivation in step.derivations if concerned(derivation) in names)
            if is_divisible and 0 < len(own) < len(step.derivations):
                shown[step] = replace(step, reason=step.reason.for_only(own), derivations=own)
            else:
                own = step.derivations
            sources.update(derivation.source for derivation in own)
        elif isinstance(step, Balance) and is_divisible:
            equations = tuple(equation for equation in step.equations if equation in sources)
            shown[step] = _with_only(step, equations or step.equations)
    return shown


def _with_only(step: Balance, equations: tuple[Equation, ...]) -> Balance:
    if isinstance(step.reason, BalanceCut):
        axes = {equation.axis for equation in equations}
        step = step.with_facts(takes_forces=axes != {"moment"}, takes_moments="moment" in axes)
    return replace(step, equations=equations)


def _goes_with(step: Step) -> GoesWith:
    """Data stays, and so does what leads up to working that stays. What only reports a finding does not."""
    if step.reason.goes_with:
        return step.reason.goes_with
    if step.reason.handout is Handout.GIVEN:
        return GoesWith.METHOD if step.method else GoesWith.EVERYTHING
    if isinstance(step, Heading):
        return GoesWith.MEMBER
    is_lead_in = isinstance(step, Remark) and step.reason.handout is Handout.SET_UP
    is_table = isinstance(step, Listing) and not step.is_recap
    return GoesWith.NEXT if is_lead_in or is_table else GoesWith.NOTHING


def _with_company(steps: Sequence[Step], needed: set[Step]) -> set[Step]:
    methods, members = {step.method for step in needed}, {step.member for step in needed}
    kept = set(needed)
    is_next_kept = has_working_after = False
    for step in reversed(steps):
        company = _goes_with(step)
        is_kept_by = {
            GoesWith.NEXT: is_next_kept,
            GoesWith.WHAT_FOLLOWS: has_working_after,
            GoesWith.METHOD: step.method in methods,
            GoesWith.MEMBER: step.member in members,
            GoesWith.EVERYTHING: True,
        }
        if is_kept_by.get(company):
            kept.add(step)
        if company is GoesWith.WHAT_FOLLOWS:
            has_working_after = False
        elif step in needed and not isinstance(step, Replace):
            has_working_after = True
        # A remark that is dropped, or kept for a cause of its own, does not part the steps on either side.
        if company is GoesWith.NEXT or not isinstance(step, Remark):
            is_next_kept = step in kept
    for before, step in pairwise(steps):
        if before in kept and _goes_with(step) is GoesWith.PREVIOUS:
            kept.add(step)
    return kept


def _checks_within(steps: Sequence[Step], found: set[Name], results: Collection[Name]) -> set[Step]:
    """Those that use only what has been found, each with any free body that is drawn just for it."""
    checks: set[Step] = set()
    for before, step in pairwise(steps):
        if not isinstance(step, Check):
            continue
        used = {name for name in _names_used(step) if name in results}
        resultants = _resultants_for(step, steps, used - found)
        if used & found and used <= found.union(*map(_names_found, resultants)):
            checks |= {step, *resultants}
            if isinstance(before, Isolate) and any(
                equation.body is before.body for equation in step.equations
            ):
                checks.add(before)
    return checks


def _resultants_for(check: Check, steps: Sequence[Step], missing: set[Name]) -> list[Step]:
    """The check of a cut is worth replacing the loads on the other part."""
    if not isinstance(check.reason, CheckOtherPart):
        return []
    return [step for step in steps if isinstance(step, Replace) and missing.intersection(_names_found(step))]
