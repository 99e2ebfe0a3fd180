"""What the tutor knows of shells: their names, book formulas and mistakes."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from ...algebra.exact import ZERO, Exact
from ...mechanics.surfaces.roles import HOOP_FORCE
from ...practice.judging.variables import Spelling, Variable
from ...practice.naming.meanings import Trust, spelt
from ...practice.tutoring import Tutoring
from ...trace.formula import Formula
from ...trace.reasons import Reason
from . import roles
from .book import HOOPS_COMPRESSED, BarrelBook, HyparBook, ShellBook, TankBook
from .book_names import NAMES, NAMES_WHEN_ASKED, SUFFIXES, given_letters
from .dome_book import DomeBook
from .problem import BASE, TOP, Barrel, Dome, Hypar, Shell, Tank, Vault

if TYPE_CHECKING:
    from ...practice.deformation.routes import Route
    from ...practice.judging.judgement import Judgement, Judging, Situation
    from ...practice.teaching.tasks import Goal

_BOOKS = {Dome: DomeBook, Barrel: BarrelBook, Tank: TankBook, Hypar: HyparBook}
# The α of R sin α/α, which is in radians where it stands outside a sine or a cosine.
_BARE_ANGLE = re.compile(r"((?:sin|cos|tan)(?:\^2|²)? ?\(? ?2? ?\*? ?)?(?:α|alpha)")


class ShellTutoring(Tutoring):
    asks_about_supports = False

    @property
    def shell(self) -> Shell:
        assert isinstance(self.lesson.problem, Shell)
        return self.lesson.problem

    @cached_property
    def book(self) -> ShellBook:
        return _BOOKS[type(self.shell)](self.lesson)

    def data(self) -> dict[str, Exact]:
        return given_letters(self.shell)

    def spellings(self) -> Iterator[Spelling]:
        for variable in self.lesson.variables:
            names = NAMES.get(variable.role, "").split(",")
            for point in variable.name.place:
                for suffix in SUFFIXES[point]:
                    yield from spelt((_followed(name, suffix) for name in names if name), variable)
        yield from self._plain_names(BASE)

    def names_beside(self, asked: Variable) -> Iterator[Spelling]:
        yield from spelt(filter(None, NAMES_WHEN_ASKED.get(asked.role, "").split(",")), asked)
        yield from self._plain_names(next(iter(asked.name.place), BASE))

    def _plain_names(self, point: str) -> Iterator[Spelling]:
        """A name with no place is at the point in hand, though it may be at another."""
        for variable in sorted(self.lesson.variables, key=lambda variable: point not in variable.name.place):
            yield from spelt(filter(None, NAMES.get(variable.role, "").split(",")), variable, Trust.ALONE)
        for keys, value in self._letters_at(point):
            yield from spelt(keys, value, Trust.WITHIN)

    def _letters_at(self, point: str) -> Iterator[tuple[str, Exact]]:
        shell = self.shell
        if isinstance(shell, Tank):
            yield "zhH", shell.depth if point == BASE or not shell.at else shell.at
            yield "hH", shell.depth
        elif isinstance(shell, Vault):
            rim = self.book.found(roles.POLAR_ANGLE, TOP)
            angles = {TOP: rim.value if rim else ZERO, BASE: shell.arc.degrees}
            yield "φθ", angles.get(point, shell.at or ZERO)
        if isinstance(self.book, DomeBook) and isinstance(shell, Dome):
            # The working's r is that of the oculus, and a book's is that of the cut.
            if shell.oculus:
                yield "r", shell.oculus.radius
            yield "r", shell.radius * self.book.ratios(point).sine
        if isinstance(shell, Hypar) and shell.is_umbrella:
            # Many books give the sides of one panel.
            for key, side in zip("ab", shell.plan, strict=True):
                yield from ((key, side), (key, side / 2))

    def judged(self, situation: "Situation", typed: str, judge: "Judging") -> "Judgement":
        judged = judge(self.lesson, situation, typed)
        if judged.verdict == "correct" or not isinstance(self.shell, Barrel):
            return judged
        in_radians = _BARE_ANGLE.sub(lambda angle: angle[0] if angle[1] else " β ", typed)
        again = judge(self.lesson, situation, in_radians) if in_radians != typed else judged
        return again if again.verdict == "correct" else judged

    def formulas(self, variable: Variable) -> Iterator[Formula]:
        return self.book.formulas(variable)

    def wrong_values(self, variable: Variable) -> Iterator[tuple[str, Exact]]:
        is_dome_hoop = isinstance(self.shell, Dome) and variable.role is HOOP_FORCE
        if is_dome_hoop and self.shell.order.sign(variable.value) == 1:
            yield HOOPS_COMPRESSED.id, -variable.value

    def statement(self) -> Reason:
        from .goals import is_hoop_zero_asked

        return super().statement().with_facts(is_brief=True, asks_hoop_zero=is_hoop_zero_asked(self.lesson))

    def goals(self, usual: "list[Goal]", route: "Route") -> "list[Goal]":
        from .goals import shell_goals

        return list(shell_goals(self.lesson, usual))


def _followed(name: str, suffix: str) -> str:
    is_words = " " in name or (name.isascii() and name.islower() and len(name) > 3)
    return f"{name} {suffix}" if is_words else name + suffix
