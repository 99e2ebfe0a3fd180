"""What the working of every shell shares."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...algebra.exact import ONE, Exact
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...mechanics.working.defining import in_letters
from ...trace.body import FreeBody
from ...trace.equations import FINE, Derivation, Equation, Line
from ...trace.formula import Formula, Name, Quantity
from ...trace.illustration import Graph, View
from ...trace.pictures import pictured
from ...trace.roles import Role
from ...trace.steps import Solve, Step, deeper
from . import reasons
from .problem import BASE, TOP, Shell


@dataclass
class ShellWorking:
    """`data` are what the problem gives, by their keys, and `answers` are results by their JSON paths."""

    data: Mapping[str, Quantity]
    figure: FreeBody
    steps: list[Step] = field(default_factory=list)
    answers: dict[str, Quantity] = field(default_factory=dict)
    # Answers that the JSON has, though they are not asked for in the walkthrough.
    unmarked: dict[str, Any] = field(default_factory=dict)
    closing: list[Step] = field(default_factory=list)

    def add_aside(self, shell: Shell, step: Step) -> None:
        """A step that is shown only if `find` asks for it, or in full detail."""
        self.closing += [step] if shell.questions else deeper(FINE, [step])


def picture_of(part: str, *views: View | Graph) -> FreeBody:
    return pictured(reasons.ShellPart(part=part), *views)


def name_of(quantity: Quantity) -> Name:
    assert isinstance(quantity.symbol, Name)
    return quantity.symbol


def letter(sheet: SurfaceSheet, role: Role, value: Exact = ONE) -> Quantity:
    """One that is only ever printed as its name. Its value serves to audit the equations that hold it."""
    return sheet.names.of(role).valued(value)


def at_any_level(name: Name, formula: Formula, equation: Equation) -> Solve:
    line = Line((name, in_letters(formula)), "define")
    return Solve(reasons.AnyLevel(force=name), (Derivation((line,), source=equation),))


def paths_of(shell: Shell, point: str) -> Iterator[str]:
    """What the JSON calls that point."""
    yield from {TOP: ["top"], BASE: ["base"]}.get(point, [])
    if point == shell.point_at:
        yield "at"


def by_path(shell: Shell, point: str, **forces: Quantity) -> dict[str, Quantity]:
    return {f"{path}.{key}": force for path in paths_of(shell, point) for key, force in forces.items()}


def graph_unit(sheet: SurfaceSheet, forces: Sequence[Quantity]) -> tuple[str, float]:
    """The name and the size of the unit in which they are plotted."""
    unit = forces[0].unit
    if unit is None or any(force.value.symbols for force in forces):
        return "", 1.0
    return unit.name, sheet.problem.order.size(unit.size)


def bare_value(force: Quantity) -> Quantity:
    """For a graph, whose axis has the unit."""
    if force.value.symbols or not force.unit:
        return Quantity(force.value)
    return Quantity(force.value / force.unit.size)
