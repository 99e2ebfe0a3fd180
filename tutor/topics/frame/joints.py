"""From the moments on a frame's members to their shears, their axial forces and the reactions."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ...algebra.calculus import integral
from ...algebra.exact import ONE, Exact, total
from ...algebra.units import MOMENT
from ...algebra.vectors import LEFT, RIGHT, UP, Point
from ...mechanics.equilibrium.reasons import BalanceJoint
from ...mechanics.equilibrium.resultants import Resultants
from ...mechanics.equilibrium.sums import force_sum, with_values
from ...mechanics.internal_forces.macaulay import normal_brackets
from ...mechanics.working.conditions import condition, solved, substituted, sufficient
from ...mechanics.working.defining import defined
from ...model.structure import CoupleLoad, Member
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.equations import Equation, Result
from ...trace.formula import Name, Quantity, added
from ...trace.reasons import Reason
from ...trace.scene import Mark, Scene
from ...trace.steps import Balance, Check, Evaluate, Isolate, Step, about_member
from . import reasons
from .bodies import Bodies
from .loading import action_at
from .members import LaidLevel
from .roles import END_TENSION
from .slope_deflection import End, SlopeDeflection
from .sway import Mode


class Joints:
    """`tensions` name the axial force at each end: one name for both, unless a load acts along the member."""

    def __init__(self, bodies: Bodies, bending: SlopeDeflection) -> None:
        self.bodies, self.bending, self.frame = bodies, bending, bodies.frame
        self.order, self.names = bodies.frame.order, bodies.names
        self.resultants = {member: Resultants(self.names, self.order) for member in self.frame.members}
        self.shears: dict[End, Result] = {}
        self.tensions: dict[End, Name] = {}
        first: list[Step] = []
        for member, bay in bending.bays.items():
            moments = [bending.moments[member, end] for end in (0, 1)]
            steps, lifts = bay.end_forces(moments, self.resultants[member], self.names)
            is_bent = (
                any(each.value for each in (*moments, *lifts)) or bay.span.actions or bay.span.line_loads
            )
            first += about_member(steps, member) if is_bent else []
            self.shears |= {(member, end): lift for end, lift in enumerate(lifts)}
            start, end = (bay.name(self.names, END_TENSION, end) for end in (0, 1))
            self.tensions |= {
                (member, 0): start,
                (member, 1): end if self._gain(member).at(member.length) else start,
            }
        self.values = {each.name: each.value for each in (*self.shears.values(), *bending.moments.values())}
        second = self._by_joints()
        self.pages = [page for page in (first, second) if page]
        self.results = [d.result for step in second for d in getattr(step, "derivations", ()) if d.result]

    def laid_level(self, member: Member) -> tuple[list[Step], LaidLevel, Resultants]:
        level, actions = self.bending.levels[member], list[Action]()
        for end, at in enumerate(map(Point, level.span.stations[:: len(level.span.stations) - 1])):
            actions += [
                Force(self.tensions[member, end], RIGHT if end else LEFT, at, "joint"),
                Force(self.shears[member, end].name, UP, at, "joint"),
                Couple(self.bending.name_of[member, end], 1, at, "joint"),
            ]
        level.span = replace(
            level.span, actions=(*with_values(actions, self.values, self.order), *level.span.actions)
        )
        return [], level, self.resultants[member]

    def _gain(self, member: Member) -> Exact:
        """What its own loads add to the tension, past the last of them."""
        return total(each.value for each in normal_brackets(self.bending.bays[member].span))

    def _mean_gain(self, member: Member) -> Exact:
        brackets = normal_brackets(self.bending.bays[member].span)
        return total(integral(each.value, each.start, member.length) for each in brackets) / member.length

    def _body(self, joint: str) -> FreeBody:
        frame, at = self.frame, self.frame.joints[joint]
        actions = [each for each in self.bodies.held.get(joint, ()) if isinstance(each, Force)]
        loads = (
            each.load
            for each in frame.joint_loads
            if each.joint == joint and not isinstance(each.load, CoupleLoad)
        )
        acting: list[Action] = [*actions, *(action_at(load, at) for load in loads)]
        for (member, end), tension in self.tensions.items():
            if (member.start, member.end)[end] == joint:
                acting.append(Force(tension, member.direction.signed(1 - 2 * end), at, "member"))
                acting.append(Force(self.shears[member, end].name, -member.direction.turned(), at, "joint"))
        known = (replace(each, name=None) for each in with_values(acting, self.values, self.order))
        return FreeBody(
            tuple(known), Scene(pins=(at,), marks=(Mark(joint, at),), is_level=False, is_slender=True)
        )

    def _conditions(self) -> Iterator[tuple[type[Reason], Equation]]:
        bending, order = self.bending, self.order
        for member in self.frame.members:
            start, end = self.tensions[member, 0], self.tensions[member, 1]
            if start is not end:
                yield (
                    reasons.BalanceAxialLoads,
                    condition(
                        [(ONE, end)], [(ONE, start), (self._gain(member).at(member.length), None)], order
                    ),
                )
        for member in (each for each in bending.sway.members if each.axial):
            stretch = substituted(bending.moved(partial(Mode.stretch, member=member)), bending.values)
            mean = [(ONE, self.tensions[member, 0]), (self._mean_gain(member), None)]
            yield (
                reasons.BalanceStretching,
                condition(mean, (member.axial or ONE) * stretch / member.length, order),
            )
        for joint, support in self.frame.supports.items():
            if support.stiffness and isinstance(name := self.bodies.held[joint][0].size, Name):
                rise = substituted(bending.moved(partial(Mode.along, joint=joint, way=UP)), bending.values)
                yield (
                    reasons.BalanceSprings,
                    condition([(ONE, name)], -support.stiffness * (rise + support.settlement), order),
                )
        for state in bending.sway.self_stresses:
            weights = {
                member: share / next(iter(state.values())) * member.length for member, share in state.items()
            }
            gain = total(self._mean_gain(member) * weight for member, weight in weights.items())
            yield (
                reasons.BalanceAxialSharing,
                condition([*((w, self.tensions[m, 0]) for m, w in weights.items()), (gain, None)], [], order),
            )

    def _by_joints(self) -> list[Step]:
        order, conditions = self.order, list(self._conditions())
        bodies = {joint: self._body(joint) for joint in self.frame.joints}
        sums = {
            joint: [force_sum(body, "x", order, True), force_sum(body, "y", order, True)]
            for joint, body in bodies.items()
        }
        needed = sufficient(
            [*(each for _, each in conditions), *(each for pair in sums.values() for each in pair)]
        )
        steps: list[Step] = []
        for joint, pair in sums.items():
            if own := tuple(each for each in pair if each in needed):
                steps += [
                    Isolate(reasons.IsolateFrameJoint(joint=joint, is_first=not steps), bodies[joint]),
                    Balance(BalanceJoint(), own),
                ]
        for reason in dict.fromkeys(reason for reason, _ in conditions):
            steps.append(Balance(reason(), tuple(each for kind, each in conditions if kind == reason)))
        solving, values = solved(reasons.SolveAxialForces(), needed, order)
        self.values |= values
        steps += [replace(solving, is_answer=True), *self._wall_couples()]
        for joint in (
            joint for joint, pair in sums.items() if any(each.terms and each not in needed for each in pair)
        ):
            body = self._body(joint)
            if equations := tuple(
                each for each in (force_sum(body, "x", order), force_sum(body, "y", order)) if each.terms
            ):
                return [*steps, Check(reasons.CheckFrameJoint(joint=joint), equations)]
        return steps

    def _wall_couples(self) -> Iterator[Step]:
        working = []
        for joint, actions in self.bodies.held.items():
            if (knot := self.bodies.connectivity.clamped(joint)) and isinstance(
                name := actions[-1].size, Name
            ):
                terms = [(1, self.bending.moments[end].quantity) for end in self.bending.ends_at(knot)]
                applied = self.bending.couples_on(knot)
                working.append(
                    defined(
                        name, added([*terms, *[(-1, Quantity(applied, MOMENT))] * bool(applied)]), sense=1
                    )
                )
        if working:
            yield Evaluate(reasons.WallCouples(), tuple(working), is_answer=True)
