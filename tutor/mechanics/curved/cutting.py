"""The part of a cable or arch that lies to one side of a cut at x."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from ...algebra.exact import X
from ...algebra.order import Order
from ...algebra.vectors import Point
from ...trace.body import Action, Force, FreeBody
from ...trace.equations import Equation, Interval, Term
from ...trace.formula import Alias, Formula, Name
from ...trace.roles import HEIGHT
from ...trace.scene import Distance
from ...trace.steps import Cut, Isolate, Step
from ..equilibrium.sums import force_terms, moment_terms
from ..internal_forces.cut_loads import CutLoads
from ..internal_forces.kept_side import ON_LEFT, ON_RIGHT, first_kept_on_right
from ..internal_forces.reasons import LeftOfCut, Opening
from ..working.names import Names
from .arms import arms_to_cut, height_above, height_between
from .span import CurvedSpan, is_vertical
from .supports import Reactions


@dataclass(frozen=True)
class CutPart:
    """On the side `kept` of a cut in one segment. `loaded` is its free body, with nothing on the `face`.

    The `steps` make the cut and replace the distributed loads.
    """

    span: CurvedSpan
    interval: Interval
    face: Point
    loaded: FreeBody
    steps: tuple[Step, ...]
    kept: int

    @property
    def support(self) -> Point:
        return self.span.point(self.span.stations[0] if self.kept == ON_LEFT else self.span.length)

    @property
    def is_first(self) -> bool:
        return self.interval.start == self.span.stations[0]

    def isolate(self, internal_forces: Sequence[Action], reason: type[LeftOfCut]) -> Isolate:
        unknowns = [action.size for action in internal_forces if isinstance(action.size, Name)]
        body = self.loaded.with_actions([*self.loaded.actions, *internal_forces])
        side = "left" if self.kept == ON_LEFT else "right"
        return Isolate(reason(unknowns=unknowns, span=self.span, kept=side), body)

    def opening(self, isolate: Isolate) -> Opening:
        """For working that makes no cut here, though a student may."""
        cut, *replacing = self.steps
        assert isinstance(cut, Cut) and isinstance(isolate.reason, LeftOfCut)
        return Opening(self.interval, list(isolate.reason.unknowns), cut, replacing, isolate)

    def moments_about_cut(self, body: FreeBody, height: Name) -> Equation:
        return moments_with_height(
            body, self.face, Alias(height, self.face.y), self.span.order, "x", self.kept
        )


def moments_with_height(
    body: FreeBody, face: Point, height: Formula, order: Order, about: str, kept: int = ON_LEFT
) -> Equation:
    """About a cut, with the thrust's arm written in terms of its `height`."""
    terms = []
    for action in body.actions:
        if isinstance(action, Force) and is_thrust(action):
            turn = 1 if action.direction.x == 1 else -1
            terms.append(Term(turn, action, arm=height_above(action.at, height, order)))
        elif isinstance(action, Force) and action.moment_arm and kept == ON_RIGHT:
            terms += (replace(term, arm=action.moment_arm) for term in force_terms([action], "y", order))
        else:
            terms += moment_terms([action], face, order)
    return Equation("moment", tuple(terms), body, about)


def is_thrust(force: Force) -> bool:
    return force.role == "reaction" and bool(force.direction.x)


def cut_parts(reactions: Reactions, names: Names, *, keeps_simpler: bool = False) -> Iterator[CutPart]:
    """One for each segment. It is the left part, unless it `keeps_simpler` and that is the right."""
    span, order = reactions.span, reactions.span.order
    cut_loads = {kept: CutLoads(names, order, kept) for kept in (ON_LEFT, ON_RIGHT)}
    first_on_right = first_kept_on_right(span) if keeps_simpler else len(span.stations)
    for index, (start, end) in enumerate(pairwise(span.stations)):
        interval, face = Interval(start, end), Point(X, span.heights[index])
        kept = ON_LEFT if index < first_on_right else ON_RIGHT
        x_drawn = start + (end - start) * (7 if kept == ON_LEFT else 3) / 10
        actions, distributed_loads, replacing = cut_loads[kept].on_part(span, index, reactions.resultants)
        actions = span.in_order(actions, x_drawn)
        if kept == ON_LEFT:
            body = span.body(0, index, actions, distributed_loads, x_drawn)
        else:
            body = span.right_of_cut(index, actions, distributed_loads, x_drawn)
        cut = span.cut_in(interval, reactions.structure, face, x_drawn)
        part = CutPart(span, interval, face, body, (cut, *replacing), kept)

        height = height_between(part.support, Alias(names.of(HEIGHT), face.y.at(x_drawn)), order)
        distances = (*arms_to_cut(body.actions, order), Distance(Point(X, part.support.y), face, height))
        chain = tuple(distance for distance in body.scene.dimensions if not is_vertical(distance))
        yield replace(part, loaded=body.with_scene(dimensions=chain, distances=distances, cuts=(face,)))
