"""From the shears on a frame's members to their axial forces and the reactions, joint by joint."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import permutations

from ...algebra.exact import Exact
from ...algebra.units import MOMENT
from ...mechanics.equilibrium.reasons import BalanceJoint
from ...mechanics.equilibrium.sums import force_sum, force_terms, signed, with_values
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.conditions import sufficient
from ...mechanics.working.defining import by_formula, defined
from ...mechanics.working.elimination import Solver
from ...model.structure import CoupleLoad
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.equations import Amount, Derivation, Equation, Result
from ...trace.formula import Alias, Name, Quantity, added, value_of
from ...trace.roles import COUNTER_CLOCKWISE
from ...trace.scene import Mark, Scene
from ...trace.steps import Balance, Evaluate, Isolate, Step
from . import slope_reasons
from .axial_forces import Tensions, axial_conditions
from .connectivity import MemberEnd
from .displacement_model import DisplacementModel
from .loading import action_at
from .resolving import terms_along
from .slope_deflection import EndMoments
from .sources import results_in
from .standing import as_found, opposed, shear_on, tension_on


@dataclass(frozen=True)
class Joints:
    """The forces that the members' ends put on their joints. `found` grows as the joints are solved."""

    model: DisplacementModel
    bending: EndMoments
    shears: Mapping[MemberEnd, Result]
    tensions: Tensions
    found: dict[Name, Result] = field(default_factory=dict)

    def steps(self) -> list[Step]:
        """A support's joint is drawn only if an axial force needs it."""
        frame = self.model.bodies.frame
        conditions = axial_conditions(self.model, self.tensions, self.bending.displacements)
        joints = sorted(frame.joints, key=frame.supports.__contains__)
        steps: list[Step] = []
        while set(self.tensions.values()) - self.found.keys():
            stated = [replace(it, equations=tuple(map(self._with_known, it.equations))) for it in conditions]
            move = self._next_move(joints, stated) or self._all_that_is_left(joints, stated)
            equations = [
                equation for step in move if isinstance(step, Balance) for equation in step.equations
            ]
            solving = Solver(frame.order).step(slope_reasons.SolveAxialForces(), equations)
            solving = solving.with_sense("tension", list(self.tensions.values()))
            self.found.update(solving.found)
            steps += [*move, solving, *self._by_symmetry()]
        drawn = [step for step in steps if isinstance(step, Isolate)]
        if drawn and not frame.questions:
            steps = [step.with_facts(is_first=False) if step in drawn[1:] else step for step in steps]
        working = tuple(derivation for joint in frame.supports for derivation in self._reactions_at(joint))
        self.found.update((derivation.outcome.name, derivation.outcome) for derivation in working)
        return [*steps, Evaluate(slope_reasons.ReactionsFromEnds(), working, is_answer=True)]

    def _by_symmetry(self) -> list[Step]:
        """Each tension whose mirror image has been found."""
        working = []
        for pair in self.model.mirrored.items():
            for known, unknown in permutations(self.tensions[end] for end in pair):
                if known in self.found and unknown not in self.found:
                    working.append(defined(unknown, Alias(known, self.found[known].value), sense="tension"))
                    self.found[unknown] = working[-1].outcome
        return [Evaluate(slope_reasons.BySymmetry(), tuple(working))] if working else []

    def body(self, joint: str, values: Mapping[Name, Exact]) -> FreeBody:
        """With its forces alone, since its couples balance already."""
        at = self.model.bodies.frame.joints[joint]
        scene = Scene(pins=(at,), marks=(Mark(joint, at),), is_level=False, is_slender=True)
        return FreeBody(tuple(as_found(self._forces_on(joint), values, self.model.bodies)), scene)

    @property
    def values(self) -> dict[Name, Exact]:
        return {result.name: result.value for result in (*self.shears.values(), *self.found.values())}

    def _forces_on(self, joint: str) -> list[Action]:
        bodies, frame = self.model.bodies, self.model.bodies.frame
        at = frame.joints[joint]
        forces: list[Action] = [
            force for force in bodies.reactions.get(joint, ()) if isinstance(force, Force)
        ]
        for given in frame.joint_loads:
            if given.joint == joint and not isinstance(given.load, CoupleLoad):
                forces.append(action_at(given.load, at))
        for end, tension in self.tensions.items():
            if end.joint == joint:
                forces.append(replace(opposed(tension_on(end, tension, at)), role="member"))
                forces.append(opposed(shear_on(end, self.shears[end].name, at)))
        return forces

    def _sums(self, joint: str) -> tuple[FreeBody, list[Equation]]:
        """Those that have any unknown. A force that was found to be zero is left off, but they rest on it."""
        order, values = self.model.bodies.frame.order, self.values
        body, equations = self.body(joint, values), []
        for axis in ("x", "y"):
            known = [
                name
                for name in results_in(force_terms(self._forces_on(joint), axis, order))
                if name in values
            ]
            equations.append(replace(force_sum(body, axis, order, numbered=True), uses=tuple(known)))
        return body, [equation for equation in equations if self._unknowns_in([equation])]

    def _with_known(self, condition: Equation) -> Equation:
        terms = tuple(
            replace(term, action=Amount(self.found[size].bare))
            if isinstance(size := term.action.size, Name) and size in self.found
            else term
            for term in condition.terms
        )
        return replace(condition, terms=terms)

    def _unknowns_in(self, equations: Sequence[Equation]) -> set[Name]:
        sizes = (term.action.size for equation in equations for term in equation.terms)
        return {size for size in sizes if isinstance(size, Name) and size not in self.found}

    def _next_move(self, joints: Sequence[str], conditions: Sequence[Balance]) -> list[Step]:
        """A condition with one unknown, or else the joint that gives most. It must give an axial force."""
        for balance in conditions:
            for equation in balance.equations:
                if len(self._unknowns_in([equation])) == 1:
                    return [replace(balance, equations=(equation,))]
        tensions = set(self.tensions.values())
        partly: list[Step] = []
        for joint in joints:
            body, sums = self._sums(joint)
            singles = [equation for equation in sums if len(self._unknowns_in([equation])) == 1]
            of_tensions = sufficient([it for it in singles if self._unknowns_in([it]) <= tensions])
            unknowns, independent = self._unknowns_in(sums), sufficient(sums)
            is_whole = len(independent) == len(unknowns) and not tensions.isdisjoint(unknowns)
            if is_whole and len(of_tensions) < len(unknowns & tensions):
                return self._drawn(joint, body, independent)
            if is_whole:
                return self._drawn(joint, body, of_tensions)
            if of_tensions and not partly:
                partly = self._drawn(joint, body, of_tensions)
        return partly

    def _all_that_is_left(self, joints: Sequence[str], conditions: Sequence[Balance]) -> list[Step]:
        """A reaction that is in one equation alone tells nothing of the axial forces."""
        tensions = set(self.tensions.values())
        drawn = {joint: self._sums(joint) for joint in joints}
        stated = [equation for balance in conditions for equation in balance.equations]
        equations = [*stated, *(equation for _, sums in drawn.values() for equation in sums)]
        counts = Counter(name for equation in equations for name in self._unknowns_in([equation]))
        useful = [
            it
            for it in equations
            if all(name in tensions or counts[name] > 1 for name in self._unknowns_in([it]))
        ]
        needed = sufficient(useful)
        steps: list[Step] = []
        for joint, (body, sums) in drawn.items():
            if written := [equation for equation in sums if equation in needed]:
                steps += self._drawn(joint, body, written)
        for balance in conditions:
            if own := tuple(equation for equation in balance.equations if equation in needed):
                steps.append(replace(balance, equations=own))
        return steps

    def _drawn(self, joint: str, body: FreeBody, equations: Sequence[Equation]) -> list[Step]:
        isolating = slope_reasons.IsolateFrameJoint(joint=joint, is_first=True)
        return [Isolate(isolating, body), Balance(BalanceJoint(), tuple(equations))]

    def _reactions_at(self, joint: str) -> Iterator[Derivation]:
        order = self.model.bodies.frame.order
        for reaction in self.model.bodies.reactions[joint]:
            name = reaction.size
            assert isinstance(name, Name)
            if name in self.found:
                yield Derivation((), self.found[name])
            elif isinstance(reaction, Couple):
                yield self._wall_couple(joint, name)
            else:
                others = [force for force in self._forces_on(joint) if force.role != "reaction"]
                by_name = list(terms_along(others, reaction.direction, order))
                in_numbers = added(
                    signed(
                        terms_along(with_values(others, self.values, order), reaction.direction, order), -1
                    )
                )
                in_letters = Alias(added(signed(by_name, -1)), value_of(in_numbers, {}))
                yield defined(name, in_letters, in_numbers, sense=reaction.direction)

    def _wall_couple(self, joint: str, name: Name) -> Derivation:
        connectivity = self.model.bodies.connectivity
        clamped = connectivity.clamped(joint)
        assert clamped
        terms: list[Signed] = [
            (1, self.bending.moments[end].quantity) for end in connectivity.ends_at(clamped)
        ]
        if applied := connectivity.applied_couple(clamped):
            terms.append((-1, Quantity(applied, MOMENT)))
        return by_formula(name, added(terms), sense=COUNTER_CLOCKWISE)
