"""The names of one problem that do not depend on where the student stands. Each part is built when wanted."""

from collections.abc import Collection, Iterator
from functools import cached_property

from ...algebra.exact import ONE, Exact
from ...algebra.units import Dimension
from ...algebra.vectors import RIGHT, UP
from ...model.structure import Member
from ...trace.formula import name_for
from ...trace.roles import PIN_FORCE
from ..free_bodies.catalogue import free_bodies_of
from ..judging.lesson import Lesson
from ..judging.variables import Spelling, Variable
from ..sizing.values import letters_of_limits
from .counts import found_counts
from .loads import GivenLetters
from .meanings import Meaning, Trust, spelt
from .point_values import PointValues
from .reaction_names import reaction_spellings
from .reactions import SupportForces, forces_of_supports
from .vocabulary import Table


class Catalogue:
    def __init__(self, lesson: Lesson) -> None:
        self.lesson = lesson
        self._points: dict[Member | None, PointValues] = {}

    def point_values(self, member: Member | None) -> PointValues:
        return self._points.setdefault(member, PointValues(self.lesson, member))

    def hinge_force(self, hinge: str, axis: str, value: Exact) -> Variable:
        """As a multiple of the force on the parts' free bodies, so that a line with it counts there."""
        name, sense = name_for(PIN_FORCE, hinge, axis=axis), RIGHT if axis == "x" else UP
        for force in free_bodies_of(self.lesson).exposed:
            is_vertical = force.name.axis == "y" or force.name.letter == "V"
            if (
                force.name.place == (hinge,)
                and is_vertical == (axis == "y")
                and force.value in (value, -value)
            ):
                return Variable(name, value, sense, multiple=(force, ONE if force.value == value else -ONE))
        return Variable(name, value, sense)

    @cached_property
    def support_forces(self) -> list[SupportForces]:
        return forces_of_supports(self.lesson)

    @cached_property
    def of_topic(self) -> Table:
        return Table(self.lesson.tutoring.spellings(), Trust.ALWAYS)

    @cached_property
    def givens(self) -> Table:
        lesson = self.lesson
        exact = lesson.data | lesson.loads | lesson.angles | lesson.stiffnesses
        fixed = ((key, Meaning(value)) for key, value in exact.items())
        return Table([*fixed, *self._by_usual_letters(fixed=exact), *self._beside_letters_of_limits()])

    @cached_property
    def dimensions(self) -> dict[str, Dimension]:
        """Of the givens that go by their usual letters."""
        return {letter: given.dimension for given in reversed(self._usual) for letter in given.letters}

    @cached_property
    def of_books(self) -> Table:
        lesson = self.lesson
        return Table([*found_counts(lesson), *reaction_spellings(lesson), *lesson.tutoring.book_names()])

    @cached_property
    def _usual(self) -> list[GivenLetters]:
        return [given for given in self.lesson.tutoring.givens() if given.values]

    def _beside_letters_of_limits(self) -> Iterator[Spelling]:
        """The b of bh²/6 is a breadth, and that of Pab/L is still a distance."""
        taken = letters_of_limits(self.lesson)
        for given in self._usual:
            for value in given.values:
                letters = [letter for letter in given.letters if taken.get(letter, value) != value]
                yield from spelt(letters, value, Trust.ALWAYS, is_guess=True)

    def _by_usual_letters(self, fixed: Collection[str]) -> Iterator[Spelling]:
        for given in self._usual:
            letters = [letter for letter in given.letters if letter not in fixed]
            values = list(dict.fromkeys(given.values))
            for value in values:
                yield from spelt(letters, value, given.trust, is_guess=len(values) > 1)
