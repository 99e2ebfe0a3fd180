"""The part of a cable or arch that lies left of a cut at x."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ...algebra.exact import X
from ...algebra.order import Order
from ...algebra.vectors import Point
from ...trace.body import Action, Force, FreeBody
from ...trace.equations import Equation, Interval, Term
from ...trace.formula import Alias, Name
from ...trace.roles import HEIGHT
from ...trace.scene import Distance
from ...trace.steps import Cut, Isolate, Step
from ..equilibrium.sums import moment_terms
from ..internal_forces.cut_loads import CutLoads
from ..internal_forces.reasons import LeftOfCut, Opening
from ..working.names import Names
from .arms import arms_to_cut, height_above, height_between
from .span import CurvedSpan, is_vertical
from .supports import Reactions


@dataclass(frozen=True)
class LeftPart:
    """Left of a cut in one segment. `loaded` is its free body with no internal forces on the cut `face` yet.

    The `steps` make the cut and replace the distributed loads.
    """

    span: CurvedSpan
    interval: Interval
    face: Point
    loaded: FreeBody
    steps: tuple[Step, ...]

    def isolate(self, internal_forces: Sequence[Action], reason: type[LeftOfCut]) -> Isolate:
        unknowns = [action.size for action in internal_forces if isinstance(action.size, Name)]
        body = self.loaded.with_actions([*self.loaded.actions, *internal_forces])
        return Isolate(reason(unknowns=unknowns, span=self.span), body)

    def opening(self, isolate: Isolate) -> Opening:
        """For working that makes no cut here, though a student may."""
        cut, *replacing = self.steps
        assert isinstance(cut, Cut) and isinstance(isolate.reason, LeftOfCut)
        return Opening(self.interval, list(isolate.reason.unknowns), cut, replacing, isolate)

    def moments_about_cut(self, body: FreeBody, height: Name) -> Equation:
        return moments_with_height(body, self.face, height, self.span.order, "x")


def moments_with_height(body: FreeBody, face: Point, height: Name, order: Order, about: str) -> Equation:
    """About a cut, with the thrust's arm written with the name of its `height`."""
    terms = []
    for action in body.actions:
        if isinstance(action, Force) and is_thrust(action):
            turn = 1 if action.direction.x == 1 else -1
            terms.append(Term(turn, action, arm=height_above(action.at, Alias(height, face.y), order)))
        else:
            terms += moment_terms([action], face, order)
    return Equation("moment", tuple(terms), body, about)


def is_thrust(force: Force) -> bool:
    return force.role == "reaction" and bool(force.direction.x)


def left_parts(reactions: Reactions, names: Names) -> Iterator[LeftPart]:
    """One for each segment."""
    span, order = reactions.span, reactions.span.order
    cut_loads = CutLoads(names, order)
    for index, (start, end) in enumerate(pairwise(span.stations)):
        interval, face = Interval(start, end), Point(X, span.heights[index])
        x_drawn = start + (end - start) * 7 / 10
        actions, distributed_loads, replacing = cut_loads.left_of(span, index, reactions.resultants)
        actions = span.in_order(actions, x_drawn)
        support = span.point(span.stations[0])
        drawn = span.heights[index].at(x_drawn)
        height = height_between(support, Alias(names.of(HEIGHT), drawn), order)
        distances = [*arms_to_cut(actions, order), Distance(Point(X, support.y), face, height)]
        body = span.body(0, index, actions, distributed_loads, x_drawn)
        cut = span.cut_in(interval, reactions.structure, face, x_drawn)
        chain = tuple(distance for distance in body.scene.dimensions if not is_vertical(distance))
        loaded = body.with_scene(dimensions=chain, distances=tuple(distances), cuts=(face,))
        yield LeftPart(span, interval, face, loaded, (cut, *replacing))
