"""The lines that lead from f(x) = 0 to a root already located, and that evaluate f there."""

from ...algebra.exact import ONE, Exact, X, polynomial, product
from ...algebra.like_terms import by_function_of_x
from ...algebra.order import Order
from ...trace.equations import FINE, Derivation, Line, Result
from ...trace.formula import (
    POSITION,
    Name,
    Power,
    Product,
    Quantity,
    Ratio,
    Root,
    Substituted,
    added,
    name_for,
    number,
    times,
)
from ...trace.roles import POSITION_FOUND
from .arithmetic import adding_up


def is_numerical(function: Exact, root: Exact) -> bool:
    """A line or a quadratic is solved by algebra, even where its coefficients are decimals."""
    coefficients = function.coefficients()
    return root.approximate and (coefficients is None or len(coefficients) > 3)


def root_working(function: Exact, root: Exact, order: Order) -> Derivation:
    x = name_for(POSITION_FOUND)
    lines = [Line((Quantity(function), number(0)), "substitute", root)]
    coefficients = function.coefficients()
    if coefficients and len(coefficients) > 2 and not root.approximate:
        factors = [(factor, power) for factor, power in function.factors()[1] if factor.varies]
        if len(factors) > 1:
            factors = [(_as_a_teacher_scales(factor), power) for factor, power in factors]
            rest = function / product(factor**power for factor, power in factors)
            written = [Quantity(f) if power == 1 else Power(Quantity(f), power) for f, power in factors]
            lines.append(
                Line((times(Quantity(rest) if rest != 1 else None, *written), number(0)), "factor", root)
            )
            vanishing = next(factor for factor, _ in factors if not factor.at(root))
            coefficients = vanishing.coefficients()
            if coefficients and len(coefficients) == 2:
                coefficients = None
    if coefficients and not is_numerical(function, root):
        lines += _solved(x, coefficients, root, order)
    return Derivation(tuple(lines), Result(x, root))


def _as_a_teacher_scales(factor: Exact) -> Exact:
    """7x − 18 is clear, but 7x − 17.96 is not as clear as x − 2.566."""
    coefficients = factor.coefficients() or [ONE]
    is_plain = all(each.is_whole and abs(each.evaluate({})) < 1000 for each in coefficients)
    return factor if is_plain or factor.symbols != {"x"} else factor / coefficients[-1]


def _solved(x: Name, coefficients: list[Exact], root: Exact, order: Order) -> list[Line]:
    if order.sign(coefficients[-1]) == -1:
        coefficients = [-each for each in coefficients]
    constant, *middle, lead = coefficients
    degree = len(coefficients) - 1
    if degree == 1:
        moved = Line((Quantity(lead * X), Quantity(-constant)), "move", root, FINE)
        return [moved, Line((x, Ratio(Quantity(-constant), Quantity(lead))), "divide")] if lead != 1 else []
    if not any(middle):
        power = Quantity(-constant / lead)
        return [
            Line((Power(POSITION, degree), power), "divide", root),
            Line((x, Root(power, degree, root)), "root"),
        ]
    if degree > 2:
        return []
    linear = middle[0]
    sign = order.sign(lead * root * 2 + linear)
    if not sign:
        return []
    four_ac = Product((number(4), Quantity(lead), Quantity(constant)))
    radicand = added([(1, Power(Quantity(linear), 2)), (-1, four_ac)])
    top = added([(1, Quantity(-linear)), (sign, Root(radicand, 2, (lead * root * 2 + linear) * sign))])
    # The quadratic is shown just as the formula reads it.
    standard = Line((Quantity(polynomial(coefficients)), number(0)), "move", root)
    return [standard, Line((x, Ratio(top, Product((number(2), Quantity(lead))))), "root")]


def evaluated(name: Name, function: Exact, at: Exact, value: Exact, order: Order) -> Derivation:
    """The function is shown with the position in the place of x, and then worked out."""
    if not function.varies:
        return Derivation((), Result(name, value))
    if function.coefficients() is None:
        return Derivation((Line((name, Substituted(function, at)), "substitute"),), Result(name, value))
    terms = []
    for coefficient, power_of_x in by_function_of_x(function):
        sign, size = order.magnitude(coefficient)
        power = len(power_of_x.coefficients() or [X]) - 1
        place = None if not power else Quantity(at) if power == 1 else Power(Quantity(at), power)
        terms.append((sign, times(Quantity(size) if size != 1 or place is None else None, place)))
    return Derivation(
        (Line((name, added(terms)), "substitute"), *adding_up(name, terms)), Result(name, value)
    )
