"""The sway equation of a frame on upright columns: their shears balance the sideways loads above them."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.units import LENGTH
from ...algebra.vectors import Point
from ...mechanics.equilibrium.sums import force_terms, moment_terms, signed
from ...mechanics.working.conditions import Part, as_formula, condition
from ...model.structure import CoupleLoad
from ...trace.body import Action, FreeBody
from ...trace.equations import Derivation
from ...trace.formula import Name, added, bare, number, value_of
from ...trace.rewriting import without_units
from ...trace.scene import Mark
from ...trace.steps import Balance, Evaluate, Isolate, Step
from . import inline_loads, slope_reasons
from .chord_rotations import definition
from .connectivity import MemberEnd, ends_of
from .displacement_model import DisplacementModel, in_order, scaled
from .exploding import exploded
from .loading import action_at
from .roles import END_SHEAR
from .scene import scene_of
from .standing import moment_on, opposed, shear_on, standing
from .sway import Mode
from .virtual_work import work_of_springs_and_ties

Moments = Mapping[MemberEnd, Sequence[Part]]

_STILL, _SIDEWAYS = Point(ZERO), Point(ONE)


class _ColumnShear(NamedTuple):
    """That on the end of a column which meets the swaying part."""

    end: MemberEnd
    name: Name
    working: Derivation
    in_unknowns: list[Part]
    with_moments: list[MemberEnd]


def floors_of(model: DisplacementModel) -> dict[Mode, frozenset[str]]:
    """The joints of each floor that slides as one, held by nothing but the bending of upright columns."""
    return {
        mode: frozenset(joint for joint, move in mode.moves.items() if move == _SIDEWAYS)
        for mode in model.sways
        if set(mode.moves.values()) <= {_STILL, _SIDEWAYS} and not work_of_springs_and_ties(model, mode)
    }


def by_column_shears(
    model: DisplacementModel, moments: Moments, mode: Mode, floors: Mapping[Mode, frozenset[str]]
) -> list[Step]:
    frame, order = model.bodies.frame, model.bodies.frame.order
    joints = _with_floors_above(model, mode, floors)
    ends = (end for member in model.sway.members for end in ends_of(member))
    shears = [
        _column_shear(model, moments, end)
        for end in ends
        if end.joint in joints and end.far_end.joint not in joints
    ]
    members = [member for member in frame.members if member.start in joints and member.end in joints]
    on_part = [opposed(shear_on(shear.end, shear.name, frame.joints[shear.end.joint])) for shear in shears]
    at_joints = [
        action_at(given.load, frame.joints[given.joint])
        for given in frame.joint_loads
        if given.joint in joints and not isinstance(given.load, CoupleLoad)
    ]
    loads = [*at_joints, *(action for member in members for action in inline_loads.on_member(frame, member))]
    pushes = signed(force_terms(loads, "x", order))
    resisting = signed(force_terms(on_part, "x", order))
    in_unknowns: list[Part] = [(value_of(added(pushes), {}), None)]
    for shear, (sign, _) in zip(shears, resisting, strict=True):
        in_unknowns += scaled(shear.in_unknowns, Exact.of(sign))
    states = without_units(added([*pushes, *resisting])), number(0)
    equation = condition(in_order(in_unknowns, model), ZERO, order, states)

    scene = scene_of(model.bodies.connectivity, model.bodies.loading, members)
    if not members:
        (joint,) = joints
        scene = replace(scene, marks=(Mark(joint, frame.joints[joint]),), pins=(frame.joints[joint],))
    between = [load for member in members for load in standing(member, model.bodies, ()).actions]
    part = FreeBody((*at_joints, *between, *on_part), scene)
    picture = exploded([part, *(_column(model, shear) for shear in shears)], order)
    facts: dict[str, Any] = {
        "members": members,
        "joints": sorted(joints),
        "columns": [shear.end.member for shear in shears],
    }
    return [
        Isolate(slope_reasons.IsolateStorey(is_first=mode is next(iter(floors)), **facts), picture),
        Evaluate(slope_reasons.ColumnShears(count=len(shears)), tuple(shear.working for shear in shears)),
        Balance(
            slope_reasons.BalanceStorey(**facts),
            (replace(equation, uses=tuple(shear.name for shear in shears)),),
        ),
    ]


def _with_floors_above(
    model: DisplacementModel, mode: Mode, floors: Mapping[Mode, frozenset[str]]
) -> Collection[str]:
    """A foot on a roller stays alone. So does each floor, unless they all stand one on another."""
    above = {other: _carried_by(model, floor, list(floors.values())) for other, floor in floors.items()}
    is_tiered = len(set(above.values())) == len(model.sways)
    return above[mode] if is_tiered and len(floors[mode]) > 1 else floors[mode]


def _carried_by(
    model: DisplacementModel, floor: frozenset[str], floors: Sequence[frozenset[str]]
) -> frozenset[str]:
    rising = [
        (member.start, member.end) if member.direction.y == 1 else (member.end, member.start)
        for member in model.sway.members
        if not member.direction.x
    ]
    joints = floor
    while tops := [
        other for other in floors for foot, top in rising if foot in joints and top in other - joints
    ]:
        joints = joints.union(*tops)
    return joints


def _column_shear(model: DisplacementModel, moments: Moments, end: MemberEnd) -> _ColumnShear:
    """From moments about its other end."""
    frame, member = model.bodies.frame, end.member
    loads = inline_loads.on_member(frame, member)
    of_loads = signed(moment_terms(loads, frame.joints[end.far_end.joint], frame.order))
    acting = [own for own in ends_of(member) if any(factor for factor, _ in moments[own])]
    terms = [*((1, model.end_moments[own]) for own in acting), *of_loads]
    turning = [*(part for own in acting for part in moments[own]), (value_of(added(of_loads), {}), None)]
    in_unknowns = in_order(scaled(turning, ONE / member.length), model)
    name = model.bodies.names.of(END_SHEAR, end.joint, end.far_end.joint)
    forms = [without_units(added(terms)) / bare(member.length, LENGTH)] if terms else []
    working = definition(name, *forms, as_formula(in_unknowns, frame.order))
    return _ColumnShear(
        end, name, working.using(*(model.end_moments[own] for own in ends_of(member))), in_unknowns, acting
    )


def _column(model: DisplacementModel, shear: _ColumnShear) -> FreeBody:
    joints, far = model.bodies.frame.joints, shear.end.far_end
    at_far_end = model.bodies.names.of(END_SHEAR, far.joint, shear.end.joint)
    actions: list[Action] = [
        shear_on(shear.end, shear.name, joints[shear.end.joint]),
        shear_on(far, at_far_end, joints[far.joint]),
    ]
    actions += [moment_on(model.end_moments[end], joints[end.joint]) for end in shear.with_moments]
    return standing(shear.end.member, model.bodies, actions)
