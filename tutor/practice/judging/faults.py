"""What to say of a chain that does not hold."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from math import isclose
from typing import Literal

from ...algebra.exact import Exact
from ...trace.formula import value_of
from ...trace.roles import END_MOMENT
from ..mistakes.carrying import consequences
from ..mistakes.diagnosis import diagnosis_of
from ..mistakes.findings import Diagnosis, Finding
from ..mistakes.wrong_line import WrongLine
from ..reading.headings import Heading
from ..reading.terms import Side, Term
from .conventions import named_in
from .judgement import Echo, Judgement, mistaken
from .letters import has_wrong_dimension
from .links import Links, is_of_wrong_kind
from .one_body import slip_on_zero_force
from .rounding import is_beyond_rounding, is_roughly_rounded, leeway_of, lone_figure, rounds_to

# With fewer terms than this, a slip is never small.
_FEWEST_TERMS = 3


@dataclass(frozen=True)
class Faults:
    links: Links
    heading: Heading | None = None

    def explained(self, sides: Sequence[Side], index: int) -> Judgement:
        """`index` is that of the first side that is not equal to the very first."""
        judged = self._of_link(sides, index)
        if index == 1 or judged.reason == "wrong_kind":
            return judged
        where = {"before": Echo(sides[index - 1].echo), "link": Echo(sides[index].echo)}
        if judged.reason == "off" and not sides[index].variables and not judged.facts["powers"]:
            return Judgement("incorrect", "wrong_link", facts=where)
        return replace(judged, notes=(("right_until", where),))

    def hidden_in(self, sides: Sequence[Side]) -> Judgement | None:
        """A mistake that leaves the chain true, or nearly so, as a small load left out does."""
        for index, side in enumerate(sides[1:], 1):
            terms = sides[0].minus(side)
            if has_wrong_dimension(sides[0], side, self.links.lesson, self.links.dimensions):
                facts = {"link": Echo(side.echo)}
                return Judgement(
                    "incorrect", "wrong_dimension", findings=(Finding("wrong-formula"),), facts=facts
                )
            if slip := slip_on_zero_force(self.links.lesson, self.links.samples, terms):
                return slip
            if len(terms) >= _FEWEST_TERMS and (slip := self._small_slip(sides, index)):
                return slip
            if self._is_beside_the_peak(sides[0], side):
                return Judgement("unreadable", "beside_peak")
            if self._has_stray_figure(sides[0], side):
                return Judgement("unreadable", "stray_figure")
        if self._is_in_another_unit(sides):
            return Judgement("unreadable", "which_unit")
        return None

    def _is_beside_the_peak(self, first: Side, link: Side) -> bool:
        """A curve is flat at its peak, so a place that is well out still gives nearly the greatest value."""
        there = next((variable for variable in link.mentioned if variable.name.argument), None)
        if not (first.lone and first.lone.is_peak and there and there.name.argument and len(link.terms) == 1):
            return False
        place = value_of(there.name.argument, {}).rational
        if not place or place < 0 or there.value.symbols or there.role is not first.lone.role.family:
            return False
        size, step = self.links.lesson.problem.order.size, Fraction(2 * leeway_of(place))
        if isclose(abs(size(there.value)), abs(size(first.value))):
            return False
        beside = (self.links.points.at(there.role, Exact.of(place + way * step), 0) for way in (1, -1))
        return any(other and abs(size(other.value)) > abs(size(there.value)) for other in beside)

    def _has_stray_figure(self, first: Side, link: Side) -> bool:
        """A slip in a small term leaves the outcome within 1%, but the working shows it."""
        lesson, terms = self.links.lesson, first.minus(link)
        if first.lone and lone_figure(link) is not None:
            return False
        # Books approximate some things, and a moment distribution is stopped early.
        variables = first.variables | link.variables
        if any(list(lesson.tutoring.leeway(v)) or v.role.family is END_MOMENT for v in variables):
            return False
        return is_beyond_rounding(terms, lesson) and self.links.scales.weigh(terms).holds

    def _is_in_another_unit(self, sides: Sequence[Side]) -> bool:
        """The question names a unit, so a bare number that is 1000 times the answer may well be a slip."""
        situation, result = self.links.situation, sides[-1]
        is_bare = len(sides) == 2 and lone_figure(result) is not None and bool(result.worked_in)
        return is_bare and situation.in_lesson and sides[0].lone in situation.asked

    def _small_slip(self, sides: Sequence[Side], index: int) -> Judgement | None:
        """It is near enough to be rounding, but a known mistake or one stray term gives it exactly."""
        terms, scales = sides[0].minus(sides[index]), self.links.scales
        fit = scales.weigh(terms)
        if fit.is_exact or not fit.holds:
            return None
        findings = self._diagnosis(sides, index).findings if len(terms) > _FEWEST_TERMS else ()
        # An earlier value that is slightly off has only been rounded.
        if evident := [f for f in findings if f.is_exact and f.is_alike and not f.facts.get("earlier")]:
            return mistaken(*evident)
        typed = [*sides[0].terms, *sides[index].terms]
        for number, term in enumerate(terms):
            others = [*terms[:number], *terms[number + 1 :]]
            if not term.variables and (
                scales.is_exact(others) or scales.is_exact([*others, term.scaled(-1)])
            ):
                return Judgement(
                    "incorrect", "odd_term", facts={"term": typed[number].formula, "about": None}
                )
        return None

    def _of_link(self, sides: Sequence[Side], index: int) -> Judgement:
        first, second = sides[0], sides[index]
        subject = first.lone
        if is_of_wrong_kind(first, second):
            facts: dict[str, object] = {"name": subject and subject.name}
            return Judgement("incorrect", "wrong_kind", findings=(Finding("unit-slip"),), facts=facts)
        if self._is_carried(first.minus(second)):
            return mistaken(Finding("carried-forward"))
        if subject and subject.is_peak and second.lone and second.lone.name.argument:
            return mistaken(Finding("peak-misplaced"))
        diagnosis = self._diagnosis(sides, index)
        if diagnosis.findings:
            return mistaken(*diagnosis.findings)
        if self._is_too_rounded(first, second):
            return Judgement("unreadable", "too_rounded")
        return self._unexplained(first, second, diagnosis)

    def _is_too_rounded(self, first: Side, second: Side) -> bool:
        figure = lone_figure(second)
        if not (first.lone and figure):
            return is_roughly_rounded(first.minus(second), self.links.lesson)
        if not second.value or first.value.symbols:
            return False
        share = self.links.lesson.problem.order.size(first.value / second.value)
        is_same_sign = share > 0 or self.links.may_have_either_sign_of(first, second)
        return is_same_sign and rounds_to(share * figure, figure)

    def _diagnosis(self, sides: Sequence[Side], index: int) -> Diagnosis:
        links, heading = self.links, self.heading
        marks = {mark.name: mark.at for mark in links.lesson.trace.opening.body.scene.marks}
        line = WrongLine(
            links.lesson,
            links.situation.segment,
            links.samples,
            sides[0].minus(sides[index]),
            sides[0].lone,
            sides=sides,
            wrong_side=index,
            axis=_axis_of(heading),
            centre=marks.get(heading.centre) if heading else None,
            joint=(heading and heading.joint) or None,
            believed=links.situation.believed,
            established=links.situation.established,
            fixed_senses={variable for variable in named_in(sides) if links.senses.settled(variable)},
        )
        return diagnosis_of(line)

    def _is_carried(self, terms: Sequence[Term]) -> bool:
        """Whether it is right, given one of the student's own wrong values."""
        lesson, situation = self.links.lesson, self.links.situation
        present = {variable for term in terms for variable in term.variables}
        return any(
            self.links.scales.weigh(terms, {variable: outcome}).holds
            for wrong, value in situation.believed.items()
            if present != {wrong}
            for variable, outcome in consequences(lesson, situation.segment, wrong, value)
            if variable in present
        )

    def _unexplained(self, first: Side, second: Side, diagnosis: Diagnosis) -> Judgement:
        """It is wrong, and no known mistake gives it."""
        subject, variables, terms = first.lone, first.variables | second.variables, first.minus(second)
        has_x = any(term.value.varies for term in terms)
        facts = {
            "powers": self.links.scales.weigh(terms).wrong_powers if has_x else (),
            "subject": subject and subject.name,
            "names": sorted((v.name for v in variables), key=lambda name: (name.letter, name.subscript)),
        }
        if odd := diagnosis.odd_term:
            return Judgement("incorrect", "odd_term", facts={"term": odd.typed, "about": odd.about})
        if subject and subject.value.varies and not second.variables and not second.value.varies:
            return Judgement("incorrect", "needs_x", facts=facts)
        return Judgement("incorrect", "off" if variables else "arithmetic", facts=facts)


def _axis_of(heading: Heading | None) -> Literal["x", "y", "moment"] | None:
    if heading and heading.sums == "moment":
        return "moment"
    axes: dict[str, Literal["x", "y"]] = {"x": "x", "y": "y"}
    return axes.get(heading.axis) if heading else None
