"""The moment on each end of each member, in terms of the unknown rotations and sways."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...algebra.exact import ONE, Exact, total
from ...algebra.units import LENGTH, MOMENT
from ...mechanics.deformation.fixed_end_moments import multiple
from ...mechanics.equilibrium.sums import moment_terms, signed
from ...mechanics.working.conditions import Part, as_formula, collected
from ...mechanics.working.defining import defined
from ...model.structure import Member
from ...trace.body import Action
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Alias, Formula, Name, Quantity, added, name_for, value_of
from ...trace.roles import BENDING_MOMENT, COUNTER_CLOCKWISE, MEMBER_LENGTH
from ...trace.steps import Evaluate, Step, about_member
from . import reasons
from .connectivity import MemberEnd, ends_of
from .displacement_model import DisplacementModel, scaled
from .end_forces import actions_beyond
from .roles import CHORD_ROTATION, FLEXURAL_RIGIDITY


@dataclass(frozen=True)
class MemberEquations:
    """End moments are counter-clockwise on the member."""

    steps: Sequence[Step]
    moments: Mapping[MemberEnd, list[Part]]


class _KnownMoment(NamedTuple):
    """That on an end which turns freely. It balances the moments on any `overhangs` there."""

    value: Quantity
    overhangs: list[Name]


def member_equations(model: DisplacementModel) -> MemberEquations:
    steps: list[Step] = []
    on_overhangs: dict[MemberEnd, Result] = {}
    for tip in model.sway.tips:
        working = _overhang(model, tip)
        steps.append(Evaluate(reasons.Overhang(member=tip.member), tuple(working.values())))
        on_overhangs |= {end: derivation.outcome for end, derivation in working.items()}

    moments: dict[MemberEnd, list[Part]] = {end: [(found.value, None)] for end, found in on_overhangs.items()}
    for member, beam in model.beams.items():
        steps += about_member(beam.steps, member)
        if member in model.sway.members:
            equations = _of_member(model, member, on_overhangs)
            steps += about_member(equations.steps, member)
            moments |= equations.moments
    return MemberEquations(steps, moments)


def _overhang(model: DisplacementModel, tip: MemberEnd) -> dict[MemberEnd, Derivation]:
    """What lies beyond the tip turns that end, and the root must resist it all."""
    bodies, root = model.bodies, tip.far_end

    def moment_on(end: MemberEnd, actions: Sequence[Action], sign: int) -> Derivation:
        terms = moment_terms(actions, bodies.frame.joints[end.joint], bodies.frame.order)
        return defined(model.end_moments[end], added(signed(terms, sign)), sense=COUNTER_CLOCKWISE)

    beyond_tip = actions_beyond(tip, bodies)
    beyond_root = [*beyond_tip, *bodies.loading.actions[tip.member]]
    return {tip: moment_on(tip, beyond_tip, 1), root: moment_on(root, beyond_root, -1)}


def _known_moment(
    model: DisplacementModel, end: MemberEnd, on_overhangs: Mapping[MemberEnd, Result]
) -> _KnownMoment:
    connectivity = model.bodies.connectivity
    rigid_joint = connectivity.rigid_joint(end)
    overhangs = [on_overhangs[other] for other in connectivity.ends_at(rigid_joint) if other in on_overhangs]
    value = connectivity.applied_couple(rigid_joint) - total(moment.value for moment in overhangs)
    return _KnownMoment(Quantity(value, unwritten=MOMENT), [moment.name for moment in overhangs])


def _fixed_end_moment(model: DisplacementModel, end: MemberEnd) -> Derivation:
    loads = model.beams[end.member].sources_of(BENDING_MOMENT)
    return model.bays[end.member].fixing(model.bodies.names, end.side).using(*loads)


def _of_member(
    model: DisplacementModel, member: Member, on_overhangs: Mapping[MemberEnd, Result]
) -> MemberEquations:
    bodies, ends = model.bodies, ends_of(member)
    known = {
        end: _known_moment(model, end, on_overhangs)
        for end in ends
        if bodies.connectivity.rigid_joint(end) in model.sway.turns_freely
    }
    has_held_end = len(known) < len(ends)

    steps: list[Step] = []
    fixed_end_working = {end: _fixed_end_moment(model, end) for end in ends}
    fixed = {end: working.outcome for end, working in fixed_end_working.items()}
    if has_held_end and any(moment.value for moment in fixed.values()):
        steps.append(Evaluate(reasons.HeldMember(), tuple(fixed_end_working.values())))

    equations = []
    chord = None
    if chord_rotation := model.chord_rotation(member):
        chord = bodies.names.of(CHORD_ROTATION, member.start, member.end)
        if has_held_end:
            equations.append(_definition(chord, as_formula(chord_rotation, bodies.frame.order)))

    moments: dict[MemberEnd, list[Part]] = {}
    for end in ends:
        if end in known:
            moments[end] = [(known[end].value.value, None)]
            equations.append(
                _definition(model.end_moments[end], known[end].value).using(*known[end].overhangs)
            )
        else:
            equation, moments[end] = _slope_deflection(model, end, fixed, chord, known.get(end.far_end))
            equations.append(equation)
    reason = reasons.SlopeDeflection(loose=[end.joint for end in known], chord=chord)
    return MemberEquations([*steps, Evaluate(reason, tuple(equations))], moments)


def _slope_deflection(
    model: DisplacementModel,
    near: MemberEnd,
    fixed: Mapping[MemberEnd, Result],
    chord: Name | None,
    far_moment: _KnownMoment | None,
) -> tuple[Derivation, list[Part]]:
    """The equation for one end, and the moment that it gives in terms of the unknowns.

    It is (2EI/L)(2θ_near + θ_far − 3ψ) + F_near, or if the far end turns freely,
    (3EI/L)(θ_near − ψ) + F_near − F_far/2 + M_far/2.
    """
    member, far, order = near.member, near.far_end, model.bodies.frame.order
    rotation_near, rotation_far = (
        model.rotations.get(model.bodies.connectivity.rigid_joint(end)) for end in (near, far)
    )
    fixed_near, fixed_far = (Alias(fixed[end].name, fixed[end].value) for end in (near, far))
    uses = [fixed[near].name]
    load_terms: list[tuple[int, Formula]] = [(1, fixed_near)]
    if far_moment is None:
        stiffness = _stiffness(2, member)
        rotations, chord_factor = [(Exact.of(2), rotation_near), (ONE, rotation_far)], Exact.of(-3)
    else:
        stiffness = _stiffness(3, member)
        rotations, chord_factor = [(ONE, rotation_near)], -ONE
        load_terms += [(-1, fixed_far / 2), (1, replace(far_moment.value, symbol=model.end_moments[far]) / 2)]
        uses += [fixed[far].name, model.end_moments[far]]
    if length := model.beams[member].length:
        uses.append(length)

    # A clamped end does not turn, and a term that is zero is not written.
    rotations = [(factor, name) for factor, name in rotations if name]
    load_terms = [(sign, term) for sign, term in load_terms if value_of(term, {})]
    angles = [*rotations, (chord_factor, chord)] if chord else rotations
    terms = [(1, stiffness * as_formula(angles, order)), *load_terms] if angles else load_terms

    in_unknowns = [*rotations, *scaled(model.chord_rotation(member), chord_factor)]
    moment = collected(
        [*scaled(in_unknowns, value_of(stiffness, {})), (value_of(added(load_terms), {}), None)]
    )
    return _definition(model.end_moments[near], added(terms), as_formula(moment, order)).using(*uses), moment


def _stiffness(factor: int, member: Member) -> Formula:
    """So many times EI/L."""
    EI, rigidity = name_for(FLEXURAL_RIGIDITY), member.bending or ONE
    L = Quantity(member.length, symbol=name_for(MEMBER_LENGTH), unwritten=LENGTH)
    written = multiple(factor, rigidity)
    if isinstance(written, Quantity):
        return replace(written, symbol=factor * EI) / L
    return factor * EI.valued(rigidity) / L


def _definition(name: Name, *forms: Formula) -> Derivation:
    return Derivation((Line((name, *forms), "define"),), drops_unit_factors=True)
