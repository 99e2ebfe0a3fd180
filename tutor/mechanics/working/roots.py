"""The lines that lead from f(x) = 0 to a root already located, and that evaluate f there."""

from collections.abc import Iterable, Sequence

from ...algebra.exact import ONE, Exact, X, polynomial, product
from ...algebra.like_terms import by_function_of_x
from ...algebra.order import Order
from ...algebra.units import LENGTH, Dimension
from ...trace.equations import FINE, Derivation, Line, Result
from ...trace.formula import (
    POSITION,
    Formula,
    Name,
    Quantity,
    Root,
    Substituted,
    Sum,
    added,
    bare,
    name_for,
    number,
    times,
)
from ...trace.roles import POSITION_FOUND
from .arithmetic import adding_up
from .symbols import per

# The coefficients of a quadratic, as its formula names them.
_A, _B, _C = Name("a"), Name("b"), Name("c")


def is_numerical(function: Exact, root: Exact) -> bool:
    """A line or a quadratic is solved by algebra, even where its coefficients are decimals."""
    coefficients = function.coefficients()
    return root.approximate and (coefficients is None or len(coefficients) > 3)


def root_working(function: Exact, root: Exact, order: Order) -> Derivation:
    x = name_for(POSITION_FOUND)
    lines = [Line((Quantity(function), number(0)), "substitute", root)]
    coefficients = function.coefficients()
    is_curve = coefficients is not None and len(coefficients) > 2
    factors = _factors_of(function) if is_curve and not root.approximate else []
    if factors:
        lines.append(Line((_factorised(function, factors), number(0)), "factor", root))
        vanishing = next(factor for factor, _ in factors if not factor.at(root))
        coefficients = vanishing.coefficients()
        # The root of a linear factor is read off at sight.
        if coefficients and len(coefficients) == 2:
            return Derivation(tuple(lines), Result(x, root))
    if coefficients and not is_numerical(function, root):
        lines += _solving_lines(x, coefficients, root, order)
    return Derivation(tuple(lines), Result(x, root))


def roots_of(function: Result, roots: Iterable[Exact], multiplier: Exact, order: Order) -> list[Derivation]:
    """The working for each root of a result, once a positive `multiplier` has made it simpler."""
    simpler = function.value * multiplier
    return [root_working(simpler, root, order).using(function.name) for root in roots]


def _factors_of(function: Exact) -> list[tuple[Exact, int]]:
    """Those that hold x, with their powers. There are none unless there are at least two."""
    _, factors = function.factors()
    varying = [(factor, power) for factor, power in factors if factor.varies]
    if len(varying) < 2:
        return []
    return [(_as_a_teacher_scales(factor), power) for factor, power in varying]


def _as_a_teacher_scales(factor: Exact) -> Exact:
    """7x − 18 is clear, but 7x − 17.96 is not as clear as x − 2.566."""
    coefficients = factor.coefficients() or [ONE]
    is_plain = all(value.is_whole and abs(value.evaluate({})) < 1000 for value in coefficients)
    return factor if is_plain or factor.symbols != {"x"} else factor / coefficients[-1]


def _factorised(function: Exact, factors: Sequence[tuple[Exact, int]]) -> Formula:
    constant = function / product(factor**power for factor, power in factors)
    brackets = [raised(Quantity(factor), power) for factor, power in factors]
    return times(Quantity(constant) if constant != 1 else None, *brackets)


def _solving_lines(x: Name, coefficients: list[Exact], root: Exact, order: Order) -> list[Line]:
    if order.sign(coefficients[-1]) == -1:
        coefficients = [-coefficient for coefficient in coefficients]
    constant, *middle, leading = coefficients
    degree = len(coefficients) - 1
    if degree == 1 and leading == 1:
        return []
    if degree == 1:
        return [
            Line((Quantity(leading * X), Quantity(-constant)), "move", root, FINE),
            Line((x, Quantity(-constant) / Quantity(leading)), "divide"),
        ]
    if not any(middle):
        power = Quantity(-constant / leading)
        return [Line((POSITION**degree, power), "divide", root), Line((x, Root(power, degree, root)), "root")]
    return _by_quadratic_formula(x, coefficients, root, order) if degree == 2 else []


def _by_quadratic_formula(x: Name, coefficients: list[Exact], root: Exact, order: Order) -> list[Line]:
    constant, linear, leading = coefficients
    # The slope at a root is plus or minus the root of the discriminant.
    slope = leading * root * 2 + linear
    sign = order.sign(slope)
    if not sign:
        return []
    a, b, c = _A.valued(leading), _B.valued(linear), _C.valued(constant)
    minus_b = Quantity(-linear, symbol=-_B)
    radical = Root(b**2 - 4 * a * c, 2, slope * sign)
    return [
        Line((Quantity(polynomial(coefficients)), number(0)), "move", root),
        Line((x, added([(1, minus_b), (sign, radical)]) / (2 * a)), "root"),
    ]


def evaluated(name: Name, function: Exact, at: Exact, value: Exact, order: Order) -> Derivation:
    """The function is shown with the position in the place of x, and then worked out."""
    if not function.varies:
        return Derivation((), Result(name, value))
    formula = substitution(function, at, name.role.dimension, order)
    lines = [Line((name, formula), "substitute")]
    if isinstance(formula, Sum):
        lines += adding_up(name, formula.terms)
    return Derivation(tuple(lines), Result(name, value))


def substitution(function: Exact, at: Exact, dimension: Dimension | None, order: Order) -> Formula:
    """A function of that dimension, with the position in the place of x."""
    if function.coefficients() is None:
        return Substituted(function, at)
    terms = []
    for coefficient, power_of_x in by_function_of_x(function):
        sign, size = order.magnitude(coefficient)
        power = len(power_of_x.coefficients() or [X]) - 1
        # A coefficient of 1 is not written, and the dimension of its term goes with it.
        x = Quantity(at, symbol=POSITION, unwritten=None if size == 1 else LENGTH)
        terms.append((sign, scaled_term(bare(size, per(dimension, LENGTH, power)), raised(x, power))))
    return added(terms)


def value_at(function: Result, x: Exact, value: Exact, order: Order) -> Derivation:
    """The same for a function that is a result, such as a segment's M."""
    return evaluated(function.name.at(x), function.value, x, value, order).using(function.name)


def raised(base: Formula, power: int) -> Formula | None:
    """None for the power 0, which is not written."""
    if not power:
        return None
    return base if power == 1 else base**power


def scaled_term(coefficient: Quantity, variable: Formula | None) -> Formula:
    """A coefficient of 1 is written only where it stands alone."""
    if variable is None:
        return coefficient
    return variable if coefficient.value == 1 else coefficient * variable
