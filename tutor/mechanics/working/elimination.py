"""Solving linear equations as a teacher does, recording every line."""

from collections.abc import Iterable, Sequence

from ...algebra.exact import ONE, ZERO, Exact
from ...algebra.order import Order
from ...algebra.units import FORCE, MOMENT, NUMBER, Dimension
from ...errors import SelfCheckError
from ...trace.body import Action, Couple
from ...trace.equations import FINE, FINEST, Amount, Derivation, Equation, Line, Result, Sense, Term
from ...trace.formula import Formula, Name, Product, Quantity, Ratio, added, number, times, value_of
from ...trace.steps import Solve
from .arithmetic import adding_up
from .reasons import Solved

# Coefficients by unknown; None stands for the constant.
Linear = dict[Name | None, Exact]
Signed = tuple[int, Formula]


def _unknowns(form: Linear) -> list[Name]:
    return [name for name, coefficient in form.items() if name and coefficient]


def _combined(parts: Iterable[tuple[Exact, Linear]]) -> Linear:
    result: Linear = {}
    for factor, form in parts:
        for name, coefficient in form.items():
            result[name] = result.get(name, ZERO) + factor * coefficient
    return result


def sense_of(action: Action | Amount) -> Sense:
    if isinstance(action, Amount):
        return None
    return (
        action.turn
        if isinstance(action, Couple)
        else "tension"
        if action.role == "member"
        else action.direction
    )


def _per(dimension: Dimension | None, name: Name | None) -> Dimension:
    """That of a name's coefficient. Where the whole has none, its working goes without units."""
    return NUMBER if dimension is None else dimension.times(name.dimension, -1) if name else dimension


class Solver:
    """Remembers what it has found, so that equations can be given to it a few at a time."""

    def __init__(self, order: Order) -> None:
        self.order = order
        self.actions: dict[Name, Action | Amount] = {}
        self.found: dict[Name, Linear] = {}
        self.as_written: dict[Name, Linear] = {}
        self.derivations: list[Derivation] = []
        self._weights: dict[Term, Exact] = {}

    def solve(self, equations: Sequence[Equation]) -> list[Derivation]:
        """Takes an equation with one unknown wherever there is one, and otherwise substitutes."""
        self.derivations = []
        forms = {equation: self.linear(equation.terms) for equation in equations}
        counts = {equation: len(_unknowns(form)) for equation, form in forms.items()}
        while forms:
            equation = min(forms, key=counts.__getitem__)
            self.actions |= {
                t.action.size: t.action for t in equation.terms if isinstance(t.action.size, Name)
            }
            unknown = self.use(equation, forms.pop(equation))
            for other in [each for each, form in forms.items() if unknown in form]:
                forms[other] = self.linear(other.terms)
                counts[other] = len(_unknowns(forms[other]))
        return self.derivations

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

    def linear(self, terms: Iterable[Term]) -> Linear:
        return _combined((self.weight(term), self.form_of(term.action.size)) for term in terms)

    def weight(self, term: Term) -> Exact:
        if term not in self._weights:
            self._weights[term] = value_of(term.with_size(number(term.sign)), {})
        return self._weights[term]

    def form_of(self, size: Formula) -> Linear:
        if isinstance(size, Name):
            return self.found.get(size, {size: ONE})
        return {None: value_of(size, {})}

    def use(self, equation: Equation, form: Linear) -> Name:
        unknowns = _unknowns(form)
        if not unknowns:
            raise SelfCheckError("the equations of equilibrium are not independent")
        # Dividing by 1 keeps fractions out of the working for as long as possible.
        unknown = next((name for name in unknowns if form[name] in (1, -1)), unknowns[0])
        solution = {
            name: -each / form[unknown] for name, each in form.items() if name is not unknown and each
        }
        lines = self.lines(equation, unknown, form, solution)
        self.found |= {
            name: _combined(
                (each, solution if other is unknown else {other: ONE}) for other, each in known.items()
            )
            for name, known in self.found.items()
            if unknown in known
        } | {unknown: solution}
        if len(unknowns) > 1:
            self.as_written[unknown] = solution
        self.derivations.append(Derivation(tuple(lines), self.result(unknown), equation))
        self.substitute_back()
        return unknown

    def result(self, name: Name) -> Result | None:
        if _unknowns(self.found[name]):
            return None
        return Result(name, self.found[name].get(None, ZERO), sense_of(self.actions[name]))

    def substitute_back(self) -> None:
        for name in reversed(list(self.as_written)):
            if result := self.result(name):
                terms = self.written(self.as_written.pop(name), self.dimension_of(name), with_values=True)
                self.derivations.append(Derivation((Line((name, added(terms)), "substitute"),), result))

    def dimension_of(self, name: Name) -> Dimension | None:
        return None if isinstance(self.actions[name], Amount) else name.dimension

    def lines(self, equation: Equation, unknown: Name, form: Linear, solution: Linear) -> list[Line]:
        dimension = {"moment": MOMENT, "condition": None}.get(equation.axis, FORCE)
        lines = []
        if any(term.action.size in self.found for term in equation.terms):
            terms = [(term.sign, term.with_size(self.value_for(term.action.size))) for term in equation.terms]
            lines.append(Line((added(terms), number(0)), "substitute"))
        expanded = [part for term in equation.terms for part in self.written(self.linear([term]), dimension)]
        is_tangled = any(
            name is not term.action.size for term in equation.terms for name in _unknowns(self.linear([term]))
        )
        if is_tangled or any(self.is_product(term) for term in equation.terms):
            lines.append(Line((added(expanded), number(0)), "multiply"))
        sign, coefficient = self.order.magnitude(form[unknown])
        if coefficient == 1 and dimension is not None:
            # An arm of 1 m is divided out as the terms are moved.
            dimension = unknown.dimension
        apart = [self.linear([term]) for term in equation.terms if term.action.size is not unknown]
        collected = [{name: each for name, each in form.items() if name is not unknown}]
        loose, together = (
            [(-sign * s, part) for other in others for s, part in self.written(other, dimension)]
            for others in (apart, collected)
        )
        is_plain = not is_tangled and not _unknowns(solution)
        divisor = Quantity(coefficient, _per(dimension, unknown))
        if coefficient == 1:
            lines.append(Line((unknown, added(together if is_tangled else loose)), "move"))
            return [*lines, *(adding_up(unknown, loose, _per(dimension, None)) if is_plain else ())]
        subject, moved = _scaled(unknown, divisor), added(together)
        if is_plain and len(loose) > 1:
            lines += [
                Line((subject, added(loose)), "move", depth=FINE),
                *adding_up(subject, loose, _per(dimension, None)),
            ]
        lines.append(Line((subject, moved), "collect" if is_plain and len(loose) > 1 else "move"))
        if is_plain and solution:
            lines.append(Line((Ratio(subject, divisor), Ratio(moved, divisor)), "divide", depth=FINEST))
        if _unknowns(solution):
            lines.append(Line((unknown, added(self.written(solution, self.dimension_of(unknown)))), "divide"))
        elif solution:
            lines.append(Line((unknown, Ratio(moved, divisor)), "divide"))
        return lines

    def is_product(self, term: Term) -> bool:
        """Whether there is something to multiply out."""
        factors = (term.component is not None) + (term.arm is not None)
        return factors > (1 if _unknowns(self.linear([term])) else 0)

    def value_for(self, size: Formula) -> Formula:
        if isinstance(size, Name) and size in self.found:
            return added(self.written(self.found[size], self.dimension_of(size)))
        return size

    def written(self, form: Linear, dimension: Dimension | None, with_values: bool = False) -> list[Signed]:
        """A linear form's terms, the constant first."""
        terms: list[Signed] = []
        for name in sorted(form, key=lambda name: name is not None):
            sign, size = self.order.magnitude(form[name])
            if size and name is None:
                terms.append((sign, Quantity(size, _per(dimension, None))))
            elif size and name:
                factor = Quantity(size, _per(dimension, name))
                terms.append((sign, _scaled(self.value_for(name) if with_values else name, factor)))
        return terms


def _scaled(unknown: Formula, factor: Quantity) -> Formula:
    """R(3 m) as in a moment sum, but 0.8R."""
    if any(factor.dimension):
        return times(unknown, factor)
    return unknown if factor.value == 1 else Product((factor, unknown))
