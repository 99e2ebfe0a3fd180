"""What the tutor knows of a beam that is sized or checked."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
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
from .choosing import SectionChoice
from .given import BeamLimits

if TYPE_CHECKING:
    from ....practice.deformation.routes import Route
    from ....practice.judging.judgement import Judgement, Judging, Situation
    from ....practice.teaching.tasks import Goal, Task

_OTHER_NAMES = {
    SECTION_MODULUS: ("Z", "Sx", "Zx", "Sreq", "Smin", "Zreq", "Zmin"),
    SECOND_MOMENT_X: ("Ireq", "Imin"),
    SECTION_AREA: ("Areq", "Amin"),
    roles.REQUIRED_MODULUS: ("Sx", "Zx"),
    roles.BENDING_STRESS: ("σb", "fb", "f", "fmax", "σm"),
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

    @cached_property
    def choice(self) -> SectionChoice:
        return SectionChoice(self.lesson, self.limits.listed if self.limits else ())

    def spellings(self) -> Iterator[Spelling]:
        yield from super().spellings()
        yield from self.choice.spellings()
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
        if not situation.in_lesson and (verdict := self.choice.verdict_on(typed)):
            return verdict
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
        judged = super().judged(situation, typed, judge)
        if judged.is_true or situation.in_lesson or not (properties := self.choice.own_properties()):
            return judged
        of_chosen = super().judged(
            replace(situation, notation={**situation.notation, **properties}), typed, judge
        )
        return of_chosen if of_chosen.is_true else judged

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
        elif sizing and sizing.reached.get(variable) == "shear":
            values = sizing.if_demand_times(variable, Exact.of(bottom) / top)
            yield from (("average-shear-stress", value) for value in values)
        elif sizing and sizing.reached.get(variable) == "bending":
            # I is divided by the whole depth.
            yield from (("wrong-formula", value) for value in sizing.if_demand_times(variable, Exact.of(2)))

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
        return [*goals, *self.choice.goals()]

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
            elif isinstance(reason, reasons.AllowableDeflection):
                yield replace(task, reason="allowable_deflection")
            elif task.variable.role is not SECTION_AREA or task is tasks[-1]:
                yield task
