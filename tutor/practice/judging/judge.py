"""The verdict on one typed answer."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from ...algebra.exact import ZERO, Exact, X, total
from ...algebra.plane import Point
from ...algebra.units import ANGLE, FORCE, LENGTH, MOMENT, NUMBER
from ...statics.equilibrium import force_terms, moment_terms
from ...trace.formula import Formula, Name, Quantity, value_of
from .diagnosis import Diagnosis, Finding
from .lesson import Lesson, Stretch, Variable
from .reading import Reader, Side, Term, UnreadableError
from .samples import Samples, Vector
from .validity import Fit, fit

# Of the largest load: what may pass for zero.
_FLOOR = 0.002


@dataclass(frozen=True)
class Situation:
    """Where the student stands. `believed` holds their own earlier wrong values."""

    stretch: Stretch | None = None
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


class Judge:
    def __init__(self, lesson: Lesson, situation: Situation) -> None:
        self.lesson, self.situation, self.order = lesson, situation, lesson.problem.order
        stretch, asked = situation.stretch, situation.asked
        self.member = stretch.member if stretch else next((each.member for each in asked), None)
        self.samples = Samples(lesson.problem, stretch.interval if stretch else None)
        scope = lesson.scope(stretch, self.member, asked)
        if stretch:
            scope.setdefault("N", Variable(Name("N", dimension=FORCE), ZERO))
            # With no reaction along the beam, R_Ax is R_A times x.
            scope = {key: v for key, v in scope.items() if v.step or v.multiple or not key.endswith("x")}
        self.reader = Reader(lesson.problem, scope, self._value_at, asked[0] if asked else None)
        self._both_sides: dict[Variable, Exact] = {}

    def judge(self, typed: str) -> Judgement:
        try:
            statements = self.reader.statements(typed)
        except UnreadableError as error:
            return unreadable(error)
        judged = [self._statement(sides) for sides in statements]
        reading = tuple(map(self._echo, statements))
        worst = next(
            (each for each in judged if each.verdict != "correct" and each.reason != "no_progress"), None
        )
        if worst or all(each.verdict != "correct" for each in judged):
            return replace(worst or judged[0], reading=reading)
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
            if fault := self._fault(first, self._as_meant(subject, side)):
                return replace(fault, claimed=claimed)
        weights: dict[Variable, float] = {}
        for term in [*first.terms, *(each.scaled(-1) for each in sides[-1].terms)]:
            for variable in term.variables:
                weight = self.samples.of(term.form[variable])[0] if term.form else 1.0
                weights[variable] = weights.get(variable, 0.0) + weight
        new = {v: w for v, w in weights.items() if abs(w) > 1e-12 and v not in self.situation.established}
        if not new:
            return Judgement("incorrect", "no_progress", findings=(Finding("no-progress"),))
        return Judgement("correct", "right", claimed=claimed, equations=(new,))

    def _as_meant(self, subject: Variable | None, side: Side) -> Side:
        """An angle may be a whole turn out, and at a jump either value will do."""
        if subject is None or side.variables:
            return side
        gap = subject.value - side.value
        shift = ZERO
        if (
            subject.name.subscript in ("max", "hog")
            and not self._fit(
                [Term(-subject.value, None, frozenset()), *(t.scaled(-1) for t in side.terms)], {}
            ).wrong_powers
        ):
            # A greatest value may be given as a magnitude.
            shift = subject.value * 2 if self.order.sign(subject.value) == -1 else ZERO
        if subject.name.dimension == ANGLE:
            shift = Exact.of(360 * round(self.samples.of(gap)[0] / 360))
        elif subject in self._both_sides:
            other = self._both_sides[subject]
            shift = (
                subject.value - other
                if abs(self.order.size(other - side.value)) < abs(self.order.size(gap))
                else ZERO
            )
        return replace(side, terms=(*side.terms, Term(shift, {None: shift}, frozenset()))) if shift else side

    def _fault(self, first: Side, second: Side) -> Judgement | None:
        terms = [*first.terms, *(term.scaled(-1) for term in second.terms)]
        subject = first.lone
        if (
            subject
            and second.dimension is not None
            and not second.variables
            and not self._suits(subject, second)
        ):
            return Judgement(
                "incorrect", "wrong_kind", findings=(Finding("unit-slip"),), facts={"name": subject.name}
            )
        agreement = self._fit(terms, {})
        if agreement.is_exact or (not agreement.wrong_powers and len(terms) < 4):
            return None
        findings = Diagnosis(self.lesson, self.situation.stretch, self.samples, terms).findings()
        if not agreement.wrong_powers:
            # A small load left out is a mistake, however near the outcome.
            findings = [each for each in findings if each.is_exact and each.likeness > 0.99]
            return Judgement("incorrect", "mistaken", findings=tuple(findings)) if findings else None
        as_typed = [*first.terms, *(term.scaled(-(second.unit_size**-1)) for term in second.terms)]
        if second.unit_size != 1 and not self._fit(as_typed, {}).wrong_powers:
            findings = [Finding("unit-slip")]
        elif self._is_carried(terms):
            findings = [Finding("carried-forward")]
        if findings:
            return Judgement("incorrect", "mistaken", findings=tuple(findings))
        variables = first.variables | second.variables
        is_constant = (
            subject is not None and subject.value.varies and not second.variables and not second.value.varies
        )
        facts = {
            "powers": agreement.wrong_powers if any(term.value.varies for term in terms) else (),
            "subject": subject and subject.name,
            "names": [each.name for each in variables],
        }
        return Judgement(
            "incorrect", "needs_x" if is_constant else "off" if variables else "arithmetic", facts=facts
        )

    def _suits(self, subject: Variable, side: Side) -> bool:
        wanted, typed = subject.name.dimension, side.dimension
        has_lengths = (
            side.value.symbols
            and typed is not None
            and typed.force == wanted.force
            and typed.length < wanted.length
        )
        return typed == wanted or bool(has_lengths) or wanted == NUMBER or not side.value

    def _fit(self, terms: Sequence[Term], instead: Mapping[Variable, Exact]) -> Fit:
        def worth(term: Term) -> Exact:
            changes = (
                (instead[v] - v.value) * (term.form or {})[v]
                for v in term.variables
                if v in instead and term.form
            )
            return term.value + total(changes)

        values = [worth(term) for term in terms]
        truths = [value for value, term in zip(values, terms, strict=True) if term.variables]
        return fit(values, truths, self.samples, self._floor(terms))

    def _floor(self, terms: Sequence[Term]) -> Vector:
        floor = [0.0] * len(self.samples.points)
        for term in terms:
            for variable, factor in (term.form or {}).items():
                if variable and not variable.value:
                    kin = [
                        self.samples.of(v.value)
                        for v in self.lesson.by_name.values()
                        if v.name.dimension == variable.name.dimension
                    ]
                    for index, weight in enumerate(self.samples.of(factor)):
                        floor[index] += (
                            _FLOOR * abs(weight) * max((abs(each[index]) for each in kin), default=0.0)
                        )
        return tuple(floor)

    def _is_carried(self, terms: Sequence[Term]) -> bool:
        """Whether it is right, given one of the student's own wrong values."""
        present = {variable for term in terms for variable in term.variables}
        for wrong, value in self.situation.believed.items():
            outcomes = {v: new for v, new in self._consequences(wrong, value) if v in present}
            is_repeat = len(present) == 1 and wrong in present
            if not is_repeat and any(
                not self._fit(terms, {v: new}).wrong_powers for v, new in outcomes.items()
            ):
                return True
        return False

    def _consequences(self, wrong: Variable, value: Exact) -> Iterator[tuple[Variable, Exact]]:
        """What each other variable would come to by an equation that it shares with the wrong one."""
        yield wrong, value
        sums = [list(equation.terms) for equation in self.lesson.equations]
        if stretch := self.situation.stretch:
            actions = stretch.isolate.body.actions
            sums += [list(force_terms(actions, axis, self.order)) for axis in ("x", "y")]
            sums.append(list(moment_terms(actions, Point(X), self.order)))
        for terms in sums:
            weights: dict[Name, Exact] = {}
            for term in terms:
                action = term.action
                name = action.size if isinstance(action.size, Name) else action.name
                sign = term.sign * (-1 if action.is_reversed else 1)
                if name:
                    weights[name] = weights.get(name, ZERO) + value_of(
                        term.with_size(Quantity(Exact.of(sign))), {}
                    )
            for name, weight in weights.items() if wrong.name in weights else ():
                other = self.lesson.by_name.get(name)
                if other and other is not wrong and weight:
                    yield other, other.value - weights[wrong.name] * (value - wrong.value) / weight

    def _value_at(self, letter: str, place: Exact) -> Variable | None:
        here = self.order.size(place)
        values = [
            variable.value.at(place)
            for stretch in self.lesson.stretches
            if stretch.member is self.member
            and self.order.size(stretch.interval.start) - 1e-9
            <= here
            <= self.order.size(stretch.interval.end) + 1e-9
            for variable in stretch.variables
            if variable.name.letter.startswith(letter)
        ]
        if not values:
            return None
        found = Variable(
            Name(letter, "", MOMENT if letter == "M" else FORCE, Quantity(place, LENGTH)), values[0]
        )
        self._both_sides[found] = values[-1]
        return found

    def _echo(self, sides: list[Side]) -> Echo:
        """As it was understood. A result is also given as what it comes to, in the problem's own units."""
        spans = [span for index, side in enumerate(sides) for span in (" = ",)[: bool(index)] + side.echo]
        subject, last = sides[0].lone, sides[-1]
        if subject and not last.variables:
            return Echo(tuple(spans), Quantity(last.value, last.dimension or subject.name.dimension))
        return Echo(tuple(spans))
