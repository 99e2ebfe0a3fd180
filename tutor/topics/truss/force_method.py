"""An indeterminate truss by the force method."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.matrix import independent
from ...algebra.units import FORCE
from ...algebra.vectors import RIGHT, UP
from ...errors import UnsupportedError
from ...mechanics.deformation.flexibility import (
    HIGHEST_DEGREE,
    SupportTerm,
    WorkSegment,
    close_gaps,
    movement_remarks,
    require_stiffness,
    stiffness_remark,
)
from ...mechanics.deformation.joint_displacements import JointDisplacements, exaggerated
from ...mechanics.deformation.reasons import DepictCase, DepictDeflected, Indeterminate, Release
from ...mechanics.equilibrium.reactions import component_steps, reaction_components
from ...mechanics.equilibrium.sums import unit_effect
from ...mechanics.working.defining import defined
from ...mechanics.working.elimination import sense_of
from ...mechanics.working.reasons import NameLabel
from ...model.problem import Goal, Method
from ...model.structure import JointLoad, Member, PointLoad
from ...skills import INDETERMINATE
from ...trace.body import Force
from ...trace.equations import FINEST, Interval, Result
from ...trace.formula import Formula, Name, Product, Quantity, added
from ...trace.steps import Depict, Evaluate, Remark, Step, deeper, under
from . import reasons
from .determinate import marked, worked
from .model import TrussModel
from .problem import Truss
from .working import Working

# Exact results double in length with each different root.
_MOST_ROOTS = 2


def in_decimals(truss: Truss) -> Truss:
    """With its members' lengths to 60 digits, if exact results would fill pages."""
    if (
        len({atom for member in truss.members for atom in member.length.atoms if atom.is_number})
        <= _MOST_ROOTS
    ):
        return truss

    def rounded(member: Member) -> Member:
        length, way = member.length.in_decimals(), member.direction
        x, y = (part * member.length / length for part in (way.x, way.y))
        return replace(member, length=length, direction=replace(way, x=x, y=y))

    twins = {
        each: rounded(each) if any(atom.is_number for atom in each.length.atoms) else each
        for each in truss.members
    }
    return replace(truss, members=tuple(twins.values()), wanted=tuple(twins[each] for each in truss.wanted))


def by_force(working: Working, degree: int) -> list[list[Step]]:
    web, truss = working.web, working.truss
    if degree > HIGHEST_DEGREE:
        raise UnsupportedError(
            f"the truss is indeterminate to degree {degree}, and the limit is {HIGHEST_DEGREE}", truss.place
        )
    require_stiffness(list(truss.supports.values()), truss.has_stiffness, "EA")
    forces = {
        f.size: f for joint in web.rank for f in web.forces(frozenset([joint])) if isinstance(f.size, Name)
    }
    spare = _redundants(web, forces)
    first: list[Step] = [
        Remark(Indeterminate(degree=degree, method="force")),
        stiffness_remark(truss.members),
        *movement_remarks(truss.supports.values()),
        Remark(
            Release(redundants=spare, cuts=[web.member_of[each] for each in spare if each in web.member_of])
        ),
    ]
    cases = []
    for case, unit in enumerate((None, *spare)):
        steps, values = _case(web, spare, unit, case)
        first += steps
        cases.append(values)
    strands = [
        WorkSegment(
            NameLabel(name=member.name),
            Interval(ZERO, member.length),
            member.axial or ONE,
            tuple(case[name] for case in cases),
        )
        for member, name in web.name_of.items()
    ]
    lifts = [reaction_components(web.held, case) for case in cases]
    seats = [
        SupportTerm(support, tuple(case[name]["y"] for case in lifts))
        for name, support in truss.supports.items()
    ]
    closing = close_gaps(spare, (), strands, seats, web.names, web.order)
    for name in spare:
        working.take(Result(name, closing.values[name], sense_of(forces[name])))
    sums = []
    for name in (each for each in (*web.reactions, *web.member_of) if each not in spare):
        shares = ((case[name], closing.values[each]) for case, each in zip(cases[1:], spare, strict=True))
        terms: list[Formula] = [Quantity(cases[0][name], FORCE)] * bool(cases[0][name])
        formula = added(
            (1, each)
            for each in (*terms, *(Product((Quantity(n), Quantity(x, FORCE))) for n, x in shares if n))
        )
        sums.append(defined(name, formula, sense=sense_of(forces[name])))
    last = [
        working.note(Evaluate(reasons.Superposed(), tuple(sums), is_answer=True)),
        *component_steps(web.held, working.values, web.names, web.order),
    ]
    last.append(working.check_whole(set()))
    return [under(INDETERMINATE, page) for page in (first, [*closing.steps, *last])]


def deflected(working: Working) -> Iterator[Step]:
    web, truss, size = working.web, working.truss, working.order.size
    movement = JointDisplacements(list(web.rank), web.names, web.order)
    ties = list(movement.at_supports(truss.supports, reaction_components(web.held, working.values)))
    for member in sorted(truss.members, key=lambda each: max(web.rank[each.start], web.rank[each.end])):
        stretch = working.values[web.name_of[member]] * member.length / (member.axial or ONE)
        ties.append((movement.apart(member, member.direction), stretch))
    moves = movement.sizes(ties)
    ends = {
        name: ((size(at.x), size(at.y)), (moves[movement.of[name][0]], moves[movement.of[name][1]]))
        for name, at in truss.joints.items()
    }
    if bent := exaggerated([(ends[each.start], ends[each.end]) for each in truss.members]):
        yield Depict(
            DepictDeflected(), web.structure.with_scene(dimensions=(), deflected_shape=bent).with_actions(())
        )


def _redundants(web: TrussModel, forces: Mapping[Name, Force]) -> list[Name]:
    """A teacher frees an inner support before cutting a member, and cuts a diagonal before a chord."""
    outer = sorted(web.held, key=web.rank.__getitem__)

    def preference(name: Name) -> tuple[int, ...]:
        if name in web.member_of:
            return 0, web.member_of[name].direction.is_inclined
        at = forces[name].at
        return (
            1,
            at != web.truss.joints[outer[0]],
            at != web.truss.joints[outer[-1]],
            not forces[name].direction.y,
        )

    rows: dict[Name, dict[tuple[str, int], Exact]] = {name: {} for name in sorted(forces, key=preference)}
    for joint in web.rank:
        for force in web.forces(frozenset([joint])):
            if isinstance(force.size, Name):
                rows[force.size] |= {(joint, 0): force.direction.x, (joint, 1): force.direction.y}
    needed = set(independent(rows.values()))
    return [name for index, name in enumerate(rows) if index not in needed]


def _case(
    web: TrussModel, spare: Sequence[Name], unit: Name | None, case: int
) -> tuple[list[Step], dict[Name, Exact]]:
    """The released truss under the loads, or under one unit redundant."""
    released = _released(web, spare)
    pulls = (
        (joint, force) for joint in web.rank for force in web.forces(frozenset([joint])) if force.size is unit
    )
    loads = tuple(
        JointLoad(joint, PointLoad(ONE, force.direction, force.at, ZERO), None, released.place)
        for joint, force in pulls
    )
    own = Working(TrussModel(replace(released, loads=loads) if unit else released))
    wanted = list(own.web.member_of)
    pages = worked(own, wanted)
    values = {name: ONE if name is unit else ZERO for name in spare}
    values |= {web.name_of[member]: own.values[name] for member, name in own.web.name_of.items()}
    twins = {(name.letter, name.subscript): own.values[name] for name in own.web.reactions}
    values |= {name: twins[name.letter, name.subscript] for name in web.reactions if name not in spare}
    picture = marked(own.web, [own.results[name] for name in wanted])
    steps = [
        Depict(DepictCase(case=case, unit=unit), picture),
        *deeper(FINEST, (step for page in pages for step in page)),
    ]
    return steps, values


def _released(web: TrussModel, spare: Sequence[Name]) -> Truss:
    truss, supports = web.truss, {}
    for joint, support in truss.supports.items():
        kept = [each for each in web.held[joint] if each.size not in spare]
        if len(kept) == len(web.held[joint]):
            supports[joint] = replace(support, settlement=ZERO)
        elif kept:
            supports[joint] = replace(
                support,
                kind="roller",
                line=UP if unit_effect(kept[0], support.at)[1] else RIGHT,
                settlement=ZERO,
            )
    members: tuple[Member, ...] = tuple(each for each in truss.members if web.name_of[each] not in spare)
    return replace(
        truss,
        members=members,
        wanted=members,
        supports=supports,
        goal=Goal.EXTREMES,
        method=Method("joints", truss.place),
    )
