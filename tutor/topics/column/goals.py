"""What a student is asked about a column: they choose its axis and its K, and say how it fails."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...mechanics.section_properties.roles import SECOND_MOMENT_X, SECOND_MOMENT_Y, SECTION_AREA
from ...practice.judging.lesson import Lesson
from ...practice.judging.variables import Variable
from ...practice.teaching.tasks import Choose, Find, Goal, Option, Task
from ...trace.body import FreeBody
from ...trace.equations import Derivation, Line
from ...trace.formula import Typed
from ...trace.roles import Role
from ...trace.steps import Evaluate
from . import reasons, roles
from .exercises import COLUMNS

# The question for each result, and the earlier results that it needs.
_QUESTIONS: Mapping[Role, tuple[str, tuple[Role, ...]]] = {
    roles.EFFECTIVE_LENGTH: ("effective_length", (roles.LENGTH_FACTOR,)),
    roles.RADIUS_OF_GYRATION: ("gyration", (SECTION_AREA, roles.LEAST_SECOND_MOMENT)),
    roles.SLENDERNESS: (
        "slenderness",
        (SECTION_AREA, roles.LEAST_SECOND_MOMENT, roles.EFFECTIVE_LENGTH, roles.RADIUS_OF_GYRATION),
    ),
    roles.CRITICAL_LOAD: ("critical_load", (roles.LEAST_SECOND_MOMENT, roles.EFFECTIVE_LENGTH)),
    roles.CRITICAL_STRESS: ("critical_stress", (SECTION_AREA, roles.SLENDERNESS, roles.CRITICAL_LOAD)),
    roles.SQUASH_LOAD: ("squash_load", (SECTION_AREA,)),
    roles.ALLOWABLE_LOAD: ("allowable_load", (roles.CRITICAL_LOAD, roles.SQUASH_LOAD)),
    roles.REQUIRED_LOAD: ("required_load", ()),
    roles.FOUND_SAFETY: ("found_safety", (roles.CRITICAL_LOAD, roles.SQUASH_LOAD)),
    **dict.fromkeys(roles.AXIS_EFFECTIVE_LENGTHS.values(), ("axis_length", ())),
    roles.AXIS_LOADS["x"]: ("axis_load", (SECOND_MOMENT_X, roles.AXIS_EFFECTIVE_LENGTHS["x"])),
    roles.AXIS_LOADS["y"]: ("axis_load", (SECOND_MOMENT_Y, roles.AXIS_EFFECTIVE_LENGTHS["y"])),
}

_SECOND_MOMENTS = {"x": SECOND_MOMENT_X, "y": SECOND_MOMENT_Y}


class ColumnGoals:
    """`factor` is K, which is asked for if the problem gives the ends. `section` is its picture, if any.

    `slip` is the mistake of one who takes the axis that does not govern.
    """

    def __init__(self, lesson: Lesson, factor: Variable | None, section: FreeBody | None, slip: str) -> None:
        self.lesson, self.factor, self.section, self.slip = lesson, factor, section, slip
        self.column = lesson.trace.opening.body
        assert isinstance(lesson.trace.opening.reason, reasons.ColumnStatement)
        self.statement = lesson.trace.opening.reason

    def instead_of(self, usual: Sequence[Goal]) -> list[Goal]:
        goals: list[Goal] = []
        axis = list(self._choice_of_axis())
        for goal in usual:
            if all(task.skill != COLUMNS for task in goal.tasks):
                goals.append(goal)
                continue
            goals += axis
            axis = []
            if tasks := [new for task in goal.tasks for new in self._instead_of(task)]:
                goals.append(replace(goal, tasks=tasks))
            if any(variable.role is roles.CRITICAL_STRESS for variable in goal.sought):
                goals += self._choice_of_failure()
        return goals

    def _instead_of(self, task: Task) -> Iterator[Task]:
        role = task.variable.role if isinstance(task, Find) else None
        if role is roles.FAILURE_STRESS:
            # It is the yield stress, which the choice of failure has settled.
            return
        if role is roles.STRETCH_EFFECTIVE_LENGTH:
            # Finding the longest takes them all.
            return
        if isinstance(task, Find) and isinstance(task.variable.reason, reasons.LesserLoad):
            yield self._choice_of_lesser(task, task.variable.reason)
            return
        if not isinstance(task, Find) or role not in _QUESTIONS:
            yield replace(task, given=())
            return
        reason, needed = _QUESTIONS[task.variable.role]
        recalls = self._with_roles(needed)
        if role is roles.EFFECTIVE_LENGTH and self.factor:
            yield self._choice_of_factor(self.factor, task.variable)
            recalls = [self.factor]
        if isinstance(task.variable.reason, reasons.AxisLength) and task.step:
            task = replace(task, working=[task.step], is_hinted_in_words=True)
        if role in (roles.RADIUS_OF_GYRATION, roles.SLENDERNESS) and (axis := self._governing_axis()):
            recalls += self.lesson.with_role(_SECOND_MOMENTS[axis], roles.AXIS_EFFECTIVE_LENGTHS[axis])
        facts = {**self.statement.facts, **task.facts, "governing": self._governing_axis()}
        yield replace(task, reason=reason, given=(), recalls=recalls, facts=facts)

    def _governing_axis(self) -> str:
        """Empty unless both axes are worked."""
        for load in self.lesson.with_role(roles.CRITICAL_LOAD):
            if isinstance(load.reason, reasons.LesserLoad):
                return "y" if load.reason.sign > 0 else "x"
        return ""

    def _choice_of_lesser(self, task: Find, reason: reasons.LesserLoad) -> Task:
        loads = self.lesson.with_role(*roles.AXIS_LOADS.values())
        if not reason.sign:
            return replace(task, reason="equal_loads", given=(), recalls=loads)
        options = [
            _axis(axis, load, "", is_right=axis == self._governing_axis())
            for axis, load in zip("xy", loads, strict=True)
        ]
        return Choose(
            reason="governing_axis",
            skill=COLUMNS,
            body=self.column,
            serves=frozenset([task.variable]),
            gives=frozenset([task.variable]),
            facts={"verdicts": "governing_axis", "slip": self.slip},
            options=[replace(option, block="governing_axis", if_added=self.slip) for option in options],
        )

    def _with_roles(self, needed: Sequence[Role]) -> list[Variable]:
        """Where every axis is alike, the working has only I_x."""
        found = self.lesson.with_role(*needed)
        is_unchosen = any(v.role is roles.LEAST_SECOND_MOMENT and v not in self.lesson.shown for v in found)
        return [*self.lesson.with_role(SECOND_MOMENT_X), *found] if is_unchosen else found

    def _choice_of_factor(self, factor: Variable, effective_length: Variable) -> Find:
        written = self.statement.factor
        assert isinstance(written, Typed)
        return Find(
            reason="length_factor",
            skill=COLUMNS,
            body=self.column,
            serves=frozenset([effective_length]),
            facts={"name": factor.name},
            variable=factor,
            working=[
                Evaluate(reasons.EffectiveLength(), (Derivation((Line((factor.name, written), "define"),)),))
            ],
            recalls=(),
        )

    def _choice_of_axis(self) -> Iterator[Goal]:
        """A slanting axis is found, and not chosen."""
        for least in self.lesson.with_role(roles.LEAST_SECOND_MOMENT):
            reason = least.reason
            if (
                self.section
                and least in self.lesson.shown
                and isinstance(reason, reasons.WeakestAxis)
                and reason.sign
            ):
                about_x, about_y = self.lesson.with_role(SECOND_MOMENT_X, SECOND_MOMENT_Y)
                options = [
                    _axis("x", about_x, "horizontal level", is_right=reason.sign < 0),
                    _axis("y", about_y, "vertical upright", is_right=reason.sign > 0),
                ]
                choice = Choose(
                    reason="buckling_axis",
                    skill=COLUMNS,
                    body=self.section,
                    serves=frozenset([least]),
                    gives=frozenset([least]),
                    facts={"verdicts": "one_of_two"},
                    options=options,
                )
                yield Goal([choice])

    def _choice_of_failure(self) -> Iterator[Goal]:
        """Only where the critical stress is plainly above or below the yield stress."""
        for step in self.lesson.steps:
            if isinstance(step.reason, reasons.AgainstYield) and step.reason.sign:
                (stress,) = self.lesson.with_role(roles.CRITICAL_STRESS)
                options = [
                    Option("buckles", step.reason.sign < 0, words=("buckles", "buckling", "buckle")),
                    Option("yields", step.reason.sign > 0, words=("yields", "yielding", "yield", "crushes")),
                ]
                choice = Choose(
                    reason="failure",
                    skill=COLUMNS,
                    body=self.column,
                    gives=frozenset(self.lesson.with_role(roles.FAILURE_STRESS)),
                    facts={"verdicts": "one_of_two", "stress": stress.quantity, "limit": step.reason.limit},
                    options=options,
                )
                yield Goal([choice])


def _axis(axis: str, second_moment: Variable, words: str, *, is_right: bool) -> Option:
    facts = {"axis": axis, "name": second_moment.name, "value": second_moment.quantity}
    spellings = (
        axis,
        axis * 2,
        f"{axis}-{axis}",
        f"{axis}-axis",
        f"I{axis}",
        f"I{axis}{axis}",
        *words.split(),
    )
    return Option("buckling_axis", is_right, facts, spellings, if_added="wrong-axis")
