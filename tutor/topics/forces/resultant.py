"""The one force, and the moment, that a system of forces comes to."""

from collections.abc import Iterator

from ...algebra.exact import ZERO, Exact
from ...algebra.triangles import arctangent, hypotenuse
from ...algebra.units import FORCE, MOMENT
from ...algebra.vectors import RIGHT, UP, Direction, Point
from ...mechanics.equilibrium.resolving import by_pythagoras
from ...mechanics.equilibrium.sums import moment_terms, signed
from ...mechanics.working.defining import defined, summed
from ...mechanics.working.reasons import Summary
from ...trace.equations import FINEST, Derivation, Line, Result
from ...trace.formula import (
    ArcTan,
    Product,
    Quantity,
    Ratio,
    added,
    angle,
    minus,
    number,
    value_of,
)
from ...trace.scene import Vector
from ...trace.steps import Check, Evaluate, Remark, Sketch, Step, Summarise, deeper
from . import reasons
from .problem import PlaneForce
from .roles import OFFSET, RESULTANT, RESULTANT_ANGLE, RESULTANT_MOMENT, X_INTERCEPT, Y_INTERCEPT
from .system import ORIGIN, System, components_of


def reduced(system: System) -> tuple[list[Step], dict[str, Exact]]:
    resultant = _Resultant(system)
    return list(resultant.steps()), resultant.answers


class _Resultant:
    def __init__(self, system: System) -> None:
        self.system, self.order, self.names = system, system.order, system.names
        self.name = self.names.of(RESULTANT)
        self.axes = components_of(self.name, RESULTANT)
        self.answers = {"moment": ZERO}
        self.headlines: list[Result] = []

    def steps(self) -> Iterator[Step]:
        system, forces = self.system, self.system.problem.forces
        if forces:
            yield from (*system.slopes(), *system.resolve({}), *system.sketch())
        if len(forces) == 1 and forces[0].direction and not system.turns:
            yield from self._of_one_force()
        else:
            yield from system.magnitudes() if len(forces) > 1 else ()
            yield from self._of_several()
        if system.turns:
            yield from self._moment()
        yield Summarise(Summary(), tuple(self.headlines))

    def _of_one_force(self) -> Iterator[Step]:
        """It is its own resultant, so only its components are asked for."""
        (force,), ((x, y),) = self.system.problem.forces, self.system.parts.values()
        size = self.system.sizes[force.name]
        self.answers = {"x": x.value, "y": y.value, "magnitude": size} | self.answers
        if size and (given := self._as_given(force)):
            self.answers["angle"] = given
        elif size:
            self.axes = x.name, y.name
            steps, direction = self._direction(x.value, y.value, size)
            self.answers["angle"] = direction.value
            yield from deeper(FINEST, steps)
        self.headlines += [x, y]
        name = self.system.name_of[force.name]
        yield Check(
            reasons.CheckComponents(),
            derivations=(by_pythagoras(name, (x.value, y.value), self.answers["magnitude"]),),
        )

    def _as_given(self, force: PlaneForce) -> Exact | None:
        """A positive symbolic angle, unless the force is, or may be, reversed."""
        way = force.direction
        if not (way and way.degrees and way.degrees.symbols and force.size):
            return None
        forwards = Direction.at_angle(way.degrees)
        is_plain = self.order.sign(force.size) == self.order.sign(way.degrees) == 1
        return way.degrees if is_plain and (way.x, way.y) == (forwards.x, forwards.y) else None

    def _of_several(self) -> Iterator[Step]:
        sums = [
            summed(
                name,
                [(1, pair[axis].quantity) for pair in self.system.parts.values() if pair[axis].value],
                sense,
            )
            for axis, (name, sense) in enumerate(zip(self.axes, (RIGHT, UP), strict=True))
        ]
        x, y = (each.result.value for each in sums if each.result)
        size = hypotenuse(x, y, self.order)
        self.answers = {"x": x, "y": y, "magnitude": size} | self.answers
        yield Evaluate(reasons.SumOfComponents(count=len(self.system.parts)), tuple(sums))
        self.headlines.append(Result(self.name, size))
        if not size:
            yield Remark(reasons.NoResultant(turns=self.system.turns))
            yield from self.system.polygon(self.name)
            return
        yield Evaluate(reasons.Magnitude(), (by_pythagoras(self.name, (x, y), size),), is_answer=True)
        steps, theta = self._direction(x, y, size)
        self.answers["angle"] = theta.value
        self.headlines.append(theta)
        yield from steps
        vector = Vector(ORIGIN, Point(x, y), self.name, "reaction", self.axes, theta.name)
        yield Sketch(reasons.SketchResultant(resultant=self.name), (vector,))
        yield from self.system.polygon(self.name)

    def _direction(self, x: Exact, y: Exact, size: Exact) -> tuple[list[Step], Result]:
        theta, alpha = self.names.angle(RESULTANT_ANGLE), self.names.angle()
        across, up = self.order.sign(x), self.order.sign(y)
        facts = {"across": across, "up": up, "x_part": self.axes[0], "y_part": self.axes[1], "theta": theta}
        if across is None or up is None:
            # The half-angle form holds in every quadrant.
            ratio = Ratio(Quantity(y), minus(Quantity(size), Quantity(x)))
            formula = minus(angle(Exact.of(180)), Product((number(2), ArcTan(ratio))))
            if not y:
                formula = Product((angle(Exact.of(90)), minus(number(1), Ratio(Quantity(x), Quantity(size)))))
            result = Result(theta, value_of(formula, {}))
            working = Derivation((Line((theta, formula), "define"),), result)
            return [Evaluate(reasons.AnyQuadrant(**facts), (working,), is_answer=True)], result
        if not (across and up):
            result = Result(theta, Exact.of({(1, 0): 0, (0, 1): 90, (-1, 0): 180, (0, -1): 270}[across, up]))
            return [Evaluate(reasons.AlongAnAxis(**facts), (Derivation((), result),), is_answer=True)], result
        ratio = Ratio(Quantity(y * up), Quantity(x * across))
        acute = Result(alpha, arctangent(value_of(ratio, {})))
        start = 0 if across > 0 < up else 360 if across > 0 else 180
        terms = [*([(1, angle(Exact.of(start)))] if start else []), (across * up, acute.quantity)]
        result = Result(theta, value_of(added(terms), {}))
        lines = (Line((theta, added([*terms[:-1], (across * up, alpha)]), added(terms)), "define"),)
        return [
            Evaluate(
                reasons.AcuteAngle(alpha=alpha),
                (Derivation((Line((alpha, ArcTan(ratio)), "define"),), acute),),
            ),
            Evaluate(reasons.Quadrant(**facts), (Derivation(lines, result),), is_answer=True),
        ], result

    def _moment(self) -> Iterator[Step]:
        terms = moment_terms(self.system.body.actions, ORIGIN, self.order)
        name = self.names.of(RESULTANT_MOMENT)
        working = summed(name, signed(terms), 1)
        assert working.result
        moment = self.answers["moment"] = working.result.value
        self.headlines.append(working.result)
        yield Evaluate(reasons.MomentAboutOrigin(), (working,), is_answer=True)
        x, y, size = (self.answers[key] for key in ("x", "y", "magnitude"))
        if not (moment and size):
            yield Remark(reasons.NoLineOfAction(has_moment=bool(moment), has_force=bool(size)))
            return
        turning = Quantity(moment, MOMENT)
        lengths = [
            (
                self.names.of(OFFSET),
                Ratio(Quantity(hypotenuse(moment, ZERO, self.order), MOMENT), Quantity(size, FORCE)),
            )
        ]
        if y:
            lengths.append((self.names.of(X_INTERCEPT), Ratio(turning, Quantity(y, FORCE))))
        if x:
            lengths.append((self.names.of(Y_INTERCEPT), Ratio(Quantity(-moment, MOMENT), Quantity(x, FORCE))))
        found = [defined(*pair) for pair in lengths]
        self.headlines += [each.result for each in found if each.result]
        facts = {"distance": lengths[0][0], "crossings": [name for name, _ in lengths[1:]], "moment": name}
        yield Evaluate(
            reasons.LineOfAction(x_part=self.axes[0], y_part=self.axes[1], **facts),
            tuple(found),
            is_answer=True,
        )
