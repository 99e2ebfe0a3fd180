"""The sway equation by virtual work, where column shears will not give it: a unit sway of straight bars."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.order import Order
from ...algebra.units import NUMBER
from ...algebra.vectors import Point
from ...mechanics.equilibrium.sums import force_terms
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.conditions import Part, collected, condition
from ...model.structure import CoupleLoad, Member
from ...trace.body import Action, Couple
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Alias, Formula, Name, Quantity, Total, added, bare, number, times, value_of
from ...trace.rewriting import without_units
from ...trace.steps import Balance, Depict, Evaluate, Step
from . import inline_loads, slope_reasons
from .chord_rotations import sketch_of
from .connectivity import MemberEnd, ends_of
from .displacement_model import DisplacementModel, in_order, scaled
from .loading import action_at
from .roles import VIRTUAL_WORK
from .sway import Mode


def by_virtual_work(
    model: DisplacementModel, moments: Mapping[MemberEnd, Sequence[Part]], mode: Mode, *, is_first: bool
) -> Iterator[Step]:
    """An end moment works through the rotation of its member's chord."""
    order, sway = model.bodies.frame.order, model.sways[mode]
    resistance = work_of_springs_and_ties(model, mode)
    working = work_of_loads(model, mode)
    work = working.outcome
    facts: dict[str, Any] = {
        "sway": sway,
        "work": work.name if work.value else None,
        "is_resisted": bool(resistance),
        "is_first": is_first,
    }
    yield Depict(slope_reasons.UnitSway(sway=sway, is_first=is_first), sketch_of(model, {mode: number(1)}))
    if work.value:
        yield Evaluate(slope_reasons.VirtualWork(**facts), (working,))

    others: list[Part] = [*resistance, (work.value, None)]
    in_moments: list[Part] = []
    in_unknowns = list(others)
    uses = [work.name]
    for member in model.sway.members:
        if rotation := mode.chord_rotation(member):
            uses += [model.end_moments[end] for end in ends_of(member)]
            acting = [end for end in ends_of(member) if any(factor for factor, _ in moments[end])]
            in_moments += [(rotation, model.end_moments[end]) for end in acting]
            in_unknowns += scaled((part for end in acting for part in moments[end]), rotation)
    stated = replace(condition([*in_moments, *collected(others)], ZERO, order), numbered=False)
    to_solve = replace(condition(in_order(in_unknowns, model), ZERO, order), uses=tuple(uses))
    law: Formula = Total(added([(1, Name("M", "NF")), (1, Name("M", "FN"))]) * Name("ψ"))
    if work.value:
        law += work.name
    if resistance:
        law -= Total(Name("F") * Name("e"))
    yield Balance(slope_reasons.BalanceSway(law=law, **facts), (stated, to_solve))


def work_of_springs_and_ties(model: DisplacementModel, mode: Mode) -> list[Part]:
    """A spring, or a member that stretches, resists the sway with its force times its change of length."""
    work: list[Part] = []
    for member in model.sway.members:
        if member.axial and (elongation := mode.elongation(member)):
            work += scaled(model.elongation(member), -member.axial / member.length * elongation)
    for joint, support in model.bodies.frame.supports.items():
        if support.stiffness and (rise := mode.moves[joint].y):
            work += scaled(model.spring_extension(support), -support.stiffness * rise)
    return work


def work_of_loads(model: DisplacementModel, mode: Mode) -> Derivation:
    frame = model.bodies.frame
    terms: list[Signed] = []
    for given in frame.joint_loads:
        if not isinstance(given.load, CoupleLoad):
            move = mode.moves[given.joint]
            terms += _work_of_force(model, action_at(given.load, frame.joints[given.joint]), move, move, ZERO)
    for member in frame.members:
        for action in inline_loads.on_member(frame, member):
            terms += _work_on_member(model, mode, member, action)
    name = model.bodies.names.of(VIRTUAL_WORK, index=model.sways[mode].subscript)
    formula = without_units(added(terms))
    value = value_of(formula, {})
    line = Line((name, Alias(Total(Name("P") * Name("d")), value), formula), "define")
    return Derivation((line,), Result(name, value), drops_unit_factors=True)


def _work_on_member(model: DisplacementModel, mode: Mode, member: Member, action: Action) -> Iterator[Signed]:
    frame = model.bodies.frame
    if isinstance(action, Couple):
        sign, rotation = frame.order.magnitude(mode.chord_rotation(member))
        if rotation:
            yield sign * action.turn, action.size * Quantity(rotation)
        return
    reach = action.at.offset_from(frame.joints[member.start])
    share = (reach.x * member.direction.x + reach.y * member.direction.y) / member.length
    yield from _work_of_force(model, action, mode.moves[member.start], mode.moves[member.end], share)


def _work_of_force(
    model: DisplacementModel, force: Action, first: Point, last: Point, share: Exact
) -> Iterator[Signed]:
    """It lies that `share` of the way between two joints, which move as `first` and `last`."""
    order = model.bodies.frame.order
    for axis, start, end in (("x", first.x, last.x), ("y", first.y, last.y)):
        sign, movement = _between(start, end, share, order)
        if value_of(movement, {}):
            for term in force_terms([force], "x" if axis == "x" else "y", order):
                yield term.sign * sign, times(term.formula, movement)


def _between(start: Exact, end: Exact, share: Exact, order: Order) -> Signed:
    """The movement of a point on a straight bar, from those of its ends."""
    if start == end:
        sign, size = order.magnitude(start)
        return sign, bare(size, NUMBER)
    weighted = [(ONE - share, start), (share, end)]
    terms = [
        (order.magnitude(move)[0], bare(weight, NUMBER) * bare(order.magnitude(move)[1], NUMBER))
        for weight, move in weighted
        if move and weight
    ]
    return terms[0] if len(terms) == 1 else (1, added(terms))
