"""The lowest point of a cable between level ends, found from its vertical reactions."""

from dataclasses import replace

from ...algebra.exact import Exact
from ...algebra.units import FORCE, INTENSITY
from ...mechanics.curved.span import length
from ...mechanics.curved.supports import NoMomentAt, Reactions, Supported, found_in
from ...mechanics.equilibrium.sums import distance_to_cut
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.defining import defined
from ...mechanics.working.names import Names
from ...mechanics.working.roots import root_working
from ...model.structure import LineLoad, PointLoad
from ...trace.equations import Derivation, Line, Result
from ...trace.formula import Alias, Name, Quantity, added, number, value_of
from ...trace.rewriting import without_units
from ...trace.steps import Evaluate
from . import reasons
from .problem import Cable
from .roles import VERTICAL_TENSION


def falls_and_then_rises(cable: Cable, supported: Supported) -> bool:
    """Whether its lowest point is to be placed between level ends, under downward point and uniform loads."""

    def is_plain(load: PointLoad | LineLoad) -> bool:
        size = load.size if isinstance(load, PointLoad) else load.intensity
        return not size.varies and cable.order.sign(size * load.direction.y) == -1

    return cable.lowest is not None and supported.has_level_ends and all(map(is_plain, cable.loads))


def with_lowest_point(cable: Cable, supported: Supported, reactions: Reactions, names: Names) -> Reactions:
    """It is placed as soon as the vertical reactions are known."""
    condition = supported.condition
    assert isinstance(condition, NoMomentAt)
    x, steps = condition.point.at.x, reactions.steps
    left_reaction = reactions.found[supported.vertical_at(cable.ends[0])]
    T_y = names.of(VERTICAL_TENSION, axis="y")
    if condition.placed_by:
        working = [_where_level(cable, left_reaction, T_y, Result(condition.placed_by, x))]
    else:
        working = _at_a_load(cable, left_reaction, T_y, x)
    placing = Evaluate(reasons.StopsFalling(lift=T_y, name=condition.point.name), tuple(working))
    after = next(index for index, step in enumerate(steps, 1) if left_reaction.name in found_in([step]))
    return replace(reactions, steps=[*steps[:after], placing, *steps[after:]])


def _left_of(x: Exact, cable: Cable, left_reaction: Result, *, is_anywhere: bool) -> list[Signed]:
    """The terms of T_y just left of x; or, if it `is_anywhere`, at any x in that stretch."""
    size = cable.order.size
    terms: list[Signed] = [(-1, left_reaction.quantity)]
    for load in sorted(cable.loads, key=lambda load: size(_start_of(load))):
        if size(_start_of(load)) >= size(x):
            continue
        if isinstance(load, PointLoad):
            terms.append((1, Quantity(-load.size * load.direction.y, FORCE)))
            continue
        w = Quantity(-load.intensity * load.direction.y, INTENSITY)
        if is_anywhere and size(load.end) >= size(x):
            terms.append((1, w * distance_to_cut(load.start, cable.order)))
        else:
            terms.append((1, w * length(min(load.end, x, key=size) - load.start)))
    return terms


def _start_of(load: PointLoad | LineLoad) -> Exact:
    return load.root if isinstance(load, PointLoad) else load.start


def _where_level(cable: Cable, left_reaction: Result, T_y: Name, place: Result) -> Derivation:
    lift = without_units(added(_left_of(place.value, cable, left_reaction, is_anywhere=True)))
    function = value_of(lift, {})
    _, *solving = root_working(function, place.value, cable.order).lines
    is_level = Line((Alias(T_y, function), lift, number(0)), "substitute", place.value)
    return Derivation((is_level, *solving), place)


def _at_a_load(cable: Cable, left_reaction: Result, T_y: Name, x: Exact) -> list[Derivation]:
    loads = (load for load in cable.loads if isinstance(load, PointLoad) and load.root == x)
    there: list[Signed] = [(1, Quantity(-load.size * load.direction.y, FORCE)) for load in loads]
    terms = _left_of(x, cable, left_reaction, is_anywhere=False)
    before = defined(T_y.at(x, -1 if there else 0), added(terms))
    if not there:
        return [before]
    return [before, defined(T_y.at(x, 1), added([(1, before.outcome.quantity), *there]))]
