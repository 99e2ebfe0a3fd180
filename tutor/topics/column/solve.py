"""A column's Euler load, whether it would yield first, and what it may safely carry."""

# The formulas use the book's letters, I among them.
# ruff: noqa: E741

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ...algebra.exact import Exact
from ...algebra.units import FORCE
from ...mechanics.section_properties.parts import as_modulus
from ...mechanics.section_properties.roles import SECOND_MOMENT_X, SECOND_MOMENT_Y, SECTION_AREA
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import data_restated, preliminaries
from ...mechanics.working.reasons import Summary
from ...mechanics.working.worksheet import Worksheet
from ...trace.equations import Result
from ...trace.formula import Quantity, sqrt
from ...trace.roles import Role
from ...trace.steps import Depict, Evaluate, Isolate, Remark, Step, Summarise
from ...trace.trace import Trace
from . import reasons, roles
from .euler import euler_formula, in_decimals, length_factor, load_step
from .figures import buckled_column, held_both_ways, loaded_column
from .plausibility import doubts_about_column
from .problem import Column
from .questions import asks_about_strength
from .replies import replies_on_yielding
from .safety import margin_of_safety
from .two_axes import TwoAxes
from .unit_changes import converting, modulus_converted
from .weakest_axis import ColumnSection, work_column_section

_ANSWER_KEYS = {
    roles.SLENDERNESS: "slenderness",
    roles.CRITICAL_LOAD: "critical_load",
    roles.CRITICAL_STRESS: "critical_stress",
    roles.ALLOWABLE_LOAD: "allowable_load",
    roles.FOUND_SAFETY: "safety",
}


def solve_column(column: Column) -> Trace:
    sheet = Worksheet(column, Names(column))
    statement = _statement(column, sheet)
    if column.shapes:
        section = work_column_section(column, sheet)
    else:
        section = ColumnSection(statement.second_moment, statement.area, statement.second_moments)
    if section.least:
        working = list(_about_weakest_axis(column, sheet, section.least, section))
    else:
        working = list(_about_both_axes(column, sheet, section))
    safety = margin_of_safety(column, sheet, _results_in(working), section.area)
    working += safety.steps

    found = _results_in(working)
    caution = None
    if roles.FAILURE_STRESS in found and not column.is_sized and asks_about_strength(column.questions):
        caution = reasons.Yields(euler_load=found[roles.CRITICAL_LOAD].quantity)
    data = data_restated(column, reasons.ColumnData())
    # Euler's values keep their columns in a spreadsheet, even where yielding governs.
    recorded = tuple(found[role] for role in (*_ANSWER_KEYS, roles.SQUASH_LOAD) if role in found)
    summary = Summarise(Summary(), _answers_in(working), caution, recorded)
    load = sheet.names.of(roles.AXIAL_LOAD)
    figure = held_both_ways(column, load) if column.has_axes else loaded_column(column, load)
    trace = Trace(
        column,
        opening=Isolate(statement, figure),
        pages=((*data, *preliminaries(column), *section.steps, *working, summary),),
        asked=_answer_names(found),
        aside=section.aside,
        limits=safety.limits,
        is_measured=bool(safety.steps) and not any(result.value.symbols for result in found.values()),
        doubts=partial(doubts_about_column, column),
    )
    return replace(trace, replies=tuple(replies_on_yielding(trace, found))) if caution else trace


def _about_weakest_axis(
    column: Column, sheet: Worksheet, I: Quantity, section: ColumnSection
) -> Iterator[Step]:
    K = length_factor(column.factor, sheet)
    # It stays in the problem's own unit, as on the figure.
    L = replace(sheet.given(roles.COLUMN_LENGTH, column.length), unit=None)
    effective_length = sheet.define(roles.EFFECTIVE_LENGTH, K * L)
    yield converting(sheet.step(reasons.EffectiveLength(), effective_length), None, column)
    yield from _slenderness(sheet, I, section.area, effective_length)

    load = sheet.define(roles.CRITICAL_LOAD, euler_formula(column, sheet, I, effective_length))
    reason = reasons.EulerLoad(same_about_every_axis=I.symbol if section.is_alike_every_way else None)
    euler = load_step(reason, load, column, sheet)
    is_answer = _yield_margin(column, load, section.area) != 1
    yield replace(
        euler, derivations=(*modulus_converted(column, sheet), *euler.derivations), is_answer=is_answer
    )

    name = sheet.derivation_of(load).outcome.name
    picture = Depict(reasons.DepictBuckled(), buckled_column(column, effective_length.value, name))
    yield from _against_yield(column, sheet, load, section.area, [picture])


def _about_both_axes(column: Column, sheet: Worksheet, section: ColumnSection) -> Iterator[Step]:
    axes = TwoAxes(column, sheet, section.about)
    *working, choice = axes.steps()
    yield from working
    if not (axes.governing and isinstance(choice, Evaluate)):
        yield choice
        return
    I, effective_length, load = axes.governing
    yield replace(choice, is_answer=_yield_margin(column, load, section.area) != 1)
    yield from _slenderness(sheet, I, section.area, effective_length, load)
    yield from _against_yield(column, sheet, load, section.area, [])


def _slenderness(
    sheet: Worksheet, I: Quantity, A: Quantity | None, effective_length: Quantity, *chosen_by: Quantity
) -> Iterator[Step]:
    if A:
        radius = sheet.define(roles.RADIUS_OF_GYRATION, sqrt(I / A), uses=chosen_by)
        yield sheet.step(reasons.Gyration(), radius)

        slenderness = sheet.define(roles.SLENDERNESS, effective_length / radius)
        yield sheet.step(reasons.Slenderness(), slenderness, is_answer=True)


def _yield_margin(column: Column, load: Quantity, A: Quantity | None) -> int | None:
    """The sign of the critical stress less the yield stress, where that is known."""
    if not (A and column.yield_stress):
        return None
    return column.order.sign(load.value / A.value - column.yield_stress)


def _against_yield(
    column: Column, sheet: Worksheet, load: Quantity, A: Quantity | None, pictures: Sequence[Step]
) -> Iterator[Step]:
    """With no area there is only a caution to give. The `pictures` are of a column that does buckle."""
    define, step = sheet.define, sheet.step
    margin = _yield_margin(column, load, A)
    limit = sheet.given(roles.YIELD_STRESS, column.yield_stress) if column.yield_stress else None
    # In sizing, yielding is a limit of its own, or has a caution beside the limits.
    elastic = (
        [] if column.is_sized else [Remark(reasons.StaysElastic(sign=margin, limit=limit, has_area=bool(A)))]
    )
    if not A:
        yield from (*elastic, *pictures)
        return
    is_compared = bool(limit) and not column.is_sized

    # Stresses in MPa go with forces in N, and not in kN.
    force_unit = column.notation.units.for_stresses(FORCE)
    critical_stress = define(roles.CRITICAL_STRESS, replace(load, unit=force_unit) / A)
    dividing = reasons.StressToCompare() if is_compared else reasons.EulerStress()
    stress = step(dividing, critical_stress, is_answer=margin != 1)
    if limit and margin == 1:
        failure_stress = define(roles.FAILURE_STRESS, limit, uses=[critical_stress])
        squash_load = define(roles.SQUASH_LOAD, limit * A, uses=[critical_stress])
        yielding = reasons.YieldsFirst(sign=margin, limit=limit, has_area=True)
        yield stress
        yield converting(step(yielding, failure_stress, squash_load, is_answer=True), force_unit, column)
    elif column.is_sized:
        yield from (*pictures, stress)
    elif column.questions and not limit:
        # The caution and the picture belong to the load, whether or not the stress is asked for.
        yield from (*elastic, *pictures, stress)
    else:
        yield from (stress, *elastic, *pictures)


def _statement(column: Column, sheet: Worksheet) -> reasons.ColumnStatement:
    def given(role: Role, value: Exact | None) -> Quantity | None:
        return sheet.given(role, value) if value else None

    second_moments = {
        axis.name: sheet.given(role, axis.second_moment)
        for axis, role in zip(column.axes, (SECOND_MOMENT_X, SECOND_MOMENT_Y), strict=True)
        if axis.second_moment and column.has_axes
    }
    safety = given(roles.SAFETY_FACTOR, column.safety)
    return (reasons.TwoAxesStatement if column.has_axes else reasons.ColumnStatement)(
        second_moment=given(roles.GIVEN_SECOND_MOMENT, column.second_moment),
        second_moments=second_moments,
        area=given(SECTION_AREA, column.area),
        limit=given(roles.YIELD_STRESS, column.yield_stress),
        modulus=as_modulus(column, column.modulus),
        factor=length_factor(column.factor, sheet),
        axis_factors=[length_factor(axis.longest.factor, sheet) for axis in column.axes],
        load=given(roles.AXIAL_LOAD, column.load),
        safety=in_decimals(safety) if safety else None,
    )


def _results_in(steps: Sequence[Step]) -> dict[Role, Result]:
    evaluations = (step for step in steps if isinstance(step, Evaluate))
    return {name.role: result for step in evaluations for name, result in step.found.items()}


def _answer_names(found: Mapping[Role, Result]) -> dict[str, Any]:
    names: dict[str, Any] = {key: found[role].name for role, key in _ANSWER_KEYS.items() if role in found}
    about = {
        axis: {"critical_load": found[role].name} for axis, role in roles.AXIS_LOADS.items() if role in found
    }
    return names | ({"axes": about} if about else {})


def _answers_in(steps: Sequence[Step]) -> tuple[Result, ...]:
    answering = [step for step in steps if isinstance(step, Evaluate) and step.is_answer]
    return tuple(result for step in answering for result in step.found.values())
