"""A value as a function of one of its symbols."""

from collections.abc import Callable, Mapping
from fractions import Fraction

import sympy

from . import numeric
from .exact import ZERO, Exact, approximately, monomial, names_in, product, total
from .work_budget import by_sympy

_NOISE = Fraction(1, 10**25)


def with_symbols(value: Exact, settings: Mapping[str, Exact]) -> Exact:
    """Raises ArithmeticError where it has no real value."""
    for symbol, setting in settings.items():
        value = with_symbol(value, symbol, setting)
    return value


def with_symbol(value: Exact, symbol: str, setting: Exact) -> Exact:
    if symbol not in value.symbols:
        return value
    return with_atoms(value, lambda atom: _atom_at(atom, symbol, setting))


def with_atoms(value: Exact, meaning: Callable[[sympy.Expr], Exact]) -> Exact:
    meanings = {atom: meaning(atom) for atom in value.atoms}

    def multiplied_out(part: Exact) -> Exact:
        return total(
            product(meanings[atom] ** power for atom, power in powers) * Exact.of(number, value.approximate)
            for number, powers in part.terms()
        )

    return multiplied_out(value) / multiplied_out(value.denominator)


def _atom_at(atom: sympy.Expr, symbol: str, setting: Exact) -> Exact:
    if symbol not in names_in(atom):
        return Exact.atom(atom)
    if atom.is_Symbol:
        return setting
    if names_in(atom) == {symbol} and not setting.symbols:
        number = numeric.evaluate(atom, {symbol: setting.evaluate({})})
        if abs(number.imag) > float(_NOISE):
            raise ArithmeticError
        if not _stays_plain(atom, setting):
            return as_found(number.real)
    own = next(free for free in atom.free_symbols if free.name == symbol)
    found = Exact.from_sympy(by_sympy(sympy.count_ops(atom), atom.xreplace, {own: setting.to_sympy()}))
    return found.in_decimals() if setting.approximate else found


def _stays_plain(atom: sympy.Expr, setting: Exact) -> bool:
    """The root of a surd, or the sine of an odd angle, would fill a line and say nothing."""
    number = setting.rational
    if number is None or setting.approximate:
        return False
    return bool(atom.is_Pow) or number % 15 == 0


def as_found(number: numeric.Real) -> Exact:
    """A simple fraction, if the number is one to 25 places."""
    close = numeric.fraction(number)
    simple = close.limit_denominator(1000)
    return Exact.of(simple) if abs(simple - close) < _NOISE else approximately(number)


def by_powers_of(value: Exact, atom: sympy.Expr) -> list[Exact]:
    """The coefficients of 1, the atom, its square and so on. The denominator must be free of it."""
    found: dict[int, Exact] = {}
    for number, powers in value.terms():
        others = tuple(pair for pair in powers if pair[0] != atom)
        power = dict(powers).get(atom, 0)
        found[power] = found.get(power, ZERO) + monomial(number, others)
    rising = [found.get(power, ZERO) / value.denominator for power in range(max(found, default=0) + 1)]
    return [part.in_decimals() for part in rising] if value.approximate else rising


def atoms_with(value: Exact, symbol: str) -> list[sympy.Expr]:
    return [atom for atom in value.atoms if symbol in names_in(atom)]


def agree_for(
    first: Exact, second: Exact, settings: Mapping[str, Exact], sample: Mapping[str, numeric.Real]
) -> bool:
    """To 15 digits, with these settings and the other symbols near their `sample`."""
    # Round typical values may hide a term, as L − 1 does at L = 1.
    others = {
        name: size * (1 + numeric.mp.sqrt(rank) / 997) for rank, (name, size) in enumerate(sample.items(), 2)
    }
    at = others | {symbol: setting.evaluate(others) for symbol, setting in settings.items()}
    # What is zero there can only be small beside its value nearby.
    nearby = at | {symbol: at[symbol] * 0.99 or 0.01 for symbol in settings}
    try:
        here, there = (
            [numeric.evaluate(side.to_sympy(), values) for side in (first, second)] for values in (at, nearby)
        )
    except ZeroDivisionError:
        return False
    return bool(abs(here[0] - here[1]) <= 1e-15 * max(map(abs, (*here, *there))))
