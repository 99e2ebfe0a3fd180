"""Freeing the parts of a hinged frame in turn, so that each equation has one unknown wherever it can."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from itertools import combinations
from typing import Any, TypeVar

from ....algebra.exact import Exact
from ....algebra.matrix import independent
from ....mechanics.equilibrium.plan import Choice, choices_for
from ....mechanics.equilibrium.sums import with_values
from ....mechanics.working.elimination import Solver
from ....trace.body import FreeBody
from ....trace.equations import FINE, FINEST, Derivation, Equation, Result
from ....trace.formula import Name
from ....trace.roles import COUNTER_CLOCKWISE, END_MOMENT, REACTION, REACTION_COUPLE
from ....trace.steps import Balance, Isolate, Solve, Step, Working, deeper
from ..reactions import is_to_be_cut_down
from . import reasons
from .hinged_frame import HingedFrame, Part

Finding = TypeVar("Finding", bound=Working)
# Equations that are solved together, each with the part that it is of.
Move = list[tuple[Part, Choice]]


class Balancing:
    """`found` grows as the working goes on."""

    def __init__(self, hinged: HingedFrame) -> None:
        self.hinged, self.order = hinged, hinged.frame.order
        self.found: dict[Name, Result] = {}
        self._is_cut_down = is_to_be_cut_down(hinged.frame)
        self._choices: dict[Part, list[Choice]] = {}
        self._freed: Counter[str] = Counter()
        self._has_drawn_second_joint = False

    @property
    def values(self) -> dict[Name, Exact]:
        return {name: result.value for name, result in self.found.items()}

    def noting(self, step: Finding) -> Finding:
        self.found.update(step.found)
        return step

    def unshown(self, steps: Iterable[Step], depth: int = FINEST) -> list[Step]:
        """Working that repeats what is shown. A question may need any of it, and then all of it stays."""
        return list(steps) if self._is_cut_down else deeper(depth, steps)

    def with_known(self, body: FreeBody) -> FreeBody:
        return body.with_actions(with_values(body.actions, self.values, self.order))

    def alone(self, part: Part) -> list[Step]:
        """All that this part's own equations give."""
        move = self._one_by_one(part, self._open_on(part)) or self._pair([part])
        return [*self._worked(move), *self.alone(part)] if move else []

    def end_of_member(self, stub: Part) -> list[Step]:
        """Its moment is an answer, and its forces are not."""
        moment = {name for name in self._open_on(stub) if name.role is END_MOMENT}
        if not moment:
            return []
        drawing, balancing, solving = self._worked(self._one_by_one(stub, moment))
        assert isinstance(drawing, Isolate) and isinstance(solving, Solve)
        steps: list[Step] = [drawing, balancing, replace(solving, is_answer=True)]
        while move := self._one_by_one(stub, self._open_on(stub)) or self._pair([stub]):
            equations = tuple(self._written(choice, drawing.body) for _, choice in move)
            steps += [Balance(reasons.BalanceEndForces(), equations), self._solved(equations, is_brief=True)]
        return steps

    def all_cuts(self) -> list[list[Step]]:
        """The working of each move, until every force at a cut is known."""
        hinged, moves = self.hinged, []
        while wanted := set(hinged.unknowns) - self.found.keys():
            parts = [*hinged.spans, *hinged.joints]
            move = self._whole_part(parts, wanted) or self._some_of_a_part([*hinged.floors, *parts], wanted)
            moves.append(
                self._worked(move or self._pair([*parts, *hinged.floors]) or self._all_that_is_left(parts))
            )
        return moves

    # Choosing the equations.

    def _choices_of(self, part: Part) -> list[Choice]:
        """Moments about its own centre come first, then the forces, and then moments about its hinges."""
        if part not in self._choices:
            across, upward, *moments = choices_for(part.body, part.centres, "")
            moments = [choice for choice in moments if not choice.is_crossing]
            self._choices[part] = [*moments[:1], across, upward, *moments[1:]]
        return self._choices[part]

    def _open_in(self, choice: Choice) -> set[Name]:
        return choice.weights.keys() - self.found.keys()

    def _open_on(self, part: Part) -> set[Name]:
        return {name for choice in self._choices_of(part) for name in self._open_in(choice)}

    def _one_by_one(self, part: Part, wanted: Collection[Name]) -> Move:
        move: Move = []
        reached: set[Name] = set()
        while True:
            new = ((choice, self._open_in(choice) - reached) for choice in self._choices_of(part))
            single = next((pair for pair in new if len(pair[1]) == 1 and pair[1].issubset(wanted)), None)
            if single is None:
                return move
            move.append((part, single[0]))
            reached |= single[1]

    def _whole_part(self, parts: Iterable[Part], wanted: set[Name]) -> Move:
        for part in parts:
            move = self._one_by_one(part, wanted)
            if move and len(move) == len(self._open_on(part) & wanted):
                return move
        return []

    def _some_of_a_part(self, parts: Iterable[Part], wanted: set[Name]) -> Move:
        return next(filter(None, (self._one_by_one(part, wanted) for part in parts)), [])

    def _pair(self, parts: Iterable[Part]) -> Move:
        """Two equations that settle the same two unknowns."""
        sums = [(part, choice) for part in parts for choice in self._choices_of(part)]
        for first, second in combinations([pair for pair in sums if len(self._open_in(pair[1])) == 2], 2):
            if (
                self._open_in(first[1]) == self._open_in(second[1])
                and len(self._sufficient([first, second])) == 2
            ):
                return [first, second]
        return []

    def _all_that_is_left(self, parts: Iterable[Part]) -> Move:
        """An equation that alone holds a reaction tells nothing of the forces at the cuts."""
        move = self._sufficient([(part, choice) for part in parts for choice in self._choices_of(part)])
        counts = Counter(name for _, choice in move for name in self._open_in(choice))
        lone = {name for name, count in counts.items() if count == 1}.difference(self.hinged.unknowns)
        return [(part, choice) for part, choice in move if lone.isdisjoint(choice.weights)]

    def _sufficient(self, move: Move) -> Move:
        rows = (
            {name: weight for name, weight in choice.weights.items() if name not in self.found}
            for _, choice in move
        )
        return [move[index] for index in independent(rows)]

    # Writing them out.

    def _worked(self, move: Move) -> list[Step]:
        parts = list(dict.fromkeys(part for part, _ in move))
        is_drawn = len(parts) > 1 or self._is_to_be_drawn(parts[0])
        steps: list[Step] = []
        equations: list[Equation] = []
        for part in parts:
            body = self.with_known(part.body)
            written = (self._written(choice, body) for owner, choice in move if owner is part)
            own = tuple(replace(equation, numbered=len(parts) > 1) for equation in written)
            facts = _facts_of(part)
            drawing = reasons.IsolatePart(is_first=not self._freed[part.kind], **facts)
            balancing = reasons.BalanceDrawnPart if is_drawn else reasons.BalancePart
            steps += [Isolate(drawing, body)] if is_drawn else deeper(FINE, [Isolate(drawing, body)])
            steps.append(Balance(balancing(is_drawn=is_drawn, **facts), own))
            equations += own
            self._freed[part.kind] += 1
        return [*steps, self._solved(equations, is_brief=not is_drawn)]

    def _solved(self, equations: Sequence[Equation], *, is_brief: bool) -> Solve:
        solving = Solver(self.order).step(reasons.SolvePart(), equations)
        is_brief = is_brief and not solving.reason.facts["is_simultaneous"]
        derivations = (_as_shown(derivation, is_brief=is_brief) for derivation in solving.derivations)
        return self.noting(Solve(solving.reason, tuple(derivations)))

    def _is_to_be_drawn(self, part: Part) -> bool:
        """The first of each kind is. So is a second joint: one with a column above it, if there are such."""
        if self._is_cut_down or not self._freed[part.kind]:
            return True
        if part.kind in ("span", "end"):
            # Nothing else shows the numbers of a large frame's hinges.
            return self.hinged.is_large
        if part.kind != "joint" or self._has_drawn_second_joint:
            return False
        has_storeys = any(map(self._has_column_above, self.hinged.joints))
        self._has_drawn_second_joint = self._has_column_above(part) or not has_storeys
        return self._has_drawn_second_joint

    def _has_column_above(self, joint: Part) -> bool:
        frame, (name,) = self.hinged.frame, joint.points
        ends = (end for bar in joint.body.scene.bars for end in bar)
        is_under = any(self.order.size(end.y - frame.joints[name].y) > 0 for end in ends)
        return is_under and name not in frame.supports

    def _written(self, choice: Choice, body: FreeBody) -> Equation:
        """A force that was found to be zero is left off, but the equation rests on it."""
        equation = replace(choice, body=body).equation(self.order, numbered=False)
        terms = (
            term
            for term in equation.terms
            if term.action.size in choice.weights or not isinstance(term.action.size, Name)
        )
        known = tuple(name for name in choice.weights if name in self.found)
        return replace(equation, terms=tuple(terms), uses=known)


def _facts_of(part: Part) -> dict[str, Any]:
    joint = part.points[0] if part.kind == "joint" else ""
    return {"kind": part.kind, "joint": joint, "joints": part.points, "on": part.member}


def _as_shown(derivation: Derivation, *, is_brief: bool) -> Derivation:
    """A force at a hinge points both ways, so its result has a sign and no arrow."""
    if is_brief:
        lines = (
            line if line.reason == "substitute" else replace(line, depth=FINEST) for line in derivation.lines
        )
        derivation = replace(derivation, lines=tuple(lines))
    result = derivation.result
    if not result or result.name.role in (REACTION, REACTION_COUPLE):
        return derivation
    if result.name.role.sense == "tension":
        return replace(derivation, result=replace(result, sense="tension"))
    sense = COUNTER_CLOCKWISE if result.name.role is END_MOMENT else None
    return replace(derivation, result=replace(result, sense=sense))
