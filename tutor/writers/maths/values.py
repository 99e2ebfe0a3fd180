"""An exact value in the order a teacher writes it: 5wL/18, P(L − a)/L, −5x² + 110x − 245."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from math import prod

import sympy

from ...algebra.exact import PI, POSITION, ZERO, Exact, Powers, monomial, names_in, total
from ...algebra.like_terms import by_function_of_x
from ...algebra.order import Order
from ...algebra.rounding import is_short_fraction
from ...algebra.work_budget import spend
from ...model.problem import Notation
from .forms import factors_of, in_decimals, is_more_than_a_plain_multiple, is_tidy
from .layout import (
    DEGREES,
    NOUGHT,
    ONE,
    SLASH,
    Fence,
    Math,
    Radical,
    Script,
    Signed,
    Stack,
    Token,
    has,
    has_anywhere,
    is_token,
    raised,
    summed,
    to_the_power,
    unfenced,
)
from .numbers import Precision, number_parts
from .symbols import INVERSE_TANGENT, applied, named_symbol, symbol
from .terms import VARIABLE, Term, atom_order, is_square_root, positive_first, sorted_terms

_ROOT_OF_X = sympy.sqrt(POSITION)
# Those that integration brings.
_FAMILIAR_DIVISORS = {3, 6, 12, 24, 120}


class ValueWriter:
    """`variable` is what is written for x."""

    def __init__(self, notation: Notation, order: Order, precision: Precision, variable: Math) -> None:
        self.notation, self.order, self.precision, self.variable = notation, order, precision, variable
        self._written: dict[Exact, Math] = {}
        self._atoms: dict[sympy.Expr, Math] = {}

    def write(self, value: Exact) -> Math:
        if value not in self._written:
            spend(0 if value.is_whole else 150 * len(list(value.terms())))
            self._written[value] = summed(self._terms(value)) if value else (NOUGHT,)
        return self._written[value]

    def _terms(self, value: Exact) -> list[Signed]:
        if (number := value.rational) is not None:
            return [self._signed(Term(number))]
        has_symbols = bool(value.symbols - {"x"})
        if self._reads_better_in_decimals(value):
            value = in_decimals(value)
        if value.denominator.varies:
            return [(1, (self._fraction_in_x(value),))]
        groups = [self._multiples(coefficient, function) for coefficient, function in by_function_of_x(value)]
        (first_sign, _), (last_sign, _) = groups[0][0], groups[-1][0]
        if has_symbols and first_sign < 0 < last_sign:
            groups.reverse()
        return [term for group in groups for term in group]

    def _reads_better_in_decimals(self, value: Exact) -> bool:
        if self.precision.form == "decimal" or not is_tidy(value):
            return True
        if self.precision.form == "exact":
            return False
        has_surds = any(not names_in(atom) and atom is not sympy.pi for atom in value.atoms)
        if value.symbols - {"x"} or self.notation.symbols:
            return has_surds and not is_tidy(value, most_like_terms=1)
        return has_surds or (not value.varies and is_more_than_a_plain_multiple(value))

    def _fraction_in_x(self, value: Exact) -> Stack:
        """Over a root alone, where that leaves a polynomial on top."""
        for atom in value.atoms:
            if atom.is_Pow and "x" in names_in(atom):
                root = Exact.atom(atom)
                top = value * root
                if top.coefficients() is not None:
                    return Stack(self.write(top), self.write(root))
        return Stack(self.write(value.numerator), self.write(value.denominator))

    def _multiples(self, coefficient: Exact, function: Exact) -> list[Signed]:
        """A coefficient of several terms is bracketed before its function of x."""
        ((_, powers),) = function.terms()
        parts = self._constant(coefficient)
        if powers and len(parts) > 1:
            sign = -1 if all(part.number < 0 for part in parts) else 1
            parts = [Term(Fraction(sign), sums=((self.write(coefficient * sign), 1),))]
        return [self._signed(replace(part, powers=part.powers + powers)) for part in parts]

    def _constant(self, value: Exact) -> list[Term]:
        if (number := value.rational) is not None:
            return [Term(number)]
        shares = self._by_load(value)
        if len(shares) > 1:
            return positive_first([term for share in shares for term in self._constant(share)])
        below = list(value.denominator.terms())
        expanded = [Term(number, powers) for number, powers in value.terms()]
        if len(expanded) > 1 or len(below) > 1:
            number, factors = factors_of(value)
            if value.denominator != 1 or self._reads_better_factored(factors):
                return [self._factored(number, factors)]
        elif below[0][1]:
            divisors = tuple((atom, -power) for atom, power in below[0][1])
            return [Term(expanded[0].number / below[0][0], expanded[0].powers + divisors)]
        return self._expanded(value)

    def _expanded(self, value: Exact) -> list[Term]:
        return positive_first(sorted_terms(value, self.notation))

    def _by_load(self, value: Exact) -> list[Exact]:
        """What each load adds to it: P(L − a)/L + wL/2."""
        lengths = self.notation.lengths
        if not value.symbols - lengths or value.denominator.symbols - lengths:
            return [value]
        shares: dict[Powers, Exact] = {}
        for term in sorted_terms(value, self.notation):
            load = tuple(pair for pair in term.powers if names_in(pair[0]) - lengths)
            shares[load] = shares.get(load, ZERO) + monomial(term.number, term.powers)
        return [share / value.denominator for share in shares.values()]

    def _reads_better_factored(self, factors: list[tuple[Exact, int]]) -> bool:
        """P(L − a)/2 and (L − a)/2, but P + wL/2."""
        sums = [factor for factor, _ in factors if len(list(factor.terms())) > 1]
        if len(factors) == 1 and factors[0][1] == 1:
            return all(abs(number) == 1 for number, _ in sums[0].terms())
        return all(factor.symbols <= self.notation.lengths for factor in sums)

    def _factored(self, number: Fraction, factors: list[tuple[Exact, int]]) -> Term:
        powers: dict[sympy.Expr, int] = {}
        sums: dict[Exact, int] = {}
        for factor, power in factors:
            terms = self._expanded(factor)
            if len(terms) == 1:
                powers[factor.atoms[0]] = power
                continue
            is_long = not all(is_short_fraction(term.number, with_symbols=True) for term in terms)
            scale = abs(terms[0].number) if is_long else Fraction(1)
            if (self.order.sign(factor) or max(term.number for term in terms)) < 0:
                scale = -scale
            number *= scale**power
            sums[factor / Exact.of(scale)] = power
        _cancel_roots(powers, sums)
        written = [
            (summed(map(self._signed, self._expanded(factor))), power)
            for factor, power in sums.items()
            if power
        ]
        return Term(number, tuple(powers.items()), tuple(written))

    def _signed(self, term: Term) -> Signed:
        sign = 1 if term.number > 0 else -1
        is_number = not (term.powers or term.sums)
        if is_number and term.number.denominator == 1 and abs(term.number) < 10**self.precision.digits:
            return sign, (Token("number", str(abs(term.number))),)
        top, bottom = self._coefficient(term)
        functions: Math = ()
        for factor, power in self._factors(term):
            if power < 0:
                bottom += to_the_power(factor, -power)
            elif is_token(factor[0], "function"):
                functions += to_the_power(factor, power)
            else:
                top += raised(factor, power)
        return sign, _assembled(top, bottom, functions, sign)

    def _coefficient(self, term: Term) -> tuple[Math, Math]:
        """What its number puts above and below the fraction bar."""
        number, precision = abs(term.number), self.precision
        # Among numbers, EI is little more than a unit.
        units = frozenset() if self.notation.symbols else self.notation.stiffnesses
        with_symbols = bool(term.sums) or any(names_in(atom) - {"x"} - units for atom, _ in term.powers)
        has_constants = any(not names_in(atom) for atom, _ in term.powers)
        is_like_x_cubed_over_6 = number.numerator == 1 and dict(term.powers).get(POSITION, 0) > 1
        if precision.form == "decimal":
            if is_like_x_cubed_over_6 and number.denominator in _FAMILIAR_DIVISORS:
                precision = replace(precision, form="working")
            return number_parts(number, precision, prefers_decimals=True, with_symbols=False)
        suits_a_fraction = with_symbols or has_constants or is_like_x_cubed_over_6
        return number_parts(
            number, precision, prefers_decimals=not suits_a_fraction, with_symbols=with_symbols
        )

    def _factors(self, term: Term) -> Iterator[tuple[Math, int]]:
        """Each with its power: one root for all surds, then symbols, sums, x and functions."""
        surds, leading, trailing = [], [], []
        for atom, power in sorted(term.powers, key=lambda pair: atom_order(pair[0], self.notation)):
            if power == 1 and is_square_root(atom) and atom.base.is_Integer:
                surds.append(atom.base)
            elif atom_order(atom, self.notation)[0] < VARIABLE:
                leading.append((atom, power))
            else:
                trailing.append((atom, power))
        # x√x is written as one power of x.
        whole_power = dict(trailing).get(POSITION, 0)
        has_half_power = whole_power > 0 and (_ROOT_OF_X, 1) in leading
        if has_half_power:
            leading.remove((_ROOT_OF_X, 1))
            trailing.remove((POSITION, whole_power))
        if surds:
            yield (Radical((Token("number", str(prod(surds))),)),), 1
        yield from ((self._atom(atom), power) for atom, power in leading)
        yield from (((Fence(math),), power) for math, power in term.sums)
        if has_half_power:
            exponent = Token("number", str(2 * whole_power + 1)), SLASH, Token("number", "2")
            yield (Script(self.variable[0], above=exponent),), 1
        yield from ((self._atom(atom), power) for atom, power in trailing)

    def _atom(self, atom: sympy.Expr) -> Math:
        if atom not in self._atoms:
            self._atoms[atom] = self._spelt(atom)
        return self._atoms[atom]

    def _spelt(self, atom: sympy.Expr) -> Math:
        if atom.is_Symbol:
            return self.variable if atom == POSITION else named_symbol(atom.name)
        if atom is sympy.pi:
            return symbol("π")
        exact = self
        # sin(πx/6) keeps its π in any problem, but a root of measured lengths is in decimals too.
        if not (atom.is_Pow and self.notation.has_decimals):
            exact = ValueWriter(
                self.notation, self.order, replace(self.precision, form="exact"), self.variable
            )
        if not atom.is_Pow:
            return exact._function(atom)
        base = exact.write(Exact.from_sympy(atom.base))
        if atom.exp.is_Rational and atom.exp.p == 1:
            return (Radical(base, atom.exp.q),)
        return (Script(Fence(base), above=exact.write(Exact.from_sympy(atom.exp))),)

    def _function(self, atom: sympy.Expr) -> Math:
        argument = Exact.from_sympy(atom.args[0])
        if atom.func is sympy.atan:
            return (INVERSE_TANGENT, Fence(self.write(argument), "()"))
        if atom.func is sympy.Abs:
            return (Fence(self.write(argument), "||"),)
        name = "ln" if atom.func is sympy.log else atom.func.__name__
        if name in ("sin", "cos", "tan"):
            degrees = argument * 180 / PI
            if self._is_angle(degrees):
                return applied(name, self.angle(degrees))
            if atom.args[0].is_Symbol and self._is_angle(argument):
                return applied(name, self.write(argument))
        return (Token("function", name), Fence(self.write(argument), "()"))

    def _is_angle(self, degrees: Exact) -> bool:
        """Whether it is symbols that stand for angles, and perhaps a number of degrees."""
        if degrees.denominator != 1 or degrees.symbols & (self.notation.lengths | {"x"}):
            return False
        return all(atom.is_Symbol for atom in degrees.atoms)

    def angle(self, degrees: Exact) -> Math:
        if not degrees.symbols:
            return self._in_degrees(degrees)
        if any(atom.func is sympy.atan for atom in degrees.atoms):
            return self._angle_with_inverse_tangent(degrees)
        number = total(monomial(factor, ()) for factor, powers in degrees.terms() if not powers)
        terms = [(1, self.write(degrees - number))]
        if number:
            terms.append((1, self._in_degrees(number)))
        return summed(terms)

    def _in_degrees(self, number: Exact) -> Math:
        precision = self.precision.for_angle(number.evaluate({}))
        return (*ValueWriter(self.notation, self.order, precision, self.variable).write(number), DEGREES)

    def _angle_with_inverse_tangent(self, degrees: Exact) -> Math:
        """An inverse tangent is an angle in any unit, so it needs no factor of 180/π."""
        number = total(
            monomial(factor, ()) for factor, powers in degrees.terms() if powers == ((sympy.pi, 1),)
        )
        terms = [(1, (*self.write(number), DEGREES))] if number else []
        return summed([*terms, (1, self.write((degrees - number) * PI / 180))])


def _cancel_roots(powers: dict[sympy.Expr, int], sums: dict[Exact, int]) -> None:
    """√s/s is written 1/√s."""
    for root in list(filter(is_square_root, powers)):
        radicand = Exact.from_sympy(root.base)
        if sums.get(radicand, 0) < 0 and powers[root] == 1:
            sums[radicand] += 1
            powers[root] = -1


def _assembled(top: Math, bottom: Math, functions: Math, sign: int) -> Math:
    """Functions follow the fraction, unless there is one below its bar too. A factor of 1 is left out."""
    if functions and has_anywhere(bottom, "function"):
        top = functions if top == (ONE,) else top + functions
        functions = ()
    has_other_factors = len(top) > 1 or (functions and not bottom)
    if top[:1] == (ONE,) and has_other_factors and not has(top, "mark"):
        top = top[1:]
    written = (Stack(unfenced(top), unfenced(bottom)),) if bottom else top
    if not functions and sign > 0:
        return unfenced(written)
    return written + functions
