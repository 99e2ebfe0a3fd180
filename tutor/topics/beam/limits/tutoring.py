"""What the tutor knows of a beam that is sized or checked."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from ....algebra.exact import Exact
from ....mechanics.section_properties.roles import SECOND_MOMENT_X, SECTION_AREA, SECTION_MODULUS
from ....practice.judging.variables import Spelling, Variable
from ....practice.tutoring import Tutoring
from ....skills import DEFLECTIONS, SIZING
from ....trace.steps import Step
from ..problem import Beam
from ..roles import GREATEST_SHEAR_STRESS
from . import reasons, roles
from .given import BeamLimits
from .listed import property_of, short_of

if TYPE_CHECKING:
    from ....practice.deformation.routes import Route
    from ....practice.judging.judgement import Judgement, Judging, Situation
    from ....practice.teaching.tasks import Goal, Option, Task

_OTHER_NAMES = {
    SECTION_MODULUS: ("Z", "Sx", "Zx", "Sreq", "Smin", "Zreq", "Zmin"),
    SECOND_MOMENT_X: ("Ireq", "Imin"),
    SECTION_AREA: ("Areq", "Amin"),
    roles.REQUIRED_MODULUS: ("Sx", "Zx"),
    roles.BENDING_STRESS: ("σb", "f", "fmax", "σm"),
    GREATEST_SHEAR_STRESS: ("fv", "q", "qmax"),
}
_OF_THE_CURVE = re.compile(r"E ?[*·]? ?I")
# The greatest shear stress over the mean.
_PEAK_OVER_MEAN = {"rectangle": (3, 2), "circle": (4, 3)}


class LimitTutoring(Tutoring):
    @property
    def limits(self) -> BeamLimits | None:
        assert isinstance(self.lesson.problem, Beam)
        return self.lesson.problem.limits

    def spellings(self) -> Iterator[Spelling]:
        yield from super().spellings()
        own_symbols = self.lesson.problem.notation.stiffnesses
        for role, keys in _OTHER_NAMES.items() if self.limits else ():
            free = [key for key in keys if key not in own_symbols]
            yield from ((key, variable) for variable in self.lesson.with_role(role) for key in free)

    def names_beside(self, asked: Variable) -> Iterator[Spelling]:
        yield from super().names_beside(asked)
        if asked.role is roles.REQUIRED_SECOND_MOMENT:
            yield from (("I", asked), ("Ix", asked))
        if asked.role in (roles.ALLOWABLE_MOMENT, roles.ALLOWABLE_SHEAR):
            yield from ((asked.role.letter + ending, asked) for ending in ("", "max"))
        if self.limits and asked.method == SIZING:
            for variable in self.lesson.variables:
                if variable.is_peak and variable.is_internal and variable.role.subscript == "max":
                    size = self.lesson.problem.order.magnitude(variable.value)[1]
                    yield variable.role.letter, variable if size == variable.value else size

    def judged(self, situation: "Situation", typed: str, judge: "Judging") -> "Judgement":
        """The curve has EI in letters, whatever else I may name."""
        if self.limits and self.limits.modulus and _OF_THE_CURVE.search(typed):
            letters = {letter: Exact.symbol(letter) for letter in "EI"}
            settings = {
                symbol: value for symbol, value in situation.settings.items() if symbol not in letters
            }
            notation = {**situation.notation, **letters, "EI": letters["E"] * letters["I"]}
            in_letters = super().judged(
                replace(situation, notation=notation, settings=settings), typed, judge
            )
            if in_letters.is_true or re.search(r"(?<!ma)x", typed):
                return in_letters
        return super().judged(situation, typed, judge)

    def opening_steps(self) -> list[Step]:
        listed = (step for step in self.lesson.steps if isinstance(step.reason, reasons.ListOfSections))
        return [*super().opening_steps(), *listed]

    def wrong_values(self, variable: Variable) -> Iterator[tuple[str, Exact]]:
        yield from super().wrong_values(variable)
        problem, sizing = self.lesson.problem, self.lesson.sizing
        shapes = problem.cross_section if isinstance(problem, Beam) and self.limits else ()
        if len(shapes) != 1 or shapes[0].kind not in _PEAK_OVER_MEAN or variable.value.symbols:
            return
        top, bottom = _PEAK_OVER_MEAN[shapes[0].kind]
        if variable.role is GREATEST_SHEAR_STRESS:
            yield "average-shear-stress", variable.value * bottom / top
        elif variable.role is roles.ALLOWABLE_SHEAR:
            yield "average-shear-stress", variable.value * top / bottom
        elif sizing and sizing.is_least and (limit := sizing.reached.get(variable)) in ("shear", "bending"):
            # The mean shear stress is taken, or I is divided by the whole depth.
            mistake, role, share = "wrong-formula", SECTION_MODULUS, Exact.of(2)
            if limit == "shear":
                mistake, role, share = "average-shear-stress", SECTION_AREA, Exact.of(bottom) / top
            size, symbol = self.lesson.with_role(role)[0].value, Exact.symbol(sizing.question.symbol)
            degrees = (degree for degree in (1, 2, 3) if not (size / symbol**degree).symbols)
            yield from (
                (mistake, variable.value * (share.root(degree) if degree > 1 else share))
                for degree in degrees
            )

    def goals(self, usual: "list[Goal]", route: "Route") -> "list[Goal]":
        from ..stress_goals import ShortStatics

        goals = super().goals(usual, route)
        if not self.limits:
            return goals
        goals = [replace(goal, tasks=list(self._reworded(goal.tasks))) for goal in goals]
        statics = [goal for goal in goals if not goal.tasks[-1].skill.is_beyond_statics]
        is_integrated = any(step.method == DEFLECTIONS for step in self.lesson.steps)
        if not (is_integrated or self.lesson.is_indeterminate):
            beyond = [goal for goal in goals if goal not in statics]
            goals = [*ShortStatics(self.lesson).instead_of(statics), *beyond]
        return [*goals, *self._choice_of_section()]

    def _reworded(self, tasks: "Sequence[Task]") -> "Iterator[Task]":
        """The area of a rectangle is not worth a question."""
        from ....practice.teaching.tasks import Find

        for task in tasks:
            reason = task.step and task.step.reason
            if not isinstance(task, Find):
                yield task
            elif isinstance(reason, reasons.AllowableMoment):
                facts = {**task.facts, "limit": reason.limits[task.variable.name]}
                yield replace(task, reason="allowable_moment", facts=facts)
            elif task.variable.role is not SECTION_AREA or task is tasks[-1]:
                yield task

    def _choice_of_section(self) -> "Iterator[Goal]":
        from ....practice.teaching.tasks import Choose, Goal

        table = next((step for step in self.lesson.steps if isinstance(step.reason, reasons.WhichPass)), None)
        if table and self.limits:
            task = Choose(
                reason="lightest",
                skill=SIZING,
                body=self.lesson.trace.opening.body,
                step=table,
                facts={
                    "verdicts": "sections",
                    "required": [own.name.valued(own.value, own.unit) for own in self._required],
                },
                options=list(self._options(self.limits)),
            )
            yield Goal([task])

    @property
    def _required(self) -> Sequence[Variable]:
        return self.lesson.with_role(roles.REQUIRED_MODULUS, roles.REQUIRED_SECOND_MOMENT)

    def _options(self, limits: BeamLimits) -> "Iterator[Option]":
        """Of a long list, those nearest in weight to the lightest that passes."""
        from ....practice.teaching.options import MOST_OPTIONS
        from ....practice.teaching.tasks import Option

        problem = self.lesson.problem
        required = {own.role.letter: own.name.valued(own.value, own.unit) for own in self._required}
        passing = [section for section in limits.listed if not short_of(section, required, problem)]
        least = min((section.weight for section in passing), key=problem.order.size)
        nearest = sorted(
            limits.listed, key=lambda own: (abs(problem.order.size(own.weight - least)), own not in passing)
        )
        is_first = True
        for section in (own for own in limits.listed if own in nearest[:MOST_OPTIONS]):
            short, is_lightest = short_of(section, required, problem), section.weight == least
            if is_lightest and not short and not is_first:
                # Either would be right, and only one is to be picked.
                continue
            is_first &= not (is_lightest and not short)
            mistake = "section-too-small" if short else "not-the-lightest"
            if len(short) == 1 and len(required) > 1:
                mistake = "limit-unchecked"
            sizes = [
                replace(own, value=property_of(section, letter) or own.value)
                for letter, own in required.items()
            ]
            facts = {"section": section, "sizes": list(zip(required, sizes, strict=True)), "short_of": short}
            yield Option(
                "listed_section", is_lightest and not short, facts, (section.name,), if_added=mistake
            )
