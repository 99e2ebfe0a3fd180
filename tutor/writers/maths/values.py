"""An exact value in the order a teacher writes it: 5wL/18, P(L − a)/L, −5x² + 110x − 245."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from math import prod

import sympy

from ...algebra.exact import PI, POSITION, ZERO, Exact, Powers, monomial, names_in, total
from ...algebra.exact import numbers_folded as folded_terms
from ...algebra.lexer import GREEK
from ...algebra.like_terms import by_function_of_x
from ...algebra.order import Order
from ...algebra.rounding import is_short_fraction
from ...algebra.work_budget import spend
from ...model.problem import Notation
from .layout import (
    NEGATIVE,
    NOUGHT,
    Fence,
    Math,
    Radical,
    Script,
    Signed,
    Stack,
    Token,
    has,
    is_token,
    nodes_in,
    raised,
    remembered,
    summed,
    unfenced,
)
from .numbers import Precision, number_parts

_SYMBOL = re.compile(r"([^\W\d_]+)_?(\w*)")
INVERSE_TANGENT = Script(Token("function", "tan"), above=(NEGATIVE, Token("number", "1")))
_sorted_as = remembered(str)
_ROOT_OF_X = sympy.sqrt(POSITION)
_UNITY = (Token("number", "1"),)


@dataclass(frozen=True)
class _Term:
    """A number times powers of atoms and of bracketed sums."""

    number: Fraction
    powers: Powers = ()
    sums: tuple[tuple[Math, int], ...] = ()


@remembered
def symbol(letter: str, subscript: str = "") -> Math:
    base = Token("letter", GREEK.get(letter, letter))
    if not subscript:
        return (base,)
    is_word = bool(re.search("[a-z]{2}|[^A-Za-z0-9]", subscript))
    return (Script(base, (Token("word" if is_word else "letter", subscript),)),)


def is_tidy(value: Exact, most_like_terms: int = 2) -> bool:
    """Whether its exact form is short enough to help."""
    for part in (value.numerator, value.denominator):
        terms = list(part.terms())
        shapes = Counter(tuple(pair for pair in powers if names_in(pair[0])) for _, powers in terms)
        if max(shapes.values(), default=0) > most_like_terms:
            return False
        for number, powers in terms:
            constants = [atom for atom, _ in powers if not names_in(atom)]
            if constants and not (is_short_fraction(number, True) and all(map(_is_simple, constants))):
                return False
    return True


def _is_more_than_a_plain_multiple(value: Exact) -> bool:
    """400π and π/64 are plain; 886π/5, π/16384 and 240/(416 − π) are not."""
    (number, _), *others = value.terms()
    is_long = number.denominator > 1 and max(abs(number.numerator), number.denominator // 10) >= 100
    return bool(others) or is_long or len(list(value.denominator.terms())) > 1


def _is_simple(atom: sympy.Expr) -> bool:
    return atom is sympy.pi or bool(atom.is_Pow and atom.base.is_Integer and atom.base < 1000)


def _factors_of(value: Exact) -> tuple[Fraction, list[tuple[Exact, int]]]:
    """As `Exact.factors`, but most of the work is remembered: the same few sums recur in a solution."""
    number, factors = Fraction(1), []
    for part, side in ((value.numerator, 1), (value.denominator, -1)):
        terms = sorted(part.terms(), key=lambda term: hash(frozenset(term[1])))
        shared = {a: min(dict(powers).get(a, 0) for _, powers in terms) for a, _ in terms[0][1]}
        common = tuple((atom, power) for atom, power in shared.items() if power)
        rest = frozenset(
            (k / terms[0][0], tuple((a, p - shared.get(a, 0)) for a, p in powers if p > shared.get(a, 0)))
            for k, powers in terms
        )
        content, sums = _factored_sum(rest)
        number *= (terms[0][0] * content) ** side
        factors += [(Exact.atom(atom), power * side) for atom, power in common]
        factors += [(factor, power * side) for factor, power in sums]
    return number, factors


@lru_cache(maxsize=1024)
def _factored_sum(terms: frozenset[tuple[Fraction, Powers]]) -> tuple[Fraction, list[tuple[Exact, int]]]:
    return total(monomial(*term) for term in terms).factors()


def _in_decimals(value: Exact) -> Exact:
    if all(map(names_in, value.atoms)):
        return value
    top, bottom = (total(monomial(*t) for t in folded_terms(part)) for part in (value, value.denominator))
    return top / bottom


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
            return [self._signed(_Term(number))]
        has_symbols = bool(value.symbols - {"x"})
        has_surds = any(not names_in(atom) and atom is not sympy.pi for atom in value.atoms)
        is_mixed = not value.varies and _is_more_than_a_plain_multiple(value)
        is_clearer_rounded = (has_surds or is_mixed) and not (has_symbols or self.notation.symbols)
        is_clearer_rounded |= has_surds and not is_tidy(value, 1)
        form = self.precision.form
        if form == "decimal" or (form == "working" and is_clearer_rounded) or not is_tidy(value):
            value = _in_decimals(value)
        if value.denominator.varies:
            for root in (Exact.atom(atom) for atom in value.atoms if atom.is_Pow and "x" in names_in(atom)):
                if (top := value * root).coefficients() is not None:
                    return [(1, (Stack(self.write(top), self.write(root)),))]
            return [(1, (Stack(self.write(value.numerator), self.write(value.denominator)),))]
        terms = []
        for coefficient, function in by_function_of_x(value):
            ((_, powers),) = function.terms()
            parts = self._constant(coefficient)
            if powers and len(parts) > 1:
                sign = -1 if all(part.number < 0 for part in parts) else 1
                parts = [_Term(Fraction(sign), sums=((self.write(coefficient * sign), 1),))]
            terms.append([self._signed(replace(part, powers=part.powers + powers)) for part in parts])
        if has_symbols and terms[0][0][0] < 0 < terms[-1][0][0]:
            terms.reverse()
        return [term for group in terms for term in group]

    def _constant(self, value: Exact) -> list[_Term]:
        if (number := value.rational) is not None:
            return [_Term(number)]
        shares = self._by_load(value)
        if len(shares) > 1:
            return _positive_first([term for share in shares for term in self._constant(share)])
        below = list(value.denominator.terms())
        expanded = [_Term(number, powers) for number, powers in value.terms()]
        if len(expanded) > 1 or len(below) > 1:
            number, factors = _factors_of(value)
            if value.denominator != 1 or self._reads_better_factored(factors):
                return [self._factored(number, factors)]
        elif below[0][1]:
            divisors = tuple((atom, -power) for atom, power in below[0][1])
            return [_Term(expanded[0].number / below[0][0], expanded[0].powers + divisors)]
        return self._expanded(value)

    def _expanded(self, value: Exact) -> list[_Term]:
        return _positive_first(sorted((_Term(*term) for term in value.terms()), key=self._term_order))

    def _by_load(self, value: Exact) -> list[Exact]:
        """What each load adds to it: P(L − a)/L + wL/2."""
        lengths = self.notation.lengths
        if not value.symbols - lengths or value.denominator.symbols - lengths:
            return [value]
        shares: dict[Powers, Exact] = {}
        for term in sorted((_Term(*term) for term in value.terms()), key=self._term_order):
            load = tuple(pair for pair in term.powers if names_in(pair[0]) - lengths)
            shares[load] = shares.get(load, ZERO) + monomial(term.number, term.powers)
        return [share / value.denominator for share in shares.values()]

    def _reads_better_factored(self, factors: list[tuple[Exact, int]]) -> bool:
        """P(L − a)/2 and (L − a)/2, but P + wL/2."""
        sums = [factor for factor, _ in factors if len(list(factor.terms())) > 1]
        if len(factors) == 1 and factors[0][1] == 1:
            return all(abs(number) == 1 for number, _ in sums[0].terms())
        return all(factor.symbols <= self.notation.lengths for factor in sums)

    def _factored(self, number: Fraction, factors: list[tuple[Exact, int]]) -> _Term:
        powers: dict[sympy.Expr, int] = {}
        sums: dict[Exact, int] = {}
        for factor, power in factors:
            terms = self._expanded(factor)
            if len(terms) == 1:
                powers[factor.atoms[0]] = power
                continue
            is_long = not all(is_short_fraction(term.number, True) for term in terms)
            scale = abs(terms[0].number) if is_long else Fraction(1)
            if (self.order.sign(factor) or max(term.number for term in terms)) < 0:
                scale = -scale
            number *= scale**power
            sums[factor / Exact.of(scale)] = power
        # √s/s is written 1/√s.
        for atom in [each for each in powers if each.is_Pow and each.exp == sympy.S.Half]:
            radicand = Exact.from_sympy(atom.base)
            if sums.get(radicand, 0) < 0 and powers[atom] == 1:
                sums[radicand], powers[atom] = sums[radicand] + 1, -1
        written = tuple((summed(map(self._signed, self._expanded(s))), n) for s, n in sums.items() if n)
        return _Term(number, tuple(powers.items()), written)

    def _atom_order(self, atom: sympy.Expr) -> tuple[int, str]:
        """Numbers, loads, lengths, roots, x, functions."""
        if not names_in(atom):
            return 0, _sorted_as(atom)
        if atom.is_Symbol and atom.name[0] in "EIA" and atom.name in self.notation.stiffnesses:
            # nEI and EA, as they are always written.
            return 1, f"~{'EIA'.index(atom.name[0])}{atom.name}"
        if atom.is_Symbol:
            return 4 if atom == POSITION else 2 if atom.name in self.notation.lengths else 1, atom.name
        return 5 if atom.is_Function else 3, _sorted_as(atom)

    def _term_order(self, term: _Term) -> list[tuple[tuple[int, str], int]]:
        keys = sorted((self._atom_order(atom), -power) for atom, power in term.powers)
        symbolic = [key for key in keys if key[0][0]]
        return [*symbolic, ((9, ""), len(keys))]

    def _signed(self, term: _Term) -> Signed:
        if not (term.powers or term.sums) and term.number.denominator == 1 and abs(term.number) < 10**9:
            return (1 if term.number > 0 else -1), (Token("number", str(abs(term.number))),)
        with_symbols = any(names_in(atom) - {"x"} for atom, _ in term.powers) or bool(term.sums)
        is_curve = abs(term.number.numerator) == 1 and dict(term.powers).get(POSITION, 0) > 1
        has_constants = any(not names_in(atom) for atom, _ in term.powers)
        is_exact_form = with_symbols or is_curve or has_constants
        prefers_decimals = (self.notation.has_decimals and not has_constants) or not is_exact_form
        top, bottom = number_parts(abs(term.number), self.precision, prefers_decimals, with_symbols)
        if bottom and self.notation.has_decimals and not is_exact_form and top != _UNITY:
            top, bottom = number_parts(abs(term.number), replace(self.precision, form="decimal"), True, False)
        functions: Math = ()
        for math, power in self._factors(term):
            is_function = is_token(math[0], "function")
            math = (*raised(math[:1], abs(power)), *math[1:]) if is_function else raised(math, abs(power))
            if power < 0:
                bottom += math
            elif is_function:
                functions += math
            else:
                top += math
        if functions and any(is_token(node, "function") for node in nodes_in(bottom)):
            top, functions = (() if top == _UNITY else top) + functions, ()
        if top[:1] == _UNITY and not has(top, "mark") and (len(top) > 1 or (functions and not bottom)):
            top = top[1:]
        written = (Stack(unfenced(top), unfenced(bottom)),) if bottom else top
        if not functions and term.number > 0:
            written = unfenced(written)
        return (1 if term.number > 0 else -1), written + functions

    def _factors(self, term: _Term) -> Iterator[tuple[Math, int]]:
        powers = sorted(term.powers, key=lambda pair: self._atom_order(pair[0]))
        surds = [
            (atom, power)
            for atom, power in powers
            if power == 1 and atom.is_Pow and atom.base.is_Integer and atom.exp == sympy.S.Half
        ]
        if surds:
            yield (Radical((Token("number", str(prod(atom.base for atom, _ in surds))),)),), 1
        rest, last = [pair for pair in powers if pair not in surds], list[tuple[Math, int]]()
        if dict(rest).get(_ROOT_OF_X) == 1 and (whole := dict(rest).get(POSITION, 0)) > 0:
            rest = [pair for pair in rest if pair[0] not in (_ROOT_OF_X, POSITION)]
            half = Token("number", str(2 * whole + 1)), Token("mark", "/"), Token("number", "2")
            last = [((Script(self.variable[0], above=half),), 1)]
        late = [pair for pair in rest if self._atom_order(pair[0])[0] > 3]
        yield from ((self._atom(atom), power) for atom, power in rest if (atom, power) not in late)
        yield from (((Fence(math),), power) for math, power in term.sums)
        yield from last
        yield from ((self._atom(atom), power) for atom, power in late)

    def _atom(self, atom: sympy.Expr) -> Math:
        if atom not in self._atoms:
            self._atoms[atom] = self._spelt(atom)
        return self._atoms[atom]

    def _spelt(self, atom: sympy.Expr) -> Math:
        if atom.is_Symbol:
            if atom == POSITION:
                return self.variable
            match = _SYMBOL.fullmatch(atom.name)
            return symbol(*match.groups()) if match else symbol(atom.name)
        if atom is sympy.pi:
            return symbol("π")
        exact = ValueWriter(self.notation, self.order, replace(self.precision, form="exact"), self.variable)
        parts = [Exact.from_sympy(each) for each in atom.args]
        if atom.is_Pow and atom.exp.is_Rational and atom.exp.p == 1:
            return (Radical(exact.write(parts[0]), atom.exp.q),)
        if atom.is_Pow:
            return (Script(Fence(exact.write(parts[0])), above=exact.write(parts[1])),)
        if atom.func is sympy.atan:
            return (INVERSE_TANGENT, Fence(exact.write(parts[0]), "()"))
        if atom.func is sympy.Abs:
            return (Fence(exact.write(parts[0]), "||"),)
        name = Token("function", {"log": "ln"}.get(atom.func.__name__, atom.func.__name__))
        degrees = parts[0] * 180 / PI
        if name.text in ("sin", "cos", "tan") and self._is_angle(degrees):
            return applied(name.text, exact.angle(degrees))
        if name.text in ("sin", "cos", "tan") and atom.args[0].is_Symbol and self._is_angle(parts[0]):
            return applied(name.text, exact.write(parts[0]))
        return (name, Fence(exact.write(parts[0]), "()"))

    def _is_angle(self, degrees: Exact) -> bool:
        """Whether it is symbols that stand for angles, and perhaps a number of degrees."""
        if degrees.denominator != 1 or degrees.symbols & (self.notation.lengths | {"x"}):
            return False
        return all(atom.is_Symbol for atom in degrees.atoms)

    def angle(self, degrees: Exact) -> Math:
        number = total(monomial(k, powers) for k, powers in degrees.terms() if not powers)
        if not degrees.symbols:
            number = degrees
        # An inverse tangent is an angle in any unit, so it needs no factor.
        has_arcs = any(atom.func is sympy.atan for atom in degrees.atoms)
        if has_arcs and degrees.symbols:
            number = total(monomial(k, ()) for k, powers in degrees.terms() if powers == ((sympy.pi, 1),))
            terms = [(1, (*self.write(number), Token("mark", "°")))] if number else []
            return summed([*terms, (1, self.write((degrees - number) * PI / 180))])
        terms = [(1, self.write(degrees - number))] if degrees != number else []
        if number or not terms:
            # 192.8°, not 193°: an angle keeps its tenths.
            digits = max(self.precision.digits, len(str(int(abs(number.evaluate({}))))) + 1)
            finer = ValueWriter(self.notation, self.order, Precision(digits, "decimal"), self.variable)
            terms.append((1, (*finer.write(number), Token("mark", "°"))))
        return summed(terms)


def _positive_first(terms: list[_Term]) -> list[_Term]:
    lead = next((term for term in terms if term.number > 0), terms[0])
    return [lead, *(term for term in terms if term is not lead)]


def applied(function: str, argument: Math) -> Math:
    """sin θ and cos 30°, but sin(θ + 30°)."""
    is_bare = not has(argument, "sign", "binary") and not any(isinstance(n, Stack) for n in argument)
    return (Token("function", function), *(argument if is_bare else (Fence(argument, "()"),)))
