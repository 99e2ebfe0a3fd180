"""A system of forces as a free body, and each force as its components."""

import re
from collections.abc import Iterator, Mapping

from ...algebra.exact import ZERO, Exact
from ...algebra.triangles import hypotenuse
from ...algebra.units import FORCE, MOMENT
from ...algebra.vectors import RIGHT, UP, Point
from ...mechanics.equilibrium.resolving import by_pythagoras, components
from ...mechanics.working.names import Names
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.dimensioning import dimensions_between
from ...trace.equations import Derivation, Result
from ...trace.formula import Name, Quantity
from ...trace.roles import Role
from ...trace.scene import Mark, Scene, Vector
from ...trace.steps import Evaluate, Sketch, Step
from ...trace.trace import Answer, Known
from . import reasons
from .problem import ForceSystem, PlaneForce
from .roles import APPLIED_COUPLE, APPLIED_FORCE, COMPONENT, HYPOTENUSE

ORIGIN = Point(ZERO)


def components_of(name: Name, role: Role) -> tuple[Name, Name]:
    x, y = (Name(name.letter, name.subscript + axis, FORCE, role=role, axis=axis) for axis in "xy")
    return x, y


class System:
    """`parts` and `sizes` fill up with each force's results as the steps are taken."""

    def __init__(self, problem: ForceSystem) -> None:
        self.problem, self.order = problem, problem.order
        self.names = Names(problem)
        self.name_of = {each.name: self._name(each.name, each.size, APPLIED_FORCE) for each in problem.forces}
        actions = [action for force in problem.forces for action in self._actions(force)]
        for each in problem.couples:
            name = self._name(each.name, each.size, APPLIED_COUPLE)
            size = name if each.size is None else Quantity(each.size, MOMENT)
            actions.append(Couple(size, each.turn, each.at, "load", None if size is name else name))
        for name in (*self.name_of.values(), *(action.name for action in actions if action.name)):
            self.names.take(name)
        points = [ORIGIN, *(force.at for force in problem.forces)]
        self.body = FreeBody(
            tuple(actions),
            Scene(
                marks=(Mark("O", ORIGIN),), dimensions=dimensions_between(points, self.order), is_level=False
            ),
        )
        self.unknowns = [action.size for action in actions if isinstance(action.size, Name)]
        self.turns = problem.is_located or bool(problem.couples)
        self.parts: dict[str, tuple[Result, Result]] = {}
        self.sizes: dict[str, Exact] = {}

    def answers(self) -> dict[str, dict[str, Answer]]:
        return {
            name: {"x": x.name, "y": y.name, "magnitude": Known(self.sizes[name])}
            for name, (x, y) in self.parts.items()
        }

    def resolve(self, found: Mapping[Name, Exact]) -> Iterator[Step]:
        """Every force into its components, the unknown ones at the values `found`."""
        working: list[Derivation] = []
        for force in self.problem.forces:
            name = self.name_of[force.name]
            if force.direction:
                size = found[name] if force.size is None else force.size
                self.sizes[force.name] = size if force.size is None else hypotenuse(size, ZERO, self.order)
                pair = components(Quantity(size, FORCE), force.direction, self._axes(name), self.order, False)
            else:
                assert force.components
                given = zip(self._axes(name), force.components.in_plane, strict=True)
                pair = tuple(Derivation((), Result(axis, value)) for axis, value in given)
                self.sizes[force.name] = hypotenuse(*force.components.in_plane, self.order)
            x, y = (each.result for each in pair)
            assert x and y
            self.parts[force.name] = x, y
            working += pair
        directions = [force.direction for force in self.problem.forces if force.direction]
        if directions:
            facts = {
                "by_angle": any(each.is_inclined and not each.slope for each in directions),
                "by_slope": any(each.is_inclined and each.slope for each in directions),
                "count": len(self.problem.forces),
            }
            yield Evaluate(
                reasons.Resolve(**facts),
                tuple(working),
                is_answer=len(working) == 2 and not (self.turns or found),
            )
        elif working:
            yield Evaluate(reasons.GivenComponents(), tuple(working))

    def slopes(self) -> Iterator[Step]:
        """The hypotenuse of each slope triangle."""
        working = []
        for force in self.problem.forces:
            if force.direction and force.direction.is_inclined and (slope := force.direction.slope):
                sides = self.order.magnitude(slope.x)[1], self.order.magnitude(slope.y)[1]
                name = self.names.of(HYPOTENUSE, index=force.name.replace("_", ""))
                working.append(by_pythagoras(name, sides, slope.x / force.direction.x))
        if working:
            yield Evaluate(reasons.Slopes(), tuple(working))

    def magnitudes(self) -> Iterator[Step]:
        given = [force for force in self.problem.forces if force.components]
        if given:
            working = (
                by_pythagoras(
                    self.name_of[each.name], (each.components.x, each.components.y), self.sizes[each.name]
                )
                for each in given
                if each.components
            )
            yield Evaluate(reasons.Magnitudes(), tuple(working))

    def sketch(self) -> Iterator[Step]:
        vectors = [
            Vector(ORIGIN, Point(x.value, y.value), self.name_of[name], "load", (x.name, y.name))
            for name, (x, y) in self.parts.items()
            if x.value or y.value
        ]
        if any(vector.tip.x and vector.tip.y for vector in vectors):
            yield Sketch(reasons.SketchComponents(count=len(vectors)), tuple(vectors))

    def polygon(self, resultant: Name) -> Iterator[Step]:
        vectors, at = [], ORIGIN
        for name, (x, y) in self.parts.items():
            if x.value or y.value:
                vectors.append(
                    Vector(at, at := Point(at.x + x.value, at.y + y.value), self.name_of[name], "load")
                )
        if any(a.tip.x * b.tip.y - a.tip.y * b.tip.x for a in vectors[:1] for b in vectors):
            closing = [Vector(ORIGIN, at, resultant, "reaction")] if at != ORIGIN else []
            yield Sketch(
                reasons.SketchPolygon(resultant=resultant if closing else None),
                (*vectors, *closing),
                has_axes=False,
            )

    def _name(self, text: str, size: Exact | None, role: Role) -> Name:
        """T1 and F_AB have subscripts, and a word such as Wind becomes one."""
        match = re.fullmatch(r"([A-Za-z])(?:_(\w+)|(\d*))", text)
        letter, subscript = (match[1], match[2] or match[3]) if match else ("F", text)
        is_its_symbol = size is not None and [s.replace("_", "") for s in size.symbols] == [
            letter + subscript
        ]
        if is_its_symbol and size is not None and size == Exact.atom(size.atoms[0]):
            return Name(letter, subscript, role.written_dimension, role=role)
        return self.names.of(role, letter=letter, subscript=subscript)

    def _axes(self, name: Name) -> tuple[Name, Name]:
        return components_of(name, COMPONENT)

    def _actions(self, force: PlaneForce) -> Iterator[Action]:
        name = self.name_of[force.name]
        if force.direction and force.size is None:
            yield Force(name, force.direction, force.at, "reaction")
        elif force.direction and force.size:
            yield Force(Quantity(force.size, FORCE), force.direction, force.at, "load", name)
        for axis, value, sense in zip(self._axes(name), force.components or (), (RIGHT, UP), strict=False):
            sign, size = self.order.magnitude(value)
            if size:
                yield Force(
                    Quantity(size, FORCE), sense.signed(sign), force.at, "load", axis if sign > 0 else None
                )
