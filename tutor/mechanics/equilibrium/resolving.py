"""A force as its two components, and a length from its two sides."""

from ...algebra.exact import Exact
from ...algebra.order import Order
from ...algebra.vectors import RIGHT, UP, Direction
from ...trace.equations import FINE, Derivation, Line, Result
from ...trace.formula import Formula, Name, Quantity, Root, added, number, times
from ..working.defining import defined
from .sums import component


def components(
    size: Formula, direction: Direction, names: tuple[Name, Name], order: Order, with_arrows: bool = True
) -> tuple[Derivation, ...]:
    derivations = []
    for name, axis, sense in zip(names, "xy", (RIGHT, UP), strict=True):
        formula: Formula = number(0)
        if part := component(direction, axis, order):
            sign, factor = part
            formula = added([(sign, times(size, factor))])
        derivations.append(defined(name, formula, sense=sense if with_arrows else None))
    return tuple(derivations)


def by_pythagoras(name: Name, sides: tuple[Exact, Exact], length: Exact) -> Derivation:
    a, b = (Quantity(side, name.dimension, unwritten=name.role.dimension) for side in sides)
    squares = a**2 + b**2
    lines = (Line((name**2, squares), "define", depth=FINE), Line((name, Root(squares, 2, length)), "root"))
    return Derivation(lines, Result(name, length))
