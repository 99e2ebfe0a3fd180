"""An indeterminate truss by the force method."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations_with_replacement

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.units import FORCE, LENGTH, NUMBER
from ...errors import UnsupportedError
from ...mechanics.deformation.flexibility import (
    HIGHEST_DEGREE,
    Compatibility,
    SupportTerm,
    WorkSegment,
    close_gaps,
    movement_remarks,
    require_stiffness,
    stiffness_remark,
)
from ...mechanics.deformation.reasons import DepictCase, Gaps, GapsFromSettlement, Indeterminate, Release
from ...mechanics.deformation.rigidities import rigidity_steps
from ...mechanics.deformation.work_table import MOST_REDUNDANTS, Bar, WorkTable
from ...mechanics.equilibrium.reactions import reaction_components
from ...mechanics.working.defining import defined
from ...mechanics.working.elimination import sense_of
from ...mechanics.working.reasons import NameLabel
from ...model.structure import Member
from ...skills import INDETERMINATE
from ...trace.equations import FINEST, Derivation, Interval, Result, Sense
from ...trace.formula import Alias, Formula, Name, Quantity, Root, added, bare
from ...trace.roles import AXIAL_FORCE, MEMBER_LENGTH
from ...trace.steps import Depict, Evaluate, Remark, Step, deeper, under
from . import reasons
from .determinate import component_steps_of
from .findings import Findings
from .model import TrussModel
from .problem import Truss
from .released import Case, all_unknowns, chosen_redundants, solved_case

# Exact results double in length with each different root.
_MOST_ROOTS = 2


def in_decimals(truss: Truss) -> Truss:
    """With its members' lengths to 60 digits, if exact results would fill pages."""
    roots = {atom for member in truss.members for atom in member.length.atoms if atom.is_number}
    if len(roots) <= _MOST_ROOTS:
        return truss
    rounded = {member: _in_decimals(member) for member in truss.members}
    wanted = tuple(rounded[member] for member in truss.wanted)
    return replace(truss, members=tuple(rounded.values()), wanted=wanted)


def _in_decimals(member: Member) -> Member:
    """Its run and its rise stay exact."""
    if not any(atom.is_number for atom in member.length.atoms):
        return member
    length = member.length.in_decimals()
    run, rise = member.direction.x * member.length, member.direction.y * member.length
    return replace(
        member, length=length, direction=replace(member.direction, x=run / length, y=rise / length)
    )


def by_force_method(findings: Findings) -> list[list[Step]]:
    model, truss = findings.model, findings.model.truss
    if model.degree > HIGHEST_DEGREE:
        raise UnsupportedError(
            f"the truss is indeterminate to degree {model.degree}, and the limit is {HIGHEST_DEGREE}",
            truss.place,
        )
    require_stiffness(list(truss.supports.values()), truss.has_stiffness, "EA")
    redundants = chosen_redundants(model)
    cuts = [model.member_of[name] for name in redundants if name in model.member_of]
    releasing: list[Step] = [
        Remark(Indeterminate(degree=model.degree, method="force")),
        *rigidity_steps(truss, truss.members, truss.products),
        *_data_left_out(truss),
        Remark(Release(redundants=redundants, cuts=cuts)),
    ]
    cases = []
    for number, unit in enumerate((None, *redundants)):
        case = solved_case(model, redundants, unit)
        releasing += [Depict(DepictCase(case=number, unit=unit), case.picture), Remark(case.route)]
        releasing += deeper(FINEST, case.working)
        cases.append(case)

    senses = {name: sense_of(force) for name, force in all_unknowns(model).items()}
    compatibility = _compatibility(model, {name: senses[name] for name in redundants}, cases)
    found = [Result(name, compatibility.values[name], senses[name]) for name in redundants]
    others = [name for name in (*model.reactions, *model.member_of) if name not in redundants]
    sums = tuple(_superposed(name, senses[name], cases, found) for name in others)
    findings.record([*found, *(derivation.outcome for derivation in sums)])
    keeps_reactions = not any(case.values[name] for case in cases[1:] for name in model.reactions)
    adding = reasons.Superposed(in_letters=_in_letters(redundants), keeps_reactions=keeps_reactions)
    closing = [
        *_length_steps(model),
        *_resting_on_cases(compatibility.steps, model, cases),
        Evaluate(adding, sums, is_answer=True),
        *component_steps_of(findings),
        findings.check_whole_truss(),
    ]
    return [under(INDETERMINATE, releasing), under(INDETERMINATE, closing)]


def _data_left_out(truss: Truss) -> list[Step]:
    """A teacher's own statement may not give it. One EA that has just been multiplied out needs no words."""
    if truss.is_described:
        return []
    is_uniform = len({member.axial for member in truss.members}) == 1
    stiffness = [] if truss.products and is_uniform else [stiffness_remark(truss.members)]
    return [*stiffness, *movement_remarks(truss.supports.values())]


def _compatibility(
    model: TrussModel, redundants: Mapping[Name, Sense], cases: Sequence[Case]
) -> Compatibility:
    members = [
        WorkSegment(
            NameLabel(name=member.name),
            Interval(ZERO, member.length),
            member.axial or ONE,
            tuple(case.values[name] for case in cases),
        )
        for member, name in model.name_of.items()
    ]
    reactions = [reaction_components(model.reactions_at, case.values) for case in cases]
    supports = [
        SupportTerm(support, tuple(of_case[joint]["y"] for of_case in reactions))
        for joint, support in model.truss.supports.items()
    ]
    bars = [Bar(member.label, member.length, member.rigidity, member.forces) for member in members]
    table = WorkTable(bars, model.truss.notation.units) if len(redundants) <= MOST_REDUNDANTS else None
    return close_gaps(
        list(redundants),
        (),
        members,
        supports,
        model.names,
        model.truss.order,
        redundants,
        table,
        units=model.truss.notation.units,
    )


def _length_steps(model: TrussModel) -> Iterator[Evaluate]:
    """Each different length of a sloping member is found once."""
    by_length: dict[Exact, Derivation] = {}
    for member in model.truss.members:
        if member.direction.is_inclined and member.length not in by_length:
            start, end = model.bar(member)
            run, rise = (
                bare(model.truss.order.magnitude(side)[1], LENGTH) for side in end.offset_from(start).in_plane
            )
            name = model.names.of(MEMBER_LENGTH, subscript=model.name_of[member].subscript)
            by_length[member.length] = defined(
                name, Alias(Root(run**2 + rise**2, 2, member.length), member.length)
            )
    if by_length:
        sloping = sum(member.direction.is_inclined for member in model.truss.members)
        yield Evaluate(
            reasons.SlopingLengths(has_repeats=len(by_length) < sloping), tuple(by_length.values())
        )


def _in_letters(redundants: Sequence[Name]) -> Formula:
    shares = ((1, Name("n", str(number)) * name) for number, name in enumerate(redundants, 1))
    return added([(1, Name("N", "0")), *shares])


def _superposed(name: Name, sense: Sense, cases: Sequence[Case], redundants: Sequence[Result]) -> Derivation:
    """N = N₀ + n₁X₁ + n₂X₂ + …, with no term written for a case in which it is zero."""
    under_loads, *unit_cases = cases
    letter = "N" if name.role is AXIAL_FORCE else name.letter
    terms: list[Formula] = []
    if force := under_loads.values[name]:
        terms.append(Quantity(force, FORCE, symbol=Name(letter, "0")))
    for number, (case, redundant) in enumerate(zip(unit_cases, redundants, strict=True), 1):
        if per_unit := case.values[name]:
            influence = Quantity(per_unit, symbol=Name(letter.lower(), str(number)), unwritten=NUMBER)
            terms.append(influence * redundant.quantity)
    total = defined(name, added((1, term) for term in terms), sense=sense)
    return total.using(*(case.own_names[name] for case in cases))


def _resting_on_cases(steps: Iterable[Step], model: TrussModel, cases: Sequence[Case]) -> list[Step]:
    """A gap rests on the forces of its two cases. Those under the loads are listed first."""
    supports = model.truss.supports
    springs = [joint for joint in supports if supports[joint].stiffness]
    settling = [joint for joint in supports if supports[joint].settlement]
    elastic = [*model.member_of, *_upward_reactions(model, springs)]
    unit_cases = range(1, len(cases))
    pairs = [*((i, 0) for i in unit_cases), *combinations_with_replacement(unit_cases, 2)]

    def in_case(number: int, names: Iterable[Name]) -> list[Name]:
        own_names = cases[number].own_names
        return [own_names[name] for name in names if name in own_names]

    linked = []
    for step in steps:
        if isinstance(step, Evaluate) and isinstance(step.reason, Gaps):
            step = _using(step, [in_case(i, elastic) + in_case(j, elastic) for i, j in pairs])
        elif isinstance(step, Evaluate) and isinstance(step.reason, GapsFromSettlement):
            step = _using(step, [in_case(i, _upward_reactions(model, settling)) for i in unit_cases])
        linked.append(step)
    return linked


def _using(step: Evaluate, sources: Sequence[Sequence[Name]]) -> Evaluate:
    derivations = zip(step.derivations, sources, strict=True)
    return replace(step, derivations=tuple(derivation.using(*names) for derivation, names in derivations))


def _upward_reactions(model: TrussModel, joints: Iterable[str]) -> list[Name]:
    reactions = (reaction for joint in joints for reaction in model.reactions_at[joint])
    return [force.size for force in reactions if force.direction.y and isinstance(force.size, Name)]
