"""One cut through a cable or arch at a known place, and the simpler of its two parts."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product

from ...algebra.exact import Exact
from ...algebra.vectors import Point
from ...model.questions import ValueAt
from ...trace.body import Action, Force, FreeBody
from ...trace.formula import Alias, Formula, Name, Quantity
from ...trace.scene import Mark, Scene
from ...trace.steps import Step
from ..equilibrium.resultants import Resultants
from ..equilibrium.sides import body_on, stretches
from ..replying.reasons import Spot
from ..working.names import Names
from .arms import height_between, with_arms
from .span import CurvedSpan

LEFT_PART, RIGHT_PART = -1, 1


@dataclass(frozen=True)
class CutAtPlace:
    """It is just to one `side` of the point `face`, and the part on the side `kept` is the simpler."""

    span: CurvedSpan
    face: Point
    label: str
    kept: int
    side: int
    resultants: Resultants

    @property
    def is_at_an_end(self) -> bool:
        return self.face.x in (self.span.stations[0], self.span.length)

    @property
    def loads_there(self) -> list[Force]:
        """Those that a cut may pass on either side."""
        there = [] if self.is_at_an_end else self.span.actions_at(self.span.rank[self.face.x])
        return [action for action in there if isinstance(action, Force)]

    @property
    def spot(self) -> Spot:
        return Spot(self.face.x, self.label, self.side if self.loads_there else 0)

    def part(
        self, kept: int, exposed: Sequence[Action], height: Alias | Quantity | None = None
    ) -> tuple[FreeBody, list[Step]]:
        """With the steps that replace its distributed loads. At an end, one part is only the pin.

        The thrust's arm is written in terms of the `height` of the cut, if that is a result.
        """
        span, x = self.span, self.face.x
        actions = _actions_on(span, x, kept, self.side)
        if self.is_at_an_end and kept != self.side:
            scene = Scene(marks=(Mark(self.label, self.face),), hinges=(self.face,), is_level=False)
            return FreeBody((*actions, *exposed), scene), []
        on_it = tuple(replace(action, side=kept) for action in actions)
        body, steps = body_on(replace(span, actions=on_it), x, kept, exposed, self.resultants)
        support = span.point(span.stations[0] if kept == LEFT_PART else span.length)
        arm: Formula | None = None
        if height:
            arm = height_between(support, height, span.order)
        return with_arms(body, self.face, span.order, arm), steps

    def zero_reactions(self, kept: int) -> tuple[Name, ...]:
        """They go into the equations of that part, though its free body does not show them."""
        end = self.span.stations[0] if kept == LEFT_PART else self.span.length
        sizes = (action.size for action in self.span.zero_actions if action.at.x == end)
        return tuple(size for size in sizes if isinstance(size, Name))

    def name_on_the_way(self, plain: Name, names: Names, side: int = 0) -> Name:
        """θ_D, or θ_1, θ_2 and so on where `name` would give it a place in brackets."""
        name = self.name(plain, names, side)
        if name.argument is None:
            return name
        return names.of(
            plain.role, index=names.next_index(plain.role.meaning), letter=plain.letter, axis=plain.axis
        )

    def name(self, plain: Name, names: Names, side: int = 0) -> Name:
        """V_D, or V(2 m) where the place has no name, where it jumps, or where V_D is something else."""
        if self.label and not side:
            name = names.of(plain.role, self.label, letter=plain.letter, axis=plain.axis)
            if not names.is_ambiguous(name):
                return name
        return replace(plain.at(self.face.x, side), place=(self.label,) if self.label else ())


def cut_for(asked: Sequence[ValueAt], span: CurvedSpan, face: Point, resultants: Resultants) -> CutAtPlace:
    """The questions are all about one place. The reactions on `span` are known."""
    x, label = face.x, asked[0].label
    span = span.with_station(x)
    if label:
        span = replace(span, named_points={**span.named_points, label: x})
    if x in (span.stations[0], span.length):
        kept = LEFT_PART if x == span.stations[0] else RIGHT_PART
        return CutAtPlace(span, face, label, kept, -kept, resultants)

    def effort(choice: tuple[int, int]) -> tuple[int, float]:
        """The fewer terms, and then the shorter part."""
        kept, side = choice
        reach = x - span.stations[0] if kept == LEFT_PART else span.length - x
        return len(_actions_on(span, x, kept, side)) + 2 * len(stretches(span, x, kept)), span.order.size(
            reach
        )

    sides = {question.side for question in asked if question.quantity not in ("M", "y")}
    choices = list(sides) if sides in ({-1}, {1}) else [-1, 1]
    kept, side = min(product((LEFT_PART, RIGHT_PART), choices), key=effort)
    return CutAtPlace(span, face, label, kept, side, resultants)


def by_place(questions: Sequence[object]) -> list[list[ValueAt]]:
    """Questions about one place share its cut."""
    grouped: dict[Exact, list[ValueAt]] = {}
    for question in questions:
        if isinstance(question, ValueAt):
            grouped.setdefault(question.x, []).append(question)
    return list(grouped.values())


def in_words(side: int) -> str:
    return "left" if side == LEFT_PART else "right"


def _actions_on(span: CurvedSpan, x: Exact, kept: int, side: int) -> list[Action]:
    """What acts at x itself is on the part that reaches past x."""

    def is_on_it(action: Action) -> bool:
        stations_past = span.rank[action.at.x] - span.rank[x]
        return stations_past * kept > 0 if stations_past else side != kept

    return list(filter(is_on_it, span.actions))
