"""The loads as one force at the centroid, and a moment about it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ...algebra.exact import ZERO
from ...algebra.units import FORCE, LENGTH, MOMENT
from ...algebra.vectors import RIGHT, UP, Point
from ...errors import InputError
from ...mechanics.equilibrium.sums import component, force_terms, signed
from ...mechanics.working.arithmetic import Signed
from ...model.plane_forces import PlaneForce
from ...trace.body import Force
from ...trace.formula import Formula, Quantity, added, times, value_of
from ...trace.steps import Step
from . import reasons, roles
from .geometry import Centroid
from .sheet import Sheet, length_of


@dataclass(frozen=True)
class Resultant:
    """It has no `size` if it is zero, or if symbols leave its sense open."""

    x: Quantity
    y: Quantity
    size: Quantity | None
    step: Step

    @property
    def is_along_an_axis(self) -> bool:
        """And in a sense that is known."""
        return self.size is not None and len(self.components) == 1

    @property
    def components(self) -> dict[str, Quantity]:
        """Those that are not zero, by their axes."""
        return {axis: part for axis, part in (("x", self.x), ("y", self.y)) if part.value}


def arrows_of(force: PlaneForce, sheet: Sheet) -> Iterator[Force]:
    """The force itself, or each component that it is given by."""
    if force.size and force.direction:
        yield Force(Quantity(force.size, FORCE), force.direction, force.at, "load")
    elif force.components:
        for value, axis in zip(force.components.in_plane, (RIGHT, UP), strict=True):
            sign, size = sheet.order.magnitude(value)
            if size:
                yield Force(Quantity(size, FORCE), axis.signed(sign), force.at, "load")


def find_resultant(sheet: Sheet) -> Resultant:
    connection = sheet.connection
    arrows = [arrow for force in connection.forces for arrow in arrows_of(force, sheet)]
    x, y = (
        sheet.find(
            sheet.names.of(roles.LOAD_COMPONENT, axis=axis),
            added(signed(force_terms(arrows, axis, sheet.order))),
        )
        for axis in ("x", "y")
    )
    if (lone := connection.lone_force) and lone.size:
        return Resultant(x, y, sheet.datum(roles.LOAD, lone.size), sheet.step(reasons.Resolve(), x, y))
    name = sheet.name_of(roles.LOAD, "R")
    size = None
    if x.value and y.value:
        size = sheet.by_formula(name, length_of([x, y], sheet.order))
    elif sheet.order.sign((along := x if x.value else y).value):
        size = sheet.by_formula(name, sheet.magnitude(along))
    found = (x, y, size) if size else (x, y)
    return Resultant(x, y, size, sheet.step(reasons.AddLoads(), *found))


def central_load(resultant: Resultant, sheet: Sheet) -> Quantity:
    """Its size, where there is no moment."""
    place = sheet.connection.loads_place
    if not resultant.components:
        raise InputError("the loads cancel, and leave the connection nothing to carry", place)
    if resultant.size is None:
        (part,) = resultant.components.values()
        size = sheet.problem.notation.units.describe(part.value, FORCE)
        raise InputError(f"it is not known which way the loads pull; say so with assume: [{size} > 0]", place)
    return resultant.size


class Moment(NamedTuple):
    """`turn` is 1 for counter-clockwise. Its `size` may be negative if symbols leave the sense open."""

    size: Quantity
    turn: int

    @property
    def counter_clockwise(self) -> Formula:
        return added([(self.turn, self.size)])


def find_moment(sheet: Sheet, centroid: Centroid) -> Moment:
    """It is summed in the sense that it turns out to have."""
    connection = sheet.connection
    located = (force for force in connection.forces if force.name in connection.located)
    arrows = (arrow for force in located for arrow in arrows_of(force, sheet))
    terms = [term for arrow in arrows for term in _moments(arrow, centroid, sheet)]
    terms += [(couple.turn, Quantity(couple.size or ZERO, MOMENT)) for couple in connection.couples]
    turn, _ = sheet.order.magnitude(value_of(added(terms), {}))
    name = sheet.name_of(roles.TWISTING_MOMENT, "C")
    summed = added((sign * turn, term) for sign, term in terms)
    return Moment(sheet.find(name, summed, uses=[centroid.x, centroid.y], sense=turn), turn)


def _moments(force: Force, centroid: Centroid, sheet: Sheet) -> Iterator[Signed]:
    """Of each of its components, counter-clockwise positive."""
    at: Point = force.at
    for turn, axis, position, centre in ((1, "y", at.x, centroid.x), (-1, "x", at.y, centroid.y)):
        part = component(force.direction, axis, sheet.order)
        side, distance = sheet.order.magnitude(position - centre.value)
        if part and distance:
            sign, factor = part
            here = Quantity(position, LENGTH)
            arm = _difference(here, centre) if side > 0 else _difference(centre, here)
            yield turn * sign * side, times(force.size, factor, arm)


def _difference(greater: Quantity, lesser: Quantity) -> Formula:
    if greater.value and lesser.value:
        return greater - lesser
    return Quantity(greater.value - lesser.value, LENGTH)
