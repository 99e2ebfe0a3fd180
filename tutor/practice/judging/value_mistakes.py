"""Each wrong value that one variable can be given directly, with no equation in between."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from fractions import Fraction

from ...algebra.exact import ONE, PI, ZERO, Exact
from ...algebra.units import ANGLE, FORCE, MOMENT
from ...mechanics.equilibrium.sums import signed
from ...trace.equations import Equation, Term
from ...trace.formula import Applied, Formula, Quantity, added, number, value_of
from ...trace.steps import Replace, Tabulate
from .deformation_mistakes import elastic_values
from .formula_mistakes import variants
from .lesson import Lesson, Segment, Variable

# The mistake, the value that it leads to, and what it concerns.
Wrong = tuple[str, Exact, Formula | None]


def wrong_values(lesson: Lesson, segment: Segment | None, variable: Variable) -> Iterator[Wrong]:
    name, true = variable.name, variable.value
    if name.dimension == ANGLE:
        yield "sin-for-cos", Exact.of(90) - true, None
        yield "radians-for-degrees", true * PI / 180, None
        for each in (
            (-true, Exact.of(180) - true, true + 180) if variable.step and variable.step.is_answer else ()
        ):
            yield from (
                ("wrong-quadrant", each + turn, None) for turn in (0, 360, -360) if each + turn != true
            )
    elif variable.is_rotation:
        yield from (("unit-slip", true * each, None) for each in (PI / 180, Exact.of(180) / PI))
    elif lesson.problem.notation.units.name(name.dimension):
        for value in (true, -true) if variable.is_peak else (true,):
            yield from (("unit-slip", value * Exact.of(Fraction(each)), None) for each in lesson.conversions)
    if variable in lesson.walls:
        yield "reaction-couple-left-out", ZERO, None
    if variable.step and variable.step.topic:
        yield from ((mistake, value, None) for mistake, value in elastic_values(lesson, variable))
    if variable.is_internal:
        yield "cut-convention", -true, None
    elif variable in lesson.links:
        yield "tension-for-compression", -true, None
    elif name.dimension in (FORCE, MOMENT):
        yield "force-sign" if name.dimension == FORCE else "moment-sign", -true, name
    if variable.multiple:
        whole, share = variable.multiple
        sign = lesson.problem.order.sign(share) or 1
        yield "force-not-resolved", whole.value * sign, whole.name
        yield "sin-for-cos", whole.value * sign * (ONE - share**2).root(), whole.name
    if variable.derivation and variable.derivation.source and variable.derivation.source.axis in ("n", "t"):
        yield from _misresolved(variable.derivation.source, variable)
    if variable.is_peak and variable.is_internal:
        for value in _other_peaks(lesson, variable):
            yield from (("peak-misplaced", each, None) for each in (value, -value) if each != -true)
    elif variable.is_internal or (segment and variable in segment.variables):
        yield from (("wrong-segment", each, None) for each in _elsewhere(lesson, segment, variable))
    is_statics = not (variable.step and variable.step.topic) or isinstance(variable.step, Replace)
    if (
        is_statics
        and variable.definition
        and not variable.interval
        and variable not in lesson.resultant.values()
    ):
        known = {each: found.value for each, found in lesson.by_name.items()}
        for mistake, formula, about in variants(variable.definition, name.dimension):
            if mistake != "force-left-out" or not isinstance(variable.step, Replace):
                is_number = isinstance(about, Quantity) and not (about.dimension.force or about.value.symbols)
                yield mistake, value_of(formula, known), None if is_number else about


def _misresolved(equation: Equation, variable: Variable) -> Iterator[Wrong]:
    """Along or across a slanting member."""
    own = next(term for term in equation.terms if term.action.size is variable.name)
    terms = [term for term in equation.terms if term is not own]
    shares = list(dict.fromkeys(term.component for term in terms))

    def outcome(changed: Iterable[Term]) -> Exact:
        written = added(signed(changed))
        return -value_of(written, {}) / value_of(own.with_size(number(own.sign)), {})

    if len(shares) == 2 and all(isinstance(each, Applied) for each in shares):
        yield (
            "sin-for-cos",
            outcome(replace(t, component=shares[t.component == shares[0]]) for t in terms),
            None,
        )
    yield (
        "force-not-resolved",
        outcome(replace(t, component=None) for t in terms if t.component == shares[-1]),
        None,
    )
    for term in terms:
        others = [each for each in terms if each is not term]
        yield "force-left-out", outcome(others), term.action.name or term.action.size
        yield (
            "force-sign",
            outcome([*others, replace(term, sign=-term.sign)]),
            term.action.name or term.action.size,
        )


def _elsewhere(lesson: Lesson, segment: Segment | None, variable: Variable) -> Iterator[Exact]:
    """What the other segments' expressions give."""
    place = value_of(variable.name.argument, {}) if variable.name.argument else None
    for other in lesson.segments:
        if other.member is (segment.member if segment else None):
            values = (
                v.value
                for v in other.variables
                if v.name.letter == variable.name.letter and v.name.subscript == variable.name.subscript
            )
            yield from (each if place is None or place.varies else each.at(place) for each in values)


def _other_peaks(lesson: Lesson, variable: Variable) -> Iterator[Exact]:
    column, size = 0 if variable.name.letter.startswith("V") else 1, lesson.problem.order.size
    for step in lesson.steps:
        if isinstance(step, Tabulate) and variable.member in (None, step.reason.facts.get("member")):
            yield from (row.values[column] for row in step.rows)
    for segment in (each for each in lesson.segments if variable.member in (None, each.member)):
        start, end = segment.interval.start, segment.interval.end
        supports = [mark.at.x for mark in segment.span.marks] or [start]
        for place in (start, end, segment.span.length / 2, (supports[0] + supports[-1]) / 2):
            if size(start) <= size(place) <= size(end):
                yield segment.variables[column].value.at(place)
