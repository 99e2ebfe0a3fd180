"""One student's way through the tasks of one problem. It reads nothing and prints nothing."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..algebra.exact import Exact
from .judging.judge import Judge, Judgement, Situation
from .judging.lesson import Lesson, Variable
from .judging.placing import judged_in_place
from .picking import judge_choice, judge_positions
from .tasks import Choose, Equate, Find, Locate, Task

Weights = Mapping[Variable, float]
# Rounded figures must not make an old equation look new.
_ROUNDING = 0.02


class Session:
    """`firsts` says, for each task attempted, whether the first attempt was right and unaided.

    `news` gathers the attempts and mistakes that have yet to be saved.
    """

    def __init__(self, lesson: Lesson, tasks: Sequence[Task]) -> None:
        self.lesson, self.tasks = lesson, tasks
        self.index = self.hints = 0
        self.known: set[Variable] = set()
        self.believed: dict[Variable, Exact] = {}
        self.firsts: dict[int, bool] = {}
        self.mistakes: Counter[str] = Counter()
        self.written: dict[int, list[Judgement]] = {}
        self.news: tuple[list[tuple[str, bool]], list[str]] = ([], [])
        self._trail: list[tuple[int, set[Variable]]] = []

    @property
    def task(self) -> Task | None:
        return self.tasks[self.index] if self.index < len(self.tasks) else None

    def _situation(self) -> Situation:
        task = self.task
        asked = [task.variable] if isinstance(task, Find) else []
        return Situation(task.segment if task else None, asked, self.known, self.believed)

    def judge(self) -> Judge:
        return Judge(self.lesson, self._situation())

    def _judged(self, typed: str) -> Judgement:
        judged = judged_in_place(self.lesson, self._situation(), typed)
        if judged.reason == "which_segment":
            return replace(judged, reason="which_range")
        # With their own equation before them, what is left to go wrong is the solving.
        has_equation = any(
            not each.claimed and judged.claimed.keys() & equation.keys()
            for group in self.written.values()
            for each in group
            for equation in each.equations
        )
        return replace(judged, reason="missolved") if judged.reason == "off" and has_equation else judged

    def answer(self, typed: str) -> Judgement:
        """A result or equation may be given at any time, whatever is asked."""
        task = self.task
        assert task
        is_aside = isinstance(task, Choose) and "=" in typed
        if isinstance(task, Locate):
            judged = judge_positions(task, typed, self.judge())
            is_aside = (
                judged.verdict != "correct" and "=" in typed and not typed.lstrip().startswith(("x", "at"))
            )
        if isinstance(task, Choose) and not is_aside:
            judged = judge_choice(task, typed)
        elif is_aside or not isinstance(task, Locate):
            judged = self._judged(typed)
        if judged.verdict == "unreadable" or judged.reason == "no_progress":
            return judged
        if not is_aside:
            self.attempted(judged.verdict == "correct")
        if judged.verdict == "incorrect":
            self.believed |= judged.claimed
            # Where several mistakes fit, none is held against the student.
            named = judged.mistakes if len(judged.mistakes) == 1 else []
            self.mistakes.update(named)
            self.news[1].extend(named)
            return judged
        return self._accept(task, judged, is_aside)

    def _accept(self, task: Task, judged: Judgement, is_aside: bool) -> Judgement:
        before = set(self.known)
        earlier = self._equations()
        # Conditions may differ by little, as those at two points of a long beam do.
        noise = 1e-4 if task.step and task.step.topic else _ROUNDING
        is_new = _rank([*earlier, *judged.equations], noise) > _rank(earlier, noise)
        is_beside = isinstance(task, Equate) and not any(
            each.keys() & {*self.lesson.unknowns} for each in judged.equations
        )
        self.known |= judged.claimed.keys()
        if isinstance(task, Find) and any(_stands_for(each, task.variable) for each in judged.claimed):
            self.known.add(task.variable)
        if is_new and not is_beside:
            self.written.setdefault(self.index, []).append(judged)
        is_done = (
            self.count_written() >= len(task.equations)
            if isinstance(task, Equate)
            else not (is_aside or isinstance(task, Find))
        )
        if is_done or self._is_needless(task):
            self.advance(before)
        elif isinstance(task, Equate) and not (is_new or judged.claimed):
            return replace(judged, reason="follows")
        elif is_beside or (isinstance(task, Equate) and not is_new):
            return replace(judged, reason="beside")
        elif isinstance(task, Find) and not judged.claimed:
            return replace(judged, reason="on_the_way", facts={"name": task.variable.name})
        return judged

    def attempted(self, is_right: bool) -> None:
        """Only the first counts."""
        if self.task and self.index not in self.firsts:
            self.firsts[self.index] = is_right
            self.news[0].append((self.task.skill, is_right))

    def advance(self, known_before: set[Variable] | None = None) -> None:
        self._trail.append((self.index, set(self.known) if known_before is None else known_before))
        if isinstance(self.task, Find):
            self.known.add(self.task.variable)
        self.known |= self.task.gives if self.task else set()
        self.index, self.hints = self.index + 1, 0
        while self.task and self._is_needless(self.task):
            self.known |= {self.task.variable} if isinstance(self.task, Find) else set()
            self.index += 1

    def back(self) -> bool:
        if not self.index:
            return False
        self.index, self.known = self._trail.pop() if self._trail else (self.index - 1, self.known)
        self.known -= {self.task.variable} if isinstance(self.task, Find) else set()
        self.written = {index: each for index, each in self.written.items() if index < self.index}
        self.hints = 0
        return True

    def count_written(self) -> int:
        return sum(len(each.equations) for each in self.written.get(self.index, ()))

    def _equations(self) -> list[Weights]:
        """All that the student has, results among them."""
        own = (each for group in self.written.values() for judged in group for each in judged.equations)
        return [*({variable: 1.0} for variable in self.known), *own]

    def _is_needless(self, task: Task) -> bool:
        if (
            isinstance(task, Equate)
            and "indeterminate" not in self.lesson.topics
            and task.skill != "deflection"
        ):
            due = sum(
                len(each.equations) for each in self.tasks[: self.index + 1] if isinstance(each, Equate)
            )
            outer = set(self.lesson.unknowns)
            if _rank([each for each in self._equations() if each.keys() <= outer]) >= due:
                return True
        is_found = isinstance(task, Find) and task.variable in self.known
        return is_found or (bool(task.serves) and task.serves <= self.known)

    def state(self) -> dict[str, Any]:
        known = [index for index, each in enumerate(self.lesson.by_name.values()) if each in self.known]
        written = [
            (index, each.typed) for index, group in self.written.items() for each in group if not each.claimed
        ]
        return {
            "index": self.index,
            "known": known,
            "firsts": self.firsts,
            "mistakes": self.mistakes,
            "written": written,
        }

    def restore(self, state: Any) -> bool:
        """Whether the state was one to take up."""
        try:
            variables = list(self.lesson.by_name.values())
            known = {variables[index] for index in state["known"]}
            firsts = {
                range(len(self.tasks))[int(index)]: bool(each) for index, each in state["firsts"].items()
            }
            mistakes = Counter({str(name): int(count) for name, count in state["mistakes"].items()})
            index, written = (
                range(len(self.tasks))[state["index"]],
                [(range(len(self.tasks))[n], str(text)) for n, text in state["written"]],
            )
        except (LookupError, TypeError, ValueError, AttributeError):
            return False
        for at, typed in written:
            self.index = at
            if (judged := self._judged(typed)).equations:
                self.written.setdefault(self.index, []).append(judged)
        self.index, self.known, self.firsts, self.mistakes = index, known, firsts, mistakes
        return bool(index or firsts)


def _stands_for(given: Variable, asked: Variable) -> bool:
    """M(8 m) may be given for the greatest moment, and R_By for an upright R_B."""
    is_at_a_point = given.name.argument is not None and given.name.letter == asked.name.letter
    return is_at_a_point and not asked.interval and given.value == asked.value


def _rank(equations: Sequence[Weights], noise: float = _ROUNDING) -> int:
    pivots: list[tuple[Variable, dict[Variable, float]]] = []
    for equation in equations:
        row, scale = dict(equation), max(map(abs, equation.values()))
        for pivot, other in pivots:
            factor = row.get(pivot, 0.0) / other[pivot]
            row = {key: row.get(key, 0.0) - factor * other.get(key, 0.0) for key in row.keys() | other.keys()}
        lead = max(row, key=lambda key: abs(row[key]))
        if abs(row[lead]) > noise * scale:
            pivots.append((lead, row))
    return len(pivots)
