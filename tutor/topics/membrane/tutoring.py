"""What the tutor knows of membranes and nets."""

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from ...algebra.exact import Exact
from ...mechanics.surfaces.roles import RING_FORCE
from ...practice.judging.variables import Spelling, Variable
from ...practice.naming.loads import GivenLetters
from ...practice.naming.meanings import Trust, spelt
from ...practice.tutoring import Tutoring
from ...trace.formula import Formula
from .book import Book, called
from .inflated_book import InflatedBook
from .net_book import NetBook
from .problem import Net

if TYPE_CHECKING:
    from ...practice.deformation.routes import Route
    from ...practice.teaching.tasks import Goal


class MembraneTutoring(Tutoring):
    asks_about_supports = False

    @cached_property
    def book(self) -> Book:
        return NetBook(self.lesson) if isinstance(self.lesson.problem, Net) else InflatedBook(self.lesson)

    @cached_property
    def _spellings(self) -> list[Spelling]:
        return list(self.book.spellings())

    def spellings(self) -> list[Spelling]:
        return self._spellings

    def givens(self) -> Iterator[GivenLetters]:
        return self.book.givens()

    def names_beside(self, asked: Variable) -> Iterator[Spelling]:
        """A plain σ is the stress that is asked for, and so cannot excuse the formula for the other one."""
        for names, results in self.book.alike():
            if asked in results:
                yield from called(names, asked)

    def names_with_no_place(self) -> Iterator[Spelling]:
        for names, results in self.book.alike():
            for result in results:
                yield from spelt(names.split(","), result, Trust.ALWAYS)

    def formulas(self, variable: Variable) -> Iterator[Formula]:
        # Naming the quantities declares their formulas.
        self.spellings()
        yield from self.book.quantities.formulas_of(variable)

    def goals(self, usual: "list[Goal]", route: "Route") -> "list[Goal]":
        from .goals import goals_for

        return goals_for(self.lesson, usual)
