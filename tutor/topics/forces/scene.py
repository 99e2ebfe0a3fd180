"""How a system of forces looks: its lettered points, its dimensions, and the body that it acts on."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...algebra.exact import ZERO
from ...algebra.order import Order
from ...algebra.vectors import Point
from ...trace.dimensioning import dimensions_between
from ...trace.scene import Mark, Scene
from .problem import ForceSystem

ORIGIN = Point(ZERO)
_LETTERS_FOR_POINTS = "ABCDEGHJSUK"
_FLAT = 1e-9


def scene_of(problem: ForceSystem) -> Scene:
    marks = _marks(problem)
    acted_on = [*(force.at for force in problem.forces), *(support.at for support in problem.supports)]
    points = list(dict.fromkeys((*(mark.at for mark in marks), *acted_on)))
    scene = Scene(marks=marks, dimensions=dimensions_between(points, problem.order), is_level=False)
    if not problem.supports:
        return scene
    corners = _outline([*acted_on, *(couple.at for couple in problem.couples)], problem.order)
    if len(corners) == 2:
        return replace(scene, bars=((corners[0], corners[1]),))
    return replace(scene, outline=corners)


def spare_letters(problem: ForceSystem) -> list[str]:
    """A point called A would be taken for the one at which N_A acts."""
    names = [force.name for force in problem.forces] + [support.name for support in problem.supports]
    return sorted(_LETTERS_FOR_POINTS, key=lambda letter: any(letter in name for name in names))


def _marks(problem: ForceSystem) -> tuple[Mark, ...]:
    """The supports, the origin, and the points where unknown forces act, as moments may be taken there."""
    marks = [Mark(support.name, support.at) for support in problem.supports]
    if not (problem.is_located or problem.couples):
        return tuple(marks)
    if _needs_letter_at_origin(problem):
        marks.append(Mark("O", ORIGIN))
    lettered = {mark.at for mark in marks}
    unknown_at = (force.at for force in problem.forces if force.direction and force.size is None)
    unlettered = dict.fromkeys(at for at in unknown_at if at not in lettered)
    return (*marks, *map(Mark, spare_letters(problem), unlettered))


def _needs_letter_at_origin(problem: ForceSystem) -> bool:
    """On a body with supports, it matters only if a force acts there."""
    if any(support.at == ORIGIN or support.name == "O" for support in problem.supports):
        return False
    return not problem.supports or any(force.at == ORIGIN for force in problem.forces)


def _outline(points: Sequence[Point], order: Order) -> tuple[Point, ...]:
    """The corners of the least convex shape that holds them, counter-clockwise."""
    places = {point: complex(order.size(point.x), order.size(point.y)) for point in points}
    distinct = {place: point for point, place in places.items()}
    in_order = [distinct[place] for place in sorted(distinct, key=lambda place: (place.real, place.imag))]

    def turns_left(first: Point, second: Point, third: Point) -> bool:
        return ((places[third] - places[first]) / (places[second] - places[first])).imag > _FLAT

    def half(way: Iterator[Point]) -> list[Point]:
        corners: list[Point] = []
        for point in way:
            while len(corners) > 1 and not turns_left(corners[-2], corners[-1], point):
                corners.pop()
            corners.append(point)
        return corners[:-1]

    return (*half(iter(in_order)), *half(reversed(in_order)))
