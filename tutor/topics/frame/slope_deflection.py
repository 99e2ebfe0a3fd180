"""The moments on the ends of a frame's members, from how its joints turn and sway."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.order import Order
from ...algebra.units import MOMENT
from ...mechanics.working.conditions import Part, as_formula, collected, condition, solved, substituted
from ...mechanics.working.defining import defined
from ...trace.equations import Derivation, Result
from ...trace.formula import Formula, Name, Quantity, added, bare
from ...trace.roles import COUNTER_CLOCKWISE
from ...trace.steps import Balance, Evaluate, Remark, Step
from . import reasons
from .connectivity import MemberEnd, ends_of
from .displacement_model import DisplacementModel, scaled
from .member_equations import member_equations
from .sway import Mode
from .virtual_work import work_of_loads, work_of_springs_and_ties

# Each end moment, in terms of the unknown rotations and sways.
_Moments = Mapping[MemberEnd, Sequence[Part]]


@dataclass(frozen=True)
class EndMoments:
    """They are counter-clockwise on the member. `displacements` are the rotations and the sways."""

    pages: list[list[Step]]
    moments: Mapping[MemberEnd, Result]
    displacements: Mapping[Name, Exact]


def by_slope_deflection(model: DisplacementModel) -> EndMoments:
    frame = model.bodies.frame
    freedoms = reasons.Freedoms(
        turns=list(model.rotations.values()),
        sways=model.sways,
        settles=any(support.settlement for support in frame.supports.values()),
    )
    members = member_equations(model)

    steps = list(_equilibrium_of_joints(model, members.moments))
    for mode in model.sway.modes:
        steps += _equilibrium_in_sway(model, members.moments, mode)
    balances = [step for step in steps if isinstance(step, Balance)]
    equations = [equation for balance in balances for equation in balance.equations if equation.numbered]
    solving, displacements = solved(reasons.SolveMovements(), equations, frame.order)
    if equations:
        steps.append(solving)

    working = tuple(
        _put_back(model.end_moments[end], members.moments[end], displacements, frame.order)
        for member in model.sway.members
        for end in ends_of(member)
    )
    steps.append(Evaluate(reasons.MemberEndMoments(), working, is_answer=True))
    moments = {
        end: Result(name, substituted(members.moments[end], displacements))
        for end, name in model.end_moments.items()
    }
    return EndMoments([[Remark(freedoms), *members.steps], steps], moments, displacements)


def _equilibrium_of_joints(model: DisplacementModel, moments: _Moments) -> Iterator[Step]:
    connectivity, order = model.bodies.connectivity, model.bodies.frame.order
    equations = []
    for rigid_joint in model.rotations:
        ends, applied = connectivity.ends_at(rigid_joint), connectivity.applied_couple(rigid_joint)
        names = tuple(model.end_moments[end] for end in ends)
        stated = as_formula([(ONE, name) for name in names], order), Quantity(applied)
        in_unknowns = collected(part for end in ends for part in moments[end])
        equations.append(replace(condition(in_unknowns, applied, order, stated), uses=names))
    if equations:
        joints = [rigid_joint.joint for rigid_joint in model.rotations]
        yield Balance(reasons.BalanceJointMoments(joints=joints), tuple(equations))


def _equilibrium_in_sway(model: DisplacementModel, moments: _Moments, mode: Mode) -> Iterator[Step]:
    """By virtual work: an end moment works through the rotation of its member's chord."""
    order, sway = model.bodies.frame.order, model.sways[mode]
    resistance = work_of_springs_and_ties(model, mode)
    is_resisted, is_first = bool(resistance), mode is model.sway.modes[0]

    working = work_of_loads(model, mode)
    work = working.outcome
    if work.value:
        finding = reasons.VirtualWork(sway=sway, work=work.name, is_resisted=is_resisted, is_first=is_first)
        yield Evaluate(finding, (working,))
    other_work = collected([*resistance, (work.value, None)])

    in_moments: list[Part] = []
    in_unknowns: list[Part] = []
    uses = [work.name]
    for end, rotation in _chord_rotations(model, mode):
        uses.append(model.end_moments[end])
        if any(coefficient for coefficient, _ in moments[end]):
            in_moments.append((rotation, model.end_moments[end]))
            in_unknowns += scaled(moments[end], rotation)
    stated = replace(condition([*in_moments, *other_work], ZERO, order), numbered=False)
    to_solve = replace(condition(collected([*in_unknowns, *other_work]), ZERO, order), uses=tuple(uses))
    balancing = reasons.BalanceSway(
        sway=sway, work=work.name if work.value else None, is_resisted=is_resisted, is_first=is_first
    )
    yield Balance(balancing, (stated, to_solve))


def _chord_rotations(model: DisplacementModel, mode: Mode) -> Iterator[tuple[MemberEnd, Exact]]:
    """For both ends of each member that turns in this sway."""
    for member in model.sway.members:
        if rotation := mode.chord_rotation(member):
            for end in ends_of(member):
                yield end, rotation


def _put_back(
    name: Name, moment: Sequence[Part], displacements: Mapping[Name, Exact], order: Order
) -> Derivation:
    terms: list[tuple[int, Formula]] = []
    for coefficient, unknown in moment:
        sign, size = order.magnitude(coefficient)
        if size and unknown:
            displacement = Result(unknown, displacements[unknown]).bare
            terms.append((sign, bare(size, MOMENT.times(unknown.dimension, -1)) * displacement))
        elif size:
            terms.append((sign, bare(size, MOMENT)))
    return defined(name, added(terms), sense=COUNTER_CLOCKWISE)
