"""The extra equation that each hinge gives."""

from collections.abc import Iterator
from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.vectors import DOWN, RIGHT, Point
from ...mechanics.equilibrium.reasons import BalanceHinge
from ...mechanics.equilibrium.sides import actions_on, body_on, stretches
from ...mechanics.equilibrium.span import Span
from ...mechanics.equilibrium.sums import moment_sum
from ...model.structure import Side
from ...trace.body import Force
from ...trace.equations import Equation
from ...trace.formula import Name
from ...trace.roles import CUT_FORCE
from ...trace.steps import Balance, Cut, Isolate, Remark, Step
from . import reasons
from .layout import hinge_names
from .model import BeamModel
from .restraints import name_of

_LEFT, _RIGHT = -1, 1


class _Effort(NamedTuple):
    """How hard a part's moment equation is: first by its unknowns not yet settled, then by its terms."""

    unknowns: int
    terms: int


def hinge_pages(model: BeamModel) -> Iterator[tuple[list[Step], Equation]]:
    """In the order that settles one unknown at a time, where there is such an order."""
    span = model.span
    waiting = list(span.hinges)
    settled: set[Name] = set()
    while waiting:
        is_first = len(waiting) == len(span.hinges)
        efforts = {
            (hinge, side): _effort(span, hinge, side, settled)
            for hinge in waiting
            for side in (_RIGHT, _LEFT)
        }
        hinge, side = min(efforts, key=efforts.__getitem__)
        kept, other = efforts[hinge, side], efforts[hinge, -side]
        waiting.remove(hinge)
        if kept.unknowns == 1:
            settled |= _unknowns_with_moment(span, hinge, side)
        yield _hinge_page(model, hinge, side, kept, other, is_first=is_first)


def _effort(span: Span, hinge: Exact, side: int, settled: set[Name]) -> _Effort:
    unknowns = _unknowns_with_moment(span, hinge, side) - settled
    return _Effort(len(unknowns), len(actions_on(span, hinge, side)) + len(stretches(span, hinge, side)))


def _unknowns_with_moment(span: Span, hinge: Exact, side: int) -> set[Name]:
    """A force along the beam has no moment about a hinge."""
    actions = actions_on(span, hinge, side)
    turning = (action for action in actions if not isinstance(action, Force) or action.direction.y)
    return {action.size for action in turning if isinstance(action.size, Name)}


def _hinge_page(
    model: BeamModel, hinge: Exact, side: int, kept: _Effort, other: _Effort, *, is_first: bool
) -> tuple[list[Step], Equation]:
    label = hinge_names(model.beam)[hinge]
    side_name: Side = "right" if side == _RIGHT else "left"
    has_fewer_unknowns, is_tie = kept.unknowns < other.unknowns, kept == other
    hinge_forces = _hinge_forces(model, hinge, side, label)
    body, replacements = body_on(model.span, hinge, side, hinge_forces, model.resultants)
    equation = moment_sum(body, Point(hinge), label, model.order, numbered=True)

    cut = reasons.CutHinge(
        is_loaded=bool(actions_on(model.span, hinge, 0)),
        name=label,
        side=side_name,
        has_fewer_unknowns=has_fewer_unknowns,
        is_tie=is_tie,
    )
    isolate = reasons.IsolateHinge(
        name=label, side=side_name, has_fewer_unknowns=has_fewer_unknowns, is_tie=is_tie
    )
    steps: list[Step] = [
        Cut(cut, model.structure.with_scene(cuts=(Point(hinge),), dimensions=(), distances=())),
        *replacements,
        Isolate(isolate, body),
        Balance(BalanceHinge(name=label, side=side_name), (equation,)),
    ]
    if is_first:
        steps.append(Remark(reasons.HingeForceSum(exposed=[name_of(force) for force in hinge_forces])))
    return steps, equation


def _hinge_forces(model: BeamModel, hinge: Exact, side: int, label: str) -> list[Force]:
    """What the other part exerts through the hinge."""
    senses_on_left_part = {"V": DOWN, "N": RIGHT} if model.span.has_axial_forces else {"V": DOWN}
    return [
        Force(model.names.of(CUT_FORCE, label, letter=letter), sense.signed(-side), Point(hinge), "internal")
        for letter, sense in senses_on_left_part.items()
    ]
