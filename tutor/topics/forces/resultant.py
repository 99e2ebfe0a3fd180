"""The one force, and the moment, that a system of forces comes to."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...algebra.exact import ZERO, Exact
from ...algebra.order import Order
from ...algebra.triangles import hypotenuse
from ...algebra.units import MOMENT
from ...algebra.vectors import RIGHT, UP, Direction, Point
from ...mechanics.equilibrium.sums import CoordinateAxis, force_terms, moment_terms, signed
from ...mechanics.working.arithmetic import Signed
from ...mechanics.working.defining import by_formula, summed
from ...model.plane_forces import PlaneForce
from ...trace.equations import FINEST, Derivation, Result, Sense
from ...trace.formula import Alias, Name, Quantity, Total
from ...trace.roles import COUNTER_CLOCKWISE
from ...trace.scene import Vector
from ...trace.steps import Check, Evaluate, Remark, Sketch, Step, deeper
from ...trace.trace import Answer, Known
from . import reasons
from .direction import find_direction
from .resolving import (
    ResolvedForce,
    absolute,
    component_steps,
    from_components,
    magnitude_steps,
    on_request,
    resolve,
    slope_steps,
)
from .roles import OFFSET, RESULTANT, RESULTANT_MOMENT, X_INTERCEPT, Y_INTERCEPT
from .scene import ORIGIN
from .sketches import depict_on_its_line, sketch_components, sketch_polygon
from .solution import Solution
from .system import System, component_names


@dataclass(frozen=True)
class _Resultant:
    """One of no magnitude has no angle."""

    x: Result
    y: Result
    magnitude: Result
    angle: Result | None
    steps: list[Step]
    aside: Sequence[Step] = ()


def find_resultant(system: System) -> Solution:
    forces = resolve(system, {})
    if len(forces) == 1 and forces[0].given.direction and not system.has_moments:
        return _of_one_force(forces[0], system)
    resultant = _sum_of(forces, system)
    of_each_force = [*component_steps(forces), *sketch_components(forces)]
    magnitude: Answer = resultant.magnitude.name if resultant.magnitude.value else ZERO
    force_answers = {force.given.name: force.answers() for force in forces}
    if len(forces) == 1 and forces[0].given.components:
        # Its magnitude is found only once, as that of the resultant.
        force_answers[forces[0].given.name]["magnitude"] = magnitude
    else:
        of_each_force += magnitude_steps(forces)
    steps = [*slope_steps(system), *on_request(system, of_each_force), *resultant.steps]
    headlines = [resultant.magnitude]
    answers: dict[str, Answer] = {
        "x": resultant.x.name,
        "y": resultant.y.name,
        "magnitude": magnitude,
        "moment": ZERO,
    }
    if resultant.angle:
        headlines.append(resultant.angle)
        answers["angle"] = resultant.angle.name
    if system.has_moments:
        moment = _moment_about_origin(system)
        locating = _line_of_action(resultant, moment.outcome, system)
        steps += [Evaluate(reasons.MomentAboutOrigin(), (moment,), is_answer=True), locating]
        headlines.append(moment.outcome)
        if isinstance(locating, Evaluate):
            headlines += locating.found.values()
            if resultant.angle:
                _, crossing, *_ = locating.found.values()
                parts = Point(resultant.x.value, resultant.y.value)
                steps += depict_on_its_line(
                    resultant.magnitude, parts, resultant.angle, crossing, system.order
                )
        answers["moment"] = moment.outcome.name
    return Solution(steps, headlines, force_answers, answers, resultant.aside)


def _of_one_force(force: ResolvedForce, system: System) -> Solution:
    """It is its own resultant, so only its components are asked for."""
    steps = [*slope_steps(system), *component_steps([force], is_answer=True), *sketch_components([force])]
    answers = force.answers() | {"moment": ZERO}
    if given_angle := _symbolic_angle(force.given, system.order):
        answers["angle"] = Known(given_angle)
    elif force.size:
        magnitude = Result(force.name, force.size)
        finding_angle, angle, _ = find_direction(force.x, force.y, magnitude, system.names, system.order)
        steps += deeper(FINEST, finding_angle)
        answers["angle"] = angle.name
    recombined = from_components(force.name, force.x, force.y, force.size)
    steps.append(Check(reasons.CheckComponents(), derivations=(recombined,)))
    return Solution(steps, [force.x, force.y], {force.given.name: force.answers()}, answers)


def _symbolic_angle(force: PlaneForce, order: Order) -> Exact | None:
    """A positive symbolic angle as it was given, unless the force is, or may be, reversed."""
    direction = force.direction
    if not (force.size and direction and direction.degrees and direction.degrees.symbols):
        return None
    forwards = Direction.at_angle(direction.degrees)
    is_forwards = (direction.x, direction.y) == (forwards.x, forwards.y)
    are_positive = order.sign(force.size) == order.sign(direction.degrees) == 1
    return direction.degrees if is_forwards and are_positive else None


def _sum_of(forces: Sequence[ResolvedForce], system: System) -> _Resultant:
    name = system.names.of(RESULTANT)
    x_name, y_name = component_names(name, RESULTANT)
    sum_x = _sum_along("x", x_name, [force.x for force in forces], system)
    sum_y = _sum_along("y", y_name, [force.y for force in forces], system)
    x, y = sum_x.outcome, sum_y.outcome
    directions = filter(None, (force.given.direction for force in forces))
    by_angle = any(direction.is_inclined and direction.tilt for direction in directions)
    adding = reasons.SumOfComponents(count=len(forces), by_angle=by_angle)
    steps: list[Step] = [Evaluate(adding, (sum_x, sum_y))]
    size = hypotenuse(x.value, y.value, system.order)
    if not size:
        steps += [Remark(reasons.NoResultant(turns=system.has_moments)), *sketch_polygon(forces)]
        return _Resultant(x, y, Result(name, size), None, steps)
    magnitude = from_components(name, x, y, size)
    finding_angle, angle, aside = find_direction(x, y, magnitude.outcome, system.names, system.order)
    vector = Vector(ORIGIN, Point(x.value, y.value), name, "reaction", (x_name, y_name), angle.name)
    steps += [
        Evaluate(reasons.Magnitude(), (magnitude,), is_answer=True),
        *finding_angle,
        Sketch(reasons.SketchResultant(resultant=name), (vector,)),
        *deeper(FINEST, sketch_polygon(forces, name)),
    ]
    return _Resultant(x, y, magnitude.outcome, angle, steps, aside)


def _sum_along(axis: CoordinateAxis, name: Name, parts: Sequence[Result], system: System) -> Derivation:
    """With each component written in its place."""
    terms = signed(force_terms(system.body.actions, axis, system.order))
    working = _totalled(name, Name("F", axis), terms, RIGHT if axis == "x" else UP)
    return working.using(*(part.name for part in parts))


def _moment_about_origin(system: System) -> Derivation:
    terms = list(moment_terms(system.body.actions, ORIGIN, system.order))
    name = system.names.of(RESULTANT_MOMENT, "O", subscript=RESULTANT_MOMENT.subscript)
    return summed(name, signed(terms), COUNTER_CLOCKWISE).using(*system.hypotenuses_in(terms))


def _totalled(name: Name, of_each: Name, terms: Sequence[Signed], sense: Sense) -> Derivation:
    """As in Rx = ΣFx = …"""
    working = summed(name, terms, sense)
    if len(terms) < 2:
        return working
    first, *rest = working.lines
    in_letters = Alias(Total(of_each), working.outcome.value)
    return replace(working, lines=(replace(first, sides=(name, in_letters, *first.sides[1:])), *rest))


def _line_of_action(resultant: _Resultant, moment: Result, system: System) -> Step:
    R_x, R_y, R = resultant.x.quantity, resultant.y.quantity, resultant.magnitude.quantity
    if not (moment.value and R.value):
        return Remark(reasons.NoLineOfAction(has_moment=bool(moment.value), has_force=bool(R.value)))
    distance = by_formula(system.names.of(OFFSET), absolute(moment, system.order) / R)
    intercepts = []
    if R_y.value:
        intercepts.append(by_formula(system.names.of(X_INTERCEPT), moment.quantity / R_y))
    if R_x.value:
        clockwise_moment = Quantity(-moment.value, MOMENT, symbol=-moment.name)
        intercepts.append(by_formula(system.names.of(Y_INTERCEPT), clockwise_moment / R_x))
    reason = reasons.LineOfAction(
        distance=distance.outcome.name,
        crossings=[intercept.outcome.name for intercept in intercepts],
        moment=moment.name,
        x_part=resultant.x.name,
        y_part=resultant.y.name,
    )
    return Evaluate(reason, (distance, *intercepts), is_answer=True)
