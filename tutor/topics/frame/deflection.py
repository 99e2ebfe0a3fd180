"""The displacements of a frame's joints, and the slope and deflection along each member."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ...algebra.calculus import antiderivative
from ...algebra.exact import ONE, ZERO, Exact, X
from ...algebra.order import Order
from ...algebra.units import LENGTH
from ...algebra.vectors import RIGHT, UP
from ...mechanics.deformation.bending import Bending, curve_of
from ...mechanics.deformation.joint_displacements import Tie
from ...mechanics.working.conditions import condition, solved, substituted, sufficient
from ...mechanics.working.defining import defined
from ...mechanics.working.names import Names
from ...model.structure import Member
from ...skills import DEFLECTIONS
from ...trace.equations import Derivation, Equation, Line, Result
from ...trace.formula import (
    POSITION,
    Alias,
    Formula,
    Integral,
    Name,
    Quantity,
    Total,
    added,
    bare,
    name_for,
    number,
    value_of,
)
from ...trace.rewriting import in_symbols
from ...trace.roles import COUNTER_CLOCKWISE, DEFLECTION, HORIZONTAL_MOVEMENT, VERTICAL_MOVEMENT
from ...trace.steps import Balance, Evaluate, SegmentForces, Step, about_member, under
from . import reasons
from .deformation import Deformation, MemberTies
from .radians import with_radians
from .roles import AXIAL_RIGIDITY, CHANGE_OF_SLOPE, ELONGATION, FLEXURAL_RIGIDITY, TANGENT_OFFSET
from .statement import stiffness_steps


@dataclass(frozen=True)
class Deflections:
    pages: list[list[Step]]
    bending: Mapping[Member, Bending]
    displacements: Mapping[Name, Exact]
    movements: Sequence[Result]

    def greatest(self) -> list[Result]:
        """That of each member, named for it."""
        results = []
        for member, bending in self.bending.items():
            if best := bending.greatest:
                ends = member.start, member.end
                name = replace(best.name, subscript="max," + "".join(ends), place=ends)
                results.append(replace(best, name=name, restates=best.name))
        return results


def deflections(deformation: Deformation, *, is_stiffness_stated: bool) -> Deflections:
    frame = deformation.bodies.frame
    joint_steps: list[Step] = []
    if not is_stiffness_stated:
        joint_steps += stiffness_steps(frame)
    held = _held_movements(deformation)
    joint_steps += _at_supports(deformation, held)
    for member in deformation.members:
        joint_steps += about_member(_between_joints(deformation, member, held), member)
    equations = [equation for step in joint_steps if isinstance(step, Balance) for equation in step.equations]
    solving, displacements = solved(reasons.SolveMovements(), sufficient(equations), frame.order)
    displacements |= dict.fromkeys(held, ZERO)
    movements = list(_movements(deformation, displacements))
    if solving.derivations:
        joint_steps.append(solving)
    if movements:
        restated = tuple(Derivation((), result) for result in movements)
        joint_steps.append(Evaluate(reasons.JointMovements(), restated, is_answer=True))

    member_steps: list[Step] = []
    bending = {}
    for member in deformation.members:
        steps, bending[member] = _along_member(deformation, member, displacements)
        member_steps += about_member(steps, member)
    return Deflections(
        [under(DEFLECTIONS, joint_steps), under(DEFLECTIONS, member_steps)], bending, displacements, movements
    )


def _movements(deformation: Deformation, displacements: Mapping[Name, Exact]) -> Iterator[Result]:
    """Those that are not zero, joint by joint, with their arrows and in the unit of a deflection."""
    frame = deformation.bodies.frame
    rotations = [name for it in deformation.members.values() for name in (it.start_rotation, it.end_rotation)]
    for joint, translations in deformation.displacements.of.items():
        for name in (*translations, *dict.fromkeys(name for name in rotations if name.place[0] == joint)):
            if value := displacements.get(name):
                is_length = name.dimension == LENGTH and not value.symbols
                unit = frame.notation.units.display_unit(LENGTH) if is_length else None
                sense = {HORIZONTAL_MOVEMENT: RIGHT, VERTICAL_MOVEMENT: UP}.get(name.role, COUNTER_CLOCKWISE)
                yield with_radians(Result(name, value, sense, unit=unit))


def _held_movements(deformation: Deformation) -> list[Name]:
    """Those that a support keeps at zero. They need no equation, and are left out of the others."""
    rigid = (parts for (parts, value), uses in deformation.supports if not (value or uses))
    return [name for parts in rigid if len(parts) == 1 for _, name in parts if name]


def _equations(
    ties: Iterable[tuple[Tie, Sequence[Name]]], held: Sequence[Name], order: Order
) -> Iterator[Equation]:
    """Each tie comes with the results that it rests on."""
    for (parts, value), uses in ties:
        if free := [(factor, name) for factor, name in parts if name not in held]:
            zeros = (name for _, name in parts if name and name in held)
            yield replace(condition(free, value, order), uses=(*uses, *zeros))


def _at_supports(deformation: Deformation, held: Sequence[Name]) -> Iterator[Step]:
    turn = deformation.bodies.names.rotation()
    if held:
        yield Evaluate(reasons.HeldMovements(turn=turn), tuple(defined(name, number(0)) for name in held))
    if equations := tuple(_equations(deformation.supports, held, deformation.bodies.frame.order)):
        of_first_joint = next(iter(deformation.displacements.of.values()))
        yield Balance(
            reasons.BalanceHeldJoints(names=of_first_joint, turn=turn, is_first=not held), equations
        )


def _between_joints(deformation: Deformation, member: Member, held: Sequence[Name]) -> list[Step]:
    """The moment-area theorems, and the elongation of a member that stretches."""
    names, order = deformation.bodies.names, deformation.bodies.frame.order
    deformed = deformation.members[member]
    change_of_slope, tangent_offset, elongation = (
        names.of(role, member.start, member.end) for role in (CHANGE_OF_SLOPE, TANGENT_OFFSET, ELONGATION)
    )
    working = []
    if member.bending:
        EI = name_for(FLEXURAL_RIGIDITY).valued(member.bending)
        moments = [(segment, segment.moment) for segment in deformed.segments]
        working.append(_area_over_rigidity(change_of_slope, moments, EI))
        working.append(_area_over_rigidity(tangent_offset, moments, EI, moment_arm=member.length - X))
    if member.axial:
        EA = name_for(AXIAL_RIGIDITY).valued(member.axial)
        normal_forces = [(segment, segment.normal) for segment in deformed.segments if segment.normal]
        working.append(_area_over_rigidity(elongation, normal_forces, EA))
    sources = ([change_of_slope], [tangent_offset], [elongation])
    equations = tuple(_equations(zip(deformed.ties, sources, strict=True), held, order))
    if not equations:
        return []
    ways = [
        way
        for way, (parts, _) in zip(MemberTies._fields, deformed.ties, strict=True)
        if any(name not in held for _, name in parts)
    ]
    return [
        Evaluate(reasons.MemberBending(), tuple(working)),
        Balance(reasons.BalanceMemberTies(ways=ways), equations),
    ]


def _area_over_rigidity(
    name: Name, diagram: Sequence[tuple[SegmentForces, Result]], rigidity: Quantity, moment_arm: Exact = ONE
) -> Derivation:
    """The area under the diagram of M or N, or the first moment of that area."""
    areas: list[tuple[int, Formula]] = []
    for segment, force in diagram:
        if force.value:
            integrand = force.bare * bare(moment_arm, LENGTH) if moment_arm.varies else force.bare
            primitive = antiderivative(force.value * moment_arm)
            areas.append((1, Integral(integrand, primitive, segment.interval.start, segment.interval.end)))
    formula = 1 / rigidity * added(areas) if areas else number(0)
    general: Formula = name_for(diagram[0][1].name.role) if diagram else number(0)
    if moment_arm.varies:
        general *= Name("L") - POSITION
    in_letters = Alias(Total(general / in_symbols(rigidity), is_integral=True), value_of(formula, {}))
    forms = (in_letters, formula) if areas else (formula,)
    return defined(name, *forms).using(*(force.name for _, force in diagram))


def _along_member(
    deformation: Deformation, member: Member, displacements: Mapping[Name, Exact]
) -> tuple[list[Step], Bending]:
    """Each segment carries on from the slope and the deflection at which the one before ends."""
    names, deformed = deformation.bodies.names, deformation.members[member]
    across, rigidity = member.direction.turned(), member.bending or ONE
    movement_of_start = deformation.displacements.along(member.start, across)
    start_slope = displacements[deformed.start_rotation]
    start_deflection = substituted(movement_of_start, displacements)

    steps: list[Step] = []
    slopes, curves = [], []
    slope_before = deformed.start_rotation
    deflection_before = [name for _, name in movement_of_start if name]
    for segment, (interval, change_of_slope, offset) in zip(deformed.segments, deformed.curves, strict=True):
        slope = curve_of(names.rotation(), change_of_slope + start_slope, interval, rigidity)
        deflection = curve_of(
            names.of(DEFLECTION), offset + start_slope * X + start_deflection, interval, rigidity
        )
        working = (
            _integrated(slope, segment.moment.value, rigidity, names).using(
                segment.moment.name, slope_before
            ),
            _integrated(deflection, slope.value * rigidity, rigidity, names).using(
                slope.name, *deflection_before
            ),
        )
        steps.append(Evaluate(reasons.MemberCurve(is_first=not steps), working))
        slopes.append(slope)
        curves.append(deflection)
        slope_before, deflection_before = slope.name, [deflection.name]
    bending = Bending(slopes, curves, [rigidity for _ in slopes], deformation.bodies.frame, across)
    return [*steps, *bending.steps()], bending


def _integrated(curve: Result, rate: Exact, rigidity: Exact, names: Names) -> Derivation:
    """Its value where its segment starts, and the area from there under its `rate`, over the rigidity."""
    assert curve.interval
    start = curve.interval.start
    terms: list[tuple[int, Formula]] = [(1, Quantity(first))] if (first := curve.value.at(start)) else []
    if rate:
        area = Integral(Quantity(rate), antiderivative(rate), start, X, names.dummy())
        terms.append((1, area if rigidity == ONE else 1 / Quantity(rigidity) * area))
    line = Line((curve.name, added(terms)), "define")
    return Derivation((line,), curve, drops_unit_factors=True)
