"""A column's allowable load, or the factor of safety that it has under a given load."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...mechanics.working.worksheet import Worksheet
from ...trace.equations import Result
from ...trace.formula import Quantity
from ...trace.limits import Limit
from ...trace.roles import Role
from ...trace.steps import Remark, Step
from . import reasons, roles
from .euler import in_decimals
from .problem import Column


class Safety(NamedTuple):
    steps: Sequence[Step] = ()
    limits: tuple[Limit, ...] = ()


def margin_of_safety(
    column: Column, sheet: Worksheet, found: Mapping[Role, Result], A: Quantity | None
) -> Safety:
    """It is taken on the load at which the column fails, which may be by yielding."""
    failure = found.get(roles.SQUASH_LOAD) or found.get(roles.CRITICAL_LOAD)
    load = sheet.given(roles.AXIAL_LOAD, column.load) if column.load else None
    steps: list[Step] = []
    limits: tuple[Limit, ...] = ()
    # Which of the two governs was settled by the stress.
    compared = [found[roles.CRITICAL_STRESS].quantity] if failure and column.yield_stress else []
    if failure and column.safety:
        factor = in_decimals(sheet.given(roles.SAFETY_FACTOR, column.safety))
        allowable = sheet.define(roles.ALLOWABLE_LOAD, failure.quantity / factor, uses=compared)
        steps.append(sheet.step(reasons.AllowableLoad(), allowable, is_answer=True))
        if load:
            limits = (Limit("yield" if roles.SQUASH_LOAD in found else "buckling", load, allowable),)
    elif failure and load and not column.is_sized:
        safety = sheet.define(roles.FOUND_SAFETY, failure.quantity / load, uses=compared)
        reason = reasons.SafetyUnderLoad(sign=column.order.sign(safety.value - 1))
        steps.append(sheet.step(reason, safety, is_answer=True))
    if load and column.is_sized:
        sizing = _limits_for_sizing(column, sheet, found, load, A)
        return Safety([*steps, *sizing.steps], sizing.limits)
    return Safety(steps, limits)


def _limits_for_sizing(
    column: Column, sheet: Worksheet, found: Mapping[Role, Result], load: Quantity, A: Quantity | None
) -> Safety:
    """Each way of failing must take the load times the factor of safety."""
    steps: list[Step] = []
    if column.safety:
        factor = in_decimals(sheet.given(roles.SAFETY_FACTOR, column.safety))
        load = sheet.define(roles.REQUIRED_LOAD, factor * load)
        steps.append(sheet.step(reasons.RequiredLoad(), load))
    about = {axis: found[role].quantity for axis, role in roles.AXIS_LOADS.items() if role in found}
    limits = [Limit(axis, load, capacity) for axis, capacity in about.items()]
    if not about:
        limits = [Limit("buckling", load, found[roles.CRITICAL_LOAD].quantity, other_keys=("x", "y"))]
    if roles.SQUASH_LOAD in found:
        limits.append(Limit("yield", load, found[roles.SQUASH_LOAD].quantity))
    elif A and column.yield_stress:
        squash_load = sheet.define(
            roles.SQUASH_LOAD, sheet.given(roles.YIELD_STRESS, column.yield_stress) * A
        )
        steps.append(sheet.step(reasons.SquashLoad(), squash_load))
        limits.append(Limit("yield", load, squash_load))
    else:
        caution = Remark(reasons.TakenAsElastic())
        steps.append(caution)
        limits = [replace(limit, shown=(caution,)) for limit in limits]
    return Safety(steps, tuple(limits))
