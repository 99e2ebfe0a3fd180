"""A plan and a state together: which goals are still open, and which task is in hand."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ...skills import SIZING, SKETCHING, SUPPORTS
from ...trace.equations import Equation
from ..free_bodies.body import Body
from ..judging.conventions import Senses
from ..judging.judge import Judge
from ..judging.judgement import Judgement, Situation
from ..judging.lesson import Lesson
from ..judging.samples import Samples
from ..judging.variables import Variable, key_of
from ..voice import Voice
from .independence import ROUNDING, Weights, as_equations, gain, weights_of
from .plan import Plan
from .state import Event, Outcome, State
from .tasks import Choose, Equate, Find, Goal, Task

# Conditions may differ by little, as those at two points of a long beam do.
_FINE_NOISE = 1e-4
# The working's own equations are exact, but a student's may not be.
_SLIGHT_NOISE = 0.01


@dataclass(frozen=True, eq=False)
class Session:
    """It never changes. Each move gives another."""

    plan: Plan
    state: State

    @property
    def lesson(self) -> Lesson:
        return self.plan.lesson

    @property
    def voice(self) -> Voice:
        return self.plan.voice

    @property
    def known(self) -> frozenset[Variable]:
        return self.state.known

    def changed(self, **changes: Any) -> "Session":
        return Session(self.plan, replace(self.state, **changes))

    def noting(self, outcome: Outcome, goal: Goal, task: Task, mistake: str = "") -> "Session":
        event = Event(outcome, goal.key, task.key, task.skill.id, mistake)
        return self.changed(events=(*self.state.events, event))

    def having_done(self, tasks: Sequence[Task]) -> "Session":
        found = {task.variable for task in tasks if isinstance(task, Find)}
        found.update(variable for task in tasks for variable in task.gives)
        others = {task.key for task in tasks if not isinstance(task, Find)}
        return self.changed(known=self.known | found, done=self.state.done | others)

    # What is in hand.

    @cached_property
    def goals(self) -> list[Goal]:
        detour = self.state.detour and self.plan.goal_of(self.state.detour)
        is_on_it = detour and detour.key == self.state.focus
        return [detour, *self.plan.goals] if detour and is_on_it else self.plan.goals

    @cached_property
    def free_body(self) -> Body | None:
        """The one that the task in hand is about."""
        if not (self.goal and self.task):
            return None
        equating = (task for task in self.goal.tasks if isinstance(task, Equate))
        about = self.task if isinstance(self.task, Equate) else next(equating, self.goal.tasks[-1])
        return self.goal.free_body or self.plan.catalogue.of_step(about.body)

    @cached_property
    def sought(self) -> frozenset[Variable]:
        """The values that the plan still asks for."""
        return frozenset(variable for goal in self.plan.goals for variable in goal.sought) - self._settled

    @cached_property
    def _settled(self) -> frozenset[Variable]:
        return self.known | self.plan.needs.needless(self.known)

    def is_ready(self, goal: Goal) -> bool:
        """Whether it rests on nothing that another goal has still to find."""
        own = [variable for variable in goal.sought if variable not in self.known]
        return self.sought.isdisjoint(self.plan.needs.behind(own, self.known).difference(own))

    @cached_property
    def goal(self) -> Goal | None:
        """The one that the student has turned to, or else the first that is still open."""
        turned_to = (goal for goal in self.goals if goal.key == self.state.focus)
        return next((goal for goal in (*turned_to, *self.goals) if self.is_open(goal)), None)

    @cached_property
    def task(self) -> Task | None:
        """A value that the student's own equations give comes before another equation."""
        if not self.goal:
            return None
        tasks = self.open_tasks(self.goal)
        finds = (task for task in tasks if isinstance(task, Find) and not task.is_small)
        return next((task for task in finds if self.is_determined(task.variable)), tasks[0])

    @property
    def draft(self) -> tuple[str, ...]:
        return self.state.drafts.get(self.task.key, ()) if self.task else ()

    def is_open(self, goal: Goal) -> bool:
        return any(not task.is_small and self.is_wanted(task) for task in goal.tasks)

    def open_tasks(self, goal: Goal) -> list[Task]:
        opened = self.state.opened
        shown = (task for task in goal.tasks if not task.is_small or goal.key in opened or task.key in opened)
        return [task for task in shown if self.is_wanted(task)]

    def small_steps(self, goal: Goal) -> list[Task]:
        return [task for task in goal.tasks if task.is_small and self.is_wanted(task)]

    def is_wanted(self, task: Task) -> bool:
        """Whether it is neither done nor needless."""
        # What a student has set out to find is theirs to finish.
        settled = self._settled if task in self.plan.own_tasks else self.known
        if task.key in self.state.done or (task.serves and task.serves <= settled):
            return False
        if task.skill == SUPPORTS and not task.serves.isdisjoint(self.known):
            # One who has found a support's reaction has drawn that support.
            return False
        is_verdict = task.skill == SIZING and isinstance(task, Choose)
        if self._has_all_answers and task.skill != SKETCHING and not is_verdict:
            return False
        if isinstance(task, Equate):
            return self.equations_due(task) > 0
        return not (isinstance(task, Find) and task.variable in self.known)

    @cached_property
    def _has_all_answers(self) -> bool:
        return bool(self.plan.answers) and self.plan.answers <= self.known

    # The student's equations.

    @cached_property
    def own_equations(self) -> list[Judgement]:
        """What the student has written, other than results."""
        return [
            line.judged for line in self.state.written if line.judged.equations and not line.judged.claimed
        ]

    @cached_property
    def _weights(self) -> list[Weights]:
        return [equation for judged in self.own_equations for equation in judged.equations]

    def count_new(self, equations: Sequence[Weights]) -> int:
        """How many of these do not follow from what the student has."""
        return gain(self.known, self._weights, equations, _FINE_NOISE if self.lesson.methods else ROUNDING)

    def is_determined(self, variable: Variable) -> bool:
        """Whether the student's own equations give it."""
        return bool(self._weights) and not self.count_new(as_equations([variable]))

    def count_written(self, task: Task) -> int:
        return sum(len(line.judged.equations) for line in self.state.written if line.counts_for == task.key)

    def equations_due(self, task: Equate) -> int:
        """No more than its unknowns still need."""
        due = len(task.equations) - self.count_written(task)
        if task.serves & self.known and not self.lesson.questions.roots:
            # A result may itself be one of its equations, as w_B = 0 is.
            due = min(due, len(self._not_yet_implied(task)))
        return min(due, self.count_new(as_equations(task.serves))) if task.serves else due

    def equations_left(self, task: Equate) -> list[Equation]:
        """Those of the working that do not follow from the student's own, or else its last."""
        return self._not_yet_implied(task) or list(task.equations[-1:])

    def _not_yet_implied(self, task: Equate) -> list[Equation]:
        samples, sought = Samples(self.lesson.problem, None), task.serves - self.known
        had, left = list(self._weights), []
        for equation in task.equations:
            weights = weights_of(equation, sought, samples)
            if gain(self.known.union(self.lesson.questions.roots), had, [weights], _SLIGHT_NOISE):
                had.append(weights)
                left.append(equation)
        return left

    # Judging.

    def situation_at(self, task: Task | None) -> Situation:
        asked = [task.variable] if isinstance(task, Find) else []
        state, segment = self.state, task.segment if task else None
        return Situation(
            segment,
            asked,
            self.known,
            state.believed,
            taking=state.taking,
            defined=state.defined,
            notation=self._notation,
            in_lesson=True,
        )

    @cached_property
    def _notation(self) -> dict[str, Variable]:
        """The names on a chosen body that the working lacks, or uses for something else."""
        body = self.goal and self.goal.free_body
        named = {**body.variable_of, **{found.name: found for found in body.resultants}} if body else {}
        own = {name: variable for name, variable in named.items() if name not in self.lesson.by_name}
        # Books write C_x for our F_Cx.
        short = {name.subscript: variable for name, variable in own.items() if name.axis and name.place}
        return short | {key_of(name): variable for name, variable in own.items()}

    def sign_of(self, variable: Variable) -> int:
        """-1 if the student takes it the other way than the working does."""
        return Senses(self.lesson, self.state.taking).sign(variable)

    def judge(self) -> Judge:
        return Judge(self.lesson, self.situation_at(self.task))

    def finding(self, variables: Iterable[Variable]) -> tuple[Goal, Find] | None:
        """The goal and task that ask for any of these, with the goal in hand first."""
        wanted = set(variables)
        for goal in filter(None, (self.goal, *self.goals)):
            for task in goal.tasks:
                if isinstance(task, Find) and task.variable in wanted:
                    return goal, task
        return None
