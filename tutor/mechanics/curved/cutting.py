"""The part of a cable or arch that lies left of a cut at x."""

from collections.abc import Sequence
from itertools import pairwise

from ...algebra.exact import ZERO, X
from ...algebra.units import LENGTH
from ...algebra.vectors import Point
from ...trace.body import Action, Force, FreeBody
from ...trace.equations import Equation, Interval, Term
from ...trace.formula import POSITION, Alias, Formula, Name, Quantity, added
from ...trace.scene import Distance
from ...trace.steps import Isolate, Step
from ..equilibrium.span import offsets
from ..equilibrium.sums import moment_terms
from ..internal_forces.cut_loads import CutLoads
from ..internal_forces.reasons import LeftOfCut
from .thrust import Thrust


class Cutter:
    def __init__(self, thrust: Thrust) -> None:
        self.thrust, self.span, self.order = thrust, thrust.solved, thrust.order
        self.loads = CutLoads(thrust.names, thrust.order)
        self.intervals = [Interval(*pair) for pair in pairwise(self.span.stations)]

    def face(self, index: int) -> Point:
        return Point(X, self.span.heights[index])

    def steps(
        self, index: int, exposed: Sequence[Action], reason: type[LeftOfCut]
    ) -> tuple[list[Step], FreeBody]:
        span, interval, face = self.span, self.intervals[index], self.face(index)
        x_drawn = interval.start + (interval.end - interval.start) * 7 / 10
        actions, distributed_loads, replacements = self.loads.left_of(span, index, self.thrust.resultants)
        actions = span.in_order(actions, x_drawn)
        body = span.body(0, index, [*actions, *exposed], distributed_loads, x_drawn)
        origin = (Distance(Point(ZERO), face, POSITION),) if not span.stations[0] else ()
        body = body.with_scene(distances=(*offsets(actions, self.order, X), *origin), cuts=(face,))
        unknowns = [each.size for each in exposed if isinstance(each.size, Name)]
        cut = span.cut_in(interval, self.thrust.structure, face, x_drawn)
        return [cut, *replacements, Isolate(reason(unknowns=unknowns, span=span), body)], body

    def moments(self, index: int, body: FreeBody, height: Name) -> Equation:
        """About the cut. The thrust's arm is written with the height's name."""
        face, level, terms = self.face(index), self.thrust.ends[0].at.y, []
        for action in body.actions:
            if isinstance(action, Force) and action.role == "reaction" and action.direction.x:
                sign, size = self.order.magnitude(level)
                parts: list[tuple[int, Formula]] = [
                    (1, Alias(height, face.y)),
                    (-sign, Quantity(size, LENGTH)),
                ]
                terms.append(
                    Term(1 if action.direction.x == 1 else -1, action, None, added(parts[: 1 + bool(level)]))
                )
            else:
                terms += moment_terms([action], face, self.order)
        return Equation("moment", tuple(terms), body, "x")
