"""A system of forces as a free body, with a name for each force."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from ...algebra.exact import Exact
from ...algebra.order import Order
from ...algebra.units import FORCE
from ...algebra.vectors import RIGHT, UP, Direction, Point
from ...mechanics.equilibrium.reactions import BySupport, reactions_in_plane
from ...mechanics.equilibrium.resolving import by_pythagoras
from ...mechanics.working.names import Names
from ...model.plane_forces import PlaneCouple, PlaneForce
from ...trace.body import Action, Couple, Force, FreeBody
from ...trace.equations import Derivation, Term
from ...trace.formula import Name, Quantity
from ...trace.roles import Role
from .problem import ForceSystem
from .roles import APPLIED_COUPLE, APPLIED_FORCE, COMPONENT, HYPOTENUSE
from .scene import scene_of


@dataclass(frozen=True)
class System:
    """`name_of` gives each force's name by the text that the problem calls it.

    `slope_triangles` finds the hypotenuse for each force whose direction is a run and a rise.
    `by_support` holds the reactions, which are on the `body` too.
    """

    problem: ForceSystem
    names: Names
    name_of: Mapping[str, Name]
    body: FreeBody
    slope_triangles: Mapping[Name, Derivation]
    by_support: BySupport = field(default_factory=dict)

    def name_of_any(self, called: str) -> Name:
        """That of a force, or of an unknown couple."""
        if called in self.name_of:
            return self.name_of[called]
        couples = (action for action in self.body.actions if isinstance(action, Couple))
        return next(
            couple.size for couple in couples if isinstance(couple.size, Name) and couple.role == "load"
        )

    @property
    def order(self) -> Order:
        return self.problem.order

    @property
    def unknowns(self) -> list[Name]:
        return [action.size for action in self.body.actions if isinstance(action.size, Name)]

    @property
    def has_moments(self) -> bool:
        return self.problem.is_located or bool(self.problem.couples)

    def hypotenuses_of(self, forces: Iterable[Name | None]) -> tuple[Name, ...]:
        sloping = (force for force in forces if force and force in self.slope_triangles)
        return tuple(self.slope_triangles[force].outcome.name for force in sloping)

    def hypotenuses_in(self, terms: Iterable[Term]) -> tuple[Name, ...]:
        actions = (term.action for term in terms)
        return self.hypotenuses_of(
            action.size if isinstance(action.size, Name) else action.name for action in actions
        )


def system_of(problem: ForceSystem) -> System:
    names, order = Names(problem), problem.order
    name_of = {force.name: _name(force, APPLIED_FORCE, names) for force in problem.forces}
    actions: list[Action] = []
    for force in problem.forces:
        actions += _arrows(force, name_of[force.name], order)
    for couple in problem.couples:
        actions.append(_couple(couple, _name(couple, APPLIED_COUPLE, names)))
    for name in (*name_of.values(), *(action.name for action in actions if action.name)):
        names.take(name)
    by_support = {
        support.name: list(reactions_in_plane(support, support.kind == "fixed", names))
        for support in problem.supports
    }
    actions += [reaction for reactions in by_support.values() for reaction in reactions]
    slope_triangles = {
        name_of[force.name]: _slope_triangle(force.name, force.direction, force.direction.ratio, names, order)
        for force in problem.forces
        if force.direction and force.direction.is_inclined and force.direction.ratio
    }
    return System(
        problem, names, name_of, FreeBody(tuple(actions), scene_of(problem)), slope_triangles, by_support
    )


def component_names(name: Name, role: Role) -> tuple[Name, Name]:
    x, y = (Name(name.letter, name.subscript + axis, FORCE, role=role, axis=axis) for axis in "xy")
    return x, y


def _name(given: PlaneForce | PlaneCouple, role: Role, names: Names) -> Name:
    """T1 and F_AB have subscripts, and a word such as Wind becomes one."""
    match = re.fullmatch(r"([A-Za-z])(?:_(\w+)|(\d*))", given.name)
    letter, subscript = (match[1], match[2] or match[3]) if match else ("F", given.name)
    # A force P whose size is the symbol P needs no prime to tell the two apart.
    if given.size is not None and _is_the_symbol(given.size, letter + subscript):
        return Name(letter, subscript, role.written_dimension, role=role)
    return names.of(role, letter=letter, subscript=subscript)


def _is_the_symbol(size: Exact, spelling: str) -> bool:
    spellings = [symbol.replace("_", "") for symbol in size.symbols]
    return spellings == [spelling] and size == Exact.atom(size.atoms[0])


def _arrows(force: PlaneForce, name: Name, order: Order) -> Iterator[Force]:
    """One for the force, or one for each component that it is given by. A zero has none."""
    if force.components:
        parts = zip(component_names(name, COMPONENT), force.components.in_plane, (RIGHT, UP), strict=True)
        for part, value, axis in parts:
            sign, size = order.magnitude(value)
            if size and sign > 0:
                yield Force(part.valued(size), axis, force.at, "load", part)
            elif size:
                yield Force(Quantity(size, FORCE, symbol=-part), -axis, force.at, "load")
    elif force.direction and force.size is None:
        yield Force(name, force.direction, force.at, "reaction")
    elif force.direction and force.size:
        yield Force(name.valued(force.size), force.direction, force.at, "load", name)


def _couple(couple: PlaneCouple, name: Name) -> Couple:
    if couple.size is None:
        return Couple(name, couple.turn, couple.at, "load")
    return Couple(name.valued(couple.size), couple.turn, couple.at, "load", name)


def _slope_triangle(force: str, direction: Direction, slope: Point, names: Names, order: Order) -> Derivation:
    run, rise = (order.magnitude(side)[1] for side in slope.in_plane)
    name = names.of(HYPOTENUSE, index=force.replace("_", ""))
    return by_pythagoras(name, (run, rise), slope.x / direction.x)
