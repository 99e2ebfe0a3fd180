"""What the tutor knows of shells: their names, book formulas and mistakes."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, partial
from typing import TYPE_CHECKING

from ...algebra.exact import Exact
from ...mechanics.surfaces.roles import HOOP_FORCE
from ...practice.formulas.quantities import Quantities, named
from ...practice.judging.variables import Spelling, Variable
from ...practice.naming.loads import GivenLetters
from ...practice.naming.meanings import Trust, spelt
from ...practice.tutoring import Tutoring
from ...trace.formula import Formula
from ...trace.reasons import Reason
from . import roles
from .book import HOOPS_COMPRESSED, BarrelBook, HyparBook, ShellBook, TankBook
from .book_names import NAMES, NAMES_WHEN_ASKED, SUFFIXES, given_letters
from .dome_book import DomeBook
from .problem import BASE, Barrel, Dome, Hypar, Shell, Tank

if TYPE_CHECKING:
    from ...practice.deformation.routes import Route
    from ...practice.judging.judgement import Judgement, Judging, Situation
    from ...practice.teaching.tasks import Goal

_BOOKS = {Dome: DomeBook, Barrel: BarrelBook, Tank: TankBook, Hypar: HyparBook}
# The α of R sin α/α, which is in radians where it stands outside a sine or a cosine.
_BARE_ANGLE = re.compile(r"((?:sin|cos|tan)(?:\^2|²)? ?\(? ?2? ?\*? ?)?(?:α|alpha)")
# The unit of a twist, as in 0.04 /m.
_PER_LENGTH = re.compile(r"(?<=\d) ?(?:/ ?|per )(mm|cm|m|ft|in)\b")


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
        yield from self._plain_names(BASE)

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
        yield from self._plain_names(next(iter(asked.name.place), BASE))
        if is_tank and asked.role is HOOP_FORCE:
            yield "H", asked

    def _plain_names(self, point: str) -> Iterator[Spelling]:
        """A name with no place is at the point in hand, though it may be at another."""
        for variable in sorted(self.lesson.variables, key=lambda variable: point not in variable.name.place):
            yield from spelt(filter(None, NAMES.get(variable.role, "").split(",")), variable, Trust.ALWAYS)
        for keys, role, value in self.book.other_quantities(point):
            other = partial(self.quantities.define, named(role), value)
            yield from spelt(keys.split(","), other, Trust.ALWAYS)
        for keys, value in self.book.letters_at(point):
            yield from spelt(keys.split(","), value, Trust.WITHIN)

    def judged(self, situation: "Situation", typed: str, judge: "Judging") -> "Judgement":
        if isinstance(self.shell, Hypar):
            typed = _PER_LENGTH.sub(r" \1^-1", typed)
        judged = judge(self.lesson, situation, typed)
        if judged.verdict == "correct":
            return judged
        if isinstance(self.shell, Barrel):
            others = (judge(self.lesson, situation, line) for line in _as_barrel_books_mean(typed))
            return next((other for other in others if other.verdict == "correct"), judged)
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


def _as_barrel_books_mean(typed: str) -> Iterator[str]:
    """Their angle is in radians, their I has the thickness in it, and their ȳ may start at a fibre."""
    in_radians = _BARE_ANGLE.sub(lambda angle: angle[0] if angle[1] else " β ", typed)
    with_thickness = re.sub(r"\bI\b", "Isection", in_radians)
    from_fibre = re.sub(r"\b(?:[yz]_?bar|ȳ|y_?c)\b", "yfibre", in_radians)
    return (line for line in dict.fromkeys((in_radians, with_thickness, from_fibre)) if line != typed)
