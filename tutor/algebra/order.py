"""Deciding signs and order when values hold positive symbols and some inequalities are known."""

import random
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import cached_property, reduce
from math import gcd, lcm, prod
from operator import mul

import sympy
from sympy.polys.domains import QQ
from sympy.polys.rings import PolyRing

from . import numeric
from .exact import ZERO, Exact, monomial, names_in, numbers_folded
from .quotients import Powers
from .rings import Polynomial, times
from .work_budget import spend

Ray = tuple[Fraction, ...]
_NOISE = Fraction(1, 10**40)
_TRIALS = 32
_LARGEST_SIZE = 1e150
# Each symbol left out of the order doubles the edges of the cone.
_MOST_EDGES = 150
# Factoring or squaring anything larger can take minutes, so its sign is left open instead.
_MOST_ATOMS, _MOST_TERMS = 9, 60


class UndecidedError(Exception):
    """The answer depends on the values of the symbols."""


class ContradictionError(Exception):
    """No positive values of the symbols satisfy all the inequalities."""


class TooLooseError(Exception):
    """The inequalities leave too many symbols in no order among themselves."""


class Order:
    """Signs that hold for every positive value of the symbols that keeps each fact positive.

    Linear facts cut out a cone. Each point in it is a positive mix of the cone's edges, so a
    polynomial is positive there if, written in those mixing weights, no coefficient is negative.
    This is complete for linear values, and never claims a false sign for the others.
    """

    def __init__(self, facts: Iterable[Exact] = (), typical: Mapping[str, Fraction] | None = None) -> None:
        self.facts = tuple(facts)
        self._typical = dict(typical or {})
        forms = [_linear_form(fact) for fact in self.facts]
        self._nonlinear = [fact for fact, form in zip(self.facts, forms, strict=True) if form is None]
        linear = [form for form in forms if form is not None]
        # The empty name stands for the constant 1, which makes every fact homogeneous.
        self._names = sorted({name for form in linear for name in form} | {""})
        self._rays = _edges(
            [tuple(form.get(n, Fraction(0)) for n in self._names) for form in linear], self._names
        )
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
        free = sorted({name for fact in self._nonlinear for name in fact.symbols} - set(self._names))
        chance = random.Random(0)
        weights = [Fraction(4 + index % 3, 4) for index in range(len(self._rays))]
        values = dict(self._typical)
        for _ in range(2000):
            values |= self._mix(weights)
            reals = {name: numeric.real(each) for name, each in values.items()}
            if set(free) <= set(values) and all(fact.evaluate(reals) > 0 for fact in self._nonlinear):
                return values
            weights = [Fraction(chance.randint(1, 16), 4) for _ in self._rays]
            values |= {name: Fraction(chance.randint(1, 8)) ** chance.choice((-1, 1, 2)) for name in free}
        return {}

    @cached_property
    def sample_reals(self) -> dict[str, numeric.Real]:
        return {name: numeric.real(value) for name, value in self.sample.items()}

    def size(self, value: Exact, x: float = 0.0) -> float:
        """A value's size at the sample, for drawing."""
        size = value.as_float(x)
        if size is None:
            size = self._at_sample(value, x) if value.varies else self._sizes.get(value)
        if size is None:
            size = self._sizes[value] = self._at_sample(value, x)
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
                name: each * (1 + 1e-9 * index**2) for index, (name, each) in enumerate(sample.items(), 1)
            }
            return float(value.evaluate(nudged))

    def takes_both_signs(self, *factors: Exact) -> bool:
        """Whether trial values of the symbols show this product both positive and negative; x is below 1.

        Two such trials settle at once what a search for a proof could take minutes to give up on.
        """
        seen = set()
        parts = [terms for each in factors for terms in _real_terms(each)]
        for trial in self._trials:
            spend(25 * sum(map(len, parts)))
            seen.add(prod(trial.sign(terms) for terms in parts))
            if {1, -1} <= seen:
                return True
        return False

    @cached_property
    def _trials(self) -> list["_Trial"]:
        """Values that satisfy every fact, spread over many sizes."""
        trials = []
        for seed in range(_TRIALS):
            trial = _Trial(seed)
            trial.values |= self._mix([trial.draw(f"ray {index}") for index in range(len(self._rays))])
            if all(prod(map(trial.sign, _real_terms(fact))) > 0 for fact in self._nonlinear):
                trials.append(trial)
        return trials

    def _mix(self, weights: Sequence[Fraction]) -> dict[str, Fraction]:
        point = [_dot(weights, column) for column in zip(*self._rays, strict=True)]
        return {name: each / point[0] for name, each in zip(self._names, point, strict=True)}

    def _decide(self, value: Exact) -> int | None:
        if not value.symbols:
            return 1 if value.evaluate({}) > 0 else -1
        if evident := _evident_sign(value):
            return evident
        if self.takes_both_signs(value):
            return None
        for root in value.atoms:
            # A root is positive, though its radicand may not look it once it is in a denominator.
            is_factor = root.is_Pow and all(root in dict(powers) for _, powers in value.terms())
            if is_factor and names_in(root) and root not in (rest := value * Exact.atom(root)).atoms:
                if sign := self.sign(rest):
                    return sign
                break
        sign = self._by_parts(value)
        for fact in self._nonlinear:
            sign = sign or self._by_parts(value / fact)
        return sign or self._beyond_a_fact(value, self._by_parts)

    def _beyond_a_fact(self, value: Exact, sign_of: Callable[[Exact], int | None]) -> int | None:
        """What exceeds a positive fact is positive too."""
        pairs = ((fact, sign) for fact in self._nonlinear for sign in (1, -1))
        return next((sign for fact, sign in pairs if sign_of(value - fact * sign) == sign), None)

    def _by_parts(self, value: Exact) -> int | None:
        top, bottom = self._polynomial_sign(value.numerator), self._polynomial_sign(value.denominator)
        if top and bottom:
            return top * bottom
        if not _is_small(value):
            return None
        number, factors = value.factors()
        sign = (number > 0) - (number < 0)
        for factor, power in factors:
            if power % 2:
                sign *= self._polynomial_sign(factor) or self._beyond_a_fact(factor, _evident_sign) or 0
        return sign or None

    def _polynomial_sign(self, value: Exact) -> int | None:
        terms = _symbolic_terms(value)
        if not _has_positive_atoms(terms):
            return None
        return _shared_sign(terms.values()) or self._sign_in_cone(terms) or self._sign_by_squaring(value)

    def _sign_in_cone(self, terms: dict[Powers, Fraction]) -> int | None:
        atoms = {atom for powers in terms for atom, _ in powers}
        inside = {atom for atom in atoms if atom.is_Symbol and atom.name in self._names}
        if not inside:
            return None
        groups: dict[Powers, dict[Powers, Fraction]] = {}
        for powers, coefficient in terms.items():
            rest = tuple(pair for pair in powers if pair[0] not in inside)
            groups.setdefault(rest, {})[tuple(pair for pair in powers if pair[0] in inside)] = coefficient
        signs: set[int] = set()
        for group in groups.values():
            signs |= self._signs_in_weights(group)
            if len(signs) > 1:
                return None
        return signs.pop() if signs else None

    def _signs_in_weights(self, terms: dict[Powers, Fraction]) -> set[int]:
        """The signs of a polynomial's coefficients, once it is written in the mixing weights."""
        degrees = {powers: sum(power for _, power in powers) for powers in terms}
        whole = self._mixes[""].ring.zero
        for powers, coefficient in terms.items():
            term = reduce(
                times, [self._mixes[""]] * (max(degrees.values()) - degrees[powers]), whole.ring.one
            )
            term *= QQ(coefficient.numerator, coefficient.denominator)
            whole += reduce(times, (self._mixes[atom.name] for atom, n in powers for _ in range(n)), term)
        floor = _NOISE * max(map(abs, terms.values()))
        found = (Fraction(int(k.numerator), int(k.denominator)) for k in whole.values())
        return {1 if each > 0 else -1 for each in found if abs(each) > floor}

    @cached_property
    def _mixes(self) -> dict[str, Polynomial]:
        """Each name as a sum over the edges, weighted by the generators of a ring."""
        weights = PolyRing([f"t{index}" for index in range(len(self._rays))], QQ).gens
        return {
            name: sum(t * QQ(k.numerator, k.denominator) for t, k in zip(weights, column, strict=True))
            for name, column in zip(self._names, zip(*self._rays, strict=True), strict=True)
        }

    def _sign_by_squaring(self, value: Exact) -> int | None:
        """The sign of a + b√c, from those of a, b and a² - b²c."""
        root = next((a for a in value.atoms if a.is_Pow and a.exp == sympy.S.Half and names_in(a)), None)
        if root is None or not _is_small(value):
            return None
        parts = [ZERO, ZERO]
        radicand = Exact.from_sympy(root.base)
        for coefficient, powers in value.terms():
            whole, left = divmod(dict(powers).get(root, 0), 2)
            parts[left] += monomial(coefficient, tuple(p for p in powers if p[0] != root)) * radicand**whole
        plain, rooted = map(self._without_roots.sign, parts)
        if plain is not None and rooted is not None and plain * rooted >= 0:
            return plain or rooted
        larger = self._without_roots.sign(parts[0] ** 2 - parts[1] ** 2 * radicand)
        return {1: plain, -1: rooted}.get(larger or 0)

    @cached_property
    def _without_roots(self) -> "Order":
        """A fact with a root in it could bring back the root just squared away, without end."""
        plain = [fact for fact in self.facts if not any(a.is_Pow and names_in(a) for a in fact.atoms)]
        return self if len(plain) == len(self.facts) else Order(plain)


class _Trial:
    """One value for every symbol. Those not set are drawn when first met, the same on every run."""

    def __init__(self, seed: int) -> None:
        self.seed = seed
        self.values = {"x": Fraction(1 + seed * 38 % 101, 102)}
        self._powers: dict[tuple[sympy.Expr, int], numeric.Real] = {}

    def draw(self, name: str) -> Fraction:
        chance = random.Random(f"{self.seed} {name}")
        reach = 2 + 3 * (self.seed % 4)
        return Fraction(chance.randint(1000, 2000), 1009) * Fraction(2) ** chance.randint(-reach, reach)

    def sign(self, terms: Mapping[Powers, numeric.Real]) -> int:
        """0 also where the sum is lost in rounding, or is not real."""
        try:
            sizes = [prod(map(self._power, powers), start=k) for powers, k in terms.items()]
        except ArithmeticError:
            return 0
        whole = numeric.mp.fsum(sizes)
        if whole.imag or abs(whole) <= numeric.real(_NOISE) * max(map(abs, sizes), default=0):
            return 0
        return 1 if whole.real > 0 else -1

    def _power(self, pair: tuple[sympy.Expr, int]) -> numeric.Real:
        if pair not in self._powers:
            atom, power = pair
            reals = {name: numeric.real(self.values.get(name) or self.draw(name)) for name in names_in(atom)}
            self._powers[pair] = numeric.evaluate(atom, reals) ** power
        return self._powers[pair]


def _is_small(value: Exact) -> bool:
    return len(value.atoms) <= _MOST_ATOMS and len(list(value.terms())) <= _MOST_TERMS


def _has_positive_atoms(terms: Iterable[Powers]) -> bool:
    return all(atom.is_Symbol or atom.is_Pow or atom.is_positive for powers in terms for atom, _ in powers)


def _evident_sign(value: Exact) -> int:
    """Its sign if the terms of its top share one, and so do those of its bottom; else 0."""
    parts = (_symbolic_terms(value), _symbolic_terms(value.denominator))
    return prod((_has_positive_atoms(terms) and _shared_sign(terms.values())) or 0 for terms in parts)


def _symbolic_terms(value: Exact) -> dict[Powers, Fraction]:
    terms: dict[Powers, Fraction] = {}
    for coefficient, powers in numbers_folded(value):
        terms[powers] = terms.get(powers, 0) + coefficient
    return terms


def _real_terms(value: Exact) -> list[dict[Powers, numeric.Real]]:
    """Those of its top, and those of its bottom."""
    parts = (_symbolic_terms(value), _symbolic_terms(value.denominator))
    return [{powers: numeric.real(k) for powers, k in terms.items()} for terms in parts]


def _shared_sign(numbers: Iterable[Fraction]) -> int | None:
    signs = {1 if number > 0 else -1 for number in numbers if number}
    return signs.pop() if len(signs) == 1 else None


def _linear_form(fact: Exact) -> dict[str, Fraction] | None:
    if fact.denominator.symbols:
        return None
    form = {}
    for powers, coefficient in _symbolic_terms(fact).items():
        if len(powers) > 1 or (powers and not (powers[0][0].is_Symbol and powers[0][1] == 1)):
            return None
        form[powers[0][0].name if powers else ""] = coefficient * (
            1 if fact.denominator.evaluate({}) > 0 else -1
        )
    return form


def _dot(first: Sequence[Fraction], second: Sequence[Fraction]) -> Fraction:
    return sum((a * b for a, b in zip(first, second, strict=True)), Fraction(0))


def _edges(facts: list[Ray], names: list[str]) -> list[Ray]:
    """The edges of the cone in which every coordinate and fact is positive (double description)."""
    rays = [tuple(int(name == other) for other in names) for name in names]
    walls = list(rays)
    for fact in facts:
        scale = lcm(*(each.denominator for each in fact))
        wall = tuple(int(each * scale) for each in fact)
        touching = {ray: {each for each in walls if not sum(map(mul, each, ray))} for ray in rays}
        height = {ray: sum(map(mul, wall, ray)) for ray in rays}
        crossings = [
            tuple(height[above] * b - height[below] * a for a, b in zip(above, below, strict=True))
            for above in rays
            for below in rays
            if height[above] > 0 > height[below]
            and sum(touching[above] & touching[below] <= touching[ray] for ray in rays) == 2
        ]
        rays = [ray for ray in rays if height[ray] >= 0]
        rays += [tuple(each // gcd(*ray) for each in ray) for ray in crossings]
        if len(rays) > _MOST_EDGES:
            raise TooLooseError
        walls.append(wall)
    return [tuple(Fraction(each, ray[0] or max(ray)) for each in ray) for ray in rays]
