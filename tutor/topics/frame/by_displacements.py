"""All that the slope-deflection method finds: end moments, then end shears, axial forces and reactions."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ...algebra.exact import ZERO, Exact
from ...algebra.vectors import LEFT, RIGHT, UP, Point
from ...mechanics.equilibrium.reasons import SignsOfReactions
from ...mechanics.equilibrium.sums import with_values
from ...mechanics.working.defining import defined
from ...model.structure import Member
from ...trace.body import Action, Couple, Force
from ...trace.equations import Derivation, Result
from ...trace.formula import Name, added
from ...trace.roles import COUNTER_CLOCKWISE, END_SHEAR, FIXED_END_MOMENT
from ...trace.steps import Evaluate, Isolate, Remark, Step
from . import slope_reasons
from .axial_forces import end_tensions
from .connectivity import START, MemberEnd, ends_of
from .displacement_model import DisplacementModel
from .end_shears import end_shears
from .joints import Joints
from .level_member import LevelMember
from .slope_deflection import by_slope_deflection
from .standing import MemberEndForces
from .storey_shears import floors_of
from .virtual_work import work_of_loads


@dataclass(frozen=True)
class ByDisplacements:
    """`results` are the reactions and the tensions."""

    model: DisplacementModel
    pages: list[list[Step]]
    end_moments: Sequence[Result]
    results: Sequence[Result]
    end_forces: Mapping[MemberEnd, MemberEndForces]
    values: Mapping[Name, Exact]
    joints: Joints

    def as_beam(self, member: Member) -> LevelMember:
        """With the forces on its ends."""
        return held_by_its_ends(self.model.beams[member], self.end_forces, self.values)

    def aside(self) -> Iterator[Step]:
        """What a student on another route may name, and the free body of every joint."""
        yield Evaluate(slope_reasons.EndShears(is_loaded=False), tuple(self._other_names()))
        shears = {shear.name: shear.value for shear in self.joints.shears.values()}
        for joint in self.model.bodies.frame.joints:
            yield Isolate(
                slope_reasons.IsolateFrameJoint(joint=joint, is_first=False), self.joints.body(joint, shears)
            )

    def _other_names(self) -> Iterator[Derivation]:
        model, names, shears = self.model, self.model.bodies.names, self.joints.shears
        for end, shear in shears.items():
            joints = end.joint, end.far_end.joint
            across = added([(1 if end.side == START else -1, shear.quantity)])
            yield defined(names.of(END_SHEAR, *joints), across, sense=UP)
            if shear.name.place != joints:
                yield defined(names.of(shear.name.role, *joints), shear.quantity)
            fixing = model.bays[end.member].fixing(names, end.side)
            if fixing.outcome.value:
                yield defined(names.of(FIXED_END_MOMENT, *joints, letter="F"), fixing.outcome.quantity)
                if end in model.mirrored:
                    yield fixing
        yield from (Derivation((), Result(sway, ZERO)) for sway in model.ruled_out)
        yield from (work_of_loads(model, mode) for mode in floors_of(model))


def held_by_its_ends(
    beam: LevelMember, end_forces: Mapping[MemberEnd, MemberEndForces], values: Mapping[Name, Exact]
) -> LevelMember:
    """A member that has only its loads, with the forces on its ends added."""
    member, span = beam.member, beam.span
    actions: list[Action] = []
    for end, x, outward in zip(ends_of(member), (ZERO, member.length), (LEFT, RIGHT), strict=True):
        tension, shear, moment = end_forces[end]
        actions += [
            Force(tension, outward, Point(x), "joint"),
            Force(shear, UP.signed(1 if end.side == START else -1), Point(x), "joint"),
            Couple(moment, COUNTER_CLOCKWISE, Point(x), "joint"),
        ]
    return replace(
        beam, span=replace(span, actions=(*with_values(actions, values, span.order), *span.actions))
    )


def by_displacements(model: DisplacementModel) -> ByDisplacements:
    bending = by_slope_deflection(model)
    shear_steps, shears = end_shears(model, bending.moments)
    joints = Joints(model, bending, shears, end_tensions(model))
    joint_steps = joints.steps()
    moments = list(bending.moments.values())
    return ByDisplacements(
        model=model,
        pages=[bending.steps, [*shear_steps, Remark(SignsOfReactions()), *joint_steps]],
        end_moments=moments,
        results=list(joints.found.values()),
        end_forces={
            end: MemberEndForces(joints.tensions[end], shear.name, model.end_moments[end])
            for end, shear in shears.items()
        },
        values=joints.values | {moment.name: moment.value for moment in moments},
        joints=joints,
    )
