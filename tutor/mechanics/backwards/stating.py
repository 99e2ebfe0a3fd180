"""The condition of `such_that`, in the names and the values that the working has found."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...algebra.exact import PI, Exact
from ...algebra.units import ANGLE, NUMBER, Dimension
from ...errors import InputError, Place
from ...files.spelling import short
from ...model.measures import kind_of_quantity
from ...model.questions import Condition, ConditionTerm, GreatestOf
from ...model.sought import as_printed_unit
from ...trace.equations import Result
from ...trace.formula import Formula, Name, Quantity, Typed, added, times
from ...trace.roles import ROTATION, SLOPE
from ...trace.trace import Trace
from .reasons import WordedTerm


class Part(NamedTuple):
    """sign · factor · any result. The factor is in the problem's units, and `typed` is how it was given.

    Its `sense` is -1 where the magnitude of a negative result is meant.
    """

    term: ConditionTerm
    factor: Exact
    typed: Formula | None
    result: Result | None
    sense: int = 1

    @property
    def name(self) -> Name | None:
        return self.result.name if self.result else None

    def written(self, factor: Formula | None, value: Formula | None) -> tuple[int, Formula]:
        return self.term.sign * self.sense, times(factor, value)

    @property
    def plain_factor(self) -> Formula | None:
        return Quantity(self.factor) if self.typed else None


@dataclass(frozen=True)
class Stated:
    sides: tuple[Sequence[Part], Sequence[Part]]

    @property
    def results(self) -> list[Result]:
        return list(dict.fromkeys(part.result for side in self.sides for part in side if part.result))

    def in_names(self) -> tuple[Formula, ...]:
        return tuple(added(part.written(part.typed, part.name) for part in side) for side in self.sides)

    def with_values(self, values: Mapping[Name, Formula]) -> tuple[Formula, ...]:
        return tuple(
            added(part.written(part.plain_factor, values[part.name] if part.name else None) for part in side)
            for side in self.sides
        )

    def in_words(self) -> list[list[WordedTerm]]:
        return [
            [WordedTerm(part.term.sign, part.typed, part.term.question, part.name) for part in side]
            for side in self.sides
        ]

    def renamed(self) -> "Stated":
        """With results of its own, for working that is not shown."""
        new = {result: Result(replace(result.name), result.value) for result in self.results}
        left, right = (
            [part._replace(result=part.result and new[part.result]) for part in side] for side in self.sides
        )
        return Stated((left, right))


def stated(condition: Condition, trace: Trace) -> Stated:
    """The trace has a reply to each of its questions."""
    terms = (*condition.left, *condition.right)
    results = {term: _result_of(term, trace, condition.place) for term in terms if term.question}
    first = next(iter(results))
    dimension = _dimension_of(first, results[first])
    is_rotation = results[first].name.role in (SLOPE, ROTATION)

    def part(term: ConditionTerm) -> Part:
        result = results.get(term)
        if is_rotation and not result and term.dimension == ANGLE:
            radians = term.factor * PI / 180
            return Part(term, radians, Typed(term.typed_factor.replace(" deg", "°"), radians), None)
        _require_alike(term, result, dimension, first, condition.place)
        return Part(term, term.factor, _as_typed(term, dimension, trace), result)

    left, right = [*map(part, condition.left)], [*map(part, condition.right)]
    return Stated((_by_magnitude(left, right, trace), _by_magnitude(right, left, trace)))


def _by_magnitude(side: list[Part], other: list[Part], trace: Trace) -> list[Part]:
    """A greatest value that is set equal to a positive size is meant by its magnitude."""
    if len(side) != 1 or len(other) != 1 or not isinstance(side[0].term.question, GreatestOf):
        return side
    greatest, size, order = side[0], other[0], trace.problem.order
    is_positive = size.term.sign > 0 and not size.result and order.sign(size.factor) == 1
    is_negative = greatest.term.sign > 0 and greatest.result and order.sign(greatest.result.value) == -1
    return [greatest._replace(sense=-1)] if is_positive and is_negative else side


def _result_of(term: ConditionTerm, trace: Trace, place: Place) -> Result:
    reply = next(reply for reply in trace.replies if reply.question == term.question)
    answer = reply.answers.get("value")
    if isinstance(answer, Name):
        return trace.results[answer]
    if "left" in reply.answers:
        raise InputError(
            f"'{short(term.typed_question)}' has two values, since it jumps there; "
            "say which, as in V just left of C",
            place,
        )
    if len(reply.results) != 1:
        names = ", ".join(
            f"{result.name.letter}_{result.name.subscript}".strip("_") for result in reply.results
        )
        cause = f"'{short(term.typed_question)}' is not one value, so it cannot stand in a condition"
        raise InputError(f"{cause}; name one of {names}" if names else cause, place)
    return reply.results[0]


def _dimension_of(term: ConditionTerm, result: Result | None) -> Dimension | None:
    """None where a bare number or a symbol may be anything."""
    if result is None:
        return None if term.dimension == NUMBER or term.factor.symbols else term.dimension
    own = result.name.role.dimension
    return None if own is None or term.factor.symbols else own.times(term.dimension)


def _require_alike(
    term: ConditionTerm, result: Result | None, wanted: Dimension | None, first: ConditionTerm, place: Place
) -> None:
    own = _dimension_of(term, result)
    if own is not None and wanted is not None and own != wanted:
        raise InputError(
            f"the terms of a condition must be alike, but '{short(first.typed_question)}' is "
            f"{kind_of_quantity(wanted)} and '{short(term.typed_question or term.typed_factor)}' "
            f"is {kind_of_quantity(own)}",
            place,
        )


def _as_typed(term: ConditionTerm, dimension: Dimension | None, trace: Trace) -> Formula | None:
    if not term.typed_factor:
        return None
    if term.question or term.factor.symbols or dimension is None:
        return Quantity(term.factor, term.dimension if not term.factor.symbols else NUMBER)
    units = trace.problem.notation.units
    if term.dimension == NUMBER or as_printed_unit(term.typed_factor).endswith(f" {units.name(dimension)}"):
        return Quantity(term.factor, dimension)
    return Typed(as_printed_unit(term.typed_factor), term.factor)
