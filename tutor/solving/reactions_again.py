"""Reactions that were found in terms of a symbol need only its value, when the rest is worked afresh."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import takewhile

from ..mechanics.backwards.finding import putting_in
from ..mechanics.backwards.unknown import Unknown
from ..mechanics.equilibrium.reasons import SolveReactions
from ..skills import INDETERMINATE
from ..trace.equations import FINEST, Derivation, Result
from ..trace.formula import Name
from ..trace.steps import Isolate, Replace, Solve, Step, Working
from ..trace.trace import Trace


def with_reactions_put_in(forwards: Trace, in_symbol: Trace, unknown: Unknown, root: Result) -> Trace:
    """`forwards` without its own free body and equations, where `in_symbol` has them."""
    earlier, later = _finding_reactions(in_symbol), _finding_reactions(forwards)
    if not (earlier and later and _opens_with(later, forwards)):
        return forwards
    found = {_place_of(name): result for name, result in earlier.found.items()}
    if found.keys() != set(map(_place_of, later.found)):
        return forwards
    results = list(later.found.values())
    substituting = putting_in(unknown, root, [found[_place_of(result.name)] for result in results])
    working = tuple(map(_leading_to, substituting.derivations, results))
    steps = list(forwards.steps())
    changed: dict[Step, Step | None] = {
        later: replace(substituting, derivations=working, is_answer=later.is_answer)
    }
    for step in steps[: steps.index(later)]:
        if isinstance(step, Replace) and _is_among(step, in_symbol):
            changed[step] = replace(step, depth=FINEST)
        elif not isinstance(step, Working):
            changed[step] = None

    def renewed(old: Iterable[Step]) -> tuple[Step, ...]:
        return tuple(filter(None, (changed.get(step, step) for step in old)))

    replies = tuple(replace(reply, steps=renewed(reply.steps)) for reply in forwards.replies)
    return replace(forwards, pages=tuple(filter(None, map(renewed, forwards.pages))), replies=replies)


def _opens_with(reactions: Solve, trace: Trace) -> bool:
    """Whether it is a beam, or is of thin bars and begins by taking them from one free body."""
    if trace.opening.body.scene.is_level:
        return True
    earlier = takewhile(lambda step: step is not reactions, trace.steps())
    scene = trace.opening.body.scene
    return scene.is_slender and not scene.curves and sum(isinstance(step, Isolate) for step in earlier) == 1


def _finding_reactions(trace: Trace) -> Solve | None:
    """The one step that does, if statics alone finds them."""
    if any(step.method == INDETERMINATE for step in trace.steps()):
        return None
    steps = [
        step for step in trace.steps() if isinstance(step, Solve) and isinstance(step.reason, SolveReactions)
    ]
    return steps[0] if len(steps) == 1 else None


def _place_of(reaction: Name) -> tuple[object, ...]:
    return reaction.role, reaction.place, reaction.axis


def _leading_to(substitution: Derivation, result: Result) -> Derivation:
    lines = tuple(replace(line, sides=(result.name, *line.sides[1:])) for line in substitution.lines)
    return replace(substitution, lines=lines, result=result)


def _is_among(replacing: Replace, trace: Trace) -> bool:
    """Whether its resultants have been found already, with the same letters and values."""
    found = {(name.letter, name.subscript, result.value) for name, result in trace.results.items()}
    return all(
        (name.letter, name.subscript, result.value) in found for name, result in replacing.found.items()
    )
