"""V or M at one place, read from the values along its beam."""

from dataclasses import replace

from ...algebra.exact import Exact
from ...mechanics.internal_forces.profile import interval_of
from ...mechanics.plan_beams.working import BeamWorking
from ...mechanics.working.defining import defined
from ...trace.equations import Derivation, Result
from ...trace.formula import Alias, Name, Quantity
from ...trace.roles import INTERNAL_FORCES
from ...trace.steps import Working
from .model import GridModel
from .questions import ForceAt


def read_off(question: ForceAt, working: BeamWorking, model: GridModel) -> dict[str, Derivation]:
    """By the keys of the answer: one value, or else those on the left and the right of a jump."""
    assert working.points
    x, sides = question.x, {}
    for function in working.points.profiles[question.quantity].results:
        interval = interval_of(function)
        if x in (interval.start, interval.end):
            sides[1 if x == interval.start else -1] = function
    jumps = len({function.value.at(x) for function in sides.values()}) > 1

    def on_side(side: int) -> Derivation:
        name, value = _name(question, working, model, side if jumps else 0), sides[side].value.at(x)
        if ordinate := _ordinate(working, name, value, x, model):
            return defined(name, Alias(ordinate, value))
        return Derivation((), Result(name, value), uses=(sides[side].name,))

    if jumps and not question.side:
        return {"left": on_side(-1), "right": on_side(1)}
    return {"value": on_side(question.side if jumps else min(sides))}


def _name(question: ForceAt, working: BeamWorking, model: GridModel, side: int) -> Name:
    """M_E,AB at a joint, and V_AB(3⁻) elsewhere or beside a jump."""
    role, letters = INTERNAL_FORCES[question.quantity], working.loaded.beam.letters
    if side or not question.label:
        return model.names.of(role, subscript=letters).at(question.x, side)
    name = model.names.of(role, question.label, subscript=f"{question.label},{letters}")
    return replace(name, letter=f"{name.letter}′") if model.names.is_ambiguous(name) else name


def _ordinate(working: BeamWorking, name: Name, value: Exact, x: Exact, model: GridModel) -> Name | None:
    """The last that has this value. Along a level stretch of a diagram, that is where the stretch starts."""
    size = model.grid.order.size
    steps = (step for step in working.for_diagrams if isinstance(step, Working))
    reached = [
        ordinate
        for step in steps
        for ordinate, result in step.found.items()
        if ordinate.role is name.role
        and isinstance(ordinate.argument, Quantity)
        and size(ordinate.argument.value) <= size(x)
        and result.value == value
    ]
    return reached[-1] if reached else None
