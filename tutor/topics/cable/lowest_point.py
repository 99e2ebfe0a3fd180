"""Where along the span a cable is lowest, when only the level of that point is given."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from ...algebra.exact import Exact, X
from ...algebra.order import UndecidedError
from ...algebra.roots import crossings
from ...algebra.units import MOMENT
from ...algebra.vectors import Point
from ...errors import InputError, UnsupportedError
from ...mechanics.curved.roles import SPAN
from ...mechanics.curved.span import length, third_point
from ...mechanics.curved.supports import Condition, LevelAt, NoMomentAt
from ...mechanics.curved.uniform import lettered, uniform_intensity
from ...mechanics.internal_forces.profile import index_of_greatest
from ...mechanics.working.defining import by_formula, defined
from ...mechanics.working.names import Names
from ...mechanics.working.roots import root_working
from ...model.structure import PointLoad, Support
from ...trace.equations import Derivation, Line
from ...trace.formula import Alias, Name, Quantity, added, sqrt, value_of
from ...trace.steps import Evaluate, Remark, Step
from . import reasons
from .lowest_trials import trial_steps
from .problem import Cable
from .roles import DROP, LOADS_MOMENT, LOWEST_POSITION, REACH
from .simple_beam import SimpleBeam


class _Drops(NamedTuple):
    """From each end down to the lowest point."""

    left: Derivation
    right: Derivation


class _LoadMoments(NamedTuple):
    """About each end, of the loads between that end and x."""

    left: Exact
    right: Exact


class _Placed(NamedTuple):
    """The x of the lowest point, the steps that place it, and its name if it is a result there."""

    x: Exact
    steps: Sequence[Step]
    name: Name | None = None


def place_lowest_point(
    cable: Cable, level: Exact, beam: SimpleBeam, names: Names
) -> tuple[Condition, Sequence[Step]]:
    drops = _Drops(*(_drop(end, level, cable, names) for end in cable.ends))
    depths = [drop.outcome.value for drop in drops]
    if -1 in map(cable.order.sign, depths) or not any(depths):
        raise InputError(
            "'lowest' is the y of the lowest point, so it must be below the ends, or level with the lower",
            cable.fixed_by,
        )
    for end, depth in zip(cable.ends, depths, strict=True):
        if not depth:
            _require_no_load_on(end, cable)
            return LevelAt(end), [Remark(reasons.LowestAtEnd(name=end.name))]
    try:
        if uniform_intensity(cable):
            lowest = _vertex_of_parabola(cable, drops, names)
        else:
            lowest = _by_greatest_thrust(beam, level, drops, names)
    except UndecidedError:
        raise UnsupportedError(
            "where the cable is lowest depends on the symbols; give them values, or fix it with 'through'",
            cable.fixed_by,
        ) from None
    return NoMomentAt(third_point(cable, Point(lowest.x, level)), placed_by=lowest.name), lowest.steps


def _require_no_load_on(end: Support, cable: Cable) -> None:
    if any(isinstance(load, PointLoad) and load.root == end.at.x for load in cable.loads):
        raise InputError(
            f"the cable is level at {end.name}; leave out the force that acts on that support", cable.fixed_by
        )


def _drop(end: Support, level: Exact, cable: Cable, names: Names) -> Derivation:
    sign, distance = cable.order.magnitude(level)
    terms = [(1, length(end.at.y)), (-sign, length(distance))]
    return defined(names.of(DROP, end.name), added(term for term in terms if term[1].value))


def _vertex_of_parabola(cable: Cable, drops: _Drops, names: Names) -> _Placed:
    left, right = cable.ends
    L = lettered(SPAN, right.at.x - left.at.x, names)
    # These are left without a dimension, since the root of a length has none that can be checked.
    h_left, h_right = (Quantity(drop.outcome.value, symbol=drop.outcome.name) for drop in drops)
    share = L * sqrt(h_left) / (sqrt(h_left) + sqrt(h_right))
    to_left = replace(by_formula(names.of(REACH, left.name), share), drops_unit_factors=True)
    reach = to_left.outcome.quantity
    to_right = by_formula(names.of(REACH, right.name), L - reach)
    position = by_formula(names.of(LOWEST_POSITION), length(left.at.x) + reach if left.at.x else reach)
    step = Evaluate(reasons.Vertex(), (*drops, to_left, to_right, position))
    return _Placed(position.outcome.value, [step], position.outcome.name)


def _by_greatest_thrust(beam: SimpleBeam, level: Exact, drops: _Drops, names: Names) -> _Placed:
    """Of the places that could be lowest, it is the one that needs the most thrust to hang at that level."""
    level_places = _level_places(beam, drops)
    candidates = list(dict.fromkeys([*beam.stations[1:-1], *level_places]))
    thrusts = {x: beam.thrust_through(Point(x, level)) for x in candidates}
    best = index_of_greatest(list(thrusts.values()), beam.cable.order) if thrusts else None
    if best is None:
        raise UndecidedError
    x = candidates[best]
    if x in level_places:
        return _where_level(beam.cable, x, drops, level_places[x], names)
    if len(candidates) > 1:
        return _Placed(x, trial_steps(beam.cable, level, thrusts, x, names))
    return _Placed(x, [Remark(reasons.LowestAtLoad(at=x))])


def _level_places(beam: SimpleBeam, drops: _Drops) -> dict[Exact, _LoadMoments]:
    """Where the cable could be level: the parts on the two sides of such a place need the same thrust."""
    h_left, h_right = (drop.outcome.value for drop in drops)
    places = {}
    for moment, (start, end) in zip(beam.moments, pairwise(beam.stations), strict=True):
        shear = moment.derivative()
        about = _LoadMoments(*(moment + shear * (support.at.x - X) for support in beam.cable.ends))
        for x in crossings(about.left * h_right - about.right * h_left, start, end, beam.cable.order):
            places[x] = about
    return places


def _where_level(cable: Cable, x: Exact, drops: _Drops, moments: _LoadMoments, names: Names) -> _Placed:
    moment_names = [names.of(LOADS_MOMENT, end.name) for end in cable.ends]
    named_moments = list(zip(moment_names, moments, strict=True))
    stated = [
        Derivation((Line((name, Quantity(moment, MOMENT)), "define"),)) for name, moment in named_moments
    ]
    c_left, c_right = (Alias(name, moment) for name, moment in named_moments)
    h_left, h_right = (Alias(drop.outcome.name, drop.outcome.value) for drop in drops)
    same_thrust = Line((h_right * c_left, h_left * c_right), "define", x)
    root = root_working(value_of(h_right * c_left - h_left * c_right, {}), x, cable.order)
    root = replace(root, lines=(same_thrust, *root.lines))
    return _Placed(
        x, [Evaluate(reasons.LevelPlace(moments=moment_names), (*drops, *stated, root))], root.outcome.name
    )
