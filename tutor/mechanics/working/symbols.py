"""Keeping the symbol and the dimension of a value that is scaled before it is written."""

from ...algebra.exact import Exact
from ...algebra.order import Order
from ...algebra.units import NUMBER, Dimension
from ...trace.formula import Formula, Name, Quantity, bare, name_for
from ...trace.roles import Role


def multiple_of(symbol: Formula, factor: Exact | int) -> Formula:
    if factor == 1:
        return symbol
    if factor == -1:
        return -symbol
    return bare(Exact.of(factor) if isinstance(factor, int) else factor, NUMBER) * symbol


def sign_and_size(name: Name, value: Exact, order: Order) -> tuple[int, Quantity]:
    """The size of a negative result remembers that it is minus that name."""
    sign, size = order.magnitude(value)
    return sign, Quantity(size, name.dimension, symbol=multiple_of(name, sign))


def given(role: Role, value: Exact) -> Quantity:
    """A value that is written with no unit, and that a book's formula calls by the role's letter."""
    return Quantity(value, symbol=name_for(role), unwritten=role.dimension)


def per(dimension: Dimension | None, divisor: Dimension | None, power: int = 1) -> Dimension | None:
    """None where either is not known."""
    return None if dimension is None or divisor is None else dimension.times(divisor, -power)
