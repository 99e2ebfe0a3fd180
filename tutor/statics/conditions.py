"""Linear equations that are not equilibrium, in a form that the same elimination solves."""

from collections.abc import Iterable

from ..algebra.exact import Exact
from ..algebra.order import Order
from ..trace.body import Body
from ..trace.equations import Amount, Equation, Term
from ..trace.formula import Formula, Name, Quantity

Part = tuple[Exact, Name | None]


def condition(
    parts: Iterable[Part], equals: Exact | Iterable[Part], order: Order, states: tuple[Formula, ...] = ()
) -> Equation:
    """Each part is a coefficient with its unknown, or a constant with None."""
    left = list(_terms(parts, 1, order))
    right = list(_terms([(equals, None)] if isinstance(equals, Exact) else equals, -1, order))
    return Equation(
        "condition", (*left, *right), Body(()), numbered=True, states=states, on_the_right=len(right)
    )


def _terms(parts: Iterable[Part], side: int, order: Order) -> Iterable[Term]:
    for coefficient, name in parts:
        sign, size = order.magnitude(coefficient)
        if size and name:
            yield Term(sign * side, Amount(name), None if size == 1 else Quantity(size))
        elif size:
            yield Term(sign * side, Amount(Quantity(size)))
