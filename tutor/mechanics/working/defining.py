"""The commonest lines of working: a name with its formula and value, and an equation in letters."""

from collections.abc import Sequence

from ...algebra.units import Shown
from ...trace.body import FreeBody
from ...trace.equations import Amount, Axis, Derivation, Equation, Line, Result, Sense, Term
from ...trace.formula import Alias, Formula, Name, added, value_of
from ...trace.rewriting import in_symbols
from .arithmetic import Signed, adding_up


def defined(
    name: Name, *forms: Formula, sense: Sense = None, numbered: bool = False, unit: Shown | None = None
) -> Derivation:
    """The last form holds no unknown."""
    result = Result(name, value_of(forms[-1], {}), sense, numbered=numbered, unit=unit)
    return Derivation((Line((name, *forms), "define"),), result)


def in_letters(formula: Formula) -> Alias:
    """The formula as a book states it, to stand before the same with its numbers."""
    return Alias(in_symbols(formula), value_of(formula, {}))


def by_formula(
    name: Name, formula: Formula, *, sense: Sense = None, numbered: bool = False, unit: Shown | None = None
) -> Derivation:
    """In letters, then with its numbers, then its value. Each value gives the `symbol` that it remembers."""
    return defined(name, in_letters(formula), formula, sense=sense, numbered=numbered, unit=unit)


def summed(name: Name, terms: Sequence[Signed], sense: Sense = None) -> Derivation:
    """With the small steps of adding up."""
    lines = (Line((name, added(terms)), "define"), *adding_up(name, terms, name.dimension))
    return Derivation(lines, Result(name, value_of(added(terms), {}), sense))


def balance(
    axis: Axis, body: FreeBody, terms: Sequence[Signed], about: str = "", *, is_per_length: bool = False
) -> Equation:
    """An equation of equilibrium in letters, since the numbers go into the formula that comes from it."""
    in_book_form = (Term(sign, Amount(in_letters(term))) for sign, term in terms)
    return Equation(axis, tuple(in_book_form), body, about, is_per_length=is_per_length)
