"""The answers to `find`, with the value that was solved for put into them."""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import replace
from itertools import dropwhile

from ..algebra.vectors import RIGHT, UP
from ..mechanics.backwards.finding import putting_in
from ..mechanics.backwards.reasons import SolveMechanism
from ..mechanics.backwards.unknown import Unknown
from ..mechanics.replying.forces import Component, Replied, force_reply
from ..mechanics.working.names import Names
from ..trace.equations import FINEST, Derivation, Result
from ..trace.formula import Name
from ..trace.roles import FORCE_ANGLE, FORCE_MAGNITUDE
from ..trace.steps import Balance, Solve, Step
from ..trace.trace import Reply, Trace

_POLAR = (FORCE_MAGNITUDE, FORCE_ANGLE)


def with_root_put_in(trace: Trace, unknown: Unknown, found: Result) -> Trace:
    """Its first reply is the one that found the root."""
    answer, *others = trace.replies
    asked = dict.fromkeys(result for reply in others for result in _to_put_into(reply, trace))
    in_symbols = [result for result in asked if unknown.is_in(result.value)]
    if not in_symbols:
        return trace
    substituting = putting_in(unknown, found, in_symbols)
    new = {old.found_as: result for old, result in zip(in_symbols, substituting.found.values(), strict=True)}
    folded = _only_rearranging(trace, found, new)
    if folded:
        substituting = substituting.with_facts(solves=[name for step in folded for name in step.found])
    shown: dict[Step, Step] = {step: replace(step, depth=FINEST) for step in folded}
    steps: list[Step] = [substituting]
    replies = []
    for reply in others:
        renewed = _renewed(reply, new)
        if any(name in new for name in _components(reply)):
            polar, renewed = _with_polar_form(renewed, {**trace.results, **substituting.found}, unknown)
            steps += polar
        replies.append(replace(renewed, steps=tuple(shown.get(step, step) for step in renewed.steps)))
    numbered = {str(reply.question.number): reply.answers for reply in replies}
    answers = {number: numbered[number] for number in trace.asked.get("asked", {})}
    return replace(
        trace,
        pages=(*(tuple(shown.get(step, step) for step in page) for page in trace.pages), tuple(steps)),
        asked={**trace.asked, "asked": answers} if answers else trace.asked,
        replies=(answer, *replies),
    )


def _only_rearranging(trace: Trace, root: Result, put_in: Collection[Name]) -> list[Solve]:
    """Once the root is known, an equation with one force left is solved as the value is put in.

    Not so where another equation needs that force in terms of the symbol.
    """
    solving = (step for step in trace.steps() if isinstance(step, Solve))
    later = dropwhile(lambda step: root.name not in step.found, solving)
    equations = (
        equation for step in trace.steps() if isinstance(step, Balance) for equation in step.equations
    )
    met = Counter(size for equation in equations for size in {term.action.size for term in equation.terms})

    def stands_alone(working: Derivation) -> bool:
        sizes = {term.action.size for term in working.source.terms} if working.source else set()
        names = [size for size in sizes if isinstance(size, Name)]
        return len(names) == 1 and names[0] in put_in and met[names[0]] == 1

    return [
        step
        for step in later
        if isinstance(step.reason, SolveMechanism) and all(map(stands_alone, step.derivations))
    ]


def _components(reply: Reply) -> list[Name]:
    """Those of a force that is given by its magnitude too."""
    parts = (reply.answers.get(axis) for axis in "xy" if "magnitude" in reply.answers)
    return [part for part in parts if isinstance(part, Name)]


def _to_put_into(reply: Reply, trace: Trace) -> list[Result]:
    """A magnitude and an angle are better found afresh, from components in numbers."""
    components = [trace.results[name] for name in _components(reply)]
    others = (result for result in reply.results if not (components and result.name.role in _POLAR))
    return list({result.found_as: result for result in (*components, *others)}.values())


def _renewed(reply: Reply, new: Mapping[Name, Result]) -> Reply:
    answers = {
        key: new[own].name if isinstance(own, Name) and own in new else own
        for key, own in reply.answers.items()
    }
    return replace(reply, results=tuple(new.get(old.found_as, old) for old in reply.results), answers=answers)


def _with_polar_form(reply: Reply, results: Mapping[Name, Result], unknown: Unknown) -> Replied:
    along = ((reply.answers[axis], way) for axis, way in (("x", RIGHT), ("y", UP)))
    parts = [Component(results[name], way) for name, way in along if isinstance(name, Name)]
    old = reply.answers["magnitude"]
    assert isinstance(old, Name)
    point, role = "".join(old.place), replace(parts[0].result.name.role, letter=old.letter)
    steps, afresh = force_reply(
        reply.question, reply.wanted, point, parts, role, Names(unknown.problem), unknown.order
    )
    polar = {key: own for key, own in afresh.answers.items() if key in ("magnitude", "angle")}
    if reply.answers.get("value") is old:
        polar["value"] = polar["magnitude"]
    answers = {key: own for key, own in reply.answers.items() if key != "angle"} | polar
    shown = [result for result in reply.results if result.name.role not in _POLAR]
    if len(shown) < len(reply.results):
        shown += [result for result in afresh.results if result.name.role in _POLAR]
    return Replied(steps, replace(reply, answers=answers, results=tuple(shown)))
