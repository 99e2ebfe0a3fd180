"""Solving linear equations as a teacher does, recording every line."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.order import Order
from ...algebra.units import FORCE, MOMENT, NUMBER, Dimension
from ...errors import SelfCheckError
from ...trace.body import Action, Couple
from ...trace.equations import FINE, FINEST, Amount, Derivation, Equation, Line, Result, Sense, Term
from ...trace.formula import Formula, Name, Quantity, added, number, times, value_of
from ...trace.steps import Solve
from .arithmetic import Signed, adding_up
from .reasons import Solved
from .symbols import multiple_of, per

# Coefficients by unknown; None stands for the constant.
Linear = dict[Name | None, Exact]


def sense_of(action: Action | Amount) -> Sense:
    """What a positive value of its size stands for."""
    if isinstance(action, Amount):
        return None
    if isinstance(action, Couple):
        return action.turn
    return "tension" if action.role == "member" else action.direction


class Solver:
    """Remembers what it has found, so that equations can be given to it a few at a time.

    `found` has each unknown that has been eliminated, in terms of those that have not.
    """

    def __init__(self, order: Order) -> None:
        self.order = order
        self.actions: dict[Name, Action | Amount] = {}
        self.found: dict[Name, Linear] = {}
        self._awaiting_values: dict[Name, Linear] = {}
        self._weights: dict[Term, Exact] = {}

    def solve(self, equations: Sequence[Equation]) -> list[Derivation]:
        """Takes an equation with one unknown wherever there is one, and otherwise substitutes."""
        derivations = []
        forms = {equation: self._linear(equation.terms) for equation in equations}
        while forms:
            derivations += self._solve_fewest(forms)
        return derivations

    def _solve_fewest(self, forms: dict[Equation, Linear]) -> list[Derivation]:
        """Takes equations out of `forms` until no unknown is left open: one, or a simultaneous system."""
        continues_a_system = bool(self._awaiting_values)
        derivations: list[Derivation] = []
        before = dict(forms) if min(map(_count, forms.values())) > 1 else {}
        while forms and (self._awaiting_values or not derivations):
            equation = min(forms, key=lambda equation: _count(forms[equation]))
            form = forms.pop(equation)
            unknown = _pivot(form)
            derivations.append(self._eliminate(unknown, equation, form))
            derivations += self._substitute_back()
            for other in forms:
                if unknown in forms[other]:
                    forms[other] = self._linear(other.terms)
        if not before or continues_a_system or self._awaiting_values:
            return derivations
        order = list(dict.fromkeys(name for form in before.values() for name in _unknowns(form)))
        return [
            replace(one, lines=(self._set_out(one.source, before[one.source], order), *one.lines))
            if one.source
            else one
            for one in derivations
        ]

    def _set_out(self, equation: Equation, form: Linear, order: Sequence[Name]) -> Line:
        """The unknowns on the left, in one order for the whole system, and a number on the right."""
        dimension = _dimension_of_terms(equation)
        left: Linear = {name: form[name] for name in order if form.get(name)}
        sign, _ = self.order.magnitude(next(iter(left.values())))
        left = {name: coefficient * sign for name, coefficient in left.items()}
        right = self._moved_across([{None: form.get(None, ZERO)}], sign, dimension)
        return Line((added(self._written(left, dimension)), added(right)), "system")

    def step(self, reason: Solved, equations: Sequence[Equation], *, is_answer: bool = False) -> Solve:
        derivations = tuple(self.solve(equations))
        found = [derivation.result.name for derivation in derivations if derivation.result]
        reason = reason.with_facts(
            equations=equations,
            unknowns=reason.unknowns or found,
            is_simultaneous=len(found) < len(derivations),
        )
        return Solve(reason, derivations, is_answer=is_answer)

    @property
    def values(self) -> dict[Name, Exact]:
        return {name: form.get(None, ZERO) for name, form in self.found.items() if not _unknowns(form)}

    def _linear(self, terms: Iterable[Term]) -> Linear:
        return _combined((self._weight(term), self._form_of(term.action.size)) for term in terms)

    def _weight(self, term: Term) -> Exact:
        if term not in self._weights:
            self._weights[term] = value_of(term.with_size(number(term.sign)), {})
        return self._weights[term]

    def _form_of(self, size: Formula) -> Linear:
        if isinstance(size, Name):
            return self.found.get(size, {size: ONE})
        return {None: value_of(size, {})}

    def _eliminate(self, unknown: Name, equation: Equation, form: Linear) -> Derivation:
        for term in equation.terms:
            if isinstance(term.action.size, Name):
                self.actions[term.action.size] = term.action
        solution = {
            name: -coefficient / form[unknown]
            for name, coefficient in form.items()
            if name is not unknown and coefficient
        }
        lines = self._lines(equation, unknown, form, solution)
        for name, earlier in self.found.items():
            if unknown in earlier:
                self.found[name] = _put_into(earlier, unknown, solution)
        self.found[unknown] = solution
        if _unknowns(solution):
            self._awaiting_values[unknown] = solution
        return Derivation(tuple(lines), self._result(unknown), equation)

    def _result(self, name: Name) -> Result | None:
        if _unknowns(self.found[name]):
            return None
        return Result(name, self.found[name].get(None, ZERO), sense_of(self.actions[name]))

    def _substitute_back(self) -> list[Derivation]:
        derivations = []
        for name in reversed(list(self._awaiting_values)):
            if result := self._result(name):
                solution = self._awaiting_values.pop(name)
                terms = self._written(solution, self._dimension_of(name), with_values=True)
                line = Line((name, added(terms)), "substitute")
                is_of_condition = self._dimension_of(name) is None
                derivations.append(Derivation((line,), result, drops_unit_factors=is_of_condition))
        return derivations

    def _lines(self, equation: Equation, unknown: Name, form: Linear, solution: Linear) -> list[Line]:
        dimension = _dimension_of_terms(equation)
        terms = [(term, self._linear([term])) for term in equation.terms]
        lines = self._substitution(equation) + self._multiplying_out(terms, dimension)

        sign, coefficient = self.order.magnitude(form[unknown])
        if coefficient == 1 and dimension is not None:
            # An arm of 1 m is divided out as the terms are moved.
            dimension = unknown.dimension
        collected = {name: factor for name, factor in form.items() if name is not unknown}
        brings_unknowns = _brings_unknowns(terms)
        others = [own for term, own in terms if term.action.size is not unknown]
        moved = _Moved(
            unknown,
            Quantity(coefficient, _unit_of_coefficient(dimension, unknown)),
            terms=self._moved_across([collected] if brings_unknowns else others, sign, dimension),
            collected=added(self._moved_across([collected], sign, dimension)),
            dimension=dimension or NUMBER,
            is_arithmetic=not brings_unknowns and not _unknowns(solution),
        )
        lines += _moving_lines(moved)
        if coefficient != 1 and solution:
            lines += self._dividing_lines(moved, solution)
        return lines

    def _substitution(self, equation: Equation) -> list[Line]:
        if not any(term.action.size in self.found for term in equation.terms):
            return []
        terms = [(term.sign, term.with_size(self._value_for(term.action.size))) for term in equation.terms]
        return [Line((added(terms), number(0)), "substitute")]

    def _multiplying_out(
        self, terms: Sequence[tuple[Term, Linear]], dimension: Dimension | None
    ) -> list[Line]:
        if not (_brings_unknowns(terms) or any(_is_product(term, form) for term, form in terms)):
            return []
        expanded = added(part for _, form in terms for part in self._written(form, dimension))
        return [Line((expanded, number(0)), "multiply")]

    def _moved_across(self, forms: Iterable[Linear], sign: int, dimension: Dimension | None) -> list[Signed]:
        """To the other side from an unknown that has this sign."""
        return [
            (-sign * own_sign, term) for form in forms for own_sign, term in self._written(form, dimension)
        ]

    def _dividing_lines(self, moved: "_Moved", solution: Linear) -> list[Line]:
        unknown, divisor = moved.unknown, moved.coefficient
        if _unknowns(solution):
            return [Line((unknown, added(self._written(solution, self._dimension_of(unknown)))), "divide")]
        quotient = moved.collected / divisor
        lines = []
        if moved.is_arithmetic:
            lines.append(Line((_scaled(unknown, divisor) / divisor, quotient), "divide", depth=FINEST))
        return [*lines, Line((unknown, quotient), "divide")]

    def _dimension_of(self, name: Name) -> Dimension | None:
        return None if isinstance(self.actions[name], Amount) else name.dimension

    def _value_for(self, size: Formula) -> Formula:
        if not isinstance(size, Name) or size not in self.found:
            return size
        form, dimension = self.found[size], self._dimension_of(size)
        if _unknowns(form):
            return added(self._written(form, dimension))
        sign, value = self.order.magnitude(form.get(None, ZERO))
        unit = dimension if dimension and value else NUMBER
        return added([(sign, Quantity(value, unit, symbol=multiple_of(size, sign)))])

    def _written(
        self, form: Linear, dimension: Dimension | None, *, with_values: bool = False
    ) -> list[Signed]:
        """A linear form's terms, the constant first."""
        terms: list[Signed] = []
        for name in sorted(form, key=lambda name: name is not None):
            sign, size = self.order.magnitude(form[name])
            if size and name is None:
                terms.append((sign, Quantity(size, dimension or NUMBER)))
            elif size and name:
                factor = Quantity(size, _unit_of_coefficient(dimension, name))
                terms.append((sign, _scaled(self._value_for(name) if with_values else name, factor)))
        return terms


class _Moved(NamedTuple):
    """coefficient · unknown = the other `terms`. It `is_arithmetic` if they are all numbers."""

    unknown: Name
    coefficient: Quantity
    terms: list[Signed]
    collected: Formula
    dimension: Dimension
    is_arithmetic: bool


def _moving_lines(moved: _Moved) -> list[Line]:
    if moved.coefficient.value == 1:
        lines = [Line((moved.unknown, added(moved.terms)), "move")]
        if moved.is_arithmetic:
            lines += adding_up(moved.unknown, moved.terms, moved.dimension)
        return lines
    subject = _scaled(moved.unknown, moved.coefficient)
    if not moved.is_arithmetic or len(moved.terms) < 2:
        return [Line((subject, moved.collected), "move")]
    return [
        Line((subject, added(moved.terms)), "move", depth=FINE),
        *adding_up(subject, moved.terms, moved.dimension),
        Line((subject, moved.collected), "collect"),
    ]


def _unknowns(form: Linear) -> list[Name]:
    return [name for name, coefficient in form.items() if name and coefficient]


def _count(form: Linear) -> int:
    return len(_unknowns(form))


def _pivot(form: Linear) -> Name:
    """The unknown to solve for. Dividing by 1 keeps fractions out of the working for as long as possible."""
    unknowns = _unknowns(form)
    if not unknowns:
        raise SelfCheckError("the equations of equilibrium are not independent")
    return next((name for name in unknowns if form[name] in (1, -1)), unknowns[0])


def _combined(parts: Iterable[tuple[Exact, Linear]]) -> Linear:
    result: Linear = {}
    for factor, form in parts:
        for name, coefficient in form.items():
            result[name] = result.get(name, ZERO) + factor * coefficient
    return result


def _put_into(form: Linear, unknown: Name, solution: Linear) -> Linear:
    return _combined((factor, solution if name is unknown else {name: ONE}) for name, factor in form.items())


def _brings_unknowns(terms: Iterable[tuple[Term, Linear]]) -> bool:
    """Whether an unknown that was eliminated brings in others, in terms of which it was written."""
    return any(name is not term.action.size for term, form in terms for name in _unknowns(form))


def _is_product(term: Term, form: Linear) -> bool:
    """Whether it has two known factors to multiply together."""
    has_component, has_arm = term.component is not None, term.arm is not None
    return (has_component and has_arm) if _unknowns(form) else (has_component or has_arm)


def _dimension_of_terms(equation: Equation) -> Dimension | None:
    """None for a condition, whose working goes without units."""
    if equation.axis == "condition":
        return None
    return MOMENT if equation.axis == "moment" else FORCE


def _unit_of_coefficient(dimension: Dimension | None, name: Name) -> Dimension:
    return per(dimension, name.dimension) or NUMBER


def _scaled(unknown: Formula, factor: Quantity) -> Formula:
    """R(3 m) as in a moment sum, but 0.8R."""
    if any(factor.dimension):
        return times(unknown, factor)
    return unknown if factor.value == 1 else factor * unknown
