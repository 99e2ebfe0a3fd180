"""The steps that come before any statics: given values, masses and mixed units."""

import re
from collections.abc import Iterator

from ...algebra.exact import Exact
from ...algebra.units import ANGLE, GRAVITY
from ...model.problem import Conversion, Problem
from ...trace.equations import Derivation, Line
from ...trace.formula import Product, Quantity, Typed
from ...trace.steps import Evaluate, Remark, Step
from .reasons import Bearings, Conversions, GivenReading, GivenValues, NumbersBesideSymbols, Weights


def preliminaries(problem: Problem) -> Iterator[Step]:
    units = problem.notation.units
    if problem.givens:
        givens = [
            (Quantity(Exact.symbol(each.symbol)), Quantity(each.value, each.dimension))
            for each in problem.givens
        ]
        yield Remark(GivenValues(givens=givens))
    if problem.readings:
        readings = [(Typed(typed, value), Quantity(value)) for typed, value in problem.readings]
        yield Remark(GivenReading(readings=readings))
    masses = [_weight(each) for each in problem.conversions if each.is_mass]
    if masses:
        yield Evaluate(Weights(), tuple(masses))
    others = [each for each in problem.conversions if not each.is_mass]
    if converted := [each for each in others if each.dimension != ANGLE]:
        yield Evaluate(Conversions(), tuple(map(_converted, converted)))
    if bearings := [each for each in others if each.dimension == ANGLE]:
        yield Evaluate(Bearings(), tuple(map(_converted, bearings)))
    if problem.notation.symbols and (units.force or units.length):
        yield Remark(NumbersBesideSymbols())


def _converted(value: Conversion) -> Derivation:
    return Derivation(
        (Line((Typed(value.typed, value.value), Quantity(value.value, value.dimension)), "define"),)
    )


def as_typed(value: Conversion) -> tuple[Typed, ...]:
    """The factors of it in the file's own words: a mass is followed by g."""
    typed = re.sub(r"(?<=[a-z])\^?3$", "³", value.typed)
    if not value.is_mass:
        return (Typed(typed, value.value),)
    gravity = Exact.of(GRAVITY)
    return Typed(typed, value.value / gravity), Typed(f"{float(GRAVITY)} m/s²", gravity)


def _weight(mass: Conversion) -> Derivation:
    return Derivation((Line((Product(as_typed(mass)), Quantity(mass.value, mass.dimension)), "define"),))
