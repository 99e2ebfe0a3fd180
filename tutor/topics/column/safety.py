"""A column's allowable load, or the factor of safety that it has under a given load."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...mechanics.working.worksheet import Worksheet
from ...trace.equations import Result
from ...trace.roles import Role
from ...trace.steps import Step
from . import reasons, roles
from .euler import in_decimals
from .problem import Column


class Safety(NamedTuple):
    steps: Sequence[Step] = ()


def margin_of_safety(column: Column, sheet: Worksheet, found: Mapping[Role, Result]) -> Safety:
    """It is taken on the load at which the column fails, which may be by yielding."""
    failure = found.get(roles.SQUASH_LOAD) or found.get(roles.CRITICAL_LOAD)
    if not failure:
        return Safety()
    # Which of the two governs was settled by the stress.
    compared = [found[roles.CRITICAL_STRESS].quantity] if column.yield_stress else []
    if column.safety:
        factor = in_decimals(sheet.given(roles.SAFETY_FACTOR, column.safety))
        allowable = sheet.define(roles.ALLOWABLE_LOAD, failure.quantity / factor, uses=compared)
        return Safety([sheet.step(reasons.AllowableLoad(), allowable, is_answer=True)])
    if column.load:
        load = sheet.given(roles.AXIAL_LOAD, column.load)
        safety = sheet.define(roles.FOUND_SAFETY, failure.quantity / load, uses=compared)
        reason = reasons.SafetyUnderLoad(sign=column.order.sign(safety.value - 1))
        return Safety([sheet.step(reason, safety, is_answer=True)])
    return Safety()
