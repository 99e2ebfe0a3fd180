"""The reactions of a cable or arch: the whole free body, and a cut where there is no moment."""

from collections.abc import Iterator
from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.plane import LEFT, RIGHT, UP
from ...algebra.units import FORCE
from ...problem.model import Curved
from ...statics.elimination import Solver
from ...statics.equilibrium import force_sum, moment_sum
from ...statics.names import Names
from ...statics.reactions import reaction_answers
from ...statics.resultants import Resultants
from ...statics.sides import actions_on, body_on, stretches
from ...statics.span import offsets
from ...trace.body import Action, Body, Force, Mark
from ...trace.equations import Equation, Result
from ...trace.formula import Name, Quantity, value_of
from ...trace.steps import Balance, Check, Cut, Isolate, Landmark, Remark, Step
from .layout import CurvedSpan, through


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
        self.name = names.named("H", "", FORCE)
        self.held: dict[str, list[Force]] = {}
        for end, inward in zip(self.ends, (RIGHT, LEFT), strict=True):
            way = -inward if span.is_slender else inward
            push = (
                Force(Quantity(given, FORCE), way, end.at, "reaction", self.name)
                if given
                else Force(self.name, way, end.at, "reaction")
            )
            lift = Force(names.named("R", f"{end.name}y", FORCE), UP, end.at, "reaction")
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
        page += [Isolate("whole_curve", body, facts=facts), Remark("thrust_at_both_ends", facts=facts)]
        self.pages = [[*page, Balance("whole_curve", tuple(equations), facts=facts)]]
        if point:
            self.pages.append(list(self._part(point, side, equations)))
        # The thrust points one way at each end, so it has no arrow.
        solving = Solver(self.order).step("reactions", equations, True).with_sense(None, [self.name])
        found = solving.found
        self.values = {name: result.value for name, result in found.items()}
        self.value = value_of(first[0].size, self.values)
        lifts = (found[each.size] for each in (*first[1:], *last[1:]) if isinstance(each.size, Name))
        self.results = [Result(self.name, self.value), *lifts]
        self.solved = span.with_values(self.values)
        self.pages[-1].append(solving)
        known = self._whole(self.marked.with_values(self.values), other.at.x)
        checks = (force_sum(known, "y", self.order), moment_sum(known, other.at, other.name, self.order))
        self.pages[-1].append(
            Check("equilibrium", checks, facts={"point": Landmark("support", name=other.name)})
        )

    def answers(self) -> dict[str, dict[str, Exact]]:
        return reaction_answers(self.held, self.values)

    def _effort(self, point: Mark, side: int) -> int:
        return len(actions_on(self.marked, point.at.x, side)) + len(stretches(self.marked, point.at.x, side))

    def _replaced(self) -> tuple[list[Step], list[Action]]:
        found = [self.resultants.of(load, load.start, load.end) for load in self.marked.line_loads]
        return [step for each in found for step in each.steps], [a for each in found for a in each.actions]

    def _whole(self, span: CurvedSpan, centre: Exact) -> Body:
        actions = span.in_order([*span.actions, *self._stand_ins])
        spreads = self.structure.spreads
        return replace(
            span.body(0, len(span.stations) - 1, actions, spreads),
            distances=offsets(actions, self.order, centre),
        )

    def _part(self, point: Mark, side: int, equations: list[Equation]) -> Iterator[Step]:
        """Adds its equation to the others."""
        span, x = self.marked, point.at.x
        letter = "T" if span.is_slender else "F"
        exposed = [
            Force(self.names.named(letter, point.name + axis, FORCE), way.signed(-side), point.at, "internal")
            for axis, way in (("x", RIGHT if span.is_slender else LEFT), ("y", UP))
        ]
        body, replacements = body_on(span, x, side, exposed, self.resultants)
        equations.append(moment_sum(body, point.at, point.name, self.order, numbered=True))
        facts = {"name": point.name, "side": "right" if side > 0 else "left", "is_cable": span.is_slender}
        is_loaded = {"is_loaded": any(action.at.x == x for action in span.actions)}
        yield Cut(
            "curve_at_point", replace(self.structure, cuts=(point.at,), chain=()), facts=facts | is_loaded
        )
        yield from replacements
        yield Isolate("curve_at_point", body, facts=facts)
        yield Balance("hinge", (equations[-1],), facts=facts)
