"""The method of sections: one cut in each segment of a span, giving its V, M and N."""

from collections.abc import Iterable, Iterator, Sequence

from ...algebra.exact import ZERO, Exact, X, total
from ...algebra.like_terms import by_function_of_x
from ...algebra.units import LENGTH
from ...algebra.vectors import RIGHT, UP, Point
from ...algebra.work_budget import spend
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.equations import FINEST, Derivation, Equation, Interval, Line, Result
from ...trace.formula import POSITION, Name, Quantity, added, value_of
from ...trace.rewriting import without_units
from ...trace.scene import Distance
from ...trace.steps import Balance, Evaluate, Isolate, Remark, SegmentForces, Solve, Step, Working
from ..equilibrium.reasons import BalanceCut, SolveCut
from ..equilibrium.resultants import Resultants, shape_of
from ..equilibrium.span import Span, offsets
from ..equilibrium.sums import force_sum, jumps_from, moment_sum, signed
from ..working.arithmetic import Signed, adding_up
from ..working.names import Names
from ..working.roots import value_at
from .cut_loads import CutLoads
from .kept_side import CUT, ON_LEFT, ON_RIGHT, first_kept_on_right, moments_on_right_part, right_part
from .reasons import (
    ArmNotOnBody,
    ArmOnBody,
    AtPosition,
    BuildOnCouple,
    BuildOnForce,
    BuildOnNothing,
    IsolateLeftOfCut,
    IsolateRightOfCut,
    LeftOfCut,
    Opening,
)

# With this many forces on the body, writing them all out again teaches nothing.
_LONG_WORKING = 5


class MethodOfSections:
    """Cuts a span whose reactions are known. `structure` is the picture on which each cut is shown.

    `letters` are those of the internal forces that the span has.
    The part left of the cut is kept, unless it `keeps_simpler`: then the right is, from `first_on_right` on.
    """

    def __init__(
        self,
        span: Span,
        structure: FreeBody,
        resultants: Resultants,
        names: Names,
        *,
        keeps_simpler: bool = False,
    ) -> None:
        self.span, self.structure, self.resultants, self.names = span, structure, resultants, names
        self.order = span.order
        self.letters = "VMN" if span.has_axial_forces else "VM"
        self.keeps_simpler = keeps_simpler
        self.cut_loads = {kept: CutLoads(names, span.order, kept) for kept in (ON_LEFT, ON_RIGHT)}
        self.first_on_right = first_kept_on_right(span) if keeps_simpler else len(span.stations) - 1
        self.segments: list[SegmentForces] = []

    def pages(self) -> list[list[Step]]:
        """One for each segment. Writing them fills `segments`."""
        return [self._page(index) for index in range(len(self.span.stations) - 1)]

    def _page(self, index: int) -> list[Step]:
        opening = self._opened(index)
        free_body = [opening.isolate, *self._arm_remarks(index)]
        working: Working
        if self._can_build(index, opening.isolate.body):
            working = self._from_previous(index, opening)
            steps = [opening.cut, *free_body, working]
        else:
            balance, working = self._by_equilibrium(index, opening)
            steps = [opening.cut, *opening.replacements, *free_body, balance, working]
        segment = SegmentForces(opening.interval, *working.found.values())
        self.segments.append(segment)
        return [*steps, *self._at_ends(segment)]

    def _kept(self, index: int) -> int:
        return ON_LEFT if index < self.first_on_right else ON_RIGHT

    def _opened(self, index: int) -> Opening:
        span, kept = self.span, self._kept(index)
        interval = Interval(span.stations[index], span.stations[index + 1])
        thirds = 2 if kept == ON_LEFT else 1
        x_drawn = interval.start + (interval.end - interval.start) * thirds / 3
        unknowns = [self.names.internal(letter) for letter in self.letters]
        body, replacements = self._free_body(index, x_drawn, unknowns)
        cut = span.cut_in(interval, self.structure, CUT, x_drawn)
        reason: LeftOfCut
        if kept == ON_LEFT:
            has_whole_loads = any(span.rank[load.end] <= index for load in span.line_loads)
            reason = IsolateLeftOfCut(unknowns=unknowns, whole_loads=has_whole_loads, span=span)
        else:
            reason = IsolateRightOfCut(unknowns=unknowns, span=span, is_first=index == self.first_on_right)
        return Opening(interval, unknowns, cut, replacements, Isolate(reason, body))

    def _free_body(self, index: int, x_drawn: Exact, unknowns: Sequence[Name]) -> tuple[FreeBody, list[Step]]:
        span, kept = self.span, self._kept(index)
        actions, distributed_loads, steps = self.cut_loads[kept].on_part(span, index, self.resultants)
        # Each will be drawn and printed, which costs far more than solving it.
        varying = [load for load in distributed_loads if load.intensity.varies]
        spend(300 * len(actions) + 1000 * len(distributed_loads) + 200 * len(varying) ** 2)
        shear, moment, *normal = unknowns
        internal: list[Action] = [
            Force(shear, UP.signed(kept), CUT, "internal"),
            Couple(moment, -kept, CUT, "internal"),
            *(Force(name, RIGHT.signed(-kept), CUT, "internal") for name in normal),
        ]
        actions = span.in_order(actions, x_drawn)
        if kept == ON_RIGHT:
            return right_part(span, index, internal + actions, distributed_loads, x_drawn), steps
        distances = offsets(actions, self.order, X)
        if index:
            distances += (Distance(Point(ZERO), CUT, POSITION),)
        body = span.body(0, index, actions + internal, distributed_loads, x_drawn)
        return body.with_scene(distances=distances, cuts=(CUT,)), steps

    def _arm_remarks(self, index: int) -> Iterator[Step]:
        """An arm's force is easily put on the wrong part, where the arm reaches across the cut."""
        start, end = (self.order.size(x) for x in self.span.stations[index : index + 2])
        for force in self.span.actions:
            if isinstance(force, Force) and force.root:
                rank, reach = self.span.rank[force.root.x], self.order.size(force.at.x)
                if rank > index and reach < end:
                    yield Remark(ArmNotOnBody(size=force.size))
                elif rank == index or (rank < index and reach > start):
                    yield Remark(ArmOnBody(size=force.size, reaches_past=reach > start))

    def _by_equilibrium(self, index: int, opening: Opening) -> tuple[Balance, Solve]:
        body, order = opening.isolate.body, self.order
        if self._kept(index) == ON_LEFT:
            moments, stations = moment_sum(body, CUT, "x", order), (0, index)
        else:
            moments, stations = moments_on_right_part(body, order), (index + 1, len(self.span.stations) - 1)
        equations = [force_sum(body, "y", order), moments]
        if self.span.has_axial_forces:
            equations.append(force_sum(body, "x", order))
        derivations = [
            isolated(equation, name, opening.interval).using(*self.span.zeros_in(letter, *stations, CUT))
            for letter, name, equation in zip(self.letters, opening.unknowns, equations, strict=True)
        ]
        plain = self._plain_normal(index, derivations[-1]) if self.span.has_axial_forces else None
        if plain:
            equations.pop()
            derivations[-1] = plain
        balancing = Balance(BalanceCut(plain_normal=plain.outcome if plain else None), tuple(equations))
        return balancing, Solve(SolveCut(unknowns=opening.unknowns), tuple(derivations))

    def _plain_normal(self, index: int, worked: Derivation) -> Derivation | None:
        """N needs no equation where nothing acts along the part, or nothing new does."""
        normal = worked.outcome
        if worked.source and len(worked.source.terms) == 1:
            return Derivation((), normal, uses=worked.uses)
        before = self.segments[-1].normal if index else None
        is_pushed = jumps_from(self.span.actions_at(index), CUT, self.order)["N"]
        if before and before.value == normal.value and not (is_pushed or normal.value.varies):
            return Derivation((), normal, uses=(before.name, *self.span.zeros_in("N", index, index, CUT)))
        return None

    def _can_build(self, index: int, body: FreeBody) -> bool:
        """Whether the body is the last one again, or that with one more force where its working is long."""
        rank, loads = self.span.rank, self.span.line_loads
        new_actions = self.span.actions_at(index)
        if not index or any(index in (rank[load.start], rank[load.end]) for load in loads):
            return False
        if self.keeps_simpler and not new_actions:
            return True
        if self._kept(index) == ON_RIGHT or len(new_actions) > 1:
            return False
        cuts_a_varying_load = any(
            rank[load.start] < index < rank[load.end] and shape_of(load) != "uniform" for load in loads
        )
        external = [action for action in body.actions if action.role != "internal"]
        return cuts_a_varying_load or len(external) > _LONG_WORKING

    def _from_previous(self, index: int, opening: Opening) -> Evaluate:
        new_actions, previous = self.span.actions_at(index), self.segments[-1].results
        changes = jumps_from(new_actions, CUT, self.order)
        derivations = []
        for letter, name, before in zip(self.letters, opening.unknowns, previous, strict=True):
            terms = [(1, before.quantity), *changes[letter]]
            values = _signed_values(terms)
            result = Result(name, total(values), interval=opening.interval, numbered=True)
            lines = (
                (Line((name, added(terms)), "define"), *_expanded(name, values)) if changes[letter] else ()
            )
            zeros = self.span.zeros_in(letter, index, index, CUT)
            derivations.append(Derivation(lines, result, uses=(before.name, *zeros)))
        if not new_actions:
            return Evaluate(BuildOnNothing(previous=previous, size=None), tuple(derivations))
        (action,) = new_actions
        reason = BuildOnCouple if isinstance(action, Couple) else BuildOnForce
        return Evaluate(reason(previous=previous, size=action.size), tuple(derivations))

    def _at_ends(self, segment: SegmentForces) -> Iterator[Step]:
        """The values that a diagram is drawn through, which the table of key values lists anyway."""
        varying = [result for result in segment.results if result.value.varies]
        if not varying:
            return
        for x in (segment.interval.start, segment.interval.end):
            # The closing check has the values there.
            if x != self.span.stations[self.first_on_right]:
                working = tuple(value_at(result, x, result.value.at(x), self.order) for result in varying)
                yield Evaluate(AtPosition(at=Quantity(x, LENGTH)), working, depth=FINEST)


def isolated(equation: Equation, unknown: Name, interval: Interval) -> Derivation:
    """Solves for an unknown that stands alone in its term, by moving every other term across."""
    own = next(term for term in equation.terms if term.action.size is unknown)
    terms = signed((term for term in equation.terms if term is not own), -own.sign)
    values = _signed_values(terms)
    lines = [Line((unknown, without_units(added(terms))), "move"), *_expanded(unknown, values)]
    if not any(value.varies for value in values):
        lines += adding_up(unknown, terms)
    result = Result(unknown, total(values), interval=interval, numbered=True)
    return Derivation(tuple(lines), result, equation)


def _signed_values(terms: Iterable[Signed]) -> list[Exact]:
    return [value_of(term, {}) if sign > 0 else -value_of(term, {}) for sign, term in terms]


def _expanded(unknown: Name, values: Sequence[Exact]) -> tuple[Line, ...]:
    """The brackets multiplied out, if that leaves like terms to collect."""
    terms = [term for value in values for term in by_function_of_x(value)]
    if len({function for _, function in terms}) == len(terms):
        return ()
    expanded = added((1, Quantity(coefficient * function)) for coefficient, function in terms)
    return (Line((unknown, expanded), "expand"),)
