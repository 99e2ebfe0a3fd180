"""The deflection all along one beam, by Macaulay's method, and where it is greatest."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from ...algebra.exact import ONE, ZERO, Exact, X
from ...algebra.units import LENGTH
from ...algebra.vectors import DOWN
from ...mechanics.deformation.bending import curve_of, put_in
from ...mechanics.deformation.reasons import DeflectionUndecided
from ...mechanics.internal_forces.macaulay import (
    by_segment,
    moment_brackets,
    moment_in_brackets,
    terms_of,
)
from ...mechanics.internal_forces.profile import Candidate, Profile, interval_of
from ...mechanics.plan_beams.working import BeamWorking
from ...mechanics.working.conditions import Part, condition, solved, substituted
from ...mechanics.working.roots import is_numerical, roots_of
from ...mechanics.working.worksheet import unit_for
from ...trace.equations import FINEST, USUAL, Derivation, Equation, Interval, Line, Result
from ...trace.formula import POSITION, Alias, Name, added, number
from ...trace.steps import Balance, Evaluate, Remark, Solve, Step, about_member, deeper
from ...trace.trace import Known
from . import reasons
from .model import E_TIMES_I, EI, GridModel
from .roles import DEFLECTION_ALONG, GREATEST_SINKING, SLOPE_ALONG


class ElasticLine:
    """`found` holds the joints' deflections. There is no `greatest` if the symbols leave its place open."""

    def __init__(self, model: GridModel, working: BeamWorking, found: Mapping[Name, Result]) -> None:
        self.model, self.found, self.order = model, found, model.grid.order
        self.beam = working.loaded.beam
        self.rigidity = model.grid.rigidities[self.beam]
        self.span = working.loaded.span(self.order).with_values(
            {name: result.value for name, result in working.results.items()}
        )
        self.M = model.names.internal("M")
        self.moment = moment_brackets(self.span)
        self.bent = [replace(term, factor=-term.factor).integral().integral() for term in self.moment]
        self.C1, self.C2 = model.names.constant(), model.names.constant()
        self.curves: list[list[Part]] = [
            [(known, None), (X, self.C1), (ONE, self.C2)] for known in by_segment(self.span, self.bent)
        ]
        self.conditions = tuple(self._conditions())
        self.solving, self.constants = solved(reasons.SolveConstants(), self.conditions, self.order)
        self.slopes, self.deflections = self._functions()
        self.best = Profile(self.deflections, self.order, slope=Profile(self.slopes, self.order)).greatest
        self.greatest = self._greatest(self.best) if self.best else None

    def _held_joints(self) -> tuple[str, str]:
        supports = self.model.grid.supports_of(self.beam)
        return (supports[0], supports[-1]) if len(supports) > 1 else (self.beam.start, self.beam.end)

    def _conditions(self) -> Iterator[Equation]:
        """At a wall, or else at two joints."""
        walls = self.model.grid.walls_of(self.beam)[:1]
        for joint in walls or self._held_joints():
            x, name = self.beam.joints[joint], self.model.deflections.get(joint)
            sinking = self.found[name].value if name else ZERO
            parts = [(factor.at(x), constant) for factor, constant in self._curve_at(x)]
            place = Alias(self.model.names.of(DEFLECTION_ALONG).at(x), sinking)
            equation = condition(parts, sinking * self.rigidity, self.order, (place, name or number(0)))
            yield replace(equation, uses=(self.M, *filter(None, [name])))
        for joint in walls:
            x = self.beam.joints[joint]
            parts = [(factor.derivative().at(x), constant) for factor, constant in self._curve_at(x)]
            level = Alias(self.model.names.of(SLOPE_ALONG).at(x), ZERO)
            yield replace(condition(parts, ZERO, self.order, (level, number(0))), uses=(self.M,))

    def _curve_at(self, x: Exact) -> Sequence[Part]:
        size = self.order.size
        return self.curves[sum(size(station) < size(x) for station in self.span.stations[1:-1])]

    def _integration(self) -> tuple[Derivation, Derivation]:
        """With every bracket open, the one expression is that of the last segment."""
        integral = added([*terms_of(self.bent, self.order), (1, self.C1 * POSITION), (1, self.C2)])
        line = Line(
            (
                Alias(self.model.rigidity_names[self.beam], self.rigidity)
                * Alias(self.model.names.of(DEFLECTION_ALONG), self.deflections[-1].value),
                integral,
            ),
            "integrate",
        )
        writing = moment_in_brackets(self.span, self.M, self.moment)
        return writing, Derivation((line,), uses=(self.M,), drops_unit_factors=True)

    def _functions(self) -> tuple[list[Result], list[Result]]:
        slopes, deflections, names = [], [], self.model.names
        for ends, curve in zip(pairwise(self.span.stations), self.curves, strict=True):
            value, interval = substituted(curve, self.constants) / self.rigidity, Interval(*ends)
            slopes.append(curve_of(names.of(SLOPE_ALONG), value.derivative(), interval, self.rigidity))
            deflections.append(curve_of(names.of(DEFLECTION_ALONG), value, interval, self.rigidity))
        return slopes, deflections

    def _greatest(self, best: Candidate) -> Result:
        name = self.model.names.for_member(self.beam.letters).of(GREATEST_SINKING)
        unit = None if best.value.symbols else unit_for(self.model.grid, LENGTH)
        return Result(name, best.value, DOWN, unit=unit)

    def steps(self) -> list[Step]:
        """Where it is greatest at a joint, whose deflection is known, the curve is only for detail."""
        best, greatest = self.best, self.greatest
        if not (best and greatest):
            steps = [*deeper(FINEST, self._curve_steps(None)), Remark(DeflectionUndecided())]
        elif joint := self._joint_at(best.at):
            steps = [*deeper(FINEST, self._curve_steps(None)), self._at_joint(joint, greatest)]
        else:
            index = self.deflections.index(best.result)
            steps = [*self._curve_steps(index), *self._between_joints(index, best.at, greatest)]
        return about_member(steps, self.beam.member)

    def _joint_at(self, x: Exact) -> str:
        return next((joint for joint, place in self.beam.joints.items() if place == x), "")

    def _curve_steps(self, shown: int | None) -> Iterator[Step]:
        """Of its segments, only that one is `shown`."""
        name = self.model.rigidity_names[self.beam]
        is_plain = name is EI and self.rigidity == E_TIMES_I
        rigidity = None if is_plain else name.valued(self.rigidity)
        yield Evaluate(reasons.IntegrateBeam(name=name, rigidity=rigidity), self._integration())
        walls = self.model.grid.walls_of(self.beam)[:1]
        yield Balance(reasons.HeldAt(joints=walls or self._held_joints()), self.conditions)
        yield self.solving
        for index, functions in enumerate(zip(self.deflections, self.slopes, strict=True)):
            stated = tuple(Derivation((), function, uses=(self.C1, self.C2)) for function in functions)
            reason = reasons.CurveOfSegment(stretch=interval_of(functions[0]), has_peak=index == shown)
            yield Evaluate(reason, stated, depth=USUAL if index == shown else FINEST)

    def _at_joint(self, joint: str, greatest: Result) -> Step:
        name = self.model.deflections.get(joint)
        lines = (Line((greatest.name, Alias(name, greatest.value)), "define"),) if name else ()
        reason = reasons.GreatestAtJoint(
            at=joint if name else "", is_end=joint in (self.beam.start, self.beam.end)
        )
        return Evaluate(reason, (Derivation(lines, greatest),), is_answer=True)

    def _between_joints(self, index: int, x: Exact, greatest: Result) -> Iterator[Step]:
        slope = self.slopes[index]
        (root,) = roots_of(slope, [x], self.rigidity, self.order)
        is_by_trial = is_numerical(slope.value * self.rigidity, x)
        yield Solve(reasons.LevelPlace(is_by_trial=is_by_trial), (root,))
        there = put_in(self.deflections[index], x, self.order)
        lines = tuple(replace(line, sides=(greatest.name, *line.sides[1:])) for line in there.lines)
        finding = Derivation(lines, greatest, uses=(*there.uses, root.outcome.name))
        yield Evaluate(reasons.GreatestBetweenJoints(), (finding,), is_answer=True)

    def extreme(self) -> dict[str, Any]:
        """As JSON has it, positive upward."""
        assert self.best and self.greatest
        return {"value": -self.greatest.name, "at": Known(self.best.at)}

    def add_to(self, answers: dict[str, Any]) -> None:
        functions = zip(answers["segments"], self.slopes, self.deflections, strict=True)
        for segment, slope, deflection in functions:
            segment |= {"slope": -slope.name, "deflection": -deflection.name}
        if self.greatest:
            answers["extremes"]["deflection"] = self.extreme()
