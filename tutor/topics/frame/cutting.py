"""N, V and M at a place in a frame, from one cut there."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...algebra.exact import Exact
from ...algebra.order import Order
from ...algebra.units import LENGTH
from ...mechanics.equilibrium.sums import component, force_sum, moment_sum, moment_terms, signed, with_values
from ...mechanics.replying.reasons import SolveAtPlace
from ...mechanics.working.defining import defined, summed
from ...mechanics.working.elimination import Solver
from ...model.structure import LineLoad, Member
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.equations import Equation, Result, Term
from ...trace.formula import Alias, Name, Quantity, added
from ...trace.roles import COUNTER_CLOCKWISE
from ...trace.steps import Balance, Check, Evaluate, Isolate, Step
from . import reply_reasons
from .bodies import FreeBodies
from .connectivity import MemberEnd, ends_of
from .loading import action_at
from .parts import Part, actions_for_a_check, parts_at, scene_of_part, simplest, stub_loads
from .places import BEFORE, Face
from .positions import is_measured_along, point_along, position_step
from .resolving import terms_along
from .scene import chain_along, with_arms
from .sources import results_in, zero_actions
from .standing import MemberEndForces


class Cut(NamedTuple):
    """`results` are by letter. The `checks` are shown, with whatever they need."""

    steps: list[Step]
    results: Mapping[str, Result]
    checks: tuple[Step, ...] = ()


def part_to_keep(faces: Sequence[Face], bodies: FreeBodies) -> Part:
    return simplest([part for face in faces for part in parts_at(face, bodies)], bodies)


def part_to_check(kept: Part, bodies: FreeBodies) -> Part:
    return simplest([part for part in parts_at(kept.face, bodies) if part.side != kept.side], bodies)


@dataclass(frozen=True)
class Cutter:
    """`results` hold the reactions and pin forces, or the `end_forces` of the slope-deflection method."""

    bodies: FreeBodies
    results: Mapping[Name, Result]
    end_forces: Mapping[MemberEnd, MemberEndForces]

    @property
    def order(self) -> Order:
        return self.bodies.frame.order

    @property
    def values(self) -> dict[Name, Exact]:
        return {name: result.value for name, result in self.results.items()}

    def easiest(self, faces: Sequence[Face]) -> Face:
        return faces[0] if self.end_forces else part_to_keep(faces, self.bodies).face

    def cut(self, face: Face, label: str, unknowns: Mapping[str, Name], asked: Collection[str]) -> Cut:
        """`unknowns` name N, V and M there, of which some are `asked` for."""
        parts = list(parts_at(face, self.bodies))
        if free := [part for part in parts if not part.unknowns]:
            return self._by_equilibrium(simplest(free, self.bodies), None, label, unknowns, asked)
        if not self.end_forces:
            kept = simplest(parts, self.bodies)
            return self._by_equilibrium(kept, part_to_check(kept, self.bodies), label, unknowns, asked)
        if face.joint:
            return self._at_end(face, unknowns)
        if "N" not in asked:
            unknowns = {letter: name for letter, name in unknowns.items() if letter != "N"}
        stubs = [self._stub(face, end, unknowns) for end in ends_of(face.member)]
        kept = simplest(stubs, self.bodies)
        return self._by_equilibrium(kept, stubs[kept.end.far_end.side], label, unknowns, asked)

    def across_load(self, face: Face, label: str, near: Mapping[str, Result], far: Mapping[str, Name]) -> Cut:
        """The values at `face`, from those on the `near` side of the point loads there."""
        changes = changes_across(face, self.bodies)
        working = {
            letter: summed(name, [(1, near[letter].quantity), *signed(changes[letter], face.side)])
            for letter, name in far.items()
            if letter in near
        }
        step = Evaluate(reply_reasons.AcrossLoad(face=face, label=label), tuple(working.values()))
        return Cut([step], {letter: derivation.outcome for letter, derivation in working.items()})

    def _stub(self, face: Face, end: MemberEnd, letters: Collection[str]) -> Part:
        forces, at = self.end_forces[end], self.bodies.frame.joints[end.joint]
        tension, shear = forces.as_forces(end, at)
        couple = Couple(forces.moment, COUNTER_CLOCKWISE, at, "joint")
        return Part(face, end, (), [tension, shear, couple] if "N" in letters else [shear, couple])

    def _at_end(self, face: Face, unknowns: Mapping[str, Name]) -> Cut:
        """The method's end forces are these, but for the sign of a moment."""
        forces, outward = self.end_forces[face.end], 1 if face.x else -1
        equals = {"N": (1, forces.tension), "V": (1, forces.shear), "M": (outward, forces.moment)}
        working = {
            letter: defined(unknowns[letter], added([(sign, Alias(name, self.results[name].value))])).using(
                name
            )
            for letter, (sign, name) in equals.items()
        }
        step = Evaluate(reply_reasons.FromEndForces(face=face), tuple(working.values()))
        return Cut([step], {letter: derivation.outcome for letter, derivation in working.items()})

    def _by_equilibrium(
        self, kept: Part, other: Part | None, label: str, unknowns: Mapping[str, Name], asked: Collection[str]
    ) -> Cut:
        member = kept.face.member
        body, steps = self._body(kept, label, self._exposed(kept, unknowns))
        placing = self._placing(kept.face, label, body) if "M" in asked else []
        placed = tuple(name for step in placing for name in step.found)
        equations = tuple(
            replace(equation, uses=(*equation.uses, *placed)) if equation.axis == "moment" else equation
            for equation in self._equations(kept, body, label, unknowns)
        )
        steps[:0] = placing
        solving = Solver(self.order).step(SolveAtPlace(), equations).with_sense(None, unknowns.values())
        isolating = reply_reasons.IsolateAtCut(
            part=kept,
            label=label,
            unknowns=list(unknowns.values()),
            has_end_forces=bool(self.end_forces and other),
            is_at_load=any(changes_across(kept.face, self.bodies).values()),
        )
        shares = [part[1] for axis in "xy" if (part := component(member.direction, axis, self.order))]
        is_resolved = member.direction.is_inclined and any(letter != "M" for letter in asked)
        balancing = reply_reasons.BalanceAtCut(cut_member=member, shares=shares if is_resolved else ())
        steps += [Isolate(isolating, body), Balance(balancing, equations), solving]

        found = {name: result.value for name, result in solving.found.items()}
        if other:
            exposed = with_values(self._exposed(other, unknowns), found, self.order)
            checking = self._check_on(other, label, exposed, [key for key in unknowns if key in asked])
        else:
            checking = self._check_about_joint(kept, body, found, asked)
        results = {letter: solving.found[name] for letter, name in unknowns.items()}
        return Cut([*steps, *checking], results, tuple(checking[-1:]))

    def _placing(self, face: Face, label: str, body: FreeBody) -> list[Evaluate]:
        """The reach and the height of a cut that was given along a rafter, as far as its arms need them."""
        if face.joint or not is_measured_along(face.member, face.x):
            return []
        forces = [
            action for action in body.actions if isinstance(action, Force) and action.role != "internal"
        ]
        axes = ["x"] if any(force.direction.y for force in forces) else []
        if any(force.direction.x for force in forces):
            axes.append("y")
        frame, names, distance = self.bodies.frame, self.bodies.names, Quantity(face.x, LENGTH)
        return [position_step(frame, names, face.member, distance, label, axes)] if axes else []

    def _exposed(self, part: Part, unknowns: Mapping[str, Name]) -> list[Action]:
        """In their positive senses."""
        member, outward = part.face.member, 1 if part.side == BEFORE else -1
        at = point_along(self.bodies.frame, member, part.face.x)
        ways = {"N": member.direction.signed(outward), "V": member.direction.turned().signed(-outward)}
        return [
            Force(name, ways[letter], at, "internal")
            if letter in ways
            else Couple(name, outward, at, "internal")
            for letter, name in unknowns.items()
        ]

    def _body(self, part: Part, label: str, exposed: Sequence[Action]) -> tuple[FreeBody, list[Step]]:
        loads = stub_loads(part, self.bodies)
        actions = (*with_values(part.actions, self.values, self.order), *loads.actions, *exposed)
        body = FreeBody(actions, scene_of_part(part, loads, label, self.bodies))
        cut = point_along(self.bodies.frame, part.face.member, part.face.x)
        body = with_arms(body, [cut], self.order)
        if part.face.member.direction.is_inclined and not part.face.joint:
            stub = chain_along(self.bodies.frame, part.face.member, part.stub)
            body = body.with_scene(lengths=tuple(stub))
        return body, list(loads.steps)

    def _equations(
        self, part: Part, body: FreeBody, label: str, letters: Iterable[str]
    ) -> tuple[Equation, ...]:
        member = part.face.member
        at = point_along(self.bodies.frame, member, part.face.x)
        left_off = FreeBody(zero_actions(part.actions, self.values))

        def written(letter: str, on: FreeBody) -> Equation:
            if letter == "M":
                return moment_sum(on, at, label, self.order)
            return _force_sum(on, member, letter, self.order)

        equations = []
        for letter in letters:
            equation = written(letter, body)
            zeros = results_in(written(letter, left_off).terms)
            equations.append(replace(equation, uses=(*equation.uses, *zeros)))
        return tuple(equations)

    def _check_on(
        self, other: Part, label: str, exposed: Sequence[Action], letters: Sequence[str]
    ) -> list[Step]:
        known = with_values(actions_for_a_check(other, self.bodies), self.values, self.order)
        body = FreeBody((*known, *exposed))
        equations = tuple(sum_ for sum_ in self._equations(other, body, label, letters) if sum_.terms)
        if not equations:
            return []
        return [Check(reply_reasons.CheckOtherSide(part=other, label=label), equations)]

    def _check_about_joint(
        self, kept: Part, body: FreeBody, found: Mapping[Name, Exact], asked: Collection[str]
    ) -> list[Step]:
        """A part that needs no reactions is checked by moments about a point that tests an answer."""
        known = body.with_actions(with_values(body.actions, found, self.order))
        cut = point_along(self.bodies.frame, kept.face.member, kept.face.x)
        for mark in reversed(body.scene.marks):
            equation = moment_sum(known, mark.at, mark.name, self.order)
            tested = {name.role.letter for name in results_in(equation.terms) if name in found}
            if mark.at != cut and not tested.isdisjoint(asked):
                return [Check(reply_reasons.CheckAboutJoint(joint=mark.name), (equation,))]
        return []


def changes_across(face: Face, bodies: FreeBodies) -> dict[str, list[Term]]:
    """What the point loads at a place within a member add to N, V and M, going on along it."""
    frame, member = bodies.frame, face.member
    at = point_along(frame, member, face.x)
    loads = (given.load for given in frame.member_loads if given.member is member)
    there = [action_at(load, at) for load in loads if not isinstance(load, LineLoad) and load.root == face.x]
    return {
        "N": list(terms_along(there, -member.direction, frame.order)),
        "V": list(terms_along(there, member.direction.turned(), frame.order)),
        "M": [replace(term, sign=-term.sign) for term in moment_terms(there, at, frame.order)],
    }


def _force_sum(body: FreeBody, member: Member, letter: str, order: Order) -> Equation:
    """Along the member for N, and across it for V."""
    way = member.direction if letter == "N" else member.direction.turned()
    if not way.is_inclined:
        return force_sum(body, "x" if way.x else "y", order)
    return Equation("t" if letter == "N" else "n", tuple(terms_along(body.actions, way, order)), body)
