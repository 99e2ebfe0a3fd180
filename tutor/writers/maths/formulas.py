"""Formulas, with their units, bracketed only where a reader needs it."""

from dataclasses import replace

from ...algebra.order import Order
from ...algebra.units import LENGTH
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
    angle,
)
from ...trace.rewriting import without_units
from .layout import (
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
    raised,
    summed,
    to_the_power,
)
from .products import product, quotient, starts_with_number
from .quantities import QuantityPrinter, with_unit_name
from .stated_result import StatedResult
from .symbols import INVERSE_TANGENT, applied, symbol

_ARROWS = {(0, 1): "↑", (0, -1): "↓", (1, 0): "→", (-1, 0): "←"}
_ARROWS |= {(1, 1): "↗", (-1, 1): "↖", (1, -1): "↘", (-1, -1): "↙"}
_X = symbol("x")
_STATES = {1: "T", -1: "C"}
_TURNS = {1: "↺", -1: "↻"}


class Printer(QuantityPrinter):
    def __init__(self, notation: Notation, order: Order, variable: Math = _X, extra_digits: int = 0) -> None:
        super().__init__(notation, order, variable, extra_digits)
        self._captions: dict[Caption, Math] = {}
        self._by_extra_digits = {extra_digits: self}

    def with_extra_digits(self, count: int) -> "Printer":
        if count not in self._by_extra_digits:
            finer = Printer(self.notation, self.order, self.variable, count)
            finer._by_extra_digits = self._by_extra_digits
            self._by_extra_digits[count] = finer
        return self._by_extra_digits[count]

    def formula(self, formula: Formula) -> Math:
        match formula:
            case Quantity():
                return symbol("π") if formula is PI_SIGN else self.in_working(formula)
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
                return applied(formula.function, self.in_working(angle(formula.degrees)))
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

    def _in_terms_of(self, variable: Math) -> "Printer":
        return Printer(self.notation, self.order, variable, self.extra_digits)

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
            return StatedResult([with_unit_name(math, unit)])

        def forms_of(quantity: Quantity) -> list[Math]:
            return (
                self.forms(quantity)
                if is_answer and not result.keeps_its_digits
                else [self.formula(quantity)]
            )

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
        if caption.words:
            words = [part for word in caption.words.split() for part in (GAP, Token("word", word))]
            math = (*words[1:], *((GAP, *math) if math else ()))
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


def _form_of(result: Result) -> Formula | None:
    if result.over and result.value.varies and not result.form:
        return Quantity(result.value * result.over) / Quantity(result.over)
    return result.form
