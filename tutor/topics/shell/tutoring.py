"""What the tutor knows of shells: their names, book formulas and mistakes."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cached_property, partial
from typing import TYPE_CHECKING

from ...algebra.exact import Exact
from ...mechanics.surfaces.roles import HOOP_FORCE, HOOP_STRESS, MERIDIONAL_FORCE, MERIDIONAL_STRESS
from ...practice.formulas.quantities import Quantities, named
from ...practice.judging.variables import Spelling, Variable
from ...practice.naming.loads import GivenLetters
from ...practice.naming.meanings import Trust, reversed_twin, spelt
from ...practice.tutoring import Tutoring
from ...trace.formula import Formula
from ...trace.reasons import Reason
from . import roles
from .book import HOOPS_COMPRESSED, BarrelBook, HyparBook, ShellBook, TankBook
from .book_names import NAMES, NAMES_OF_COMPRESSION, NAMES_WHEN_ASKED, SUFFIXES, given_letters
from .book_readings import as_books_mean
from .dome_book import DomeBook
from .problem import BASE, TOP, Barrel, Dome, Hypar, Shell, Tank

if TYPE_CHECKING:
    from ...practice.deformation.routes import Route
    from ...practice.judging.judgement import Judgement, Judging, Situation
    from ...practice.teaching.tasks import Goal

_BOOKS = {Dome: DomeBook, Barrel: BarrelBook, Tank: TankBook, Hypar: HyparBook}


class ShellTutoring(Tutoring):
    asks_about_supports = False

    @property
    def shell(self) -> Shell:
        assert isinstance(self.lesson.problem, Shell)
        return self.lesson.problem

    @cached_property
    def book(self) -> ShellBook:
        return _BOOKS[type(self.shell)](self.lesson)

    @cached_property
    def quantities(self) -> Quantities:
        return Quantities(self.lesson)

    def data(self) -> dict[str, Exact]:
        return given_letters(self.shell)

    def spellings(self) -> Iterator[Spelling]:
        for variable in self.lesson.variables:
            names = NAMES.get(variable.role, "").split(",")
            for point in variable.name.place:
                for suffix in SUFFIXES[point]:
                    yield from spelt(
                        (_followed(name, suffix) for name in names if name), variable, Trust.ALWAYS
                    )
            if self._is_greatest(variable):
                # A plain N_max of a dome is the meridional force.
                is_dome_hoop = isinstance(self.shell, Dome) and variable.role in (HOOP_FORCE, HOOP_STRESS)
                own = (name for name in names if " " not in name and not (is_dome_hoop and len(name) == 1))
                yield from spelt((f"{name}max" for name in own), variable, Trust.ALWAYS)
        yield from self._plain_names(BASE)

    def _is_greatest(self, variable: Variable) -> bool:
        """In a tank everything is so at the base, and in a closed dome the meridional force is.

        That dome's hoops have their greatest compression at the crown, and any tension at the base.
        """
        place = variable.name.place
        if not isinstance(self.shell, Dome) or self.shell.oculus:
            return isinstance(self.shell, Tank) and BASE in place
        if variable.role in (HOOP_FORCE, HOOP_STRESS):
            return TOP in place or (BASE in place and self.shell.order.sign(variable.value) == 1)
        return BASE in place and variable.role in (MERIDIONAL_FORCE, MERIDIONAL_STRESS)

    def loose_names(self) -> Collection[str]:
        """Some books call a dome's hoop force H, and its greatest may be by size or by sign."""
        if isinstance(self.shell, Hypar):
            # It may be the load on one panel.
            return ("W",)
        return ("H", "Nθmax", "σθmax") if isinstance(self.shell, Dome) else ()

    def givens(self) -> Iterator[GivenLetters]:
        """So that the t of N/t is not read as tension."""
        if self.shell.thickness:
            yield GivenLetters(("t",), (self.shell.thickness,))

    def names_beside(self, asked: Variable) -> Iterator[Spelling]:
        is_tank = isinstance(self.shell, Tank)
        for name in filter(None, NAMES_WHEN_ASKED.get(asked.role, "").split(",")):
            # A tank's H may be its depth.
            if name != "H" or not is_tank:
                yield name, asked
        yield from self._as_compression(asked)
        yield from self._plain_names(next(iter(asked.name.place), BASE))
        if is_tank and asked.role is HOOP_FORCE:
            yield "H", asked

    def _plain_names(self, point: str) -> Iterator[Spelling]:
        """A name with no place is at the point in hand, though it may be at another."""
        for variable in sorted(self.lesson.variables, key=lambda variable: point not in variable.name.place):
            yield from spelt(filter(None, NAMES.get(variable.role, "").split(",")), variable, Trust.ALWAYS)
        for variable in self.lesson.variables:
            yield from self._as_compression(variable)
        for keys, role, value in self.book.other_quantities(point):
            other = partial(self.quantities.define, named(role), value)
            yield from spelt(keys.split(","), other, Trust.ALWAYS)
        for keys, value in self.book.letters_at(point):
            yield from spelt(keys.split(","), value, Trust.WITHIN)

    def _as_compression(self, variable: Variable) -> Iterator[Spelling]:
        """C = 5 is a compression of 5, and so is C = 5 (C)."""
        if variable.role in NAMES_OF_COMPRESSION and self.shell.order.sign(variable.value) == -1:
            size = replace(reversed_twin(variable), name=replace(variable.name, letter="C"))
            for meant in (size, variable):
                yield from spelt(NAMES_OF_COMPRESSION[variable.role].split(","), meant, Trust.ALWAYS)

    def judged(self, situation: "Situation", typed: str, judge: "Judging") -> "Judgement":
        judged = as_books_mean(self.book, situation, typed, judge)
        return self._with_hoops_compressed(judged) if isinstance(self.shell, Dome) else judged

    def _with_hoops_compressed(self, judged: "Judgement") -> "Judgement":
        """A wrong sign has a name of its own, where it takes a hoop in tension to be compressed."""
        sign = self.shell.order.sign
        is_of_stretched_hoop = any(one.role is HOOP_FORCE and sign(one.value) == 1 for one in judged.claimed)
        if not is_of_stretched_hoop or judged.mistakes[:1] != list(HOOPS_COMPRESSED.also):
            return judged
        named = replace(
            judged.findings[0], mistake=HOOPS_COMPRESSED.id, also=HOOPS_COMPRESSED.also, wording=""
        )
        return replace(judged, findings=(named,))

    def formulas(self, variable: Variable) -> Iterator[Formula]:
        return self.book.formulas(variable)

    def leeway(self, variable: Variable) -> Iterator[Exact]:
        """Books differ on the sign of these, and no sense is stated for them."""
        if variable.role in (
            roles.SHEAR,
            roles.SHEAR_STRESS,
            roles.STRIP_FORCE,
            roles.TWIST,
            roles.FIBRE_HEIGHT,
        ):
            yield -variable.value

    def statement(self) -> Reason:
        from .goals import is_hoop_zero_asked

        return super().statement().with_facts(is_brief=True, asks_hoop_zero=is_hoop_zero_asked(self.lesson))

    def goals(self, usual: "list[Goal]", route: "Route") -> "list[Goal]":
        from .goals import shell_goals

        return list(shell_goals(self.lesson, usual))


def _followed(name: str, suffix: str) -> str:
    is_words = " " in name or (name.isascii() and name.islower() and len(name) > 3)
    return f"{name} {suffix}" if is_words else name + suffix
