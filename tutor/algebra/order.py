"""Deciding signs and order when values hold positive symbols and some inequalities are known."""

import random
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from functools import cached_property
from math import prod

import sympy

from . import numeric
from .cone import Cone, linear_form
from .cone import TooLooseError as TooLooseError
from .exact import ZERO, Exact, monomial, names_in
from .term_signs import evident_sign, has_positive_atoms, shared_sign, symbolic_terms
from .trials import Trial, real_terms
from .work_budget import spend

_TRIALS = 32
_LARGEST_SIZE = 1e150
# Factoring or squaring anything larger can take minutes, so its sign is left open instead.
_MOST_ATOMS, _MOST_TERMS = 9, 60


class UndecidedError(Exception):
    """The answer depends on the values of the symbols."""


class ContradictionError(Exception):
    """No positive values of the symbols satisfy all the inequalities."""


class Order:
    """Signs that hold for every positive value of the symbols that keeps each fact positive.

    It decides every linear value that linear facts settle, and never claims a false sign for the others.
    """

    def __init__(self, facts: Iterable[Exact] = (), typical: Mapping[str, Fraction] | None = None) -> None:
        self.facts = tuple(facts)
        self._typical = dict(typical or {})
        forms = [linear_form(fact) for fact in self.facts]
        self._nonlinear = [fact for fact, form in zip(self.facts, forms, strict=True) if form is None]
        self._cone = Cone([form for form in forms if form is not None])
        self._signs: dict[Exact, int | None] = {}
        self._sizes: dict[Exact, float] = {}

    def given(self, fact: Exact) -> "Order":
        """This order, knowing also that `fact` is positive."""
        sign = self.sign(fact)
        if sign is not None and sign <= 0:
            raise ContradictionError
        if sign:
            return self
        stronger = Order((*self.facts, fact), self._typical)
        if not stronger.sample:
            raise ContradictionError
        return stronger

    def sign(self, value: Exact) -> int | None:
        """1, 0 or -1; None where the symbols leave it open."""
        if (sign := value.evident_sign) is not None:
            return sign
        if value not in self._signs:
            self._signs[value] = self._decide(value)
        return self._signs[value]

    def known_sign(self, value: Exact) -> int:
        sign = self.sign(value)
        if sign is None:
            raise UndecidedError
        return sign

    def magnitude(self, value: Exact) -> tuple[int, Exact]:
        """A sign and what it multiplies. An undecided value gives up only a written minus, as −sin θ has."""
        sign = self.sign(value)
        is_negated = sign == -1 or (sign is None and all(number < 0 for number, _ in value.terms()))
        return (-1, -value) if is_negated else (1, value)

    @cached_property
    def sample(self) -> dict[str, Fraction]:
        """Values that satisfy every fact, for drawing; empty if none are found."""
        free = sorted({name for fact in self._nonlinear for name in fact.symbols} - set(self._cone.names))
        chance = random.Random(0)
        weights = [Fraction(4 + index % 3, 4) for index in range(len(self._cone.edges))]
        values = dict(self._typical)
        for _ in range(2000):
            values |= self._cone.point(weights)
            reals = {name: numeric.real(number) for name, number in values.items()}
            if set(free) <= set(values) and all(fact.evaluate(reals) > 0 for fact in self._nonlinear):
                return values
            weights = [Fraction(chance.randint(1, 16), 4) for _ in self._cone.edges]
            values |= {name: Fraction(chance.randint(1, 8)) ** chance.choice((-1, 1, 2)) for name in free}
        return {}

    @cached_property
    def sample_reals(self) -> dict[str, numeric.Real]:
        return {name: numeric.real(value) for name, value in self.sample.items()}

    def size(self, value: Exact, x: float = 0.0) -> float:
        """A value's size at the sample, for drawing."""
        size = value.as_float(x)
        if size is None and not value.varies:
            size = self._sizes.get(value)
            if size is None:
                size = self._sizes[value] = self._at_sample(value, x)
        elif size is None:
            size = self._at_sample(value, x)
        if not abs(size) < _LARGEST_SIZE:
            raise OverflowError
        return size

    def _at_sample(self, value: Exact, x: float) -> float:
        sample = self.sample_reals | {"x": numeric.mp.mpf(x)}
        try:
            return float(value.evaluate(sample))
        except ZeroDivisionError:
            # Round typical values may happen to make a divisor vanish.
            nudged = {
                name: number * (1 + 1e-9 * index**2) for index, (name, number) in enumerate(sample.items(), 1)
            }
            return float(value.evaluate(nudged))

    def takes_both_signs(self, *factors: Exact) -> bool:
        """Whether trial values of the symbols show this product both positive and negative; x is below 1.

        Two such trials settle at once what a search for a proof could take minutes to give up on.
        """
        seen = set()
        parts = [terms for factor in factors for terms in real_terms(factor)]
        for trial in self._trials:
            spend(25 * sum(map(len, parts)))
            seen.add(prod(trial.sign(terms) for terms in parts))
            if {1, -1} <= seen:
                return True
        return False

    @cached_property
    def _trials(self) -> list[Trial]:
        """Values that satisfy every fact, spread over many sizes."""
        trials = []
        for seed in range(_TRIALS):
            trial = Trial(seed)
            trial.values |= self._cone.point(
                [trial.draw(f"ray {index}") for index in range(len(self._cone.edges))]
            )
            if all(prod(map(trial.sign, real_terms(fact))) > 0 for fact in self._nonlinear):
                trials.append(trial)
        return trials

    def _decide(self, value: Exact) -> int | None:
        if not value.symbols:
            return 1 if value.evaluate({}) > 0 else -1
        if evident := evident_sign(value):
            return evident
        if self.takes_both_signs(value):
            return None
        sign = self._sign_without_a_root(value) or self._by_factors(value)
        for fact in self._nonlinear:
            sign = sign or self._by_factors(value / fact)
        return sign or self._beyond_a_fact(value, self._by_factors)

    def _sign_without_a_root(self, value: Exact) -> int | None:
        """A root is positive, though its radicand may not look it once it is in a denominator."""
        for root in value.atoms:
            is_factor = root.is_Pow and all(root in dict(powers) for _, powers in value.terms())
            if is_factor and names_in(root):
                rationalised = value * Exact.atom(root)
                if root not in rationalised.atoms:
                    return self.sign(rationalised)
        return None

    def _beyond_a_fact(self, value: Exact, sign_of: Callable[[Exact], int | None]) -> int | None:
        """What exceeds a positive fact is positive too."""
        pairs = ((fact, sign) for fact in self._nonlinear for sign in (1, -1))
        return next((sign for fact, sign in pairs if sign_of(value - fact * sign) == sign), None)

    def _by_factors(self, value: Exact) -> int | None:
        top, bottom = self._polynomial_sign(value.numerator), self._polynomial_sign(value.denominator)
        if top and bottom:
            return top * bottom
        if not _is_small(value):
            return None
        number, factors = value.factors()
        sign = shared_sign([number]) or 0
        for factor, power in factors:
            if power % 2:
                sign *= self._polynomial_sign(factor) or self._beyond_a_fact(factor, evident_sign) or 0
        return sign or None

    def _polynomial_sign(self, value: Exact) -> int | None:
        terms = symbolic_terms(value)
        if not has_positive_atoms(terms):
            return None
        return shared_sign(terms.values()) or self._cone.sign(terms) or self._sign_by_squaring(value)

    def _sign_by_squaring(self, value: Exact) -> int | None:
        """The sign of a + b√c, from those of a, b and a² - b²c."""
        root = next((atom for atom in _symbolic_roots(value) if atom.exp == sympy.S.Half), None)
        if root is None or not _is_small(value):
            return None
        radicand = Exact.from_sympy(root.base)
        a, b = _split_at_root(value, root, radicand)
        sign_of = self._without_roots.sign
        sign_of_a, sign_of_b = sign_of(a), sign_of(b)
        if sign_of_a is not None and sign_of_b is not None and sign_of_a * sign_of_b >= 0:
            return sign_of_a or sign_of_b
        excess_of_a = sign_of(a**2 - b**2 * radicand)
        if not excess_of_a:
            return None
        return sign_of_a if excess_of_a > 0 else sign_of_b

    @cached_property
    def _without_roots(self) -> "Order":
        """A fact with a root in it could bring back the root just squared away, without end."""
        plain = [fact for fact in self.facts if not _symbolic_roots(fact)]
        return self if len(plain) == len(self.facts) else Order(plain)


def _is_small(value: Exact) -> bool:
    return len(value.atoms) <= _MOST_ATOMS and len(list(value.terms())) <= _MOST_TERMS


def _symbolic_roots(value: Exact) -> list[sympy.Expr]:
    return [atom for atom in value.atoms if atom.is_Pow and names_in(atom)]


def _split_at_root(value: Exact, root: sympy.Expr, radicand: Exact) -> tuple[Exact, Exact]:
    """a and b, where its numerator is a + b·root."""
    a = b = ZERO
    for coefficient, powers in value.terms():
        squares, is_odd = divmod(dict(powers).get(root, 0), 2)
        others = tuple((atom, power) for atom, power in powers if atom != root)
        term = monomial(coefficient, others) * radicand**squares
        if is_odd:
            b += term
        else:
            a += term
    return a, b
