"""A frame's deflected shape, from each member's M and N."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from ...algebra.calculus import antiderivative, integral
from ...algebra.exact import ONE, ZERO, Exact, X, total
from ...mechanics.deformation.bending import Bending, curve_of
from ...mechanics.deformation.flexibility import movement_remarks, stiffness_remark
from ...mechanics.deformation.joint_displacements import JointDisplacements, Place, Tie, exaggerated
from ...mechanics.deformation.reasons import DepictDeflected
from ...mechanics.internal_forces.critical_points import CriticalPoints
from ...mechanics.working.conditions import condition, solved, substituted, sufficient
from ...mechanics.working.defining import defined
from ...model.structure import Member
from ...skills import DEFLECTIONS
from ...trace.equations import Derivation, Interval, Result
from ...trace.formula import Formula, Integral, Name, Quantity, Ratio, added, times
from ...trace.roles import DEFLECTION
from ...trace.steps import Balance, Depict, Evaluate, Step, about_member, under
from . import reasons
from .bodies import Bodies
from .roles import CHANGE_OF_SLOPE, ELONGATION, TANGENT_OFFSET

_POINTS_TO_A_SEGMENT = 12


@dataclass(frozen=True)
class _Bend:
    """The slope and the offset over one segment, measured from the tangent at the member's first joint."""

    interval: Interval
    slope: Exact
    offset: Exact


def _bends(member: Member, critical_points: CriticalPoints) -> Iterator[_Bend]:
    slope = offset = ZERO
    for segment in critical_points.segments:
        start = segment.interval.start
        slope = slope.at(start) + integral(segment.moment.value / (member.bending or ONE), start, X)
        offset = offset.at(start) + integral(slope, start, X)
        yield _Bend(segment.interval, slope, offset)


class Deflection:
    """`ties` hold the supports' conditions, and then three for each member."""

    def __init__(
        self,
        bodies: Bodies,
        critical_points_of: Mapping[Member, CriticalPoints],
        reactions: Mapping[str, Mapping[str, Exact]],
    ) -> None:
        self.bodies, self.critical_points_of, self.frame, self.names = (
            bodies,
            critical_points_of,
            bodies.frame,
            bodies.names,
        )
        self.order, connectivity = bodies.frame.order, bodies.connectivity
        self.movement = JointDisplacements(list(self.frame.joints), self.names, self.order)
        self.bends = {
            member: list(_bends(member, critical_points))
            for member, critical_points in critical_points_of.items()
        }
        self.headlines: list[Result] = []
        turns: dict[object, Name] = {}
        self.turns = {}
        for member in critical_points_of:
            for end, knot in enumerate(connectivity.ends(member)):
                called = (
                    knot.joint
                    if len(connectivity.knots_at[knot.joint]) == 1 or knot.run < 0
                    else "".join((member.start, member.end)[:: 1 - 2 * end])
                )
                self.turns[member, end] = turns.setdefault(knot, self.names.rotation(called))
        self.held = list(self.movement.at_supports(self.frame.supports, reactions))
        self.held += [
            ([(ONE, turns[wall])], ZERO)
            for joint in self.frame.supports
            if (wall := connectivity.clamped(joint))
        ]
        self.ties = {member: self._ties(member) for member in critical_points_of}

    def picture(self) -> Iterator[Step]:
        moves = self.movement.sizes([*self.held, *(tie for ties in self.ties.values() for tie in ties)])
        if deflected_shape := exaggerated(
            [list(self._line(member, moves)) for member in self.critical_points_of]
        ):
            yield Depict(
                DepictDeflected(),
                self.bodies.structure.with_scene(
                    dimensions=(), distributed_loads=(), deflected_shape=deflected_shape
                ).with_actions(()),
            )

    def pages(self, answers: Mapping[str, dict[str, Any]], needs_stiffness: bool) -> list[list[Step]]:
        order = self.order
        held = [condition(*tie, order) for tie in self.held]
        tied = {member: [condition(*tie, order) for tie in ties] for member, ties in self.ties.items()}
        needed = sufficient([*held, *(each for equations in tied.values() for each in equations)])
        opening = [
            stiffness_remark(self.frame.members),
            *movement_remarks(self.frame.supports.values()),
        ]
        letters = {"names": next(iter(self.movement.of.values())), "turn": self.names.rotation()}
        first: list[Step] = [
            *opening * needs_stiffness,
            Balance(reasons.BalanceHeldJoints(**letters), tuple(held)),
        ]
        for member, equations in tied.items():
            steps = [
                Evaluate(reasons.MemberBending(), tuple(self._areas(member))),
                Balance(reasons.BalanceMemberTies(), tuple(equations)),
            ]
            first += about_member(steps, member)
        solving, values = solved(reasons.SolveMovements(), needed, order)
        second = [
            step
            for member in self.critical_points_of
            for step in about_member(self._curve(member, values, answers[member.name]), member)
        ]
        return [under(DEFLECTIONS, page) for page in ([*first, solving], second)]

    def _stretch(self, member: Member) -> Exact:
        pulls = (
            (each.normal.value, each.interval)
            for each in self.critical_points_of[member].segments
            if each.normal
        )
        return (
            total(integral(force, each.start, each.end) for force, each in pulls) / member.axial
            if member.axial
            else ZERO
        )

    def _ties(self, member: Member) -> list[Tie]:
        start, end, last = self.turns[member, 0], self.turns[member, 1], self.bends[member][-1]
        return [
            ([(ONE, end), (-ONE, start)], last.slope.at(member.length)),
            (
                [*self.movement.apart(member, member.direction.turned()), (-member.length, start)],
                last.offset.at(member.length),
            ),
            (self.movement.apart(member, member.direction), self._stretch(member)),
        ]

    def _areas(self, member: Member) -> Iterator[Derivation]:
        segments = self.critical_points_of[member].segments
        sums = [
            (CHANGE_OF_SLOPE, "moment", ONE, member.bending),
            (TANGENT_OFFSET, "moment", member.length - X, member.bending),
        ]
        for role, force, arm, rigidity in (*sums, (ELONGATION, "normal", ONE, member.axial)):
            terms: list[tuple[int, Formula]] = []
            for segment in segments:
                if rigidity and (result := getattr(segment, force)) and result.value:
                    integrand = times(Quantity(result.value), Quantity(arm) if arm.varies else None)
                    terms.append(
                        (
                            1,
                            Integral(
                                integrand,
                                antiderivative(result.value * arm),
                                segment.interval.start,
                                segment.interval.end,
                            ),
                        )
                    )
            if rigidity:
                formula = (
                    times(Ratio(Quantity(ONE), Quantity(rigidity)), added(terms)) if terms else added(())
                )
                yield defined(self.names.of(role, member.start, member.end), formula)

    def _curve(self, member: Member, values: Mapping[Name, Exact], answers: dict[str, Any]) -> list[Step]:
        turn = values[self.turns[member, 0]]
        lift = substituted(self.movement.along(member.start, member.direction.turned()), values)
        rigidity = member.bending or ONE
        found = [
            (
                curve_of(self.names.rotation(), bend.slope + turn, bend.interval, rigidity),
                curve_of(self.names.of(DEFLECTION), bend.offset + turn * X + lift, bend.interval, rigidity),
            )
            for bend in self.bends[member]
        ]
        slopes, deflections = zip(*found, strict=True)
        bending = Bending(slopes, deflections, [rigidity] * len(found), self.frame, member.direction.turned())
        if best := bending.greatest:
            name = replace(best.name, subscript=f"max,{member.start}{member.end}")
            self.headlines.append(replace(best, name=name, restates=best.name))
        bending.add_to(answers)
        curves = (
            Evaluate(
                reasons.MemberCurve(is_first=not n),
                tuple(Derivation((), each) for each in pair),
                is_answer=True,
            )
            for n, pair in enumerate(found)
        )
        return [*curves, *bending.steps()]

    def _line(self, member: Member, moves: Mapping[Any, float]) -> Iterator[tuple[Place, Place]]:
        size = self.order.size
        origin, way = (
            complex(size(each.x), size(each.y))
            for each in (self.frame.joints[member.start], member.direction)
        )
        first = complex(*(moves[name] for name in self.movement.of[member.start]))
        strain, turn = size(self.ties[member][2][1] / member.length), moves[self.turns[member, 0]]
        for bend in self.bends[member]:
            start, end = size(bend.interval.start), size(bend.interval.end)
            for x in (
                start + (end - start) * n / _POINTS_TO_A_SEGMENT for n in range(_POINTS_TO_A_SEGMENT + 1)
            ):
                place, move = (
                    origin + way * x,
                    first + way * complex(strain * x, turn * x + size(bend.offset, x)),
                )
                yield (place.real, place.imag), (move.real, move.imag)
