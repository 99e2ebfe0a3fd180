"""From the moments on a frame's members to their shears, their axial forces and the reactions."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.units import MOMENT
from ...algebra.vectors import LEFT, RIGHT, UP, Point
from ...mechanics.equilibrium.reasons import BalanceJoint
from ...mechanics.equilibrium.resultants import Resultants
from ...mechanics.equilibrium.sums import force_sum, with_values
from ...mechanics.working.conditions import solved, sufficient
from ...mechanics.working.defining import defined
from ...model.structure import CoupleLoad, Member
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.equations import Equation, Result
from ...trace.formula import Formula, Name, Quantity, added
from ...trace.roles import BENDING_MOMENT, COUNTER_CLOCKWISE, NORMAL_FORCE, SHEAR_FORCE
from ...trace.scene import Mark, Scene
from ...trace.steps import Balance, Check, Evaluate, Isolate, Step, Working, about_member
from . import reasons
from .axial_forces import Tensions, axial_conditions, end_tensions
from .connectivity import START, MemberEnd, ends_of
from .displacement_model import DisplacementModel
from .level_member import LevelMember, Source
from .loading import action_at
from .slope_deflection import EndMoments
from .sources import resting_on


@dataclass(frozen=True)
class _Joints:
    """The names of the forces that each member's end puts on its joint."""

    model: DisplacementModel
    shears: Mapping[MemberEnd, Name]
    tensions: Tensions

    def body(self, joint: str, values: Mapping[Name, Exact]) -> FreeBody:
        """With its forces alone, since its couples balance already."""
        bodies, frame = self.model.bodies, self.model.bodies.frame
        at = frame.joints[joint]
        forces: list[Action] = [
            force for force in bodies.reactions.get(joint, ()) if isinstance(force, Force)
        ]
        for given in frame.joint_loads:
            if given.joint == joint and not isinstance(given.load, CoupleLoad):
                forces.append(action_at(given.load, at))
        for end in self._ends_at(joint):
            direction = end.member.direction
            away_from_joint = direction if end.side == START else -direction
            forces.append(Force(self.tensions[end], away_from_joint, at, "member"))
            forces.append(Force(self.shears[end], -direction.turned(), at, "joint"))
        unlabelled = tuple(replace(force, name=None) for force in with_values(forces, values, frame.order))
        scene = Scene(pins=(at,), marks=(Mark(joint, at),), is_level=False, is_slender=True)
        return FreeBody(unlabelled, scene)

    def equations(self, joint: str, body: FreeBody) -> list[Equation]:
        order = self.model.bodies.frame.order
        across = {self.shears[end]: end.member.direction.turned() for end in self._ends_at(joint)}
        horizontal = tuple(shear for shear, direction in across.items() if direction.x)
        vertical = tuple(shear for shear, direction in across.items() if direction.y)
        return [
            replace(force_sum(body, "x", order, numbered=True), uses=horizontal),
            replace(force_sum(body, "y", order, numbered=True), uses=vertical),
        ]

    def _ends_at(self, joint: str) -> list[MemberEnd]:
        return [end for end in self.tensions if end.joint == joint]


class MemberEndForces(NamedTuple):
    """On a member's end: outward, a quarter turn from the way the member runs, and counter-clockwise."""

    tension: Name
    shear: Name
    moment: Name

    def as_forces(self, end: MemberEnd, at: Point) -> tuple[Force, Force]:
        along = end.member.direction
        outward = -along if end.side == START else along
        return Force(self.tension, outward, at, "joint"), Force(self.shear, along.turned(), at, "joint")


@dataclass(frozen=True)
class JointForces:
    """`results` are the reactions and the tensions. `beams` have every force on them.

    The `resultants` of each member's loads have been found already.
    """

    pages: list[list[Step]]
    results: Sequence[Result]
    beams: Mapping[Member, LevelMember]
    resultants: Mapping[Member, Resultants]
    end_forces: Mapping[MemberEnd, MemberEndForces]


def by_joints(model: DisplacementModel, bending: EndMoments) -> JointForces:
    frame, names = model.bodies.frame, model.bodies.names
    resultants = {member: Resultants(names, frame.order) for member in frame.members}
    shear_steps: list[Step] = []
    shears: dict[MemberEnd, Result] = {}
    for member in frame.members:
        steps, found = _end_shears(model, member, bending, resultants[member])
        shear_steps += about_member(steps, member)
        shears.update(zip(ends_of(member), found, strict=True))

    joints = _Joints(model, {end: shear.name for end, shear in shears.items()}, end_tensions(model))
    values = {result.name: result.value for result in (*shears.values(), *bending.moments.values())}
    joint_steps = _tensions_and_reactions(joints, bending, values)
    results = [result for step in joint_steps if isinstance(step, Working) for result in step.found.values()]
    values |= {result.name: result.value for result in results}
    beams = {member: _with_end_forces(joints, member, values) for member in frame.members}
    end_forces = {
        end: MemberEndForces(joints.tensions[end], shear.name, model.end_moments[end])
        for end, shear in shears.items()
    }
    pages = [page for page in (shear_steps, joint_steps) if page]
    return JointForces(pages, results, beams, resultants, end_forces)


def _end_shears(
    model: DisplacementModel, member: Member, bending: EndMoments, resultants: Resultants
) -> tuple[list[Step], list[Result]]:
    """A member with no loads and no end moments needs no steps, unless a question may ask for its shear."""
    beam, moments = model.beams[member], [bending.moments[end] for end in ends_of(member)]
    steps, shears = model.bays[member].end_forces(moments, resultants, model.bodies.names)
    is_loaded = bool(beam.span.actions or beam.span.line_loads)
    if not (is_loaded or model.bodies.frame.questions) and not any(
        result.value for result in (*moments, *shears)
    ):
        return [], shears
    used = [*(moment.name for moment in moments), *beam.sources_of(SHEAR_FORCE)]
    sources = {shear.name: used for shear in shears} | beam.sources_of_resultants(steps)
    return resting_on(steps, sources), shears


def _tensions_and_reactions(joints: _Joints, bending: EndMoments, known: Mapping[Name, Exact]) -> list[Step]:
    model = joints.model
    conditions = axial_conditions(model, joints.tensions, bending.displacements)
    bodies = {joint: joints.body(joint, known) for joint in model.bodies.frame.joints}
    sums = {joint: joints.equations(joint, body) for joint, body in bodies.items()}
    equations = [equation for balance in conditions for equation in balance.equations]
    equations += [equation for pair in sums.values() for equation in pair]
    needed = sufficient(equations)

    steps: list[Step] = []
    for joint, pair in sums.items():
        if written := tuple(equation for equation in pair if equation in needed):
            steps.append(Isolate(reasons.IsolateFrameJoint(joint=joint, is_first=not steps), bodies[joint]))
            steps.append(Balance(BalanceJoint(), written))
    solving, values = solved(reasons.SolveAxialForces(), needed, model.bodies.frame.order)
    return [
        *steps,
        *conditions,
        replace(solving, is_answer=True),
        *_reaction_couples(model, bending),
        *_check_at_spare_joint(joints, sums, needed, {**known, **values}),
    ]


def _reaction_couples(model: DisplacementModel, bending: EndMoments) -> Iterator[Step]:
    bodies, connectivity = model.bodies, model.bodies.connectivity
    working = []
    for joint in bodies.reactions:
        if clamped := connectivity.clamped(joint):
            terms: list[tuple[int, Formula]]
            terms = [(1, bending.moments[end].quantity) for end in connectivity.ends_at(clamped)]
            if applied := connectivity.applied_couple(clamped):
                terms.append((-1, Quantity(applied, MOMENT)))
            couple = bodies.reaction_names(joint)[-1]
            working.append(defined(couple, added(terms), sense=COUNTER_CLOCKWISE))
    if working:
        yield Evaluate(reasons.WallCouples(), tuple(working), is_answer=True)


def _check_at_spare_joint(
    joints: _Joints,
    sums: Mapping[str, Sequence[Equation]],
    needed: Collection[Equation],
    values: Mapping[Name, Exact],
) -> list[Step]:
    """At the first joint that has an equation to spare, and some force on it."""
    order = joints.model.bodies.frame.order
    for joint, pair in sums.items():
        if any(equation.terms and equation not in needed for equation in pair):
            body = joints.body(joint, values)
            checks = force_sum(body, "x", order), force_sum(body, "y", order)
            if written := tuple(equation for equation in checks if equation.terms):
                return [Check(reasons.CheckFrameJoint(joint=joint), written)]
    return []


def _with_end_forces(joints: _Joints, member: Member, values: Mapping[Name, Exact]) -> LevelMember:
    beam = joints.model.beams[member]
    span = beam.span
    actions: list[Action] = []
    sources = list(beam.sources)
    start, end = ends_of(member)
    for member_end, x, outward in ((start, span.stations[0], LEFT), (end, span.length, RIGHT)):
        tension, shear = joints.tensions[member_end], joints.shears[member_end]
        moment = joints.model.end_moments[member_end]
        actions += [
            Force(tension, outward, Point(x), "joint"),
            Force(shear, UP, Point(x), "joint"),
            Couple(moment, COUNTER_CLOCKWISE, Point(x), "joint"),
        ]
        sources += [
            Source(tension, NORMAL_FORCE, x),
            Source(shear, SHEAR_FORCE, x),
            Source(moment, BENDING_MOMENT, x),
        ]
    loaded = replace(span, actions=(*with_values(actions, values, span.order), *span.actions))
    # Its loads were resolved for the slope-deflection equations, so no steps are left to show.
    return replace(beam, span=loaded, steps=(), sources=sources)
