"""Values with their units, to the digits of an answer or of the working."""

from dataclasses import replace
from functools import partial
from typing import Literal

from ...algebra.exact import Exact, names_in
from ...algebra.order import Order
from ...algebra.units import ANGLE, LENGTH, SECOND_MOMENT, Dimension
from ...model.problem import Notation
from ...trace.formula import (
    Quantity,
)
from .layout import (
    NEGATIVE,
    Fence,
    Math,
    Radical,
    Token,
    has,
    has_anywhere,
    is_rounded,
    is_token,
    nodes_in,
    raised,
)
from .numbers import Precision
from .values import ValueWriter

# Past this denominator, 25wL²/648 says less to the eye than 0.0386wL².
_PLAINEST_DENOMINATOR = 24
# In digits. 14 − 2√5 is worth showing beside its decimal, and 352√33/3 − 672 is not.
_LONGEST_EXACT = 5


class QuantityPrinter:
    """The working carries one digit more than answers, and any `extra_digits` that a line needs besides.

    Where the notation `has_decimals`, no value is written as a fraction or a surd.
    """

    def __init__(self, notation: Notation, order: Order, variable: Math, extra_digits: int) -> None:
        self.notation, self.order, self.variable, self.extra_digits = notation, order, variable, extra_digits
        self._quantities: dict[object, Math] = {}
        writer = partial(ValueWriter, notation, order, variable=variable)
        digits, is_measured = notation.digits, notation.has_decimals
        form: Literal["decimal", "working"] = "decimal" if is_measured else "working"
        working = Precision(digits + 1 + extra_digits, form, keeps_units=True)
        answer = Precision(digits, "decimal", most_exact_digits=digits if is_measured else digits + 1)
        self.answer_precision = answer
        self._lengths = self._working = writer(working)
        self._decimal, self._exact = writer(answer), writer(replace(answer, form="exact"))
        self._plotted = writer(replace(answer, form=form))
        self._place = writer(replace(answer, most_exact_digits=digits + 2))
        if is_measured:
            self._exact = self._decimal
            # 14.0625 is rounded like its neighbours, but no datum is, and nor is a length.
            longest = max(working.digits, notation.longest_datum)
            self._working = writer(replace(working, most_exact_digits=longest))

    def in_working(self, quantity: Quantity) -> Math:
        return self._quantity(quantity, self._writer_of(quantity))

    def _writer_of(self, quantity: Quantity) -> ValueWriter:
        is_length = LENGTH in (quantity.dimension, quantity.unwritten)
        return self._lengths if is_length else self._working

    def precision_of(self, quantity: Quantity) -> Precision:
        """In the working."""
        return self._writer_of(quantity).precision

    def short(self, quantity: Quantity) -> Math:
        """One form of a result, for a table or a diagram. A place that was given keeps its digits."""
        if quantity.value.symbols:
            return self._quantity(quantity, self._plotted)
        is_place = quantity.dimension == LENGTH and not quantity.unit
        return self._quantity(quantity, self._place if is_place else self._decimal)

    def forms(self, quantity: Quantity) -> list[Math]:
        """An answer exactly, and then as a decimal where that says more."""
        value = quantity.value
        if value.varies:
            return [self.in_working(quantity)]
        exact = self._quantity(quantity, self._exact)
        if value.symbols and (is_rounded(exact) or not _is_obscure(value)):
            return [exact]
        decimal = self._quantity(quantity, self._decimal)
        if exact == decimal:
            return [exact]
        if value.symbols:
            return [exact] if has_anywhere(decimal, "binary") else [exact, decimal]
        return [exact, decimal] if _is_short_and_exact(exact, value) else [decimal]

    def _quantity(self, quantity: Quantity, writer: ValueWriter) -> Math:
        key = quantity.value, quantity.dimension, quantity.unit, writer
        math = self._quantities.get(key)
        if math is None:
            math = self._quantities[key] = self._with_unit(quantity, writer)
        return math

    def _with_unit(self, quantity: Quantity, writer: ValueWriter) -> Math:
        value: Exact = quantity.value
        if quantity.dimension == ANGLE:
            return writer.angle(value)
        unit = self.notation.units.name(quantity.dimension)
        if quantity.unit and not value.symbols - {"x"}:
            value, unit = value / quantity.unit.size, quantity.unit.name
        math = writer.write(value)
        # A symbol carries its own unit.
        if not unit or not value or value.symbols - {"x"}:
            return math
        runs_large = quantity.dimension == SECOND_MOMENT or (quantity.unit and quantity.dimension.force > 0)
        if not value.varies and abs(self.order.size(value)) >= (10**6 if runs_large else 10**7):
            # A deflection times EI, in N·mm³, runs larger still.
            is_vast = quantity.dimension == Dimension(1, 3) and abs(self.order.size(value)) >= 10**11
            math = _in_power_of_ten(value, 12 if is_vast else 6, writer) or math
        return with_unit_name(math, unit)


def with_unit_name(math: Math, unit: str) -> Math:
    is_compound = has(math, "binary", "function")
    return (*((Fence(math),) if is_compound else math), Token("unit", unit))


def _is_obscure(value: Exact) -> bool:
    """Whether a value in symbols hides its size behind a surd, π or a long fraction."""
    (number, _), *others = value.terms()
    is_long = not others and number.denominator > _PLAINEST_DENOMINATOR and abs(number.numerator) > 1
    return is_long or not all(map(names_in, value.atoms))


def _is_short_and_exact(exact: Math, value: Exact) -> bool:
    nodes = list(nodes_in(exact))
    digit_count = sum(len(node.text) for node in nodes if isinstance(node, Token) and node.kind == "number")
    root_count = sum(isinstance(node, Radical) for node in nodes)
    has_sum_below = len(list(value.denominator.terms())) > 1
    return not is_rounded(exact) and digit_count <= _LONGEST_EXACT and root_count < 2 and not has_sum_below


def _in_power_of_ten(value: Exact, power: int, writer: ValueWriter) -> Math | None:
    figures = writer.write(value / 10**power)
    is_one_number = figures[:-1] in ((), (NEGATIVE,)) and is_token(figures[-1], "number", "rounded")
    return (*figures, Token("mark", "×"), *raised((Token("number", "10"),), power)) if is_one_number else None
