"""A force as its two components, and a length from its two sides."""

from ...algebra.exact import Exact
from ...algebra.order import Order
from ...algebra.vectors import RIGHT, UP, Direction
from ...trace.equations import FINE, Derivation, Line, Result
from ...trace.formula import Formula, Name, Power, Quantity, Root, added, times, value_of
from .sums import component


def components(
    size: Formula, direction: Direction, names: tuple[Name, Name], order: Order, with_arrows: bool = True
) -> tuple[Derivation, ...]:
    derivations = []
    for name, axis, sense in zip(names, "xy", (RIGHT, UP), strict=True):
        part = component(direction, axis, order)
        formula = added([(part[0], times(size, part[1]))] if part else [])
        result = Result(name, value_of(formula, {}), sense if with_arrows else None)
        derivations.append(Derivation((Line((name, formula), "define"),), result))
    return tuple(derivations)


def by_pythagoras(name: Name, sides: tuple[Exact, Exact], length: Exact) -> Derivation:
    squares = added((1, Power(Quantity(side, name.dimension), 2)) for side in sides)
    lines = (
        Line((Power(name, 2), squares), "define", depth=FINE),
        Line((name, Root(squares, 2, length)), "root"),
    )
    return Derivation(lines, Result(name, length))
