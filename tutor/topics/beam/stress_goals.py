"""What a student is asked about a beam's stresses: the greatest V and M, the section, and the fibre."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ...practice.judging.lesson import Lesson
from ...practice.judging.variables import Variable
from ...practice.sections.section_book import HIGH, LOW
from ...practice.teaching.tasks import Choose, Find, Goal, Option, Task
from ...skills import GREATEST_VALUES, SECTIONS, SKETCHING, SUPPORTS
from ...trace.body import FreeBody
from ...trace.roles import BENDING_MOMENT, SHEAR_FORCE
from .exercises import STRESSES
from .roles import FIRST_MOMENT_ABOVE, GREATEST_SHEAR_STRESS
from .stress_book import StressBook
from .stress_reasons import BendingStress, Fibres, FirstMoment, GreatestStress, ShearStress


@dataclass(frozen=True)
class ShortStatics:
    lesson: Lesson

    def instead_of(self, goals: Sequence[Goal]) -> list[Goal]:
        """Only the greatest V and M matter here, so the segments are small steps on the way to them."""
        kept: list[Goal] = []
        small: list[Task] = []
        for goal in goals:
            last = goal.tasks[-1]
            if last.skill in (SUPPORTS, SKETCHING):
                continue
            if self._is_on_the_way(goal):
                small += [replace(task, is_small=True) for task in goal.tasks]
            elif small and last.skill == GREATEST_VALUES:
                kept.append(replace(goal, tasks=[*small, *map(self._small_unless_needed, goal.tasks)]))
                small = []
            else:
                kept.append(goal)
        has_peaks = {variable.role.family for goal in kept for variable in goal.sought if variable.is_peak}
        return kept if BENDING_MOMENT in has_peaks else list(goals)

    def _is_needed(self, variable: Variable) -> bool:
        return variable.is_peak or variable in (*self.lesson.unknowns, *self.lesson.questions.answers)

    def _is_on_the_way(self, goal: Goal) -> bool:
        if goal.sought:
            return not any(map(self._is_needed, goal.sought))
        return goal.tasks[-1].reason == "segments"

    def _small_unless_needed(self, task: Task) -> Task:
        return (
            task
            if isinstance(task, Find) and self._is_needed(task.variable)
            else replace(task, is_small=True)
        )


class StressGoals:
    """`picture` is that of the section, with its centroid."""

    def __init__(self, book: StressBook, picture: FreeBody) -> None:
        self.book, self.lesson, self.picture = book, book.lesson, picture

    def instead_of(self, usual: Sequence[Goal]) -> list[Goal]:
        of_section = [goal for goal in usual if goal.tasks[-1].skill == SECTIONS]
        of_stresses = [task for goal in usual for task in goal.tasks if task.skill == STRESSES]
        others = [goal for goal in usual if goal.tasks[-1].skill not in (SECTIONS, STRESSES)]
        if not of_stresses:
            return list(usual)
        stresses = list(self._of_stresses([task for task in of_stresses if isinstance(task, Find)]))
        if self.lesson.methods != {SECTIONS, STRESSES}:
            return [*of_section, *others, *stresses]
        sought = frozenset(variable for goal in stresses for variable in goal.sought)
        # A plain shape has its own formula for the greatest shear stress.
        sought = frozenset(v for v in sought if v.role is not GREATEST_SHEAR_STRESS) or sought
        on_the_way = [
            replace(goal, tasks=[self._serving(task, sought) for task in goal.tasks]) for goal in of_section
        ]
        return [*ShortStatics(self.lesson).instead_of(others), *on_the_way, *stresses]

    def _serving(self, task: Task, stresses: frozenset[Variable]) -> Task:
        """A plain shape's second moment is needless once the stresses are known."""
        is_only_a_means = isinstance(task, Find) and task.variable not in self.lesson.questions.answers
        is_plain = len(self.book.section.shapes) == 1
        return replace(task, serves=stresses) if is_only_a_means and is_plain else task

    def _of_stresses(self, tasks: Sequence[Find]) -> Iterator[Goal]:
        tasks = [replace(task, body=self.picture, recalls=self._needed_for(task.variable)) for task in tasks]
        answers = self.lesson.questions.answers
        small = [replace(task, is_small=True, given=()) for task in tasks if _is_by(task, Fibres)]
        at_fibres = [task for task in tasks if _is_by(task, BendingStress)]
        greatest = [task for task in tasks if _is_by(task, GreatestStress)]
        if greatest and len(at_fibres) <= 2 and all(task.variable not in answers for task in at_fibres):
            direct = list(self._directly(greatest))
            served = frozenset(task.variable for task in direct)
            choice = [replace(task, serves=served) for task in self._choice_of_fibre(at_fibres)]
            yield Goal([*choice, *small, *direct])
        elif at_fibres:
            yield from self._fibre_by_fibre(at_fibres, small, greatest)
        else:
            yield from (Goal([task]) for task in tasks if _is_by(task, Fibres))
        rest = [task for task in tasks if not _is_by(task, Fibres, BendingStress, GreatestStress)]
        yield from self._of_the_rest([replace(task, given=()) for task in rest])

    def _fibre_by_fibre(
        self, at_fibres: Sequence[Find], small: Sequence[Find], greatest: Sequence[Find]
    ) -> Iterator[Goal]:
        steps = dict.fromkeys(task.step for task in at_fibres)
        for step in steps:
            own = [replace(task, reason="fibre_stress", given=()) for task in at_fibres if task.step is step]
            yield Goal([*self._choice_of_fibre(own), *small, *own])
            small = []
        if greatest:
            yield Goal([replace(task, reason="greatest_stress", given=()) for task in greatest])

    def _of_the_rest(self, tasks: Sequence[Find]) -> Iterator[Goal]:
        """A plain shape has its own formula for τ, so there Q is only a small step."""
        has_formula = len(self.book.section.shapes) == 1 and any(_is_by(task, ShearStress) for task in tasks)
        small: list[Task] = []
        for step in dict.fromkeys(task.step for task in tasks):
            own = [task for task in tasks if task.step is step]
            is_asked = any(task.variable in self.lesson.questions.answers for task in own)
            if has_formula and _is_by(own[0], FirstMoment) and not is_asked:
                small = [replace(task, is_small=True) for task in own]
            else:
                yield Goal([*small, *own])
                small = []

    def _choice_of_fibre(self, at_fibres: Sequence[Find]) -> Iterator[Task]:
        reason = at_fibres[0].variable.reason if at_fibres else None
        if isinstance(reason, BendingStress) and reason.sign:
            moment = self.book.moment_for(at_fibres[0].variable)
            options = [
                Option("top_fibre", reason.sign < 0, words=("top", "upper"), if_added="wrong-fibre"),
                Option(
                    "bottom_fibre", reason.sign > 0, words=("bottom", "lower", "bot"), if_added="wrong-fibre"
                ),
            ]
            yield Choose(
                reason="tension_fibre",
                skill=STRESSES,
                body=self.picture,
                serves=frozenset(task.variable for task in at_fibres),
                facts={"verdicts": "one_of_two", "at": reason.at, "moment": moment},
                options=options,
            )

    def _directly(self, greatest: Sequence[Find]) -> Iterator[Find]:
        """Under one moment, each greatest stress is simply that at one of the fibres."""
        is_even = len({task.variable.value for task in greatest}) == 1
        for task in greatest[:1] if is_even else greatest:
            assert isinstance(task.variable.reason, GreatestStress)
            (stress,) = self.book.at_fibre(HIGH if task.variable.reason.fibre == "top" else LOW)
            assert stress.step and stress.derivation and task.variable.step
            yield replace(
                task,
                reason="greatest_stress",
                given=(),
                serves=frozenset([stress]),
                gives=frozenset(other.variable for other in greatest if is_even),
                working=[replace(stress.step, derivations=(stress.derivation,)), task.variable.step],
            )

    def _needed_for(self, variable: Variable) -> list[Variable]:
        section, lesson = self.book.section, self.lesson
        centroid, second_moment = section.centroid("y"), section.second_moment("y")
        peaks = [peak for peak in lesson.variables if peak.is_peak]
        if variable.role is GREATEST_SHEAR_STRESS:
            forces = [peak for peak in peaks if peak.role.family is SHEAR_FORCE]
            return [*forces, second_moment, *lesson.with_role(FIRST_MOMENT_ABOVE)]
        if isinstance(variable.reason, GreatestStress) and len(self.book.at_fibre(HIGH)) > 1:
            return [*self.book.at_fibre(HIGH), *self.book.at_fibre(LOW)]
        if isinstance(variable.reason, BendingStress | GreatestStress):
            moments = [peak for peak in peaks if peak.role.family is BENDING_MOMENT]
            distances = [section.fibre_distance("y", fibre) for fibre in (HIGH, LOW)]
            return [*moments, centroid, second_moment, *distances]
        if variable.name.dimension.length > 0:
            return [centroid]
        return [
            stress
            for stress in lesson.variables
            if stress.method == STRESSES and stress.step and stress.step.is_answer
        ]


def _is_by(task: Find, *reasons: type) -> bool:
    return isinstance(task.variable.reason, reasons)
