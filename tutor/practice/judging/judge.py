"""The verdict on one typed answer."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Literal

from ...algebra.exact import ZERO, Exact
from ...algebra.units import ANGLE, LENGTH, NUMBER
from ...algebra.vectors import UP
from ...trace.formula import Formula, Name, Quantity
from .carrying import consequences
from .diagnosis import Diagnosis, Finding
from .lesson import Lesson, Segment, Variable, key_of
from .reading import Reader, UnreadableError
from .samples import Samples
from .spellings import scope_of
from .terms import Side, Term
from .validity import Scales

# Only these can have a second reading.
_DOUBTFUL = re.compile(r"=.*=|(?:^|=)\s*[-−–].*[^\d\s)x]\s*$|(?<!k)N|above|below|[yT]\(|\d,\d{3}")


@dataclass(frozen=True)
class Situation:
    """Where the student stands. `believed` holds their own earlier wrong values."""

    segment: Segment | None = None
    asked: Sequence[Variable] = ()
    established: Collection[Variable] = ()
    believed: Mapping[Variable, Exact] = field(default_factory=dict)


@dataclass(frozen=True)
class Echo:
    spans: tuple[str | Formula, ...]
    outcome: Quantity | None = None


@dataclass(frozen=True)
class Judgement:
    """`reason` names the sentence to say. `claimed` holds each variable that was set equal to a value."""

    verdict: Literal["correct", "incorrect", "unreadable"]
    reason: str
    reading: tuple[Echo, ...] = ()
    findings: tuple[Finding, ...] = ()
    facts: Mapping[str, object] = field(default_factory=dict)
    claimed: Mapping[Variable, Exact] = field(default_factory=dict)
    equations: tuple[Mapping[Variable, float], ...] = ()
    typed: str = ""

    @property
    def mistakes(self) -> list[str]:
        return list(dict.fromkeys(finding.mistake for finding in self.findings))


def unreadable(error: UnreadableError) -> Judgement:
    return Judgement(
        "unreadable", "unreadable", facts={"cause": error.cause, "text": error.text, "at": error.at}
    )


def _mistaken(*findings: Finding) -> Judgement:
    return Judgement("incorrect", "mistaken", findings=findings)


class Judge:
    def __init__(self, lesson: Lesson, situation: Situation) -> None:
        self.lesson, self.situation, self.order = lesson, situation, lesson.problem.order
        segment, asked = situation.segment, situation.asked
        self.member = segment.member if segment else next((each.member for each in asked), None)
        self.samples = Samples(lesson.problem, segment.interval if segment else lesson.reach)
        self.scales = Scales(lesson, self.samples)
        self._at_points: dict[tuple[str, Exact, int], Variable] = {}
        self._across_jump: dict[Variable, Exact] = {}
        self._near_roots: set[Variable] = set()
        scope = scope_of(lesson, segment, self.member, asked, self._value_at)
        self.reader = Reader(lesson, scope, self._value_at, asked[0] if asked else None)

    def judge(self, typed: str) -> Judgement:
        """What can be read in two ways is right if either reading is. The echo shows which."""
        try:
            statements = self.reader.statements(typed)
        except UnreadableError as error:
            return unreadable(error)
        judged = self._line(statements, typed)
        if judged.verdict == "incorrect" and (
            _DOUBTFUL.search(typed) or any(each.unit for each in judged.claimed)
        ):
            with suppress(UnreadableError):
                others = self.reader.second().statements(typed)
                if tuple(map(_echo, others)) != judged.reading:
                    second = self._line(others, typed)
                    return second if second.verdict == "correct" else judged
        return judged

    def _line(self, statements: list[list[Side]], typed: str) -> Judgement:
        judged = [self._statement(sides) for sides in statements]
        reading = tuple(map(_echo, statements))
        wrong = [each for each in judged if each.verdict != "correct" and each.reason != "no_progress"]
        if wrong and wrong[0].reason != "wrong_kind" and self._holds_at_face_value(typed):
            return replace(_mistaken(Finding("unit-slip")), reading=reading, claimed=wrong[0].claimed)
        if wrong or all(each.verdict != "correct" for each in judged):
            return replace((wrong or judged)[0], reading=reading)
        claimed = {variable: value for each in judged for variable, value in each.claimed.items()}
        equations = tuple(equation for each in judged for equation in each.equations)
        return Judgement("correct", "right", reading, claimed=claimed, equations=equations, typed=typed)

    def _statement(self, sides: list[Side]) -> Judgement:
        if sides[-1].lone and not sides[0].variables:
            sides = sides[::-1]
        first, subject = sides[0], sides[0].lone
        is_result = subject is not None and not sides[-1].variables and not subject.multiple
        claimed = {subject: sides[-1].value} if subject and is_result else {}
        for side in sides[1:]:
            if fault := self._fault(first, side):
                return replace(fault, claimed=claimed)
        # In a chain, the last link that has an unknown is the one that counts.
        if new := next(filter(None, (self._news(first.minus(side)) for side in sides[:0:-1])), None):
            return Judgement("correct", "right", claimed=claimed, equations=(new,))
        return Judgement("incorrect", "no_progress", findings=(Finding("no-progress"),))

    def _news(self, terms: Sequence[Term]) -> dict[Variable, float]:
        """The weight of each variable that is not yet established and does not cancel."""
        slopes: dict[Variable, list[float]] = {}
        for term in terms:
            for variable, slope in term.slopes.items():
                slopes.setdefault(variable, []).append(self.samples.of(slope)[0])
        return {
            variable: sum(each)
            for variable, each in slopes.items()
            if abs(sum(each)) > 1e-9 * max(map(abs, each)) and variable not in self.situation.established
        }

    def _fault(self, first: Side, second: Side) -> Judgement | None:
        terms, subject = first.minus(second), first.lone
        if first.variables and not second.variables and not _suits(first, second):
            facts: dict[str, object] = {"name": subject and subject.name}
            return Judgement("incorrect", "wrong_kind", findings=(Finding("unit-slip"),), facts=facts)
        fit = self.scales.weigh(terms)
        if fit.is_exact or (fit.holds and len(terms) < 4):
            return None
        if not fit.holds and any(
            self.scales.weigh(terms, each).holds for each in self._leeway(first, second)
        ):
            return None
        findings = Diagnosis(self.lesson, self.situation.segment, self.samples, terms, subject).findings()
        if fit.holds:
            # A small load left out is a mistake, however near the outcome.
            findings = [each for each in findings if each.is_exact and each.is_alike]
            return _mistaken(*findings) if findings else None
        if self._is_carried(terms):
            return _mistaken(Finding("carried-forward"))
        if subject and subject.is_peak and second.lone and second.lone.name.argument:
            return _mistaken(Finding("peak-misplaced"))
        if findings:
            return replace(_mistaken(*findings), facts={"is_guess": all(each.is_guess for each in findings)})
        variables = first.variables | second.variables
        facts = {
            "powers": fit.wrong_powers if any(term.value.varies for term in terms) else (),
            "subject": subject and subject.name,
            "names": sorted((each.name for each in variables), key=lambda n: (n.letter, n.subscript)),
        }
        if subject and subject.value.varies and not second.variables and not second.value.varies:
            return Judgement("incorrect", "needs_x", facts=facts)
        return Judgement("incorrect", "off" if variables else "arithmetic", facts=facts)

    def _leeway(self, first: Side, second: Side) -> Iterator[dict[Variable, Exact]]:
        """Other values that will do as well as the true ones."""
        for variable in first.variables | second.variables:
            true = variable.value
            if variable in self._across_jump:
                yield {variable: self._across_jump[variable]}
                yield from [{variable: ZERO}] * (variable in self._near_roots)
            elif not second.has_sense and (
                self.order.sign(true) == -1 if variable.is_peak else key_of(variable.name) == "σc"
            ):
                yield {variable: -true}
            elif variable.name.dimension == ANGLE:
                yield from ({variable: true + turn} for turn in (360, -360))

    def _holds_at_face_value(self, typed: str) -> bool:
        """Whether the numbers are right, and only the units on them wrong."""
        if self.reader.has_converted:
            with suppress(UnreadableError):
                statements = self.reader.at_face_value().statements(typed)
                return all(self.scales.weigh(a.minus(b)).holds for a, *rest in statements for b in rest)
        return False

    def _is_carried(self, terms: Sequence[Term]) -> bool:
        """Whether it is right, given one of the student's own wrong values."""
        present = {variable for term in terms for variable in term.variables}
        return any(
            self.scales.weigh(terms, {variable: outcome}).holds
            for wrong, value in self.situation.believed.items()
            if present != {wrong}
            for variable, outcome in consequences(self.lesson, self.situation.segment, wrong, value)
            if variable in present
        )

    def _value_at(self, letter: str, place: Exact, side: int) -> Variable | None:
        if (letter, place, side) in self._at_points:
            return self._at_points[letter, place, side]
        size, here = self.order.size, self.order.size(place)
        outline = self.lesson.outline
        variables = [
            variable
            for segment in self.lesson.segments
            if segment.member is self.member
            and size(segment.interval.start) - 1e-9 <= here <= size(segment.interval.end) + 1e-9
            for variable in (*segment.variables, *segment.curves, *filter(None, [outline]))
            if variable.name.letter.startswith(letter) and variable.name.subscript in ("", "x")
        ]
        if not variables:
            return None
        values = [variable.value.at(place) for variable in variables]
        values = values[-1:] if side > 0 else values[:1] if side else values
        name = Name(letter, "", variables[0].name.dimension, Quantity(place, LENGTH))
        step = variables[0].step
        is_curve = step and step.topic == "deflection"
        found = self._at_points[letter, place, side] = (
            Variable(name, values[0], UP if name.dimension == LENGTH else 1, step)
            if is_curve
            else Variable(name, values[0])
        )
        self._across_jump[found] = values[-1]
        # Where it passes through zero, the place may have been rounded.
        function = variables[-1 if side > 0 else 0].value
        with suppress(ArithmeticError, TypeError):
            if function.varies and size(function, here * 0.995) * size(function, here * 1.005) <= 0:
                self._near_roots.add(found)
        return found


def _suits(first: Side, side: Side) -> bool:
    """Whether its unit is of the right kind. An x or a symbol may supply the lengths."""
    if (typed := side.dimension) is None or not side.value:
        return True
    if first.lone is None:
        return typed.force > 0 or not any(each.name.dimension.force for each in first.variables)
    wanted = first.lone.name.dimension
    if first.lone.may_be_in(typed):
        return True
    return bool(side.value.symbols) and typed.force == wanted.force and typed.length < wanted.length


def _echo(sides: list[Side]) -> Echo:
    """As it was understood. A result is also given as what it comes to, in the problem's own units."""
    spans = tuple(span for side in sides for span in (" = ", *side.echo))[1:]
    subject, last = sides[0].lone, sides[-1]
    if subject and not last.variables:
        dimension = subject.name.dimension if _suits(sides[0], last) else last.dimension
        return Echo(
            spans,
            Quantity(
                last.value, dimension or NUMBER, subject.unit if dimension == subject.name.dimension else None
            ),
        )
    return Echo(spans)
