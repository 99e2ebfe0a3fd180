"""The steps that come before any statics: given values, masses and mixed units."""

import re
from collections.abc import Iterable, Iterator

from ...algebra.exact import Exact
from ...algebra.units import ANGLE, GRAVITY
from ...model.problem import Conversion, Problem
from ...trace.equations import Derivation, Line
from ...trace.formula import Product, Quantity, Typed
from ...trace.reasons import Reason
from ...trace.steps import Evaluate, Remark, Step
from .reasons import Bearings, Conversions, GivenReading, GivenValues, NumbersBesideSymbols, Weights

_POWERS = {"2": "²", "3": "³", "4": "⁴"}


def data_restated(problem: Problem, data: Reason) -> list[Step]:
    """A teacher's own statement may leave the data out, so they are then given after it."""
    return [] if problem.is_described else [Remark(data)]


def preliminaries(problem: Problem) -> Iterator[Step]:
    if problem.givens:
        givens = [
            (Quantity(Exact.symbol(given.symbol)), Quantity(given.value, given.dimension))
            for given in problem.givens
        ]
        yield Remark(GivenValues(givens=givens))
    if problem.readings:
        readings = [(Typed(typed, value), Quantity(value)) for typed, value in problem.readings]
        yield Remark(GivenReading(readings=readings))
    yield from _conversion_steps(problem.conversions)
    units = problem.notation.units
    if problem.notation.symbols and (units.force or units.length):
        yield Remark(NumbersBesideSymbols())


def _conversion_steps(conversions: Iterable[Conversion]) -> Iterator[Step]:
    weights, in_other_units, bearings = [], [], []
    for conversion in conversions:
        if conversion.is_mass:
            weights.append(_weight(conversion))
        elif conversion.dimension == ANGLE:
            bearings.append(_converted(conversion))
        else:
            in_other_units.append(_converted(conversion))
    if weights:
        yield Evaluate(Weights(), tuple(weights))
    if in_other_units:
        yield Evaluate(Conversions(), tuple(in_other_units))
    if bearings:
        yield Evaluate(Bearings(), tuple(bearings))


def _converted(value: Conversion) -> Derivation:
    return Derivation(
        (
            Line(
                (Typed(_as_printed(value.typed), value.value), Quantity(value.value, value.dimension)),
                "define",
            ),
        )
    )


def _as_printed(typed: str) -> str:
    """lb*ft and mm^4 as a book sets them."""
    typed = re.sub(r"(?<=[a-zN]) ?\* ?(?=(?:[cm]?m|ft|in)\b)", "·", typed)
    return re.sub(r"(?:(?<=m)|(?<=ft)|(?<=in))(?:\^|\*\*)?([234])$", lambda power: _POWERS[power[1]], typed)


def as_typed(value: Conversion) -> tuple[Typed, ...]:
    """The factors of it in the file's own words: a mass is followed by g."""
    typed = _as_printed(value.typed)
    if not value.is_mass:
        return (Typed(typed, value.value),)
    gravity = Exact.of(GRAVITY)
    return Typed(typed, value.value / gravity), Typed(f"{float(GRAVITY)} m/s²", gravity)


def _weight(mass: Conversion) -> Derivation:
    return Derivation((Line((Product(as_typed(mass)), Quantity(mass.value, mass.dimension)), "define"),))
