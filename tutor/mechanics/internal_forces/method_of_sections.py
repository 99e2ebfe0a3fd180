"""The method of sections: one cut in each segment of a span, giving its V, M and N."""

from collections.abc import Iterable, Sequence

from ...algebra.exact import ZERO, Exact, X, total
from ...algebra.like_terms import by_function_of_x
from ...algebra.units import LENGTH
from ...algebra.vectors import DOWN, RIGHT, Point
from ...algebra.work_budget import spend
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.equations import FINE, FINEST, Derivation, Equation, Interval, Line, Result
from ...trace.formula import POSITION, Formula, Name, Quantity, added, value_of
from ...trace.rewriting import without_units
from ...trace.scene import Distance
from ...trace.steps import Balance, Evaluate, Isolate, Remark, SegmentForces, Solve, Step, Working
from ..equilibrium.reasons import BalanceCut, SolveCut
from ..equilibrium.resultants import Resultants, shape_of
from ..equilibrium.span import Span, offsets, station_of
from ..equilibrium.sums import force_sum, jumps_from, moment_sum, signed
from ..working.arithmetic import adding_up
from ..working.names import Names
from ..working.roots import evaluated
from .cut_loads import CutLoads
from .reasons import (
    ArmNotOnBody,
    ArmOnBody,
    AtPosition,
    BuildOnCouple,
    BuildOnForce,
    BuildOnNothing,
    IsolateLeftOfCut,
    Opening,
)

CUT = Point(X)
# With this many forces on the body, writing them all out again teaches nothing.
_LONG_WORKING = 5


class MethodOfSections:
    """Cuts a span whose reactions are known. `structure` is the picture on which each cut is shown."""

    def __init__(self, span: Span, structure: FreeBody, resultants: Resultants, names: Names) -> None:
        self.span, self.structure, self.resultants, self.names = span, structure, resultants, names
        self.order = span.order
        self.cut_loads = CutLoads(names, span.order)
        self.segments: list[SegmentForces] = []

    def pages(self) -> list[list[Step]]:
        """One for each segment. Writing them fills `segments`."""
        return [self._page(index) for index in range(len(self.span.stations) - 1)]

    def _opened(self, index: int) -> Opening:
        span = self.span
        interval = Interval(*span.stations[index : index + 2])
        x_drawn = interval.start + (interval.end - interval.start) * 2 / 3
        unknowns = [self.names.internal(letter) for letter in ("VMN" if span.has_axial_forces else "VM")]
        body, replacements = self._free_body(index, x_drawn, unknowns)
        cut = span.cut_in(interval, self.structure, CUT, x_drawn)
        has_whole_loads = any(span.rank[load.end] <= index for load in span.line_loads)
        facts = {"unknowns": unknowns, "whole_loads": has_whole_loads, "span": span}
        return Opening(interval, unknowns, cut, replacements, Isolate(IsolateLeftOfCut(**facts), body))

    def _page(self, index: int) -> list[Step]:
        span, (interval, unknowns, cut, replacements, isolate) = self.span, self._opened(index)
        body = isolate.body
        builds = self._can_build(index, body)
        steps = [cut, *([] if builds else replacements), isolate, *self._arm_remarks(index)]
        working: Working
        if builds:
            steps.append(working := self._from_previous(index, unknowns, interval))
        else:
            equations = [force_sum(body, "y", self.order), moment_sum(body, CUT, "x", self.order)]
            equations += [force_sum(body, "x", self.order)] if span.has_axial_forces else []
            derivations = (
                isolated(each, name, interval) for each, name in zip(equations, unknowns, strict=True)
            )
            steps.append(Balance(BalanceCut(), tuple(equations)))
            steps.append(working := Solve(SolveCut(unknowns=unknowns), tuple(derivations)))
        self.segments.append(
            SegmentForces(interval, *(each.result for each in working.derivations if each.result))
        )
        return [*steps, *self._at_ends(self.segments[-1], index)]

    def _at_ends(self, segment: SegmentForces, index: int) -> Iterable[Step]:
        """The values that a diagram is drawn through. Those at the far end are the closing check."""
        varying = [
            (letter, each) for letter, each in zip("VMN", segment.results, strict=False) if each.value.varies
        ]
        ends = [(segment.interval.start, FINEST if index else FINE), (segment.interval.end, FINE)]
        for at, depth in ends if varying else ():
            if at != self.span.length:
                place = Quantity(at, LENGTH)
                working = (
                    evaluated(
                        self.names.internal(letter).at(at), each.value, at, each.value.at(at), self.order
                    )
                    for letter, each in varying
                )
                yield Evaluate(AtPosition(at=place), tuple(working), depth=depth)

    def _free_body(self, index: int, x_drawn: Exact, unknowns: Sequence[Name]) -> tuple[FreeBody, list[Step]]:
        span = self.span
        actions, distributed_loads, steps = self.cut_loads.left_of(span, index, self.resultants)
        # Each will be drawn and printed, which costs far more than solving it.
        spend(
            300 * len(actions)
            + 1000 * len(distributed_loads)
            + 200 * sum(each.intensity.varies for each in distributed_loads) ** 2
        )
        shear, moment, *normal = unknowns
        internal: list[Action] = [Force(shear, DOWN, CUT, "internal"), Couple(moment, 1, CUT, "internal")]
        internal += [Force(name, RIGHT, CUT, "internal") for name in normal]
        actions = span.in_order(actions, x_drawn)
        distances = offsets(actions, self.order, X) + (
            (Distance(Point(ZERO), CUT, POSITION),) if index else ()
        )
        body = span.body(0, index, actions + internal, distributed_loads, x_drawn)
        return body.with_scene(distances=distances, cuts=(CUT,)), steps

    def _arm_remarks(self, index: int) -> Iterable[Step]:
        """An arm's force is easily put on the wrong part, where the arm reaches across the cut."""
        start, end = (self.order.size(x) for x in self.span.stations[index : index + 2])
        for force in self.span.actions:
            if isinstance(force, Force) and force.root:
                rank, reach = self.span.rank[force.root.x], self.order.size(force.at.x)
                if rank > index and reach < end:
                    yield Remark(ArmNotOnBody(size=force.size))
                elif rank == index or (rank < index and reach > start):
                    yield Remark(ArmOnBody(size=force.size, reaches_past=reach > start))

    def _added_at(self, index: int) -> list[Action]:
        return [action for action in self.span.actions if self.span.rank[station_of(action)] == index]

    def _can_build(self, index: int, body: FreeBody) -> bool:
        """Whether the body is the last one with at most one more force, and its working is long."""
        rank, loads = self.span.rank, self.span.line_loads
        if not index or len(self._added_at(index)) > 1:
            return False
        if any(index in (rank[load.start], rank[load.end]) for load in loads):
            return False
        cuts_a_curve = any(
            rank[each.start] < index < rank[each.end] and shape_of(each) != "uniform" for each in loads
        )
        return cuts_a_curve or sum(action.role != "internal" for action in body.actions) > _LONG_WORKING

    def _from_previous(self, index: int, unknowns: Sequence[Name], interval: Interval) -> Evaluate:
        new, previous = self._added_at(index), self.segments[-1]
        changes = jumps_from(new, CUT, self.order).values()
        derivations = []
        for name, before, change in zip(unknowns, previous.results, changes, strict=False):
            terms = [(1, before.quantity), *change]
            values = _signed_values(terms)
            result = Result(name, total(values), interval=interval, numbered=True)
            lines = (Line((name, added(terms)), "define"), *_expanded(name, values))
            derivations.append(Derivation(lines if change else (), result))
        if not new:
            return Evaluate(BuildOnNothing(previous=previous.results, size=None), tuple(derivations))
        reason = BuildOnCouple if isinstance(new[0], Couple) else BuildOnForce
        return Evaluate(reason(previous=previous.results, size=new[0].size), tuple(derivations))


def isolated(equation: Equation, unknown: Name, interval: Interval) -> Derivation:
    own = next(term for term in equation.terms if term.action.size is unknown)
    terms = signed((term for term in equation.terms if term is not own), -own.sign)
    values = _signed_values(terms)
    lines = [Line((unknown, without_units(added(terms))), "move"), *_expanded(unknown, values)]
    lines += () if any(each.varies for each in values) else adding_up(unknown, terms)
    return Derivation(
        tuple(lines), Result(unknown, total(values), interval=interval, numbered=True), equation
    )


def _signed_values(terms: Iterable[tuple[int, Formula]]) -> list[Exact]:
    return [value_of(term, {}) if sign > 0 else -value_of(term, {}) for sign, term in terms]


def _expanded(unknown: Name, values: Sequence[Exact]) -> tuple[Line, ...]:
    """The brackets multiplied out, if that leaves like terms to collect."""
    pairs = [pair for value in values for pair in by_function_of_x(value)]
    if len({function for _, function in pairs}) == len(pairs):
        return ()
    return (Line((unknown, added([(1, Quantity(k * function)) for k, function in pairs])), "expand"),)
