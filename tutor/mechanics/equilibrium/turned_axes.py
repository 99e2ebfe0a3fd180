"""Forces summed along and across a sloping line, each by its angle with that line."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ...algebra.exact import Exact
from ...algebra.order import Order
from ...algebra.slopes import FoundAngle
from ...algebra.units import NUMBER
from ...algebra.vectors import Direction
from ...trace.body import Force, FreeBody
from ...trace.equations import Equation, Term
from ...trace.formula import Formula, Trig, angle, bare
from .sums import component

TurnedAxis = Literal["t", "n"]
_RIGHT_ANGLE, _STRAIGHT_ANGLE = Exact.of(90), Exact.of(180)


class AngleWithAxis(NamedTuple):
    """The acute angle between a sloping force and the axis t. `working` gives it from their two slopes."""

    force: Force
    working: Formula
    found: FoundAngle


@dataclass(frozen=True)
class TurnedAxes:
    """The axis t points to the right `along` the line, and n upward across it.

    `angles` are those of the forces that slope, and lie along neither. None if a slope is in symbols.
    """

    along: Direction
    angles: tuple[AngleWithAxis, ...] | None
    order: Order

    def sum(self, axis: TurnedAxis, body: FreeBody) -> Equation:
        way = self.along if axis == "t" else self.along.turned()
        terms = []
        for force in _forces_on(body):
            if share := force.direction.dot(way):
                sign, size = self.order.magnitude(share)
                terms.append(Term(sign, force, None if size == 1 else self._factor(force, axis, size)))
        return Equation(axis, tuple(terms), body)

    def _factor(self, force: Force, axis: TurnedAxis, size: Exact) -> Formula:
        direction = force.direction
        if direction.is_inclined:
            between = _angle_between(force, self.along, self.order)
            return _trig(between.found, is_adjacent=axis == "t") if between else bare(size, NUMBER)
        is_adjacent = bool(direction.x) == (axis == "t")
        # Beside other angles, even a tidy slope is best given by its own.
        if self.angles and (own := self.along.slope_angle):
            return _trig(own, is_adjacent=is_adjacent != self.along.is_turned)
        part = component(self.along, "x" if is_adjacent else "y", self.order)
        assert part and part[1]
        return part[1]


def turned_axes(line: Direction, body: FreeBody, order: Order) -> TurnedAxes:
    along = line if order.size(line.x) > 0 else -line
    angles = [_angle_between(force, along, order) for force in _oblique(_forces_on(body), along)]
    known = tuple(filter(None, angles))
    return TurnedAxes(along, known if len(known) == len(angles) else None, order)


def _forces_on(body: FreeBody) -> Iterator[Force]:
    return (action for action in body.actions if isinstance(action, Force))


def _oblique(forces: Iterable[Force], along: Direction) -> Iterator[Force]:
    across = along.turned()
    for force in forces:
        if force.direction.is_inclined and force.direction.dot(along) and force.direction.dot(across):
            yield force


def _angle_between(force: Force, along: Direction, order: Order) -> AngleWithAxis | None:
    direction = force.direction
    own, of_axis = _tilt(direction), _tilt(along)
    if own is None or of_axis is None:
        return None
    less, greater = map(angle, sorted((own, of_axis), key=order.size))
    working: Formula
    if _rises(direction, order) == _rises(along, order):
        working, degrees = greater - less, greater.value - less.value
    elif order.size(own + of_axis) < order.size(_RIGHT_ANGLE):
        working, degrees = angle(of_axis) + angle(own), own + of_axis
    else:
        working = angle(_STRAIGHT_ANGLE) - angle(of_axis) - angle(own)
        degrees = _STRAIGHT_ANGLE - own - of_axis
    cosine, sine = (order.magnitude(direction.dot(way))[1] for way in (along, along.turned()))
    made_of = tuple(filter(None, (along.slope_angle, direction.slope_angle)))
    return AngleWithAxis(force, working, FoundAngle(degrees, cosine, sine, made_of=made_of))


def _tilt(direction: Direction) -> Exact | None:
    found = direction.slope_angle
    if found is None:
        return direction.tilt
    return _RIGHT_ANGLE - found.degrees if direction.is_turned else found.degrees


def _rises(direction: Direction, order: Order) -> bool:
    return order.size(direction.x) * order.size(direction.y) > 0


def _trig(found: FoundAngle, *, is_adjacent: bool) -> Trig:
    return Trig("cos" if is_adjacent else "sin", found.degrees, found)
