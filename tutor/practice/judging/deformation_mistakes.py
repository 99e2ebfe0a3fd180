"""Wrong values beyond statics: in deflections, redundants, sections, stresses and columns."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from itertools import takewhile

from ...algebra.exact import ZERO, Exact, X
from ...algebra.units import LENGTH, Dimension
from ...topics.column.problem import Column
from ...trace.formula import (
    Formula,
    Integral,
    Power,
    Product,
    Quantity,
    Ratio,
    Root,
    Sum,
    added,
    times,
    value_of,
)
from .lesson import Lesson, Variable

_USUAL_DIVISORS = (2, 3, 4, 8, 12, 32, 36, 64)
# What a slip in the form of a formula means in one step.
_MEANINGS = {
    ("second_moment", "term-left-out"): "parallel-axis-left-out",
    ("centroid", "term-sign"): "hole-added",
    ("areas_of_parts", "term-sign"): "hole-added",
    ("own_moments", "term-sign"): "hole-added",
    ("effective_length", "factor-left-out"): "wrong-effective-length",
}
# These show through in whatever is worked out from the wrong value.
_LASTING = ("wrong-effective-length", "wrong-axis", "hole-added", "parallel-axis-left-out", "base-for-height")
_USUAL_FACTORS = ("0.5", "0.7", "1", "2")


def elastic_values(lesson: Lesson, variable: Variable) -> Iterator[tuple[str, Exact]]:
    yield from _made_here(lesson, variable)
    yield from _inherited(lesson, variable)


def _inherited(lesson: Lesson, variable: Variable) -> Iterator[tuple[str, Exact]]:
    """Its own formula, with an earlier wrong value in it."""
    formula = variable.definition
    if not (formula and variable.step and variable.step.topic in ("columns", "stresses")):
        return
    known = {name: each.value for name, each in lesson.by_name.items()}
    for earlier in takewhile(lambda each: each is not variable, lesson.by_name.values()):
        right = earlier.value, earlier.name.dimension
        if not (earlier.step and earlier.step.topic) or _swapped(formula, right, ZERO) == formula:
            continue
        for mistake, value in dict.fromkeys(elastic_values(lesson, earlier)):
            if mistake in _LASTING and value:
                with suppress(ArithmeticError):
                    yield mistake, value_of(_swapped(formula, right, value), known)


def _swapped(formula: Formula, right: tuple[Exact, Dimension], wrong: Exact) -> Formula:
    match formula:
        case Quantity() if (formula.value, formula.dimension) == right:
            return replace(formula, value=wrong)
        case Product(factors):
            return Product(tuple(_swapped(each, right, wrong) for each in factors))
        case Sum(terms):
            return Sum(tuple((sign, _swapped(each, right, wrong)) for sign, each in terms))
        case Ratio(top, bottom):
            return Ratio(_swapped(top, right, wrong), _swapped(bottom, right, wrong))
        case Power():
            return replace(formula, base=_swapped(formula.base, right, wrong))
        case Root():
            return replace(formula, radicand=_swapped(formula.radicand, right, wrong))
    return formula


def _made_here(lesson: Lesson, variable: Variable) -> Iterator[tuple[str, Exact]]:
    step, true, formula = variable.step, variable.value, variable.definition
    assert step
    if formula:
        known = {name: each.value for name, each in lesson.by_name.items()}
        has_holes = any(
            each.is_hole for each in lesson.trace.opening.body.scene.regions
        ) or step.reason.facts.get("has_holes")
        for mistake, changed in _slips(formula):
            meant = _MEANINGS.get((step.reason.id, mistake), mistake)
            is_apt = {
                "hole-added": has_holes,
                "parallel-axis-left-out": step.reason.facts.get("is_shifted"),
            }.get(meant, True)
            try:
                yield meant if is_apt else mistake, value_of(changed, known)
            except ArithmeticError:
                continue
    if step.topic == "deflection":
        yield "deflection-sign", -true
        yield from (("stiffness-left-out", true * each) for each in lesson.rigidities)
        if variable.interval and (low := (true.coefficients() or [ZERO])[:2]):
            constant, line = low[0], low[-1] * X if variable.name.dimension == LENGTH else ZERO
            yield from (("constant-left-out", true - each) for each in (constant, line, constant + line))
    elif step.reason.id == "own_moments" and (sides := _sides(formula)):
        yield "base-for-height", true * (sides[0] / sides[1]) ** 2
    elif step.reason.id == "effective_length" and isinstance(lesson.problem, Column):
        length = lesson.problem.length
        yield from (("wrong-effective-length", length * Exact.of(Fraction(each))) for each in _USUAL_FACTORS)
    elif step.reason.id == "weakest_axis":
        yield from (
            ("wrong-axis", each.value)
            for each in lesson.by_name.values()
            if (each.name.letter, each.name.subscript) in (("I", "x"), ("I", "y"))
        )
    elif step.reason.id in ("bending_stress", "greatest_stress"):
        yield "tension-for-compression", -true
        others = (
            each.value
            for each in lesson.by_name.values()
            if each.step and each.step.reason.id == "bending_stress"
        )
        yield from (("wrong-fibre", value) for each in others for value in (each, -each) if value != -true)


def _sides(formula: Formula | None) -> tuple[Exact, Exact] | None:
    match formula:
        case Sum(terms=((_, term),)):
            return _sides(term)
        case Ratio(top=Product(factors=(Quantity() as base, Power(base=Quantity() as height)))):
            return base.value, height.value
    return None


def _slips(formula: Formula) -> Iterator[tuple[str, Formula]]:
    """The formula with one thing wrong in it."""
    match formula:
        case Sum(terms):
            for index, (sign, term) in enumerate(terms):
                before, after = terms[:index], terms[index + 1 :]
                yield from [("term-left-out", added(before + after))] * (len(terms) > 1)
                yield "term-sign", added([*before, (-sign, term), *after])
                yield from (
                    (mistake, added([*before, (sign, each), *after])) for mistake, each in _slips(term)
                )
        case Product(factors):
            for index, factor in enumerate(factors):
                first, last = factors[:index], factors[index + 1 :]
                yield "factor-left-out", times(*first, *last)
                yield from ((mistake, times(*first, each, *last)) for mistake, each in _slips(factor))
        case Ratio(top, bottom):
            yield "factor-left-out", top
            if isinstance(bottom, Quantity) and bottom.value in _USUAL_DIVISORS and not any(bottom.dimension):
                yield from (
                    ("wrong-formula", Ratio(top, Quantity(Exact.of(each)))) for each in _USUAL_DIVISORS
                )
            yield from ((mistake, Ratio(each, bottom)) for mistake, each in _slips(top))
            yield from ((mistake, Ratio(top, each)) for mistake, each in _slips(bottom))
        case Power():
            yield from (
                ("wrong-power", replace(formula, exponent=formula.exponent + step)) for step in (-1, 1)
            )
        case Root():
            yield "wrong-power", formula.radicand
        case Integral() if formula.start:
            yield "term-left-out", Quantity(formula.primitive.at(formula.end))
