"""Each wrong value that one variable can be given directly, with no equation in between."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import product
from math import copysign, degrees, radians, sqrt

from ...algebra.units import ANGLE, FORCE, MOMENT
from ...algebra.vectors import UP
from ...trace.formula import Quantity, value_of
from ...trace.roles import NORMAL_FORCE, REACTION
from ...trace.steps import Replace
from ..judging.variables import Variable
from ..sizing.mistakes import wrong_sizes
from .findings import MARGIN, Finding, WrongValue
from .formula_mistakes import variants
from .magnitude_mistakes import wrong_magnitudes
from .place_mistakes import at_wrong_places
from .unit_mistakes import unit_factors
from .wrong_line import WrongLine

EQUAL_SHARES = Finding(
    "wrong-formula", cost=1.0, also=("arm-wrong-origin", "wrong-centroid"), wording="equal_shares"
)
WHOLE_LOAD = Finding("force-left-out", cost=-0.5, also=("factor-left-out",), wording="whole_load_on_one")


def wrong_values(line: WrongLine, variable: Variable) -> Iterator[WrongValue]:
    lesson, samples = line.lesson, line.samples
    yield from misread_values(line, variable)
    if variable in lesson.wall_couples:
        yield WrongValue(Finding("reaction-couple-left-out"), (0.0,) * len(samples.points))
    cost = -3 * MARGIN if lesson.tutoring.trusts_own_mistakes else 0.0
    for mistake, value in lesson.tutoring.wrong_values(variable):
        yield WrongValue(Finding(mistake, cost=cost), samples.of(value))
    for finding, value in wrong_sizes(lesson.sizing, variable, line.established) if lesson.sizing else ():
        yield WrongValue(finding, samples.of(value))
    yield from _of_equal_shares(line, variable)
    yield from _of_component(line, variable)
    yield from wrong_magnitudes(line, variable)
    yield from at_wrong_places(line, variable)
    yield from _of_definition(line, variable)


def misread_values(line: WrongLine, variable: Variable) -> Iterator[WrongValue]:
    """Those that right working can end in: with the wrong unit, sign or quadrant."""
    true = line.samples.of(variable.value)
    if variable.name.dimension == ANGLE:
        yield from _of_angle(variable, true)
        return
    for factor, wording in _unit_factors(line, variable).items():
        yield WrongValue(Finding("unit-slip", wording=wording), tuple(value * factor for value in true))
    if reversal := _reversal(line, variable):
        yield WrongValue(reversal, tuple(-value for value in true))


def _of_angle(variable: Variable, true: tuple[float, ...]) -> Iterator[WrongValue]:
    yield WrongValue(Finding("sin-for-cos"), tuple(90 - angle for angle in true))
    yield WrongValue(Finding("radians-for-degrees"), tuple(map(radians, true)))
    if not (variable.step and variable.step.is_answer):
        return
    for (sign, start), turn in product(((-1, 0), (-1, 180), (1, 180)), (0, 360, -360)):
        yield WrongValue(Finding("wrong-quadrant"), tuple(start + sign * angle + turn for angle in true))
    if not 0 <= true[0] <= 90:
        # The acute angle with the y axis.
        swapped = Finding("sin-for-cos", cost=0.4, also=("wrong-quadrant",))
        for sign in (1, -1):
            yield WrongValue(swapped, tuple(sign * abs(angle % 180 - 90) for angle in true))


def _unit_factors(line: WrongLine, variable: Variable) -> dict[float, str]:
    if variable.is_rotation:
        return {radians(1): "", degrees(1): ""}
    if not line.lesson.problem.notation.units.name(variable.name.dimension):
        return {}
    signs = (1, -1) if variable.is_peak else (1,)
    return {sign * factor: wording for sign in signs for factor, wording in unit_factors(line.lesson).items()}


def _reversal(line: WrongLine, variable: Variable) -> Finding | None:
    name = variable.name
    if variable.is_internal:
        is_normal = variable.role.family is NORMAL_FORCE
        return Finding("cut-convention", also=("tension-for-compression",) if is_normal else ())
    if variable in line.lesson.links:
        return Finding("tension-for-compression")
    if name.dimension == FORCE:
        return Finding("force-sign", name)
    return Finding("moment-sign", name) if name.dimension == MOMENT else None


def _of_equal_shares(line: WrongLine, variable: Variable) -> Iterator[WrongValue]:
    upward = [reaction for reaction in line.lesson.with_role(REACTION) if reaction.sense == UP]
    if len(upward) == 2 and variable in upward:
        yield WrongValue(EQUAL_SHARES, line.samples.of((upward[0].value + upward[1].value) / 2))
        if upward[0].value == upward[1].value:
            yield WrongValue(WHOLE_LOAD, line.samples.of(variable.value * 2))


def _of_component(line: WrongLine, variable: Variable) -> Iterator[WrongValue]:
    if not variable.multiple:
        return
    whole, share = variable.multiple
    rows = list(zip(line.samples.of(whole.value), line.samples.of(share), strict=True))
    unresolved = tuple(force * copysign(1, part) for force, part in rows)
    swapped = tuple(force * copysign(sqrt(abs(1 - part**2)), part) for force, part in rows)
    yield WrongValue(Finding("force-not-resolved", whole.name), unresolved)
    yield WrongValue(Finding("sin-for-cos", whole.name), swapped)


def _of_definition(line: WrongLine, variable: Variable) -> Iterator[WrongValue]:
    """Slips in a formula of statics. Those in a sum of forces are found from its free body instead."""
    lesson = line.lesson
    formula, is_of_load = variable.definition, isinstance(variable.step, Replace)
    is_statics = is_of_load or not variable.method
    is_of_body = variable.interval or variable.is_internal or variable in lesson.resultant.values()
    if not (formula and is_statics) or is_of_body:
        return
    for mistake, changed, about in variants(formula, variable.name.dimension):
        if mistake == "force-left-out" and is_of_load:
            continue
        is_number = isinstance(about, Quantity) and not (about.dimension.force or about.value.symbols)
        finding = Finding(mistake, None if is_number else about)
        if mistake == "wrong-formula":
            finding = replace(finding, cost=0.8, also=("sin-for-cos",), wording="wrong_ratio")
        with suppress(ArithmeticError):
            yield WrongValue(finding, line.samples.of(value_of(changed, lesson.values)))
