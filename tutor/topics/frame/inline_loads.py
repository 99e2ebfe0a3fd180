"""A member's loads as forces whose sizes show their own working, such as (4 kN/m)(6 m)."""

from collections.abc import Callable, Iterator
from functools import partial

from ...algebra.calculus import antiderivative
from ...algebra.exact import ONE, Exact, X
from ...algebra.order import Order
from ...algebra.units import INTENSITY, LENGTH, NUMBER
from ...algebra.vectors import RIGHT, Direction, Point
from ...mechanics.equilibrium.resultants import HALF, intensity_under_integral, shape_of
from ...mechanics.equilibrium.span import Span
from ...mechanics.equilibrium.sums import distance_to_cut
from ...model.structure import LineLoad, Load, Member
from ...trace.body import Action, Couple, Force
from ...trace.formula import Formula, Integral, Quantity, bare, times
from .loading import action_at
from .positions import point_along
from .problem import Frame, MemberLoad


def on_span(span: Span) -> list[Action]:
    """Those of a member that is laid level, which have been resolved along it and across it."""
    actions = [action for action in span.actions if action.role == "load"]
    for load in span.line_loads:
        actions += _resultants(load, RIGHT, Point, ONE, span.order)
    return span.in_order(actions)


def on_member(frame: Frame, member: Member) -> list[Action]:
    """As they stand in the frame."""
    own = (given for given in frame.member_loads if given.member is member)
    return [action for given in own for action in of_load(frame, given, given.load)]


def of_load(frame: Frame, given: MemberLoad, load: Load) -> list[Action]:
    """`load` is the one that was given, or a part of it."""
    place = partial(point_along, frame, given.member)
    if isinstance(load, LineLoad):
        return list(_resultants(load, given.member.direction, place, given.projection or ONE, frame.order))
    return [action_at(load, place(load.root))]


def _resultants(
    load: LineLoad, along: Direction, place: Callable[[Exact], Point], share: Exact, order: Order
) -> Iterator[Action]:
    """A rectangle and a triangle. `share` is that of the true length over which the load is measured."""
    if shape_of(load) == "function":
        yield from _force_and_couple(load, along, place(load.start), share, order)
        return
    length = load.end - load.start
    base = Quantity(length * share, LENGTH)
    first, last = load.intensity.at(load.start), load.intensity.at(load.end)
    falls = not last or (bool(first) and order.sign(last - first) == -1)
    low, high = (last, first) if falls else (first, last)
    to_centroid = length / 3 if falls else length * 2 / 3
    for height, half, distance in ((low, None, length / 2), (high - low, HALF, to_centroid)):
        if height:
            sign, size = order.magnitude(height)
            area = times(half, Quantity(size, INTENSITY), base)
            yield Force(
                area, load.direction.signed(sign), place(load.start + distance), "resultant", drawn=False
            )


def _force_and_couple(
    load: LineLoad, along: Direction, at: Point, share: Exact, order: Order
) -> Iterator[Action]:
    """At the start of a load that has no simple centroid."""

    def scaled(integral: Integral, factor: Exact) -> Formula:
        return integral if factor == 1 else bare(factor, NUMBER) * integral

    w = intensity_under_integral(load)
    area = Integral(w, antiderivative(load.intensity), load.start, load.end)
    yield Force(scaled(area, share), load.direction, at, "resultant", drawn=False)
    turn, across = order.magnitude(along.turned().dot(load.direction))
    if across:
        primitive = antiderivative((X - load.start) * load.intensity)
        moment = Integral(distance_to_cut(load.start, order) * w, primitive, load.start, load.end)
        yield Couple(scaled(moment, across * share), turn, at, "resultant", drawn=False)
