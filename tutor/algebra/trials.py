"""Trial values of the symbols, which can show that a sign is open."""

import random
from collections.abc import Mapping
from fractions import Fraction
from math import prod

import sympy

from . import numeric
from .exact import Exact, Powers, names_in
from .term_signs import ROUNDING_ERROR, symbolic_terms


class Trial:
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
        if whole.imag or abs(whole) <= numeric.real(ROUNDING_ERROR) * max(map(abs, sizes), default=0):
            return 0
        return 1 if whole.real > 0 else -1

    def _power(self, pair: tuple[sympy.Expr, int]) -> numeric.Real:
        if pair not in self._powers:
            atom, power = pair
            reals = {name: numeric.real(self.values.get(name) or self.draw(name)) for name in names_in(atom)}
            self._powers[pair] = numeric.evaluate(atom, reals) ** power
        return self._powers[pair]


def real_terms(value: Exact) -> list[dict[Powers, numeric.Real]]:
    """Those of its top, and those of its bottom."""
    parts = (symbolic_terms(value), symbolic_terms(value.denominator))
    return [{powers: numeric.real(number) for powers, number in terms.items()} for terms in parts]
