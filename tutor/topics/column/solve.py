"""A column's Euler load, and whether it would yield first."""

# The formulas use the book's letters, I among them.
# ruff: noqa: E741

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from ...algebra.units import FORCE, NUMBER
from ...mechanics.section_properties.parts import as_modulus
from ...mechanics.section_properties.roles import SECTION_AREA
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...mechanics.working.worksheet import Worksheet
from ...trace.equations import Result
from ...trace.formula import PI_SIGN, Quantity, Typed, sqrt
from ...trace.steps import Depict, Evaluate, Isolate, Remark, Step, Summarise
from ...trace.trace import Trace
from . import reasons
from .figures import buckled_column, loaded_column
from .plausibility import doubts_about_column
from .problem import Column
from .questions import asks_about_strength
from .replies import replies_on_yielding
from .roles import (
    AXIAL_LOAD,
    COLUMN_LENGTH,
    CRITICAL_LOAD,
    CRITICAL_STRESS,
    EFFECTIVE_LENGTH,
    ELASTIC_MODULUS,
    FAILURE_STRESS,
    GIVEN_SECOND_MOMENT,
    LENGTH_FACTOR,
    RADIUS_OF_GYRATION,
    SLENDERNESS,
    SQUASH_LOAD,
    YIELD_STRESS,
)
from .unit_changes import converting, modulus_converted
from .weakest_axis import WeakestAxis, find_weakest_axis

_ANSWER_KEYS = {
    SLENDERNESS: "slenderness",
    CRITICAL_LOAD: "critical_load",
    CRITICAL_STRESS: "critical_stress",
}


def solve_column(column: Column) -> Trace:
    sheet = Worksheet(column, Names(column))
    statement = _statement(column, sheet)
    if statement.second_moment:
        section = WeakestAxis(statement.second_moment, statement.area)
    else:
        section = find_weakest_axis(column, sheet)
    buckling = list(_buckling(column, sheet, section))

    found = {
        name.role: result
        for step in buckling
        if isinstance(step, Evaluate)
        for name, result in step.found.items()
    }
    caution = None
    if SQUASH_LOAD in found and asks_about_strength(column.questions):
        caution = reasons.Yields(euler_load=found[CRITICAL_LOAD].quantity)
    # A teacher's own statement may leave the data out.
    data = [] if column.is_described else [Remark(reasons.ColumnData())]
    # Euler's values keep their columns in a spreadsheet, even where yielding governs.
    recorded = tuple(found[role] for role in (*_ANSWER_KEYS, SQUASH_LOAD) if role in found)
    summary = Summarise(Summary(), _answers_in(buckling), caution, recorded)
    trace = Trace(
        column,
        opening=Isolate(statement, loaded_column(column, sheet.names.of(AXIAL_LOAD))),
        pages=((*data, *preliminaries(column), *section.steps, *buckling, summary),),
        asked={key: found[role].name for role, key in _ANSWER_KEYS.items() if role in found},
        aside=section.aside,
        doubts=partial(doubts_about_column, column),
    )
    return replace(trace, replies=tuple(replies_on_yielding(trace, found))) if caution else trace


def _buckling(column: Column, sheet: Worksheet, section: WeakestAxis) -> Iterator[Step]:
    """With no area there is only the critical load to find."""
    define, step = sheet.define, sheet.step
    I, A = section.second_moment, section.area
    E = sheet.given(ELASTIC_MODULUS, column.modulus)
    K = _length_factor(column, sheet)
    # It stays in the problem's own unit, as on the figure.
    L = replace(sheet.given(COLUMN_LENGTH, column.length), unit=None)

    effective_length = define(EFFECTIVE_LENGTH, K * L)
    yield converting(step(reasons.EffectiveLength(), effective_length), None, column)

    if A:
        radius = define(RADIUS_OF_GYRATION, sqrt(I / A))
        yield step(reasons.Gyration(), radius)

        slenderness = define(SLENDERNESS, effective_length / radius)
        yield step(reasons.Slenderness(), slenderness, is_answer=True)

    # Stresses in MPa go with forces in N, and not in kN.
    force_unit = column.notation.units.for_stresses(FORCE)
    critical_load = define(CRITICAL_LOAD, PI_SIGN**2 * E * I / effective_length**2)
    critical_stress = define(CRITICAL_STRESS, replace(critical_load, unit=force_unit) / A) if A else None
    margin = None
    if critical_stress and column.yield_stress:
        margin = column.order.sign(critical_stress.value - column.yield_stress)
    yields_first = margin == 1

    reason = reasons.EulerLoad(same_about_every_axis=I.symbol if section.is_alike_every_way else None)
    euler_load = converting(step(reason, critical_load, is_answer=not yields_first), force_unit, column)
    yield replace(euler_load, derivations=(*modulus_converted(E, column), *euler_load.derivations))

    load = sheet.derivation_of(critical_load).outcome.name
    picture = Depict(reasons.DepictBuckled(), buckled_column(column, effective_length.value, load))
    limit = sheet.given(YIELD_STRESS, column.yield_stress) if column.yield_stress else None
    elastic = Remark(reasons.StaysElastic(sign=margin, limit=limit, has_area=bool(A)))
    if not (A and critical_stress):
        yield from (elastic, picture)
        return

    dividing = reasons.StressToCompare() if limit else reasons.EulerStress()
    stress = step(dividing, critical_stress, is_answer=not yields_first)
    if limit and yields_first:
        failure_stress = define(FAILURE_STRESS, limit, uses=[critical_stress])
        squash_load = define(SQUASH_LOAD, limit * A, uses=[critical_stress])
        yielding = reasons.YieldsFirst(sign=margin, limit=limit, has_area=True)
        yield stress
        yield converting(step(yielding, failure_stress, squash_load, is_answer=True), force_unit, column)
    elif column.questions and not limit:
        # The caution and the picture belong to the load, whether or not the stress is asked for.
        yield from (elastic, picture, stress)
    else:
        yield from (stress, elastic, picture)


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
