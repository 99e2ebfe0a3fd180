"""Linear equations that are not equilibrium, in a form that the same elimination solves."""

from collections.abc import Iterable, Mapping, Sequence

from ...algebra.exact import ZERO, Exact, total
from ...algebra.matrix import independent
from ...algebra.order import Order
from ...trace.body import FreeBody
from ...trace.equations import Amount, Equation, Term
from ...trace.formula import Formula, Name, Quantity, added, number, value_of
from ...trace.steps import Solve
from .arithmetic import Signed
from .elimination import Solver
from .reasons import Solved

# A coefficient with its unknown, or a constant with None.
Part = tuple[Exact, Name | None]


def condition(
    parts: Iterable[Part], equals: Exact | Iterable[Part], order: Order, states: tuple[Formula, ...] = ()
) -> Equation:
    """The parts add up to `equals`. `states` is the same in the words of the problem, such as v(0) = 0."""
    left = list(_terms(parts, 1, order))
    right = list(_terms([(equals, None)] if isinstance(equals, Exact) else equals, -1, order))
    return Equation(
        "condition", (*left, *right), FreeBody(), numbered=True, states=states, on_the_right=len(right)
    )


def _terms(parts: Iterable[Part], side: int, order: Order) -> Iterable[Term]:
    for coefficient, name in parts:
        sign, size = order.magnitude(coefficient)
        if size and name:
            yield Term(sign * side, Amount(name), None if size == 1 else Quantity(size))
        elif size:
            yield Term(sign * side, Amount(Quantity(size)))


def sufficient(equations: Sequence[Equation]) -> list[Equation]:
    """Those that do not follow from the ones before."""

    def weights(equation: Equation) -> dict[Name, Exact]:
        found: dict[Name, Exact] = {}
        for term in equation.terms:
            if isinstance(name := term.action.size, Name):
                found[name] = found.get(name, ZERO) + value_of(term.with_size(number(term.sign)), {})
        return found

    return [equations[index] for index in independent(map(weights, equations))]


def solved(reason: Solved, equations: Sequence[Equation], order: Order) -> tuple[Solve, dict[Name, Exact]]:
    solver = Solver(order)
    return solver.step(reason, equations), solver.values


def substituted(parts: Iterable[Part], values: Mapping[Name, Exact]) -> Exact:
    return total(factor * values[name] if name else factor for factor, name in parts)


def as_formula(parts: Iterable[Part], order: Order) -> Formula:
    return added(_as_term(factor, name, order) for factor, name in parts if factor)


def _as_term(factor: Exact, name: Name | None, order: Order) -> Signed:
    """3C, but Cx. A factor that varies with x keeps its own signs."""
    sign, size = (1, factor) if factor.varies else order.magnitude(factor)
    if name is None:
        return sign, Quantity(size)
    if size == 1:
        return sign, name
    if size.varies:
        return sign, name * Quantity(size)
    return sign, Quantity(size) * name


def collected(parts: Iterable[Part]) -> list[Part]:
    """Each unknown once, and then the constant."""
    sums: dict[Name | None, Exact] = {}
    for factor, name in parts:
        sums[name] = sums.get(name, ZERO) + factor
    return sorted(
        ((factor, name) for name, factor in sums.items() if factor), key=lambda part: part[1] is None
    )
