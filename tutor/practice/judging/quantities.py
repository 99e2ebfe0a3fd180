"""The quantities that a student might work out on the way and name, though no step of the working does."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import combinations
from typing import NamedTuple

from ...algebra.calculus import integral
from ...algebra.exact import ZERO, Exact, total
from ...algebra.triangles import arctangent
from ...algebra.units import ANGLE, FORCE, INTENSITY, LENGTH, MOMENT, Dimension
from ...algebra.vectors import Direction, Point
from ...trace.body import Action, Force
from ...trace.formula import Formula, Name, Power, Product, Quantity, Ratio, Sum, value_of
from .lesson import Lesson


class Helper(NamedTuple):
    """`kind` is how the templates tell what it is. Only the magnitude of its value matters.

    A force or a distance may lie along an `axis`.
    """

    kind: str
    value: Exact
    axis: str = ""


def helpers_of(lesson: Lesson, dimension: Dimension) -> Iterator[Helper]:
    """The plainest first."""
    of_structure = {
        FORCE: _forces,
        MOMENT: _moments,
        LENGTH: _lengths,
        ANGLE: _angles,
        INTENSITY: _intensities,
    }
    yield from lesson.tutoring.helpers(dimension)
    if dimension in of_structure:
        yield from of_structure[dimension](lesson)
    for variable in lesson.variables:
        if variable.method and (formula := variable.definition):
            for part in _parts(formula, variable.name.dimension, dimension):
                with suppress(KeyError):
                    yield Helper("term", value_of(part, lesson.values))


def _parts(formula: Formula, own: Dimension | None, wanted: Dimension) -> Iterator[Formula]:
    """Its terms, and the values in them, that have the wanted dimension."""
    match formula:
        case Sum():
            for _, term in formula.terms:
                yield from [term] if own == wanted else ()
                yield from _parts(term, own, wanted)
        case Product():
            for factor in formula.factors:
                yield from _parts(factor, None, wanted)
        case Ratio():
            yield from _parts(formula.top, None, wanted)
            yield from _parts(formula.bottom, None, wanted)
        case Power():
            yield from _parts(formula.base, None, wanted)
        case Quantity() if wanted in (formula.dimension, formula.unwritten):
            yield formula


def _loads_on(lesson: Lesson, actions: Sequence[Action]) -> list[tuple[Force, Exact]]:
    forces = (a for a in actions if isinstance(a, Force) and a.role in ("load", "resultant"))
    known = (f for f in forces if not isinstance(f.size, Name) or f.size in lesson.values)
    return [(force, value_of(force.size, lesson.values)) for force in known]


def _bodies(lesson: Lesson) -> list[Sequence[Action]]:
    return [body.actions for body in lesson.bodies] or [lesson.trace.opening.body.actions]


def _forces(lesson: Lesson) -> Iterator[Helper]:
    bodies = [_loads_on(lesson, actions) for actions in _bodies(lesson)]
    for loads in bodies:
        for force, size in loads:
            kind, direction = "resultant" if force.role == "resultant" else "load", force.direction
            if direction.is_inclined:
                yield Helper(kind, size)
                yield from (Helper("component", size * getattr(direction, axis), axis) for axis in "xyz")
            else:
                yield Helper(kind, size, "x" if direction.x else "y")
    for loads in bodies:
        for spread in {force.patch.load for force, _ in loads if force.patch}:
            yield Helper("resultant", total(size for f, size in loads if f.patch and f.patch.load is spread))
        for axis in ("x", "y"):
            yield Helper("total", total(size * getattr(force.direction, axis) for force, size in loads), axis)
    yield from _resultants_by_segment(lesson)


def _resultants_by_segment(lesson: Lesson) -> Iterator[Helper]:
    """Of the part of a distributed load that lies on one segment, or on one side of a segment's end."""
    for segment in lesson.segments:
        for load in segment.span.line_loads:
            size = lesson.problem.order.size
            start, end = segment.interval.start, segment.interval.end
            if size(load.start) <= size(start) and size(end) <= size(load.end):
                for stretch in ((start, end), (load.start, end), (start, load.end)):
                    yield Helper("resultant", integral(load.intensity, *stretch))


def _intensities(lesson: Lesson) -> Iterator[Helper]:
    for load in lesson.trace.opening.body.scene.distributed_loads:
        yield from (Helper("intensity", value_of(label, {})) for label in load.labels if label)


def _moments(lesson: Lesson) -> Iterator[Helper]:
    scene = lesson.trace.opening.body.scene
    centres = dict.fromkeys((*(support.at for support in scene.supports), *scene.hinges)) or [Point(ZERO)]
    for actions in _bodies(lesson):
        for force, size in _loads_on(lesson, actions):
            for arm in (force.at.offset_from(centre) for centre in centres):
                yield Helper("moment", size * (arm.x * force.direction.y - arm.y * force.direction.x))


def _lengths(lesson: Lesson) -> Iterator[Helper]:
    scene = lesson.trace.opening.body.scene
    for start, end in (*scene.bars, *scene.ties):
        reach = end.offset_from(start)
        yield Helper("length", (reach.x**2 + reach.y**2 + reach.z**2).root())
    for distance in (*scene.dimensions, *scene.distances, *scene.lengths):
        if isinstance(distance.label, Quantity):
            yield Helper("distance", distance.label.value)
    fixed = [*(mark.at for mark in scene.marks), *(end for bar in scene.bars for end in bar), *scene.hinges]
    fixed += [end for load in scene.distributed_loads for end in (load.start, load.end)]
    points = [*fixed, *(action.at for actions in _bodies(lesson) for action in actions)]
    for axis in "xyz":
        places = dict.fromkeys(getattr(point, axis) for point in points)
        yield from (Helper("distance", first - second, axis) for first, second in combinations(places, 2))


def _angles(lesson: Lesson) -> Iterator[Helper]:
    scene = lesson.trace.opening.body.scene
    forces = (action for actions in _bodies(lesson) for action in actions if isinstance(action, Force))
    slopes = [*(end.offset_from(start) for start, end in (*scene.bars, *scene.ties))]
    slopes += [_as_slope(force.direction) for force in forces]
    gradients = dict.fromkeys(slope.y / slope.x for slope in slopes if slope.x and slope.y and not slope.z)
    sign = lesson.problem.order.sign
    for gradient in dict.fromkeys(gradient * (sign(gradient) or 1) for gradient in gradients):
        angle = arctangent(gradient)
        yield Helper("angle_with_horizontal", angle)
        yield Helper("angle_with_vertical", Exact.of(90) - angle)


def _as_slope(direction: Direction) -> Point:
    return direction.slope or Point(direction.x, direction.y, direction.z)
