"""What the books of membranes and of nets share."""

from abc import ABC, abstractmethod
from collections.abc import Iterator

from ...algebra.exact import Exact
from ...practice.formulas.quantities import Quantities, named
from ...practice.judging.lesson import Lesson
from ...practice.judging.variables import Spelling, Variable
from ...practice.naming.loads import GivenLetters
from ...trace.formula import Formula, value_of
from ...trace.roles import Role
from .exercises import MEMBRANES


class Book(ABC):
    """Each quantity that a student may name, with its formulas and the mistakes that are made in them."""

    def __init__(self, lesson: Lesson) -> None:
        self.lesson = lesson
        self.quantities = Quantities(lesson, MEMBRANES)

    def entry(self, role: Role, *formulas: Formula, value: Exact | None = None) -> Variable:
        """The working's own, if it has one. Its value is that of its first formula, unless given."""
        value = value_of(formulas[0], {}) if value is None else value
        return self.quantities.define(named(role), value, lambda: formulas)

    @abstractmethod
    def spellings(self) -> Iterator[Spelling]: ...

    @abstractmethod
    def givens(self) -> Iterator[GivenLetters]: ...

    def alike(self) -> Iterator[tuple[str, list[Variable]]]:
        """Names, with commas between, that may be of any of several results."""
        yield from ()


def called(names: str, *meanings: Variable | Exact) -> Iterator[Spelling]:
    for meaning in meanings:
        yield from ((name.strip(), meaning) for name in names.split(",") if name)


def subscripted(letters: str, subscripts: str) -> str:
    """Each letter with each subscript. Both are parted by spaces."""
    return ",".join(letter + subscript for letter in letters.split() for subscript in subscripts.split())
