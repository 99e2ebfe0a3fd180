"""The goals of one lesson, in the order that the worked solution reaches them."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from ...errors import UnsupportedError
from ...skills import SIZING
from ...trace.replied import only_lists_members
from ..deformation.routes import Route, lesson_by
from ..diagrams.goals import with_diagrams
from ..free_bodies.catalogue import Catalogue, free_bodies_of
from ..judging.lesson import Lesson
from ..judging.variables import Variable, key_of
from ..records.labels import labelled, numbered
from ..sizing.goals import with_limits
from ..voice import Voice
from .detours import goal_on
from .goals import goals_of
from .needs import Needs
from .sketching import sketch_tasks
from .state import Detour
from .syllabus import tasks_of
from .tasks import Find, Goal, Task


class Plan:
    """By one `route`. `own_lesson` is the problem as its file has it worked."""

    def __init__(self, own_lesson: Lesson, mode: str = "solve", route: Route | None = None) -> None:
        self.own_lesson, self.mode, self.route = own_lesson, mode, route or Route()
        self.lesson = lesson_by(own_lesson, route) if route else own_lesson
        self.voice = Voice(self.lesson)
        self._by_route = {self.route: self}
        self._detours: dict[Detour, Goal | None] = {}

    def by(self, route: Route) -> "Plan":
        """Each is made once, so that states can refer to its quantities."""
        if route not in self._by_route:
            other = self._by_route[route] = Plan(self.own_lesson, self.mode, route)
            other._by_route = self._by_route
        return self._by_route[route]

    @cached_property
    def goals(self) -> list[Goal]:
        if self.mode == "sketch":
            goals = [Goal([task]) for task in sketch_tasks(self.lesson)]
        else:
            goals = self.lesson.tutoring.goals(goals_of(tasks_of(self.lesson)), self.route)
            if SIZING in self.lesson.methods:
                goals = with_limits(self.lesson, goals)
            goals = with_diagrams(self.lesson, goals)
        if not goals:
            raise UnsupportedError("this problem's answers need no working to practise; use --mode watch")
        return self.with_keys(goals)

    @cached_property
    def tasks(self) -> list[Task]:
        return [task for goal in self.goals for task in goal.tasks]

    @cached_property
    def own_tasks(self) -> frozenset[Task]:
        return frozenset(self.tasks)

    @cached_property
    def asked(self) -> frozenset[Variable]:
        finds = (task.variable for task in self.tasks if isinstance(task, Find))
        return frozenset((*finds, *(variable for task in self.tasks for variable in task.gives)))

    @cached_property
    def answers(self) -> frozenset[Variable]:
        """The values that end the lesson, where nothing else is wanted."""
        lesson = self.lesson
        if only_lists_members(lesson.trace):
            names = (result.found_as for reply in lesson.trace.replies for result in reply.results)
            return frozenset(lesson.by_name[name] for name in names)
        return frozenset(lesson.questions.answers if lesson.questions.is_only_values else ())

    @cached_property
    def needs(self) -> Needs:
        return Needs(self.lesson, self.asked)

    @property
    def catalogue(self) -> Catalogue:
        return free_bodies_of(self.lesson)

    def goal_of(self, detour: Detour) -> Goal | None:
        if detour not in self._detours:
            body = self.catalogue.by_key(detour.body)
            goal = goal_on(body, detour.known, detour.sought) if body else None
            self._detours[detour] = self.with_keys([goal])[0] if goal else None
        return self._detours[detour]

    @cached_property
    def labels(self) -> dict[Variable, str]:
        """Of the working's own results."""
        return {variable: label for label, variable in labelled(self.lesson).items()}

    def label_of(self, variable: Variable) -> str:
        return self.labels.get(variable) or key_of(variable.name)

    def with_keys(self, goals: Sequence[Goal]) -> list[Goal]:
        """A value has one key, whichever goal finds it, so that only one attempt at it is the first."""
        keys = iter(numbered(self._stem(goal, task) for goal in goals for task in goal.tasks))
        keyed = []
        for goal in goals:
            tasks = [replace(task, key=next(keys)) for task in goal.tasks]
            first = next((task for task in tasks if not task.is_small), tasks[0])
            keyed.append(replace(goal, tasks=tasks, key=goal.key or first.key))
        return keyed

    def _stem(self, goal: Goal, task: Task) -> str:
        if isinstance(task, Find):
            return f"find {self.label_of(task.variable)}"
        return f"{goal.key} {task.reason}".strip()
