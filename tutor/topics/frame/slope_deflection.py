"""The moments on the ends of a frame's members, from how its joints turn and sway."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from ...algebra.exact import ONE, Exact
from ...algebra.units import MOMENT
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.conditions import as_formula, condition, solved, substituted
from ...mechanics.working.defining import defined
from ...model.problem import Goal
from ...trace.equations import Derivation, Result
from ...trace.formula import Alias, Name, Quantity, added, bare, times
from ...trace.roles import COUNTER_CLOCKWISE
from ...trace.steps import Balance, Evaluate, Remark, Step
from . import reasons, slope_reasons
from .connectivity import MemberEnd, RigidJoint
from .displacement_model import DisplacementModel, in_order
from .member_equations import member_equations
from .radians import in_radians
from .storey_shears import Moments, by_column_shears, floors_of
from .virtual_work import by_virtual_work

_EI = Exact.symbol("E") * Exact.symbol("I")


@dataclass(frozen=True)
class EndMoments:
    """They are counter-clockwise on the member. `displacements` are the rotations and the sways."""

    steps: list[Step]
    moments: Mapping[MemberEnd, Result]
    displacements: Mapping[Name, Exact]


def by_slope_deflection(model: DisplacementModel) -> EndMoments:
    frame, members = model.bodies.frame, member_equations(model)
    steps = [*_unknowns(model), *members.steps, *_equilibrium_of_joints(model, members.moments)]
    steps += _equations_of_sway(model, members.moments)
    balances = (step for step in steps if isinstance(step, Balance))
    equations = [equation for balance in balances for equation in balance.equations if equation.numbered]
    solving, displacements = solved(reasons.SolveMovements(), equations, frame.order)
    if equations:
        steps.append(replace(solving, derivations=tuple(map(in_radians, solving.derivations))))

    # A stiffness that is only a letter cancels, as the equations are in EIθ and EIΔ.
    cancels = bool(displacements) and all(
        not (value * _EI).symbols & _EI.symbols for value in displacements.values()
    )
    working = {
        end: _put_back(model, end, members.moments, displacements, _EI if cancels else ONE)
        for end in model.end_moments
        if end not in members.found
    }
    mirrored = [_by_symmetry(model, joint, displacements) for joint in model.images]
    if mirrored:
        steps.append(Evaluate(slope_reasons.BySymmetry(), tuple(map(in_radians, mirrored))))
    reason = slope_reasons.MemberEndMoments(cancels=cancels and any(displacements.values()))
    steps.append(Evaluate(reason, tuple(working.values())))
    if frame.goal > Goal.REACTIONS:
        finding = slope_reasons.MemberEndMoments, slope_reasons.Overhang
        steps = [
            replace(step, is_answer=True)
            if isinstance(step, Evaluate) and isinstance(step.reason, finding)
            else step
            for step in steps
        ]
    moments = {end: members.found.get(end) or working[end].outcome for end in model.end_moments}
    return EndMoments(steps, moments, displacements)


def _equations_of_sway(model: DisplacementModel, moments: Moments) -> Iterator[Step]:
    """By the shears of a storey's columns where those will do, and otherwise by virtual work."""
    floors = floors_of(model)
    others = [mode for mode in model.sways if mode not in floors]
    for mode in model.sways:
        if mode in floors:
            yield from by_column_shears(model, moments, mode, floors)
        else:
            yield from by_virtual_work(model, moments, mode, is_first=mode is others[0])


def _unknowns(model: DisplacementModel) -> Iterator[Step]:
    if model.mirrored:
        pairs = [
            (name, as_formula(model.rotation(joint), model.bodies.frame.order))
            for joint, name in model.rotations.items()
            if joint in model.images
        ]
        yield Remark(slope_reasons.Symmetric(rotations=pairs, cannot_sway=bool(model.ruled_out)))
    settles = any(support.settlement for support in model.bodies.frame.supports.values())
    yield Remark(
        slope_reasons.Freedoms(
            turns=list(model.unknown_rotations.values()),
            sways=model.sways,
            settles=settles,
            is_sway_ruled_out=bool(model.ruled_out),
        )
    )


def _equilibrium_of_joints(model: DisplacementModel, moments: Moments) -> Iterator[Step]:
    connectivity, order = model.bodies.connectivity, model.bodies.frame.order
    equations, couples = [], []
    for rigid_joint in model.unknown_rotations:
        ends, applied = connectivity.ends_at(rigid_joint), connectivity.applied_couple(rigid_joint)
        names = tuple(model.end_moments[end] for end in ends)
        stated = as_formula([(ONE, name) for name in names], order), Quantity(applied)
        in_unknowns = in_order((part for end in ends for part in moments[end]), model)
        sources = tuple(model.end_moments[model.mirrored.get(end, end)] for end in ends)
        equations.append(replace(condition(in_unknowns, applied, order, stated), uses=sources))
        couples.append(applied)
    if equations:
        joints = [rigid_joint.joint for rigid_joint in model.unknown_rotations]
        yield Balance(
            slope_reasons.BalanceJointMoments(joints=joints, has_couples=any(couples)), tuple(equations)
        )


def _by_symmetry(
    model: DisplacementModel, joint: RigidJoint, displacements: Mapping[Name, Exact]
) -> Derivation:
    parts, order = model.rotation(joint), model.bodies.frame.order
    value = substituted(parts, displacements)
    sources = (name for _, name in parts if name)
    return defined(model.rotations[joint], Alias(as_formula(parts, order), value)).using(*sources)


def _put_back(
    model: DisplacementModel,
    end: MemberEnd,
    moments: Moments,
    displacements: Mapping[Name, Exact],
    common: Exact,
) -> Derivation:
    """`common` is a factor that the coefficients have above the line, and the displacements below it."""
    name, order = model.end_moments[end], model.bodies.frame.order
    if original := model.mirrored.get(end):
        source = model.end_moments[original]
        opposite = Alias(-source, substituted(moments[end], displacements))
        return defined(name, opposite, sense=COUNTER_CLOCKWISE)
    terms: list[Signed] = []
    for coefficient, unknown in moments[end]:
        sign, size = order.magnitude(coefficient)
        if size and unknown:
            factor = None if size == common else bare(size / common, None)
            terms.append((sign, times(factor, Quantity(displacements[unknown] * common, symbol=unknown))))
        elif size:
            terms.append((sign, bare(size, MOMENT)))
    return defined(name, added(terms), sense=COUNTER_CLOCKWISE)
