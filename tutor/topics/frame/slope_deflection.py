"""The moments on the ends of a frame's members, from how its joints turn and sway."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial

from ...algebra.calculus import integral
from ...algebra.exact import ONE, ZERO, Exact, X
from ...algebra.vectors import UP
from ...mechanics.deformation.fixed_end_moments import Bay, Terms, multiple
from ...mechanics.equilibrium.span import station_of
from ...mechanics.equilibrium.sums import moment_terms, signed, unit_effect
from ...mechanics.working.conditions import Part, as_formula, collected, condition, solved, substituted
from ...mechanics.working.defining import defined
from ...model.structure import CoupleLoad, Member
from ...trace.equations import Derivation, Equation, Line, Result
from ...trace.formula import Alias, Formula, Product, Quantity, Ratio, added, number, times, value_of
from ...trace.roles import END_MOMENT, FIXED_END_MOMENT
from ...trace.steps import Balance, Evaluate, Remark, Step, about_member
from . import reasons
from .bodies import Bodies
from .connectivity import RigidJoint
from .members import LaidLevel, beyond
from .roles import CHORD_ROTATION, SWAY, VIRTUAL_WORK
from .sway import Mode, Sway

End = tuple[Member, int]


def _scaled(parts: Iterable[Part], factor: Exact) -> list[Part]:
    return [(each * factor, name) for each, name in parts]


class SlopeDeflection:
    """End moments are counter-clockwise on the member.

    `forms` give each in terms of the unknown movements.
    """

    def __init__(self, bodies: Bodies, sway: Sway) -> None:
        self.bodies, self.sway, self.connectivity = bodies, sway, bodies.connectivity
        self.frame, self.names, self.order = bodies.frame, bodies.names, bodies.frame.order
        frame, names = self.frame, self.names
        self.levels = {member: LaidLevel(member, frame, names) for member in frame.members}
        self.bays = {m: Bay(m.start, m.end, level.span, m.bending or ONE) for m, level in self.levels.items()}
        self.name_of = {
            (m, end): bay.name(names, END_MOMENT, end) for m, bay in self.bays.items() for end in (0, 1)
        }
        self.turns = {knot: names.rotation(self._called(knot)) for knot in sway.turning}
        is_one = len(sway.modes) == 1
        self.sways = {
            mode: names.of(SWAY, index="" if is_one else str(n)) for n, mode in enumerate(sway.modes, 1)
        }
        self.forms: dict[End, list[Part]] = {}
        facts = {
            "turns": list(self.turns.values()),
            "sways": self.sways,
            "settles": any(each.settlement for each in frame.supports.values()),
        }
        first: list[Step] = [Remark(reasons.Freedoms(**facts)), *self._overhangs()]
        for member in frame.members:
            first += about_member(
                [*self.levels[member].steps, *(self._of_member(member) if member in sway.members else ())],
                member,
            )
        second = [*self._joints(), *(step for mode in sway.modes for step in self._of_mode(mode))]
        equations = [
            each for step in second if isinstance(step, Balance) for each in step.equations if each.numbered
        ]
        solving, self.values = solved(reasons.SolveMovements(), equations, self.order)
        working = [self._put_in(member, end) for member in sway.members for end in (0, 1)]
        second += [
            *[solving] * bool(equations),
            Evaluate(reasons.MemberEndMoments(), tuple(working), is_answer=True),
        ]
        self.moments = {
            end: Result(name, substituted(self.forms[end], self.values)) for end, name in self.name_of.items()
        }
        self.pages = [first, second]

    def moved(self, measure: Callable[[Mode], Exact]) -> list[Part]:
        """Something that grows in step with the joints' movements, in terms of the sways."""
        return collected(
            [
                *((measure(mode), name) for mode, name in self.sways.items()),
                (measure(self.sway.settled), None),
            ]
        )

    def couples_on(self, knot: RigidJoint) -> Exact:
        loads = (
            each
            for each in self.frame.joint_loads
            if isinstance(each.load, CoupleLoad) and self.connectivity.turned_by(each) == knot
        )
        return sum(
            (each.load.size * each.load.turn for each in loads if isinstance(each.load, CoupleLoad)), ZERO
        )

    def ends_at(self, knot: RigidJoint) -> list[End]:
        return [(member, end) for member, end in self.name_of if self.connectivity.ends(member)[end] == knot]

    def _called(self, knot: RigidJoint) -> str:
        others = [each for each in self.sway.turning if each.joint == knot.joint]
        return knot.joint + (str(others.index(knot) + 1) if len(others) > 1 else "")

    def _overhangs(self) -> Iterator[Step]:
        for member, inner in self.sway.overhangs.items():
            knots = self.connectivity.ends(member)
            outer = beyond(knots[1 - inner], member, self.bodies, {}).actions
            working = []
            for end, actions, sign in (
                (1 - inner, outer, 1),
                (inner, [*outer, *self.bodies.loading.actions[member]], -1),
            ):
                terms = moment_terms(actions, self.frame.joints[knots[end].joint], self.order)
                formula = added(signed(terms, sign))
                working.append(defined(self.name_of[member, end], formula, sense=1))
                self.forms[member, end] = [(value_of(formula, {}), None)]
            yield Evaluate(reasons.Overhang(member=member), tuple(working))

    def _known_at(self, knot: RigidJoint) -> Exact:
        """The moment on a loose end."""
        others = (self.forms[each][0][0] for each in self.ends_at(knot) if each[0] in self.sway.overhangs)
        return self.couples_on(knot) - sum(others, ZERO)

    def _of_member(self, member: Member) -> Iterator[Step]:
        bay, knots, names = self.bays[member], self.connectivity.ends(member), self.names
        is_loose = [knot in self.sway.loose for knot in knots]
        held = [defined(bay.name(names, FIXED_END_MOMENT, end), bay.fixed_end_moment(end)) for end in (0, 1)]
        fixed = [Alias(each.result.name, each.result.value) for each in held if each.result]
        if any(each.value for each in fixed) and not all(is_loose):
            yield Evaluate(reasons.HeldMember(), tuple(held))
        chord, turn = (
            self.moved(lambda mode: mode.chord_turn(member)),
            names.of(CHORD_ROTATION, member.start, member.end),
        )
        lines = [Line((turn, as_formula(chord, self.order)), "define")] * (bool(chord) and not all(is_loose))
        for end, far in ((0, 1), (1, 0)):
            name = self.name_of[member, end]
            if is_loose[end]:
                self.forms[member, end] = [(self._known_at(knots[end]), None)]
                lines.append(Line((name, Quantity(self.forms[member, end][0][0])), "define"))
                continue
            factor, weights = (3, (1, 0, -1)) if is_loose[far] else (2, (2, 1, -3))
            angles = [
                (Exact.of(weight), each)
                for weight, each in zip(
                    weights,
                    (self.turns.get(knots[end]), self.turns.get(knots[far]), turn if chord else None),
                    strict=True,
                )
                if each
            ]
            stiffness = Ratio(multiple(factor, bay.rigidity), Quantity(member.length))
            rest: Terms = [(1, fixed[end])]
            if is_loose[far]:
                rest += [
                    (-1, Ratio(fixed[far], number(2))),
                    (1, Ratio(Quantity(self._known_at(knots[far])), number(2))),
                ]
            rest = [each for each in rest if value_of(each[1], {})]
            spread = [
                part
                for weight, each in angles
                for part in (_scaled(chord, weight) if each is turn else [(weight, each)])
            ]
            self.forms[member, end] = collected(
                [*_scaled(spread, value_of(stiffness, {})), (value_of(added(rest), {}), None)]
            )
            law = added(
                [*[(1, times(stiffness, as_formula(angles, self.order)))] * any(w for w, _ in angles), *rest]
            )
            lines.append(Line((name, law, as_formula(self.forms[member, end], self.order)), "define"))
        facts = {
            "loose": [knot.joint for knot in knots if knot in self.sway.loose],
            "chord": turn if chord else None,
        }
        yield Evaluate(
            reasons.SlopeDeflection(**facts),
            tuple(Derivation((line,), drops_unit_factors=True) for line in lines),
        )

    def _equation(self, weights: Mapping[End, Exact], others: list[Part], equals: Exact) -> Equation:
        stated = as_formula(
            [*((weight, self.name_of[end]) for end, weight in weights.items()), *others], self.order
        )
        parts = collected(
            [*(part for end, weight in weights.items() for part in _scaled(self.forms[end], weight)), *others]
        )
        return condition(parts, equals, self.order, (stated, Quantity(equals)))

    def _joints(self) -> Iterator[Step]:
        equations = tuple(
            self._equation(dict.fromkeys(self.ends_at(knot), ONE), [], self.couples_on(knot))
            for knot in self.turns
        )
        if equations:
            yield Balance(reasons.BalanceJointMoments(joints=[knot.joint for knot in self.turns]), equations)

    def _of_mode(self, mode: Mode) -> Iterator[Step]:
        """By virtual work, with each member moved as a straight bar."""
        weights = {(member, end): mode.chord_turn(member) for member in self.sway.members for end in (0, 1)}
        weights = {
            end: weight
            for end, weight in weights.items()
            if weight and any(each for each, _ in self.forms[end])
        }
        resisting: list[Part] = []
        for member in (each for each in self.sway.members if each.axial and mode.stretch(each)):
            factor = (member.axial or ONE) / member.length * mode.stretch(member)
            resisting += _scaled(self.moved(partial(Mode.stretch, member=member)), -factor)
        for joint, support in self.frame.supports.items():
            if support.stiffness and mode.moves[joint].y:
                squeeze = [*self.moved(partial(Mode.along, joint=joint, way=UP)), (support.settlement, None)]
                resisting += _scaled(squeeze, -support.stiffness * mode.moves[joint].y)
        work = defined(self.names.of(VIRTUAL_WORK, index=self.sways[mode].subscript), added(self._work(mode)))
        assert work.result
        facts = {
            "sway": self.sways[mode],
            "work": work.result.name if work.result.value else None,
            "is_resisted": bool(resisting),
            "is_first": mode is self.sway.modes[0],
        }
        yield from [Evaluate(reasons.VirtualWork(**facts), (work,))] * bool(work.result.value)
        others = collected([*resisting, (work.result.value, None)])
        stated = condition(
            [*((weight, self.name_of[end]) for end, weight in weights.items()), *others], ZERO, self.order
        )
        yield Balance(
            reasons.BalanceSway(**facts),
            (replace(stated, numbered=False), replace(self._equation(weights, others, ZERO), states=())),
        )

    def _work(self, mode: Mode) -> Iterator[tuple[int, Formula]]:
        for size, distance in self._loads_moved(mode):
            if size and distance:
                (first, force), (second, way) = self.order.magnitude(size), self.order.magnitude(distance)
                yield first * second, Product((Quantity(force), Quantity(way)))

    def _loads_moved(self, mode: Mode) -> Iterator[tuple[Exact, Exact]]:
        """Each load, with how far it goes in its own direction."""
        for each in self.frame.joint_loads:
            if not isinstance(each.load, CoupleLoad):
                yield each.load.size, mode.along(each.joint, each.load.direction)
        for member, bay in self.bays.items():
            turn = mode.chord_turn(member)
            along = mode.along(member.start, member.direction) + mode.stretch(member) * X / member.length
            across = mode.along(member.start, member.direction.turned()) + turn * X
            for action in bay.span.actions:
                push, lift, spin = unit_effect(action, action.at)
                yield (
                    value_of(action.size, {}),
                    (along * push + across * lift + turn * spin).at(station_of(action)),
                )
            for load in bay.span.line_loads:
                moved = along * load.direction.x + across * load.direction.y
                force, work = (integral(load.intensity * each, load.start, load.end) for each in (ONE, moved))
                yield (force, work / force) if force else (work, ONE)

    def _put_in(self, member: Member, end: int) -> Derivation:
        terms = []
        for factor, name in (part for part in self.forms[member, end] if part[0]):
            sign, size = self.order.magnitude(factor)
            terms.append((sign, times(Quantity(size), Quantity(self.values[name]) if name else None)))
        return defined(self.name_of[member, end], added(terms), sense=1)
