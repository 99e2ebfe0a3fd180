"""The reactions of a cable or arch: the whole free body, and a cut where there is no moment."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...algebra.exact import Exact
from ...algebra.units import FORCE
from ...algebra.vectors import LEFT, RIGHT, UP
from ...model.curved import Curved
from ...trace.body import Action, Force, FreeBody
from ...trace.equations import Equation, Result
from ...trace.formula import Name, Quantity, value_of
from ...trace.roles import CUT_FORCE, REACTION, THRUST
from ...trace.scene import Mark
from ...trace.steps import Balance, Check, Cut, Isolate, Landmark, Remark, Step
from ...trace.trace import Known
from ..equilibrium.reactions import reaction_answers
from ..equilibrium.reasons import BalanceHinge, CheckEquilibrium, SolveReactions
from ..equilibrium.resultants import Resultants
from ..equilibrium.sides import actions_on, body_on, stretches
from ..equilibrium.span import offsets
from ..equilibrium.sums import force_sum, moment_sum
from ..working.elimination import Solver
from ..working.names import Names
from .reasons import (
    BalanceWholeCurve,
    CutCurveAtPoint,
    IsolateCurveAtPoint,
    IsolateWholeCurve,
    ThrustAtBothEnds,
)
from .span import CurvedSpan, through


class Thrust:
    """Found from a point that has no moment, or `given`, or from an end at which the curve `is_level`.

    `solved` is the span with its reactions known, and `marked` has a station at the point too.
    """

    def __init__(
        self,
        problem: Curved,
        span: CurvedSpan,
        names: Names,
        point: Mark | None = None,
        given: Exact | None = None,
        level_at: str = "",
    ) -> None:
        self.order, self.names, self.ends = problem.order, names, problem.ends
        self.resultants = Resultants(names, problem.order)
        self.name = names.of(THRUST)
        self.held: dict[str, list[Force]] = {}
        for end, inward in zip(self.ends, (RIGHT, LEFT), strict=True):
            way = -inward if span.is_slender else inward
            push = (
                Force(Quantity(given, FORCE), way, end.at, "reaction", self.name)
                if given
                else Force(self.name, way, end.at, "reaction")
            )
            lift = Force(names.of(REACTION, end.name, axis="y"), UP, end.at, "reaction")
            self.held[end.name] = [push] if end.name == level_at else [push, lift]
        first, last = self.held.values()
        span = replace(span, actions=(*first, *span.actions, *last))
        self.marked = through(span, point, not span.is_slender) if point else span
        self.structure = self.marked.structure(problem)
        # Moments are taken about the end whose vertical reaction is not on the part cut off.
        side = (
            min((-1, 1), key=lambda each: self._effort(point, each))
            if point
            else 1
            if level_at == self.ends[1].name
            else -1
        )
        centre, other = self.ends[::side]
        centre, other = (other, centre) if level_at else (centre, other)
        page, self._stand_ins = self._replaced()
        body = self._whole(self.marked, centre.at.x)
        equations = [
            force_sum(body, "y", self.order, bool(point)),
            moment_sum(body, centre.at, centre.name, self.order, bool(point)),
        ]
        facts = {
            "thrust": self.name,
            "is_cable": span.is_slender,
            "centre": centre.name,
            "level_at": level_at,
        }
        page += [Isolate(IsolateWholeCurve(**facts), body), Remark(ThrustAtBothEnds(**facts))]
        self.pages = [[*page, Balance(BalanceWholeCurve(**facts), tuple(equations))]]
        if point:
            self.pages.append(list(self._part(point, side, equations)))
        # The thrust points one way at each end, so it has no arrow.
        solving = (
            Solver(self.order).step(SolveReactions(), equations, is_answer=True).with_sense(None, [self.name])
        )
        found = solving.found
        self.values = {name: result.value for name, result in found.items()}
        self.value = value_of(first[0].size, self.values)
        lifts = (found[each.size] for each in (*first[1:], *last[1:]) if isinstance(each.size, Name))
        self.results = [Result(self.name, self.value), *lifts]
        self.solved = span.with_values(self.values)
        self.pages[-1].append(solving)
        known = self._whole(self.marked.with_values(self.values), other.at.x)
        checks = (force_sum(known, "y", self.order), moment_sum(known, other.at, other.name, self.order))
        self.pages[-1].append(Check(CheckEquilibrium(point=Landmark("support", name=other.name)), checks))

    def answers(self) -> dict[str, Any]:
        thrust = self.name if self.name in self.values else Known(self.value)
        return {"reactions": reaction_answers(self.held), "thrust": thrust}

    def _effort(self, point: Mark, side: int) -> int:
        return len(actions_on(self.marked, point.at.x, side)) + len(stretches(self.marked, point.at.x, side))

    def _replaced(self) -> tuple[list[Step], list[Action]]:
        found = [self.resultants.of(load, load.start, load.end) for load in self.marked.line_loads]
        return [step for each in found for step in each.steps], [a for each in found for a in each.actions]

    def _whole(self, span: CurvedSpan, centre: Exact) -> FreeBody:
        actions = span.in_order([*span.actions, *self._stand_ins])
        distributed_loads = self.structure.scene.distributed_loads
        return span.body(0, len(span.stations) - 1, actions, distributed_loads).with_scene(
            distances=offsets(actions, self.order, centre)
        )

    def _part(self, point: Mark, side: int, equations: list[Equation]) -> Iterator[Step]:
        """Adds its equation to the others."""
        span, x = self.marked, point.at.x
        letter = "T" if span.is_slender else "F"
        exposed = [
            Force(
                self.names.of(CUT_FORCE, point.name, axis=axis, letter=letter),
                way.signed(-side),
                point.at,
                "internal",
            )
            for axis, way in (("x", RIGHT if span.is_slender else LEFT), ("y", UP))
        ]
        body, replacements = body_on(span, x, side, exposed, self.resultants)
        equations.append(moment_sum(body, point.at, point.name, self.order, numbered=True))
        facts = {"name": point.name, "side": "right" if side > 0 else "left", "is_cable": span.is_slender}
        is_loaded = {"is_loaded": any(action.at.x == x for action in span.actions)}
        yield Cut(
            CutCurveAtPoint(**facts, **is_loaded), self.structure.with_scene(cuts=(point.at,), dimensions=())
        )
        yield from replacements
        yield Isolate(IsolateCurveAtPoint(**facts), body)
        yield Balance(BalanceHinge(name=point.name, side="right" if side > 0 else "left"), (equations[-1],))
