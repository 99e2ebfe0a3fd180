"""Formulas, with their units, bracketed only where a reader needs it."""

from dataclasses import replace
from typing import Literal, NamedTuple

from ...algebra.exact import Exact, names_in
from ...algebra.order import Order
from ...algebra.units import ANGLE, LENGTH, SECOND_MOMENT
from ...algebra.vectors import Direction
from ...model.problem import Notation
from ...trace.drawing import Caption
from ...trace.equations import Equation, Interval, Result, Sense
from ...trace.formula import (
    PI_SIGN,
    POSITION,
    Alias,
    Applied,
    ArcTan,
    Formula,
    Integral,
    Macaulay,
    Name,
    Power,
    Product,
    Quantity,
    Ratio,
    Root,
    Substituted,
    Sum,
    Total,
    Trig,
    Typed,
)
from ...trace.rewriting import without_units
from .layout import (
    COMMA,
    EQUALS,
    GAP,
    INTEGRAL,
    LESS,
    NEGATIVE,
    NOUGHT,
    SIGMA,
    Fence,
    Math,
    Radical,
    Script,
    Signed,
    Stack,
    Token,
    equated,
    has,
    has_anywhere,
    is_rounded,
    is_token,
    nodes_in,
    raised,
    relation,
    summed,
    to_the_power,
)
from .numbers import Precision
from .products import product, quotient, starts_with_number
from .symbols import INVERSE_TANGENT, applied, symbol
from .values import ValueWriter

_ARROWS = {(0, 1): "↑", (0, -1): "↓", (1, 0): "→", (-1, 0): "←"}
_ARROWS |= {(1, 1): "↗", (-1, 1): "↖", (1, -1): "↘", (-1, -1): "↙"}
_X = symbol("x")
_MILLION = Token("mark", "×"), *raised((Token("number", "10"),), 6)
_SO = COMMA, GAP, Token("word", "so"), GAP
_STATES = {1: "T", -1: "C"}
_TURNS = {1: "↺", -1: "↻"}
# Past this denominator, 25wL²/648 says less to the eye than 0.0386wL².
_PLAINEST_DENOMINATOR = 24
# In digits. 14 − 2√5 is worth showing beside its decimal, and 352√33/3 − 672 is not.
_LONGEST_EXACT = 5


class StatedResult(NamedTuple):
    """Its value exactly and as a decimal, or one of these.

    `sense` is its true arrow. A negative one is given again before that, as a `magnitude`.
    """

    forms: list[Math]
    sense: Math = ()
    magnitude: Math = ()

    @property
    def math(self) -> Math:
        exact, *decimal = self.forms
        value = (*exact, relation(decimal[0]), *decimal[0]) if decimal else exact
        if self.magnitude:
            return *value, *_SO, *self.magnitude, *self.sense
        return *value, *self.sense

    @property
    def last_form(self) -> Math:
        """For a summary or an answer key."""
        return *(self.magnitude or self.forms[-1]), *self.sense


class Printer:
    """The working carries one digit more than answers, and any `extra_digits` that a line needs besides.

    Where the notation `has_decimals`, no value is written as a fraction or a surd.
    """

    def __init__(self, notation: Notation, order: Order, variable: Math = _X, extra_digits: int = 0) -> None:
        self.notation, self.order, self.variable, self.extra_digits = notation, order, variable, extra_digits
        self._quantities: dict[object, Math] = {}
        self._captions: dict[Caption, Math] = {}
        self._by_extra_digits = {extra_digits: self}
        digits, is_measured = notation.digits, notation.has_decimals
        form: Literal["decimal", "working"] = "decimal" if is_measured else "working"
        most_exact = digits if is_measured else digits + 1
        of_lengths = working = Precision(digits + 1 + extra_digits, form, keeps_units=True)
        if is_measured:
            # 14.0625 is rounded like its neighbours, but no datum is, and nor is a place.
            longest = max(of_lengths.digits, notation.longest_datum)
            working = replace(of_lengths, most_exact_digits=longest)
        self._lengths = ValueWriter(notation, order, of_lengths, variable)
        self.answer_precision = Precision(digits, "decimal", most_exact_digits=most_exact)
        self._working, self._decimal, self._exact, self._plotted, self._place = (
            ValueWriter(notation, order, precision, variable)
            for precision in (
                working,
                self.answer_precision,
                self.answer_precision if is_measured else replace(self.answer_precision, form="exact"),
                replace(self.answer_precision, form=form),
                Precision(digits, "decimal", most_exact_digits=digits + 2),
            )
        )

    def with_extra_digits(self, count: int) -> "Printer":
        if count not in self._by_extra_digits:
            finer = Printer(self.notation, self.order, self.variable, count)
            finer._by_extra_digits = self._by_extra_digits
            self._by_extra_digits[count] = finer
        return self._by_extra_digits[count]

    def formula(self, formula: Formula) -> Math:
        match formula:
            case Quantity():
                return (
                    symbol("π") if formula is PI_SIGN else self._quantity(formula, self._writer_of(formula))
                )
            case Name():
                return (*symbol(formula.letter, formula.subscript), *self._argument(formula))
            case Macaulay():
                return self._macaulay(formula)
            case Sum():
                return summed(
                    self._term(*term, is_first=index == 0) for index, term in enumerate(formula.terms)
                )
            case Product():
                return product(tuple(map(self._factor, formula.factors)))
            case Ratio():
                return quotient(self.formula(formula.top), self.formula(formula.bottom))
            case Power():
                return to_the_power(self.formula(formula.base), formula.exponent)
            case Root():
                return (Radical(self.formula(formula.radicand), formula.order),)
            case Trig():
                return applied(formula.function, self._working.angle(formula.degrees))
            case Substituted():
                place = (Fence(self.formula(Quantity(formula.at))),)
                return self._in_terms_of(place).formula(Quantity(formula.function))
            case ArcTan():
                return (INVERSE_TANGENT, Fence(self.formula(formula.ratio), "()"))
            case Integral():
                return self._integral(formula)
            case Total():
                return self._total(formula)
            case Alias():
                return self.formula(formula.shown)
            case Applied():
                return applied(formula.function, self.formula(formula.argument))
            case Typed():
                return (Token("text", formula.text),)

    def _writer_of(self, quantity: Quantity) -> ValueWriter:
        is_length = LENGTH in (quantity.dimension, quantity.unwritten)
        return self._lengths if is_length else self._working

    def precision_of(self, quantity: Quantity) -> Precision:
        """In the working."""
        return self._writer_of(quantity).precision

    def _in_terms_of(self, variable: Math) -> "Printer":
        return Printer(self.notation, self.order, variable, self.extra_digits)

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
            return [self.formula(quantity)]
        exact = self._quantity(quantity, self._exact)
        if value.symbols and (is_rounded(exact) or not _is_obscure(value)):
            return [exact]
        decimal = self._quantity(quantity, self._decimal)
        if exact == decimal:
            return [exact]
        if value.symbols:
            return [exact] if has_anywhere(decimal, "binary") else [exact, decimal]
        return [exact, decimal] if _is_short_and_exact(exact, value) else [decimal]

    def finer_forms(self, quantity: Quantity) -> list[Math]:
        """Every way in which the working has written values so far."""
        return [printer.formula(quantity) for printer in self._by_extra_digits.values()]

    def result(self, result: Result, *, is_answer: bool = True) -> StatedResult:
        """Without its name. One that is no answer is written as the later working will write it."""
        if form := _form_of(result):
            math, unit = self.formula(form), self.notation.units.name(result.name.dimension)
            if result.unit and result.unit.size == 1:
                unit = result.unit.name
            if not unit or result.value.symbols - {"x"}:
                return StatedResult([math])
            return StatedResult([_with_unit_name(math, unit)])

        def forms_of(quantity: Quantity) -> list[Math]:
            return self.forms(quantity) if is_answer else [self.formula(quantity)]

        sign = self.order.sign(result.value) if result.sense else None
        arrow = self.arrow(result.sense, sign) if sign else ()
        if arrow and sign == -1:
            magnitude = forms_of(replace(result.quantity, value=-result.value))[-1]
            return StatedResult(forms_of(result.quantity), arrow, magnitude)
        return StatedResult(forms_of(result.quantity), arrow)

    def arrow(self, sense: Sense, sign: int) -> Math:
        if isinstance(sense, str):
            return GAP, Token("mark", f"({_STATES[sign]})")
        if isinstance(sense, Direction):
            x, y = (self.order.sign(part * sign) for part in (sense.x, sense.y))
            glyph = None if x is None or y is None else _ARROWS[x, y]
        else:
            glyph = _TURNS[sense * sign] if sense else None
        return (GAP, Token("mark", glyph)) if glyph else ()

    def interval(self, interval: Interval) -> Math:
        start, end = (self.formula(Quantity(x, LENGTH)) for x in (interval.start, interval.end))
        return (*start, LESS, *symbol("x"), LESS, *end)

    def head(self, equation: Equation) -> Math:
        """Which sum it is, with its positive sense."""
        if equation.axis in ("share", "condition") and not equation.states:
            return ()
        sense = {"x": "→", "y": "↑", "moment": "↺"}.get(equation.axis)
        lead = (Token("mark", "+"), Token("mark", sense), GAP) if sense else ()
        return (*lead, *self.sum_of(equation), Token("mark", ":"))

    def sum_of(self, equation: Equation) -> Math:
        if equation.states:
            return equated(map(self.formula, equation.states))
        subject = symbol("M", equation.about) if equation.axis == "moment" else symbol("F", equation.axis)
        return (SIGMA, *subject, EQUALS, NOUGHT)

    def caption(self, caption: Caption) -> Math:
        math = self._captions.get(caption)
        if math is None:
            math = self._captions[caption] = self._caption(caption)
        return math

    def _caption(self, caption: Caption) -> Math:
        sides = [
            self.short(side) if caption.is_result and isinstance(side, Quantity) else self.formula(side)
            for side in caption.formulas
        ]
        math = (Token("letter", caption.name),) if caption.name else equated(sides)
        if caption.turn:
            math = (Token("mark", _TURNS[caption.turn]), GAP, *math)
        if caption.incline:
            math += (GAP, Token("mark", "∠"), *self._incline(caption.incline))
        if caption.state:
            math += (GAP, Token("word", _STATES[caption.state]))
        if caption.unit:
            math += (GAP, Fence((Token("unit", caption.unit),), "()"))
        return math

    def _incline(self, incline: tuple[Formula, ...]) -> Math:
        """An angle, or a run and a rise, which are written rise:run."""
        if len(incline) == 1:
            return self.formula(incline[0])
        run, rise = incline
        return (*self.formula(rise), Token("mark", ":"), *self.formula(run))

    def _macaulay(self, bracket: Macaulay) -> Math:
        inside = POSITION - Quantity(bracket.start) if bracket.start else POSITION
        return (Script(Fence(self.formula(inside), "⟨⟩"), above=(Token("number", str(bracket.power)),)),)

    def _factor(self, factor: Formula) -> Math:
        """0.6(17)², where a power that stands alone is 17²."""
        if not isinstance(factor, Power):
            return self.formula(factor)
        base = self.formula(factor.base)
        return to_the_power((Fence(base),) if starts_with_number(base) else base, factor.exponent)

    def _argument(self, name: Name) -> Math:
        if name.argument is None:
            return ()
        if not name.side:
            return (Fence(self.formula(name.argument), "()"),)
        position = self.formula(without_units(name.argument))
        side = (Token("mark", "+" if name.side > 0 else "−"),)
        if isinstance(position[-1], Token) and not has(position[:-1], "binary"):
            return (Fence((*position[:-1], Script(position[-1], above=side)), "()"),)
        return (Fence((Script(Fence(position), above=side),), "()"),)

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
            math = _in_millions(value, writer) or math
        return _with_unit_name(math, unit)

    def _term(self, sign: int, term: Formula, *, is_first: bool) -> Signed:
        """4 − (−2) shows a substitution, but −(−P sin θ) shows nothing."""
        math = self.formula(term)
        if sign < 0 and is_first and isinstance(term, Power) and starts_with_number(math):
            # −14² could be mistaken for (−14)².
            return sign, raised((Fence(self.formula(term.base)),), term.exponent)
        if (
            math[0] == NEGATIVE
            and isinstance(term, Quantity)
            and term.value.symbols
            and not has(math, "binary")
        ):
            return -sign, math[1:]
        match math:
            case (Stack(top, bottom),) if sign > 0 and top[0] == NEGATIVE and not has(top, "binary"):
                return -1, (Stack(top[1:], bottom),)
        return sign, math

    def _total(self, total: Total) -> Math:
        term = self.formula(total.term)
        term = (Fence(term),) if has(term, "sign", "binary") else term
        if total.is_integral:
            return INTEGRAL, GAP, *term, GAP, *symbol("d"), *_X
        return SIGMA, *term

    def _integral(self, integral: Integral) -> Math:
        inner = self if integral.variable == "x" else self._in_terms_of(symbol(integral.variable))
        limits = [self.formula(Quantity(x)) for x in (integral.start, integral.end)]
        if integral.evaluated:
            return (Script(Fence(inner.formula(Quantity(integral.primitive)), "[]"), *limits),)
        body = inner.formula(integral.integrand)
        body = (Fence(body),) if has(body, "sign", "binary") else body
        return (
            Script(INTEGRAL, *limits),
            GAP,
            *body,
            GAP,
            *symbol("d"),
            *symbol(integral.variable),
        )


def _with_unit_name(math: Math, unit: str) -> Math:
    is_compound = has(math, "binary", "function")
    return (*((Fence(math),) if is_compound else math), Token("unit", unit))


def _form_of(result: Result) -> Formula | None:
    if result.over and result.value.varies and not result.form:
        return Quantity(result.value * result.over) / Quantity(result.over)
    return result.form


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


def _in_millions(value: Exact, writer: ValueWriter) -> Math | None:
    millions = writer.write(value / 10**6)
    is_one_number = millions[:-1] in ((), (NEGATIVE,)) and is_token(millions[-1], "number", "rounded")
    return (*millions, *_MILLION) if is_one_number else None
