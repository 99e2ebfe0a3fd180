"""The single questions that a trace gives, in its own order. Release 0.1.0 asked these one by one."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from ... import skills
from ...algebra.units import LENGTH
from ...mechanics.equilibrium.reasons import OfLoad
from ...mechanics.internal_forces.reasons import GreatestValue, LoadAtCut, Opening, RootInSegment, WithoutCut
from ...mechanics.replying.reasons import AcrossJump, MagnitudeAndAngle, ResolveForce
from ...skills import Skill
from ...topic_table import topic_named
from ...trace.body import Force, FreeBody, Patch
from ...trace.dependencies import Dependencies
from ...trace.formula import Name
from ...trace.reasons import Asking
from ...trace.roles import (
    BENDING_MOMENT,
    FORCE_ANGLE,
    FORCE_MAGNITUDE,
    LOAD_RESULTANT,
    NORMAL_FORCE,
    SHEAR_FORCE,
)
from ...trace.steps import Balance, Cut, Depict, Isolate, Replace, Solve, Step, Working
from ..judging.lesson import Lesson
from ..judging.questions import PlaceCut
from ..judging.variables import Segment, Variable
from . import options
from .inspection import reactions_task, segments_task, zero_force_tasks
from .tasks import Choose, Equate, Find, Task
from .worth_asking import is_context, is_of_free_body, is_worth_asking, source_of

INTERNAL_SKILLS = {
    SHEAR_FORCE: skills.SHEAR,
    BENDING_MOMENT: skills.MOMENTS,
    NORMAL_FORCE: skills.MEMBER_FORCES,
}
_POLAR_QUESTIONS = {FORCE_MAGNITUDE: "magnitude", FORCE_ANGLE: "direction"}


def tasks_of(lesson: Lesson) -> list[Task]:
    return list(_Syllabus(lesson).tasks())


class _Syllabus:
    """It goes through the steps, keeping track of what the student has before them.

    That is the free `body`, the structure that it was `cut_from`, its `segment`, and the last `picture`.
    """

    def __init__(self, lesson: Lesson) -> None:
        self.lesson, self.structure = lesson, lesson.trace.opening.body
        self.whole = lesson.bodies[0] if _works_on_whole(lesson) else self.structure
        self.own_skill = topic_named(lesson.problem.kind).skill
        self.body, self.cut_from, self.picture = self.whole, self.structure, self.structure
        self.segment: Segment | None = None
        self.place_cut: PlaceCut | None = None
        self._notes: list[Step] = []
        self._segments_met: set[Segment] = set()
        self._awaiting_free_body: list[Working] = []

    @cached_property
    def patches(self) -> dict[Name, Patch]:
        """The part of a distributed load that each resultant stands for."""
        bodies = (step.body for step in self.lesson.steps if isinstance(step, Isolate))
        forces = (action for body in bodies for action in body.actions if isinstance(action, Force))
        return {force.name: force.patch for force in forces if force.name and force.patch}

    def tasks(self) -> Iterator[Task]:
        """Beyond statics, each comes with the working since the last that the student was not asked for."""
        if self.lesson.tutoring.asks_about_supports and not self.lesson.is_indeterminate:
            yield from self._supports()
        unasked: list[Step] = []
        for step in self.lesson.steps:
            unasked.append(step)
            for task in self._tasks_at(step):
                if task.step and task.step.method and task.step in unasked:
                    task = replace(task, given=tuple(filter(is_context, unasked[: unasked.index(task.step)])))
                unasked = []
                yield task

    def _supports(self) -> Iterator[Task]:
        """With questions, only those whose reactions are on a free body that is shown."""
        undrawn = list(self.structure.scene.supports)
        bodies = (step.body for step in self.lesson.steps if isinstance(step, Isolate))
        drawn_at = {a.at for body in bodies for a in body.actions if a.role == "reaction"}
        for support in self.structure.scene.supports:
            if not self.lesson.questions.replies or (
                self.whole is not self.structure and support.at in drawn_at
            ):
                yield reactions_task(self.lesson, self.whole, support, undrawn)
                undrawn.remove(support)

    def _tasks_at(self, step: Step) -> Iterator[Task]:
        if isinstance(step.reason, WithoutCut):
            yield from self._open(step.reason.opening)
        match step.reason.asking, step:
            case Asking.NEVER, _:
                pass
            case Asking.NOTE, _:
                self._notes.append(step)
            case Asking.PICTURE, Depict(body=picture):
                self.picture = picture
            case Asking.BY_INSPECTION, _:
                yield from zero_force_tasks(self.lesson, self.whole, step)
            case _, Cut() as cut:
                yield from self._cut(cut)
            case _, Isolate() as isolate:
                yield from self._isolate(isolate)
            case _, Balance() as balance if not self._is_cut(balance.equations[0].body):
                yield self._equate(balance)
            case Asking.WITH_FREE_BODY, _ if isinstance(step, Working):
                self._awaiting_free_body.append(step)
            case _ if isinstance(step, Working):
                yield from self._finds(step)

    def _is_cut(self, body: FreeBody) -> bool:
        """Its forces are asked for one by one, and their equations may be written on the way."""
        return bool(body.scene.cuts or self.lesson.questions.cut_of(body))

    def _open(self, opening: Opening) -> Iterator[Task]:
        """The segment of a method that makes no cuts, drawn without the resultants that it never finds."""
        if self.cut_from is not opening.cut.structure:
            yield from self._cut(opening.cut)
            body = opening.isolate.body.with_scene(distances=())
            self.body = body.with_actions(action for action in body.actions if action.role != "resultant")

    def _cut(self, step: Cut) -> Iterator[Task]:
        self.cut_from = step.structure
        self.segment = segment = next(
            (segment for segment in self.lesson.segments if segment.cut is step), None
        )
        # Diagrams by areas go along the beam once for each of V, M and N.
        if not segment or segment in self._segments_met:
            return
        self._segments_met.add(segment)
        if segment.interval.start == segment.span.stations[0] and len(segment.span.stations) > 2:
            yield segments_task(segment)

    def _isolate(self, step: Isolate) -> Iterator[Task]:
        self.body, self.place_cut = step.body, self.lesson.questions.cut_of(step.body)
        if self.segment and self.segment.isolate is not step:
            self.segment = None
        yield from self._what_acts(step)
        waiting, self._awaiting_free_body = self._awaiting_free_body, []
        for working in waiting:
            yield from self._finds(working)

    def _what_acts(self, step: Isolate) -> Iterator[Task]:
        segment = self.segment
        if segment:
            offered = list(options.left_of_cut(segment))
        elif step.reason.question and step.body in self.lesson.bodies[1:]:
            offered = list(options.on_a_piece(step.body, self.whole))
            if not step.body.scene.is_level:
                self.cut_from = self.whole
        else:
            return
        has_right_and_wrong = len({option.is_right for option in offered}) == 2
        if has_right_and_wrong and len(offered) <= options.MOST_OPTIONS:
            yield Choose(
                reason="left_of_cut" if segment else step.reason.question,
                skill=skills.FREE_BODIES,
                body=self.cut_from,
                step=step,
                segment=segment,
                serves=frozenset(segment.variables if segment else self.lesson.forces),
                facts={**step.reason.facts, "interval": segment and segment.interval},
                options=offered,
            )

    def _equate(self, step: Balance) -> Task:
        self.segment = None
        if step.equations[0].axis == "condition":
            reason, skill, self.body = "conditions", step.method or self.own_skill, self.structure
            equations = [equation for equation in step.equations if equation.numbered]
        else:
            reason, skill, self.body = "equations", skills.EQUILIBRIUM, step.equations[0].body
            equations = list(step.equations)
        sizes = {term.action.size for equation in step.equations for term in equation.terms}
        serves = [unknown for unknown in self.lesson.unknowns if unknown.name in sizes]
        serves += [
            found
            for found in self.lesson.questions.solved_from_equations
            if source_of(found) in step.equations
        ]
        notes, self._notes = self._notes, []
        return Equate(
            reason=reason,
            skill=skill,
            body=self.body,
            step=step,
            serves=frozenset(serves),
            facts={"joint": None, **step.reason.facts},
            equations=equations,
            notes=notes,
        )

    def _finds(self, step: Working) -> Iterator[Task]:
        for variable in self.lesson.variables:
            if variable.step is not step or not self._is_asked_for(variable, step):
                continue
            if self.place_cut and variable in self.place_cut.unknowns:
                yield self._at_place(variable, step, self.place_cut)
            elif step.method and not isinstance(step, Replace) and not is_of_free_body(variable):
                yield self._beyond_statics(variable, step, step.method)
            else:
                yield self._in_statics(variable, step)

    def _is_asked_for(self, variable: Variable, step: Working) -> bool:
        questions = self.lesson.questions
        if variable not in self.lesson.shown or self._is_only_for_a_check(step):
            return False
        if variable.is_peak and skills.SIZING in self.lesson.methods:
            return True
        return (
            variable in questions.answers or variable in questions.places or is_worth_asking(variable, step)
        )

    def _is_only_for_a_check(self, step: Working) -> bool:
        """The tutor asks for no checks, and so not for the resultants on a part that only a check uses."""
        is_resultant = isinstance(step, Replace) and self.lesson.questions.is_only_values
        return is_resultant and step not in self._behind_answers

    @cached_property
    def _behind_answers(self) -> set[Step]:
        names = (answer.name for answer in self.lesson.questions.answers)
        return set(Dependencies(self.lesson.trace).steps_behind(names))

    def _at_place(self, variable: Variable, step: Working, cut: PlaceCut) -> Task:
        return Find(
            reason="at_place",
            skill=INTERNAL_SKILLS.get(variable.role, self.own_skill),
            body=self.body,
            step=step,
            serves=frozenset([variable]),
            facts={"name": variable.name, "is_moment": variable.role is BENDING_MOMENT},
            notes=[cut.isolate],
            variable=variable,
        )

    def _beyond_statics(self, variable: Variable, step: Working, method: Skill) -> Task:
        segment = self.lesson.segment_of(variable)
        is_pictured = method in (skills.SECTIONS, *self.lesson.tutoring.pictured_skills)
        return Find(
            reason="beyond",
            skill=method,
            body=self.picture if is_pictured or step.reason.is_about_the_picture else self.structure,
            step=step,
            segment=segment,
            serves=frozenset([variable]),
            facts={
                **step.reason.facts,
                "name": variable.name,
                "stretch": segment and segment.interval,
                "unit": variable.unit,
            },
            variable=variable,
        )

    def _in_statics(self, variable: Variable, step: Working) -> Task:
        segment = self.segment
        is_of_load = isinstance(step.reason, OfLoad)
        at_cut = segment if segment and (is_of_load or variable in segment.variables) else None
        force = self._resultant_of(variable, step)
        reason, skill = self._question(variable, step)
        serves = [variable]
        if isinstance(step, Replace):
            serves = self._sought_on_body()
            # On a member, only the step's own sentence says which part of the load is meant.
            reason = reason if force and not (self.place_cut and step.member) else "any"
        return Find(
            reason=reason,
            skill=skill,
            body=self.body if at_cut else self._figure_for(step),
            step=step,
            segment=at_cut,
            serves=frozenset(serves),
            facts={
                **step.reason.facts,
                "name": variable.name,
                "stretch": segment and segment.interval,
                "is_split": isinstance(step.reason, OfLoad) and step.reason.is_split,
                "several": len(step.derivations) > 1,
                "unit": variable.unit,
                "is_one_of_several": len(self.lesson.questions.roots) > 1,
                "force": force,
                "patch": force and self.patches[force],
            },
            notes=[self.place_cut.isolate] if self.place_cut and isinstance(step, Replace) else (),
            variable=variable,
        )

    def _sought_on_body(self) -> list[Variable]:
        if self.segment:
            return self.segment.variables
        if not self.lesson.questions.replies:
            return self.lesson.forces
        unknowns = self.place_cut.unknowns if self.place_cut else self.lesson.forces
        return [unknown for unknown in unknowns if unknown in self.lesson.shown]

    def _resultant_of(self, variable: Variable, step: Working) -> Name | None:
        """The drawn resultant that it is, or that it places. A step finds each resultant, then its place."""
        latest = None
        for derivation in step.derivations:
            if derivation.subject and derivation.subject.role is LOAD_RESULTANT:
                latest = derivation.subject
            if derivation is variable.derivation:
                break
        return latest if latest in self.patches else None

    def _figure_for(self, step: Step) -> FreeBody:
        if isinstance(step.reason, RootInSegment | GreatestValue) and self.segment:
            return self.segment.whole_span()
        if isinstance(step.reason, AcrossJump):
            return self.structure
        if isinstance(step, Replace) or (isinstance(step, Solve) and not self.body.scene.is_level):
            return self.body
        return self.whole

    def _question(self, variable: Variable, step: Working) -> tuple[str, Skill]:
        """The block that asks for it, and the skill that it exercises."""
        reason = step.reason
        if self.segment and variable in self.segment.variables:
            return "internal", self.own_skill if self.lesson.x_range else INTERNAL_SKILLS[variable.role]
        if variable in self.lesson.questions.roots:
            return "symbol", skills.SOLVING
        if variable in self.lesson.unknowns:
            if variable.sense != "tension":
                return "unknown", skills.SOLVING
            return "member_force", self.own_skill if self.structure.scene.is_slender else skills.SOLVING
        if isinstance(step, Replace):
            if variable.name.dimension != LENGTH:
                return "resultant", skills.RESULTANTS
            return "lever" if isinstance(reason, LoadAtCut) else "centroid", skills.RESULTANTS
        if replying := _replying_question(variable, step):
            return replying
        usual_skill = skills.MEMBER_FORCES if variable.member else self.own_skill
        return reason.question or "any", reason.skill or usual_skill


def _replying_question(variable: Variable, step: Working) -> tuple[str, Skill] | None:
    if isinstance(step.reason, MagnitudeAndAngle | ResolveForce):
        return _POLAR_QUESTIONS.get(variable.role, "any"), skills.COMPONENTS
    return ("across_jump", INTERNAL_SKILLS[variable.role]) if isinstance(step.reason, AcrossJump) else None


def _works_on_whole(lesson: Lesson) -> bool:
    """Whether equilibrium finds the reactions, and the questions need any of them."""
    if not lesson.bodies or lesson.is_indeterminate:
        return False
    return not lesson.questions.replies or any(unknown in lesson.shown for unknown in lesson.unknowns)
