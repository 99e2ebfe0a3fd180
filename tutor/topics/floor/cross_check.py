"""The whole floor as one rigid body, whose supports must balance its load and the moments of that."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ...algebra.exact import ONE, Exact, total
from ...solving.cross_checks import Comparison
from .layout import Carrier
from .problem import Floor


class _Load(NamedTuple):
    """A vertical force, at a place in plan written as x + iy."""

    size: float
    at: complex


def cross_check(floor: Floor, answers: Mapping[str, Any]) -> Iterator[Comparison]:
    cases = [(answers, total(floor.loading.floor.values()), ONE)]
    for combination in floor.loading.combinations:
        own = answers["combinations"][combination.name]
        cases.append((own, combination.of(floor.loading.floor), combination.on_weights))
    reach = max(abs(_place(floor, joint)) for joint in floor.framing.grid.joints)
    for own, pressure, on_weights in cases:
        applied = list(_applied(floor, floor.order.size(pressure), on_weights))
        carried = list(_carried(floor, own, floor.order.size(pressure)))
        whole = sum(load.size for load in applied)
        yield Comparison("the load on the supports", sum(load.size for load in carried), whole)
        found, wanted = (sum(load.size * load.at for load in loads) for loads in (carried, applied))
        yield Comparison("the moment of the supports about y", found.real, wanted.real, whole * reach)
        yield Comparison("the moment of the supports about x", found.imag, wanted.imag, whole * reach)


def _place(floor: Floor, joint: str) -> complex:
    grid = floor.framing.grid
    x, y = (floor.order.size(grid.lines[axis][grid.joints[joint][axis]]) for axis in (0, 1))
    return complex(x, y)


def _applied(floor: Floor, pressure: float, on_weights: Exact) -> Iterator[_Load]:
    for deck in floor.decks:
        first, second = (_place(floor, corner) for corner in deck.corners)
        diagonal = second - first
        yield _Load(pressure * abs(diagonal.real * diagonal.imag), (first + second) / 2)
    for beam in floor.framing.beams:
        if beam.weight:
            start, end = _place(floor, beam.line.start), _place(floor, beam.line.end)
            yield _Load(floor.order.size(beam.weight * on_weights) * abs(end - start), (start + end) / 2)


def _carried(floor: Floor, answers: Mapping[str, Any], pressure: float) -> Iterator[_Load]:
    size = floor.order.size
    for column in floor.framing.columns:
        yield _Load(size(answers["columns"][column]["load"]), _place(floor, column))
    for wall in floor.framing.walls:
        yield from _of_deck(floor, wall, pressure)
        for beam, joint in floor.framing.borne[wall]:
            yield _Load(size(answers["beams"][beam.name]["reactions"][joint]["y"]), _place(floor, joint))


def _of_deck(floor: Floor, wall: Carrier, pressure: float) -> Iterator[_Load]:
    size, start = floor.order.size, _place(floor, wall.line.start)
    along = (_place(floor, wall.line.end) - start) / size(wall.line.length)
    for stretch in floor.stretches[wall]:
        if area := size(stretch.area):
            yield _Load(pressure * area, start + along * size(stretch.first_moment) / area)
