"""A column's Euler load, and whether it would yield first."""

# The formulas use the book's letters, I among them.
# ruff: noqa: E741

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from ...algebra.units import NUMBER
from ...mechanics.section_properties.cross_section import SectionWorking, work_section
from ...mechanics.section_properties.parts import as_modulus
from ...mechanics.section_properties.roles import SECTION_AREA
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...mechanics.working.worksheet import Worksheet
from ...trace.equations import Result
from ...trace.formula import PI_SIGN, Formula, Quantity, Typed, sqrt
from ...trace.steps import Depict, Evaluate, Isolate, Remark, Step, Summarise
from ...trace.trace import Trace
from . import reasons
from .figures import buckled_column, loaded_column
from .plausibility import doubts_about_column
from .problem import Column
from .questions import asks_about_strength
from .roles import (
    AXIAL_LOAD,
    COLUMN_LENGTH,
    CRITICAL_LOAD,
    CRITICAL_STRESS,
    EFFECTIVE_LENGTH,
    ELASTIC_MODULUS,
    GIVEN_SECOND_MOMENT,
    LEAST_SECOND_MOMENT,
    LENGTH_FACTOR,
    RADIUS_OF_GYRATION,
    SLENDERNESS,
    SQUASH_LOAD,
    YIELD_STRESS,
)

_ANSWER_KEYS = {
    SLENDERNESS: "slenderness",
    CRITICAL_LOAD: "critical_load",
    CRITICAL_STRESS: "critical_stress",
}


def solve_column(column: Column) -> Trace:
    sheet = Worksheet(column, Names(column))
    statement = _statement(column, sheet)

    pages: list[list[Step]] = [list(preliminaries(column))]
    if statement.second_moment:
        I, A = statement.second_moment, statement.area
    else:
        section = work_section(column.shapes, column, sheet.names, "xy")
        _, *working = section.steps
        pages[0] += [Depict(reasons.DepictColumnSection(), section.picture()), *working]
        weakest_axis, I = _weakest_axis(section, sheet)
        A = section.quantity("area")
        pages.append([weakest_axis])
    pages[-1] += _buckling(column, sheet, I, A)

    results = _answers_in(pages[-1])
    yields_first = any(result.name.role is SQUASH_LOAD for result in results)
    caution = reasons.Yields() if yields_first and asks_about_strength(column.questions) else None
    pages[-1].append(Summarise(Summary(), results, caution))

    names = [result.name for result in results]
    return Trace(
        column,
        opening=Isolate(statement, loaded_column(column, sheet.names.of(AXIAL_LOAD))),
        pages=tuple(map(tuple, pages)),
        asked={_ANSWER_KEYS[name.role]: name for name in names if name.role in _ANSWER_KEYS},
        doubts=partial(doubts_about_column, column),
    )


def _weakest_axis(section: SectionWorking, sheet: Worksheet) -> tuple[Step, Quantity]:
    """The lesser principal second moment, with the step that finds it."""
    Ix, Iy, Ixy = section.quantity("Ix"), section.quantity("Iy"), section.quantity("Ixy")
    is_skew = bool(Ixy.value)
    sign = None if is_skew else sheet.problem.order.sign(Ix.value - Iy.value)

    formula: Formula
    if is_skew:
        formula = (Ix + Iy) / 2 - sqrt(((Ix - Iy) / 2) ** 2 + Ixy**2)
    elif sign is None:
        formula = (Ix + Iy) / 2 - sqrt(((Ix - Iy) / 2) ** 2)
    else:
        formula = Iy if sign > 0 else Ix
    least = sheet.define(LEAST_SECOND_MOMENT, formula, uses=[Ix, Iy, Ixy])
    return sheet.step(reasons.WeakestAxis(sign=sign, is_skew=is_skew), least), least


def _buckling(column: Column, sheet: Worksheet, I: Quantity, A: Quantity | None) -> Iterator[Step]:
    """With no area there is only the critical load to find."""
    define, step = sheet.define, sheet.step
    E = sheet.given(ELASTIC_MODULUS, column.modulus)
    K = _length_factor(column, sheet)
    # It stays in the problem's own unit, as on the figure.
    L = replace(sheet.given(COLUMN_LENGTH, column.length), unit=None)

    effective_length = define(EFFECTIVE_LENGTH, K * L)
    yield step(reasons.EffectiveLength(), effective_length)

    if A:
        radius = define(RADIUS_OF_GYRATION, sqrt(I / A))
        yield step(reasons.Gyration(), radius)

        slenderness = define(SLENDERNESS, effective_length / radius)
        yield step(reasons.Slenderness(), slenderness, is_answer=True)

    critical_load = define(CRITICAL_LOAD, PI_SIGN**2 * E * I / effective_length**2)
    yield step(reasons.EulerLoad(), critical_load, is_answer=True)

    load = sheet.derivation_of(critical_load).outcome.name
    picture = Depict(reasons.DepictBuckled(), buckled_column(column, effective_length.value, load))
    if not A:
        yield from (Remark(reasons.StaysElastic(sign=None, limit=None, has_area=False)), picture)
        return

    critical_stress = define(CRITICAL_STRESS, critical_load / A)
    dividing = reasons.StressToCompare() if column.yield_stress else reasons.EulerStress()
    stress = step(dividing, critical_stress, is_answer=True)
    against_yield = _against_yield(column, sheet, critical_stress, A)
    if column.questions and not column.yield_stress:
        # The caution and the picture belong to the load, whether or not the stress is asked for.
        yield from (against_yield, picture, stress)
    else:
        yield from (stress, against_yield, picture)


def _against_yield(column: Column, sheet: Worksheet, critical_stress: Quantity, A: Quantity) -> Step:
    """Euler's formula holds only while the critical stress is below the yield stress."""
    if not column.yield_stress:
        return Remark(reasons.StaysElastic(sign=None, limit=None, has_area=True))
    yield_stress = sheet.given(YIELD_STRESS, column.yield_stress)
    sign = column.order.sign(critical_stress.value - yield_stress.value)
    if sign != 1:
        return Remark(reasons.StaysElastic(sign=sign, limit=yield_stress, has_area=True))
    squash_load = sheet.define(SQUASH_LOAD, yield_stress * A, uses=[critical_stress])
    reason = reasons.YieldsFirst(sign=sign, limit=yield_stress, has_area=True)
    return sheet.step(reason, squash_load, is_answer=True)


def _statement(column: Column, sheet: Worksheet) -> reasons.ColumnStatement:
    I, A, yield_stress = column.second_moment, column.area, column.yield_stress
    return reasons.ColumnStatement(
        second_moment=sheet.given(GIVEN_SECOND_MOMENT, I) if I else None,
        area=sheet.given(SECTION_AREA, A) if A else None,
        limit=sheet.given(YIELD_STRESS, yield_stress) if yield_stress else None,
        modulus=as_modulus(column, column.modulus),
        factor=_length_factor(column, sheet),
    )


def _length_factor(column: Column, sheet: Worksheet) -> Quantity | Typed:
    """K is written as 0.7, never as 7/10."""
    K = sheet.given(LENGTH_FACTOR, column.factor)
    number = column.factor.rational
    if number and (number * 1000).denominator == 1:
        return Typed(f"{float(number):g}", K.value, NUMBER, K.symbol)
    return K


def _answers_in(steps: Sequence[Step]) -> tuple[Result, ...]:
    answering = [step for step in steps if isinstance(step, Evaluate) and step.is_answer]
    return tuple(result for step in answering for result in step.found.values())
