"""The steps that come before any statics: given values, masses and mixed units."""

from collections.abc import Iterator

from ..algebra.exact import Exact
from ..algebra.units import GRAVITY
from ..problem.model import Conversion, Problem
from ..trace.equations import Derivation, Line
from ..trace.formula import Product, Quantity, Typed
from ..trace.steps import Evaluate, Remark, Step


def preliminaries(problem: Problem) -> Iterator[Step]:
    units = problem.notation.units
    if problem.givens:
        givens = [
            (Quantity(Exact.symbol(each.symbol)), Quantity(each.value, each.dimension))
            for each in problem.givens
        ]
        yield Remark("given", facts={"givens": givens})
    if problem.readings:
        readings = [(Typed(typed, value), Quantity(value)) for typed, value in problem.readings]
        yield Remark("given_reading", facts={"readings": readings})
    masses = [_weight(each) for each in problem.conversions if each.is_mass]
    if masses:
        yield Evaluate("weights", tuple(masses))
    others = [each for each in problem.conversions if not each.is_mass]
    if others:
        lines = [
            Line((Typed(each.typed, each.value), Quantity(each.value, each.dimension)), "define")
            for each in others
        ]
        yield Evaluate("conversions", tuple(Derivation((line,)) for line in lines))
    if problem.notation.symbols and (units.force or units.length):
        yield Remark("numbers_beside_symbols")


def _weight(mass: Conversion) -> Derivation:
    gravity = Exact.of(GRAVITY)
    weight = Product((Typed(mass.typed, mass.value / gravity), Typed(f"{float(GRAVITY)} m/s²", gravity)))
    return Derivation((Line((weight, Quantity(mass.value, mass.dimension)), "define"),))
