"""Which part of a cut member to keep, and the free body of the part on the right."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...algebra.exact import Exact, X
from ...algebra.order import Order
from ...algebra.units import LENGTH
from ...algebra.vectors import Point
from ...model.structure import LineLoad
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.equations import Equation, Term
from ...trace.formula import POSITION, Formula, Quantity
from ...trace.scene import Distance, DistributedLoad
from ..equilibrium.resultants import shape_of
from ..equilibrium.span import Span, station_of
from ..equilibrium.sums import force_terms, moment_terms

CUT = Point(X)
ON_LEFT, ON_RIGHT = -1, 1


def first_kept_on_right(span: Span) -> int:
    """The first segment whose right part is the simpler, as it then is for all that follow.

    It is the number of segments if there is none.
    """
    count = len(span.stations) - 1
    # An arm may reach across the cut, and is explained for the left part only.
    if any(isinstance(action, Force) and action.root for action in span.actions):
        return count
    return next((index for index in range(count) if _may_start_on_right(span, index)), count)


def _may_start_on_right(span: Span, index: int) -> bool:
    """A varying load is described once, so every cut through it keeps the same side."""
    rank = span.rank
    for load in span.line_loads:
        if shape_of(load) == "function" and index < rank[load.end]:
            return False
        if shape_of(load) == "linear" and rank[load.start] < index < rank[load.end]:
            return False
    left, right = (_effort(span, index, kept) for kept in (ON_LEFT, ON_RIGHT))
    if left.has_reactions != right.has_reactions:
        return left.has_reactions
    return len(span.stations) > 2 and right.terms < left.terms


class _Effort(NamedTuple):
    has_reactions: bool
    terms: int


def _effort(span: Span, index: int, kept: int) -> _Effort:
    """A distributed load counts double, since its resultant must be found."""
    actions = actions_beside(span, span.actions, index, kept)
    with_zeros = (*actions, *actions_beside(span, span.zero_actions, index, kept))
    return _Effort(
        has_reactions=any(action.role != "load" for action in with_zeros),
        terms=len(actions) + 2 * len(loads_beside(span, index, kept)),
    )


def actions_beside(span: Span, actions: Iterable[Action], index: int, kept: int) -> list[Action]:
    """Those on one side of a cut in that segment."""
    return [action for action in actions if (span.rank[station_of(action)] <= index) == (kept == ON_LEFT)]


def loads_beside(span: Span, index: int, kept: int) -> list[LineLoad]:
    """Those that lie at least partly on one side of a cut in that segment."""
    if kept == ON_LEFT:
        return [load for load in span.line_loads if span.rank[load.start] <= index]
    return [load for load in span.line_loads if span.rank[load.end] > index]


def distance_from_cut(position: Exact) -> Formula:
    """a − x, with the unit on a."""
    return Quantity(position, LENGTH) - POSITION


def right_part(
    span: Span,
    index: int,
    actions: Sequence[Action],
    distributed_loads: Sequence[DistributedLoad],
    x_drawn: Exact,
) -> FreeBody:
    """From a cut in that segment to the far end. Each force on it is given its moment arm about the cut."""
    last = len(span.stations) - 1
    with_arms = [_with_moment_arm(action) for action in actions]
    beyond = span.body(index + 1, last, with_arms, distributed_loads)
    to_next, to_end = (_from_cut(span.stations[rank]) for rank in (index + 1, last))
    to_resultants = [
        Distance(CUT, force.at, force.moment_arm)
        for force in with_arms
        if isinstance(force, Force) and force.role == "resultant" and force.moment_arm
    ]
    return beyond.with_scene(
        bars=((CUT, Point(span.length)),),
        dimensions=(to_next, *beyond.scene.dimensions),
        distances=(*to_resultants, to_end) if index + 1 < last else tuple(to_resultants),
        cuts=(CUT,),
        x_drawn=x_drawn,
    )


def _from_cut(position: Exact) -> Distance:
    return Distance(CUT, Point(position), distance_from_cut(position))


def _with_moment_arm(action: Action) -> Action:
    if isinstance(action, Couple) or action.moment_arm or action.at == CUT:
        return action
    return replace(action, moment_arm=distance_from_cut(action.at.x))


def moments_on_right_part(body: FreeBody, order: Order) -> Equation:
    """About the cut. Here an upward force turns counter-clockwise."""
    terms: list[Term] = []
    for action in body.actions:
        if isinstance(action, Couple):
            terms += moment_terms([action], CUT, order)
        elif action.moment_arm:
            terms += (replace(term, arm=action.moment_arm) for term in force_terms([action], "y", order))
    return Equation("moment", tuple(terms), body, "x")
