"""Why no value of a symbol meets its condition."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from ..algebra.order import UndecidedError
from ..errors import InputError, Place
from ..mechanics.backwards.finding import Roots, roots_meeting
from .cases import Case


def place_of(case: Case) -> Place:
    question = case.unknown.question
    return question.condition.place if question.condition else question.place


def not_affected(case: Case) -> InputError:
    symbol = case.unknown.symbol
    if case.demands.left == case.demands.right:
        within = " within one stretch" if case.supposed else ""
        cause = f"the condition holds whatever {symbol} is{within}, so it cannot fix {symbol}"
    else:
        cause = f"no solution: {symbol} does not affect the condition"
    return InputError(f"{cause}; state another, or solve for another symbol", place_of(case))


def no_solution(solved: Sequence[tuple[Case, Roots]]) -> InputError:
    first, _ = solved[0]
    unknown = first.unknown
    causes = {
        unknown.describe(root): objection.cause
        for _, roots in solved
        for root, objection in roots.rejected
        if objection.why not in ("order", "false")
    }
    goal = "meets the condition" if first.stated else "gives equilibrium"
    cause = f"no solution: no possible value of {unknown.symbol} {goal}"
    if causes:
        cause += ". It would need " + "; or ".join(f"{root} ({why})" for root, why in causes.items())
    if any(_is_met_with_other_sign(case) for case, _ in solved):
        cause += (
            ". With a minus sign changed on one side there is a solution, so check the signs: "
            "upward, sagging and tension are positive"
        )
    return InputError(cause, place_of(first))


def _is_met_with_other_sign(case: Case) -> bool:
    demands = case.demands
    with suppress(UndecidedError):
        return bool(demands.right and roots_meeting(replace(demands, right=-demands.right)).kept)
    return False
