"""Finding no more reactions than the questions need, and finding equal ones by symmetry."""

from collections import Counter
from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.vectors import UP
from ...mechanics.equilibrium.resultants import shape_of
from ...mechanics.equilibrium.sums import force_sum, signed, unit_effect
from ...mechanics.replying.cuts import reactions_for
from ...mechanics.working.defining import defined
from ...model.questions import ReactionAt, ValueAt
from ...trace.body import Couple, Force, FreeBody
from ...trace.formula import Alias, added, value_of
from ...trace.roles import INTERNAL_FORCES
from ...trace.steps import Balance, Solve
from .model import BeamModel
from .reasons import BalanceSymmetric, SolveEqualReactions
from .restraints import name_of


def supports_needed(model: BeamModel) -> set[str] | None:
    """Those whose reactions the questions need. None if all are to be found, so that they can be checked."""
    beam = model.beam
    if not beam.questions:
        return None
    if beam.hinges:
        return set()
    needed: set[str] = set()
    at_places: dict[Exact, list[ValueAt]] = {}
    for question in beam.questions:
        if isinstance(question, ReactionAt):
            needed.add(question.support)
        elif isinstance(question, ValueAt) and question.quantity in INTERNAL_FORCES:
            at_places.setdefault(question.x, []).append(question)
        else:
            return None
    for asked in at_places.values():
        # V and M together can be checked without the reactions on the other part, but one alone cannot.
        if not {"V", "M"} <= {question.quantity for question in asked}:
            return None
        places = {reaction.at for reaction in reactions_for(asked, model.span)}
        needed |= {support.name for support in beam.supports if support.at in places}
    return needed if len(needed) < len(beam.supports) else None


def is_symmetric(model: BeamModel) -> bool:
    """Whether two upright reactions hold loads that are each other's mirror images."""
    reactions, span = model.restraints.unknowns, model.span
    if len(reactions) != 2 or span.has_axial_forces or not model.beam.loads:
        return False
    if any(isinstance(action, Force) and action.root for action in span.actions):
        return False
    if any(isinstance(action, Couple) for action in reactions):
        return False
    if any(shape_of(load) == "function" for load in span.line_loads):
        return False
    across = reactions[0].at.x + reactions[1].at.x
    loads: Counter[tuple[Exact, ...]] = Counter()
    images: Counter[tuple[Exact, ...]] = Counter()
    for action in span.actions:
        if action.role == "load":
            _, upward, turn = unit_effect(action, action.at)
            size = value_of(action.size, {})
            loads[action.at.x, size * upward, size * turn] += 1
            images[across - action.at.x, size * upward, -size * turn] += 1
    for load in span.line_loads:
        first, last = (load.intensity.at(x) * load.direction.y for x in (load.start, load.end))
        loads[load.start, load.end, first, last] += 1
        images[across - load.end, across - load.start, last, first] += 1
    has_forces = bool(span.line_loads) or any(upward for _, upward, *_ in loads)
    return has_forces and loads == images


def by_symmetry(model: BeamModel, body: FreeBody, *, is_answer: bool) -> tuple[Balance, Solve]:
    """Each support takes half the load."""
    first, second = map(name_of, model.restraints.unknowns)
    equation = force_sum(body, "y", model.order)
    downward = signed((term for term in equation.terms if term.action.role != "reaction"), -1)
    halving = replace(defined(first, added(downward) / 2, sense=UP), source=equation)
    copying = defined(second, Alias(first, halving.outcome.value), sense=UP)
    solving = SolveEqualReactions(equations=[equation], unknowns=[first, second])
    return (
        Balance(BalanceSymmetric(reactions=[first, second]), (equation,)),
        Solve(solving, (halving, copying), is_answer=is_answer),
    )
