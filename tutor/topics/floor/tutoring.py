"""What the tutor knows of floors."""

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from ...algebra.exact import Exact
from ...practice.judging.variables import Spelling, Variable
from ...practice.tutoring import Tutoring
from ...trace.reasons import Reason
from . import book_names
from .mistakes import wrong_values
from .owners import Owners
from .problem import Floor

if TYPE_CHECKING:
    from ...practice.deformation.routes import Route
    from ...practice.teaching.tasks import Goal
    from .goals import FloorGoals


class FloorTutoring(Tutoring):
    asks_about_supports = False

    @cached_property
    def owners(self) -> Owners:
        assert isinstance(self.lesson.problem, Floor)
        return Owners(self.lesson, self.lesson.problem)

    @cached_property
    def _goals(self) -> "FloorGoals":
        # Judging one line has no need of a lesson's machinery.
        from .goals import FloorGoals

        return FloorGoals(self.owners)

    def data(self) -> dict[str, Exact]:
        return book_names.data(self.owners)

    def spellings(self) -> Iterator[Spelling]:
        return book_names.spellings(self.owners)

    def names_beside(self, asked: Variable) -> Iterator[Spelling]:
        return book_names.names_beside(self.owners, asked)

    def statement(self) -> Reason:
        return super().statement().with_facts(only_column=self._goals.only_column)

    def goals(self, usual: "list[Goal]", route: "Route") -> "list[Goal]":
        return self._goals.goals()

    def wrong_values(self, variable: Variable) -> Iterator[tuple[str, Exact]]:
        return wrong_values(self.owners, variable)
