"""Each force of a system as its components, and a magnitude from components."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from ...algebra.exact import ZERO, Exact
from ...algebra.order import Order
from ...algebra.triangles import hypotenuse
from ...mechanics.equilibrium.resolving import components
from ...model.plane_forces import PlaneForce
from ...trace.equations import FINEST, USUAL, Derivation, Line, Result
from ...trace.formula import Alias, Name, Quantity, Root
from ...trace.rewriting import in_symbols
from ...trace.steps import Evaluate, Step, deeper
from ...trace.trace import Answer, Known
from . import reasons
from .questions import OfForce
from .roles import COMPONENT
from .system import System, component_names


@dataclass(frozen=True)
class ResolvedForce:
    """`working` finds its x and y components. The `size` of an unknown force has the sign that was found."""

    given: PlaneForce
    name: Name
    size: Exact
    working: tuple[Derivation, ...]

    @property
    def x(self) -> Result:
        return self.working[0].outcome

    @property
    def y(self) -> Result:
        return self.working[1].outcome

    def answers(self) -> dict[str, Answer]:
        return {"x": self.x.name, "y": self.y.name, "magnitude": self._magnitude()}

    def _magnitude(self) -> Answer:
        if self.given.size is None:
            return self.name
        if self.given.size == self.size:
            return Known(self.size)
        # The problem gives P − Q, but not |P − Q|.
        return Alias(Root(self.x.name**2 + self.y.name**2, 2, self.size), self.size)


def resolve(system: System, found: Mapping[Name, Exact]) -> list[ResolvedForce]:
    """The unknown forces have the values `found`."""
    return [_resolved(force, system, found) for force in system.problem.forces]


def _resolved(force: PlaneForce, system: System, found: Mapping[Name, Exact]) -> ResolvedForce:
    name, order = system.name_of[force.name], system.order
    names = component_names(name, COMPONENT)
    if force.components:
        given = zip(names, force.components.in_plane, strict=True)
        listed = tuple(Derivation((), Result(part, value)) for part, value in given)
        return ResolvedForce(force, name, hypotenuse(*force.components.in_plane, order), listed)
    assert force.direction
    if force.size is None:
        value = size = found[name]
    else:
        value, size = force.size, hypotenuse(force.size, ZERO, order)
    working = components(name.valued(value), force.direction, names, order, with_arrows=False)
    sources = name, *system.hypotenuses_of([name])
    return ResolvedForce(force, name, size, tuple(derivation.using(*sources) for derivation in working))


def slope_steps(system: System) -> Iterator[Step]:
    """A hypotenuse in numbers is on the figure, or is told with the problem's geometry."""
    workings = tuple(system.slope_triangles.values())
    if workings:
        is_in_symbols = any(working.outcome.value.symbols for working in workings)
        yield Evaluate(reasons.Slopes(), workings, depth=USUAL if is_in_symbols else FINEST)


def on_request(system: System, steps: Iterable[Step]) -> list[Step]:
    """The equations write components in place, so these are at more detail unless they are asked for."""
    asked = (question for question in system.problem.questions if isinstance(question, OfForce))
    are_asked_for = any(
        question.part != "magnitude" or system.name_of_any(question.name) not in system.unknowns
        for question in asked
    )
    return list(steps) if are_asked_for else deeper(FINEST, steps)


def component_steps(forces: Sequence[ResolvedForce], *, is_answer: bool = False) -> Iterator[Step]:
    working = tuple(derivation for force in forces for derivation in force.working)
    directions = [force.given.direction for force in forces if force.given.direction]
    inclined = [direction for direction in directions if direction.is_inclined]
    if directions:
        reason = reasons.Resolve(
            by_angle=any(not direction.ratio for direction in inclined),
            by_slope=any(direction.ratio for direction in inclined),
            count=len(forces),
        )
        yield Evaluate(reason, working, is_answer=is_answer)
    elif forces:
        yield Evaluate(reasons.GivenComponents(), working)


def magnitude_steps(forces: Sequence[ResolvedForce]) -> Iterator[Step]:
    """For those that are given by their components."""
    working = tuple(
        from_components(force.name, force.x, force.y, force.size)
        for force in forces
        if force.given.components
    )
    if working:
        yield Evaluate(reasons.Magnitudes(), working)


def from_components(name: Name, x: Result, y: Result, size: Exact) -> Derivation:
    root = Root(x.quantity**2 + y.quantity**2, 2, size)
    return Derivation((Line((name, Alias(in_symbols(root), size), root), "root"),), Result(name, size))


def absolute(result: Result, order: Order) -> Quantity:
    """Its size, which remembers its name."""
    name, size = result.name, hypotenuse(result.value, ZERO, order)
    if size == result.value:
        return result.quantity
    return Quantity(size, name.dimension, symbol=-name if size == -result.value else Root(name**2, 2, size))
