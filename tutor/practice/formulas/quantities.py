"""Quantities that books name, whether or not the working finds them, each with its book formulas."""

from collections.abc import Callable, Hashable, Iterable, Sequence

from ...algebra.exact import Exact
from ...algebra.units import FORCE, STRESS
from ...mechanics.working.worksheet import unit_for
from ...skills import Skill
from ...trace.equations import Derivation, Result
from ...trace.formula import Formula, Name
from ...trace.reasons import Reason
from ...trace.roles import Role
from ...trace.steps import Evaluate
from ..judging.lesson import Lesson
from ..judging.variables import Variable

Formulas = Callable[[], Iterable[Formula]]
# A value is a letter's meaning only within a formula.
Meaning = Variable | Exact
Meanings = Callable[[], Sequence[Meaning]]


def named(role: Role, subscript: str = "") -> Name:
    return Name(role.letter, role.subscript + subscript, role.written_dimension, role=role)


class _AsInBooks(Reason):
    """No step is ever shown with it."""


class Quantities:
    """A topic's `Tutoring.formulas` may simply hand on to `formulas_of`.

    With a `skill`, each new quantity counts as a result of that, so its name is not free for a student's use.
    """

    def __init__(self, lesson: Lesson, skill: Skill | None = None) -> None:
        self.lesson = lesson
        self._step = Evaluate(_AsInBooks(), (), serves=skill) if skill else None
        self._made: dict[Hashable, Variable] = {}
        self._formulas: dict[Variable, Formulas] = {}

    def define(self, name: Name, value: Exact, formulas: Formulas = tuple) -> Variable:
        """It is the working's own variable if that has the same role, subscript and value."""
        key = name.role, name.subscript, value
        if key not in self._made:
            self._made[key] = self._of_working(name, value) or self._new(name, value)
            self._formulas[self._made[key]] = formulas
        return self._made[key]

    def declare(self, variable: Variable, formulas: Formulas) -> Variable:
        self._formulas[variable] = formulas
        return variable

    def formulas_of(self, variable: Variable) -> Iterable[Formula]:
        return self._formulas.get(variable, tuple)()

    def _of_working(self, name: Name, value: Exact) -> Variable | None:
        alike = (v for v in self.lesson.with_role(name.role) if v.name.subscript == name.subscript)
        return next((variable for variable in alike if variable.value == value), None)

    def _new(self, name: Name, value: Exact) -> Variable:
        dimension = name.dimension
        has_usual_unit = dimension in (FORCE, STRESS) or bool(dimension.length and not dimension.force)
        unit = unit_for(self.lesson.problem, dimension) if has_usual_unit else None
        return Variable(
            name, value, step=self._step, derivation=Derivation((), Result(name, value, unit=unit))
        )
