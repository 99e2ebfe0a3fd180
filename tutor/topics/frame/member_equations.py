"""The moment on each end of each member, in terms of the unknown rotations and sways."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...algebra.exact import ONE, ZERO, Exact, total
from ...algebra.units import LENGTH, MOMENT
from ...mechanics.deformation.fixed_end_moments import multiple
from ...mechanics.equilibrium.sums import moment_terms, signed
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.conditions import Part, as_formula
from ...mechanics.working.defining import defined
from ...mechanics.working.symbols import multiple_of
from ...model.structure import Member
from ...trace.body import Action
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Alias, Formula, Name, Quantity, added, name_for, number, value_of
from ...trace.roles import BENDING_MOMENT, COUNTER_CLOCKWISE, MEMBER_LENGTH
from ...trace.steps import Evaluate, Step, about_member
from . import inline_loads, slope_reasons
from .chord_rotations import Chords, as_terms, chord_rotations, definition
from .connectivity import MemberEnd, ends_of
from .displacement_model import DisplacementModel, in_order, scaled
from .roles import FLEXURAL_RIGIDITY


@dataclass(frozen=True)
class MemberEquations:
    """End moments are counter-clockwise on the member. Some were `found` by statics alone."""

    steps: Sequence[Step]
    moments: Mapping[MemberEnd, list[Part]]
    found: Mapping[MemberEnd, Result]


class _KnownMoment(NamedTuple):
    """That on an end which turns freely. It balances the moments on any `overhangs` there."""

    value: Exact
    overhangs: list[Name]


@dataclass(frozen=True)
class _Terms:
    """What goes into the equations."""

    model: DisplacementModel
    fixed: Mapping[MemberEnd, Result]
    known: Mapping[MemberEnd, _KnownMoment]
    chords: Chords


def member_equations(model: DisplacementModel) -> MemberEquations:
    steps: list[Step] = []
    on_overhangs: dict[MemberEnd, Result] = {}
    for tip in model.sway.tips:
        working = _overhang(model, tip)
        steps.append(Evaluate(slope_reasons.Overhang(member=tip.member), tuple(working.values())))
        on_overhangs |= {end: derivation.outcome for end, derivation in working.items()}
    for member, beam in model.beams.items():
        steps += about_member(beam.steps, member)

    ends = [end for member in model.sway.members for end in ends_of(member)]
    connectivity = model.bodies.connectivity
    known = {
        end: _known_moment(model, end, on_overhangs)
        for end in ends
        if connectivity.rigid_joint(end) in model.sway.turns_freely
    }
    held = [end for end in ends if end not in known and end not in model.mirrored]
    fixing, fixed = _fixed_end_moments(model, [*held, *(end.far_end for end in held if end.far_end in known)])
    chords = chord_rotations(model, list(dict.fromkeys(end.member for end in held)))
    terms = _Terms(model, fixed, known, chords)

    moments: dict[MemberEnd, list[Part]] = {end: [(found.value, None)] for end, found in on_overhangs.items()}
    moments |= {end: [(moment.value, None)] for end, moment in known.items()}
    equations = {}
    for end in held:
        equations[end], moments[end] = _slope_deflection(terms, end)
    for end in ends:
        if end not in moments:
            moments[end] = scaled(moments[model.mirrored[end]], -ONE)
    steps += [*fixing, *chords.steps, *_stated(terms, equations)]
    return MemberEquations(steps, moments, on_overhangs)


def _overhang(model: DisplacementModel, tip: MemberEnd) -> dict[MemberEnd, Derivation]:
    """What lies beyond the tip turns that end, and the root must resist it all."""
    bodies, root = model.bodies, tip.far_end
    frame, part = bodies.frame, bodies.connectivity.beyond(tip)

    def moment_on(end: MemberEnd, actions: Sequence[Action], sign: int) -> Derivation:
        terms = moment_terms(actions, frame.joints[end.joint], frame.order)
        return defined(model.end_moments[end], added(signed(terms, sign)), sense=COUNTER_CLOCKWISE)

    beyond_tip = [action for rigid_joint in part.rigid_joints for action in bodies.acting_on(rigid_joint)]
    beyond_tip += [action for member in part.members for action in inline_loads.on_member(frame, member)]
    beyond_root = [*beyond_tip, *inline_loads.on_member(frame, tip.member)]
    return {tip: moment_on(tip, beyond_tip, 1), root: moment_on(root, beyond_root, -1)}


def _known_moment(
    model: DisplacementModel, end: MemberEnd, on_overhangs: Mapping[MemberEnd, Result]
) -> _KnownMoment:
    connectivity = model.bodies.connectivity
    rigid_joint = connectivity.rigid_joint(end)
    overhangs = [on_overhangs[other] for other in connectivity.ends_at(rigid_joint) if other in on_overhangs]
    value = connectivity.applied_couple(rigid_joint) - total(moment.value for moment in overhangs)
    return _KnownMoment(value, [moment.name for moment in overhangs])


def _fixed_end_moments(
    model: DisplacementModel, ends: Sequence[MemberEnd]
) -> tuple[list[Step], dict[MemberEnd, Result]]:
    """One step for all the members that have loads across them."""
    working = {
        end: model.bays[member].fixing(model.bodies.names, end.side).using(*beam.sources_of(BENDING_MOMENT))
        for member, beam in model.beams.items()
        for end in ends_of(member)
        if end in ends
    }
    loaded = {end.member for end, derivation in working.items() if derivation.outcome.value}
    shown = tuple(derivation for end, derivation in working.items() if end.member in loaded)
    reason = slope_reasons.FixedEndMoments(
        has_distances=any(model.bays[member].uses_distances for member in loaded)
    )
    steps: list[Step] = [Evaluate(reason, shown)] if shown else []
    return steps, {end: derivation.outcome for end, derivation in working.items()}


def _stated(terms: _Terms, equations: Mapping[MemberEnd, Derivation]) -> Iterator[Step]:
    """Each form of the equation is stated once, and then applied to every end that takes it."""
    model, known = terms.model, terms.known
    connectivity = model.bodies.connectivity
    usual = [end for end in equations if end.far_end not in known]
    short = [end for end in equations if end.far_end in known]
    for ends, is_short in ((usual, False), (short, True)):
        rigid_joints = (connectivity.rigid_joint(end) for near in ends for end in ends_of(near.member))
        clamped = [it.joint for it in dict.fromkeys(rigid_joints) if it == connectivity.clamped(it.joint)]
        working = [_law(terms, ends, is_short=is_short), *(equations[end] for end in ends)] if ends else []
        if is_short:
            free = (
                definition(model.end_moments[end], Quantity(it.value)).using(*it.overhangs)
                for end, it in known.items()
            )
            working[:0] = free
        if working:
            reason = slope_reasons.ShortEquations if is_short else slope_reasons.SlopeDeflectionEquations
            loose = list(dict.fromkeys(end.joint for end in known))
            yield Evaluate(reason(clamped=clamped, loose=loose, has_equations=bool(ends)), tuple(working))


def _law(terms: _Terms, ends: Sequence[MemberEnd], *, is_short: bool) -> Derivation:
    """In letters, for a near end N and a far end F. It has no term that is zero for all of these ends."""
    names = terms.model.bodies.names
    EI, L, turn = Name("EI"), Name("L"), names.rotation().letter
    angles: list[Signed] = (
        [(1, Name(turn, "N"))] if is_short else [(1, 2 * Name(turn, "N")), (1, Name(turn, "F"))]
    )
    if any(end.member in terms.chords.names for end in ends):
        angles.append((-1, Name("ψ") if is_short else 3 * Name("ψ")))
    law: Formula = (3 if is_short else 2) * EI / L * added(angles) + Name("FEM", "NF")
    if is_short:
        law -= Name("FEM", "FN") / 2
        if any(terms.known[end.far_end].value for end in ends):
            law += Name("M", "FN") / 2
    return Derivation(
        (Line((Alias(Name("M", "NF"), ZERO), Alias(law, ZERO)), "define"),), drops_unit_factors=True
    )


def _slope_deflection(terms: _Terms, near: MemberEnd) -> tuple[Derivation, list[Part]]:
    """The equation for one end, and the moment that it gives in terms of the unknowns."""
    model, member, far = terms.model, near.member, near.far_end
    order, is_short = model.bodies.frame.order, far in terms.known
    of_near, of_far = (model.rotation(model.bodies.connectivity.rigid_joint(end)) for end in (near, far))
    rotations = of_near if is_short else [*scaled(of_near, Exact.of(2)), *of_far]
    stiffness, chord_factor = (_stiffness(3, member), 1) if is_short else (_stiffness(2, member), 3)

    uses = [terms.fixed[near].name]
    loads = [_signed_size(terms.fixed[near], model)]
    if is_short:
        far_moment = Result(model.end_moments[far], terms.known[far].value)
        for side, moment in ((-1, terms.fixed[far]), (1, far_moment)):
            sign, size = _signed_size(moment, model)
            loads.append((side * sign, size / 2))
            uses.append(moment.name)
    # A clamped end does not turn, and a term that is zero is not written.
    loads = [(sign, term) for sign, term in loads if value_of(term, {})]
    angles = as_terms(rotations, order)
    if member in terms.chords.names:
        chord = terms.chords.shown[member]
        angles.append((-1, chord if is_short else number(3) * chord))
        uses.append(terms.chords.names[member])
    if length := model.beams[member].length:
        uses.append(length)

    written = added([(1, stiffness * added(angles)), *loads] if angles else loads)
    turns = [*rotations, *scaled(model.chord_rotation(member), Exact.of(-chord_factor))]
    moment_parts = in_order(
        [*scaled(turns, value_of(stiffness, {})), (value_of(added(loads), {}), None)], model
    )
    return definition(model.end_moments[near], written, as_formula(moment_parts, order)).using(
        *uses
    ), moment_parts


def _signed_size(moment: Result, model: DisplacementModel) -> Signed:
    sign, size = model.bodies.frame.order.magnitude(moment.value)
    return sign, Quantity(size, symbol=multiple_of(moment.name, sign), unwritten=MOMENT)


def _stiffness(factor: int, member: Member) -> Formula:
    """So many times EI/L."""
    EI, rigidity = name_for(FLEXURAL_RIGIDITY), member.bending or ONE
    L = Quantity(member.length, symbol=name_for(MEMBER_LENGTH), unwritten=LENGTH)
    written = multiple(factor, rigidity)
    if isinstance(written, Quantity):
        return replace(written, symbol=factor * EI) / L
    return factor * EI.valued(rigidity) / L
