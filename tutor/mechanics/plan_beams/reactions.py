"""The free body of one beam in plan, and its reactions from equilibrium."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from ...algebra.exact import Exact, total
from ...algebra.order import Order
from ...algebra.vectors import UP, Point
from ...trace.body import FreeBody
from ...trace.equations import Result
from ...trace.formula import Alias, Name, added
from ...trace.steps import Balance, Isolate, Solve, Step
from ..equilibrium.reasons import SolveReactions
from ..equilibrium.resultants import Replacement, Resultants
from ..equilibrium.span import Span, offsets
from ..equilibrium.sums import force_sum, moment_sum, signed
from ..working.defining import defined
from ..working.elimination import Solver
from .loaded import LoadedBeam
from .reasons import BalancePlanBeam, BalanceSymmetricBeam, IsolatePlanBeam, SolveHalves
from .stepped_loads import as_one_resultant, labelled_once, piece_by_piece


def reaction_steps(
    loaded: LoadedBeam, span: Span, resultants: Resultants, known: Sequence[Result]
) -> list[Step]:
    """The `known` reactions are on the `span` already, and leave no more than equilibrium can find."""
    found = {result.name for result in known}
    unknowns = [name for support in loaded.bearings for name in support.names if name not in found]
    centre = next(
        (support.joint for support in loaded.bearings if support.force in unknowns), loaded.beam.start
    )
    about = loaded.beam.joints[centre]
    takes_halves = not known and is_symmetric(loaded)

    if takes_halves and len(span.line_loads) > 1:
        middle = total(loaded.beam.joints[support.joint] for support in loaded.bearings) / 2
        replacements = [as_one_resultant(loaded, middle, resultants)]
    else:
        replacements = piece_by_piece(span, resultants)
    steps, body = _isolating(span, replacements, about)
    if takes_halves:
        steps += _by_symmetry(body, unknowns, span.order)
    elif unknowns:
        steps += _by_equilibrium(body, len(unknowns), centre, about, span.order)
    return steps


def _isolating(span: Span, replacements: Sequence[Replacement], about: Exact) -> tuple[list[Step], FreeBody]:
    actions = span.in_order([*span.actions, *(action for part in replacements for action in part.actions)])
    body = span.body(0, len(span.stations) - 1, actions, labelled_once(span))
    body = body.with_scene(distances=offsets(actions, span.order, about))
    return [*(step for part in replacements for step in part.steps), Isolate(IsolatePlanBeam(), body)], body


def _by_equilibrium(
    body: FreeBody, count: int, centre: str, about: Exact, order: Order
) -> tuple[Balance, Solve]:
    """For that `count` of unknowns."""
    sums = (moment_sum(body, Point(about), centre, order), force_sum(body, "y", order))
    equations = tuple(
        equation for equation in sums if any(isinstance(term.action.size, Name) for term in equation.terms)
    )[-count:]
    takes_moments = equations[0].axis == "moment"
    balance = Balance(BalancePlanBeam(centre=centre if takes_moments else None), equations)
    return balance, Solver(order).step(SolveReactions(), equations)


def is_symmetric(loaded: LoadedBeam) -> bool:
    """Whether two simple supports hold loads that are each other's mirror images."""
    if len(loaded.bearings) != 2 or any(support.couple for support in loaded.bearings):
        return False
    first, second = (loaded.beam.joints[support.joint] for support in loaded.bearings)
    across = first + second
    loads: Counter[tuple[Exact, ...]] = Counter()
    images: Counter[tuple[Exact, ...]] = Counter()
    for at, size in loaded.forces:
        if size.value:
            loads[at, size.value] += 1
            images[across - at, size.value] += 1
    for start, end, at_start, at_end in loaded.lines:
        if at_start.value or at_end.value:
            loads[start, end, at_start.value, at_end.value] += 1
            images[across - end, across - start, at_end.value, at_start.value] += 1
    return bool(loads) and loads == images


def _by_symmetry(body: FreeBody, unknowns: Sequence[Name], order: Order) -> tuple[Balance, Solve]:
    first, second = unknowns
    equation = force_sum(body, "y", order)
    downward = signed((term for term in equation.terms if term.action.role != "reaction"), -1)
    halving = replace(defined(first, added(downward) / 2, sense=UP), source=equation)
    copying = defined(second, Alias(first, halving.outcome.value), sense=UP)
    return (
        Balance(BalanceSymmetricBeam(reactions=unknowns), (equation,)),
        Solve(SolveHalves(equations=[equation], unknowns=unknowns), (halving, copying)),
    )
