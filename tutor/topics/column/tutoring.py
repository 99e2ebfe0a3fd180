"""What the tutor knows of columns: the names and formulas of buckling, about either axis."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from ...algebra.exact import Exact
from ...model.structure import Shape
from ...practice.judging.variables import Spelling, Variable
from ...practice.sections.tutoring import SectionTutoring
from ...practice.sections.whole_names import NameTable, spelt_out
from ...trace.formula import Formula, Quantity
from ...trace.steps import Step
from . import roles
from .allowable_load import allowable_notation, as_allowable_load, declare_safety, safety_factor_in
from .axis_books import GoverningBook
from .books import ColumnBooks
from .buckling_book import ROOT_HALF, WRONG_AXIS, BucklingBook
from .exercises import COLUMNS
from .names import SAFETY_LETTERS, ColumnNames, with_no_axis
from .problem import Column
from .sizing_mistakes import wrong_sizes

if TYPE_CHECKING:
    from ...practice.deformation.routes import Route
    from ...practice.judging.judgement import Judgement, Judging, Situation
    from ...practice.teaching.tasks import Goal

# Such as (KL/r)_y, or the start of KL/r_y = 87.
_SLENDERNESS_ABOUT = re.compile(
    r"(?:\((?:KL|L_?e)/[rk]\)|^\s*(?:KL|L_?e)/[rk](?=\S+ ?=[^A-Za-z]+$))_?\{?([xy])\b\}?"
)
# Such as (KL)_y or (P_cr)_x.
_BRACKETED_ABOUT = re.compile(r"\((KL|L_?e|P_?\{?cr\}?)\)_?\{?([xy])\b\}?")
# The start of "KL/r = 115", which gives the slenderness without naming it.
_SLENDERNESS_FIRST = re.compile(r"\s*(?:KL|[Ll]_?e(?:ff)?)/[rk](?:_?min)?\s*=(?!.*λ)")
# The l of "l = 2L".
_PLAIN_LENGTH = re.compile(r"^\s*[lL](?=\s*=)")
# As in "= π²EI/L² = 18.5 kN".
_LENGTH_THEN_NUMBERS = re.compile(r"=[^=]*(?<![A-Za-z])[lL](?![A-Za-z_]).*=[^=lL]*\d[^=lL]*$")


class ColumnTutoring(SectionTutoring):
    asks_about_supports = False

    @property
    def column(self) -> Column:
        assert isinstance(self.lesson.problem, Column)
        return self.lesson.problem

    @property
    def shapes(self) -> Sequence[Shape]:
        return self.column.shapes

    @cached_property
    def books(self) -> ColumnBooks:
        return ColumnBooks(self.lesson, self.column, self.quantities, self.section)

    def data(self) -> dict[str, Exact]:
        column = self.column
        given = {"E": column.modulus, "I": column.second_moment, "A": column.area}
        given |= {"Imin": column.second_moment} | dict.fromkeys("Ll", column.length)
        given |= dict.fromkeys(("σY", "σy", "fy", "Fy", "σyield"), column.yield_stress)
        given |= {f"I{axis.name * count}": axis.second_moment for axis in column.axes for count in (1, 2)}
        given |= dict.fromkeys(SAFETY_LETTERS, column.safety)
        return {letter: value for letter, value in given.items() if value}

    def judged(self, situation: "Situation", typed: str, judge: "Judging") -> "Judgement":
        typed = _SLENDERNESS_ABOUT.sub(r"λ_\1", typed)
        typed = _BRACKETED_ABOUT.sub(lambda named: ("P_cr" if "P" in named[1] else "L_e") + named[2], typed)
        if _SLENDERNESS_FIRST.match(typed) and (self.shapes or self.column.area):
            typed = f"λ = {typed}"
        if not self.column.safety and (factor := safety_factor_in(typed)) is not None:
            notation = {**situation.notation, **allowable_notation(self.books.weakest, factor)}
            judged = super().judged(replace(situation, notation=notation), as_allowable_load(typed), judge)
            return replace(judged, notes=(*judged.notes, ("safety_factor", {"factor": Quantity(factor)})))
        judged = super().judged(situation, typed, judge)
        if judged.verdict == "correct":
            return judged
        others = (judge(self.lesson, *reading) for reading in self._with_effective_length(situation, typed))
        return next((other for other in others if other.verdict == "correct"), judged)

    def _with_effective_length(self, situation: "Situation", typed: str) -> Iterator[tuple["Situation", str]]:
        """Some books write L for it. So does one who has forgotten K, and only their numbers can tell."""
        if _PLAIN_LENGTH.match(typed):
            yield situation, _PLAIN_LENGTH.sub("Le", typed)
        elif _LENGTH_THEN_NUMBERS.search(typed):
            letters = dict.fromkeys("lL", self.books.weakest.effective_length().value)
            yield replace(situation, notation={**situation.notation, **letters}), typed

    def own_names(self) -> NameTable:
        return ColumnNames(self.books).table()

    def wrong_values(self, variable: Variable) -> Iterator[tuple[str, Exact]]:
        yield from super().wrong_values(variable)
        if self.lesson.sizing:
            yield from wrong_sizes(self.column, self.lesson.sizing, variable)

    def names_beside(self, asked: Variable) -> Iterator[Spelling]:
        """While one axis is being worked, names with no axis are of that one."""
        if asked.role is roles.REQUIRED_LOAD:
            yield from ((key, asked) for key in ("Pcr", "Pu", "Pult"))
        for book in self.books.both_axes.values():
            if asked in (book.critical_load(), *book.stretch_lengths):
                yield from spelt_out(with_no_axis(book))

    def formulas(self, variable: Variable) -> Iterator[Formula]:
        if variable.method == COLUMNS:
            for book in (self.books.weakest, *self.books.both_axes.values()):
                self._each_result(book)
            declare_safety(self.books.weakest)
        yield from super().formulas(variable)

    def leeway(self, variable: Variable) -> Iterator[Exact]:
        """Books take K as 0.7 or as 1/√2 for the same ends."""
        yield from super().leeway(variable)
        power = _POWERS_OF_FACTOR.get(variable.role)
        if power and (book := self._book_of(variable)).ends == "fixed-pinned":
            yield variable.value * (ROOT_HALF / book.K) ** power

    def _book_of(self, variable: Variable) -> BucklingBook:
        return self.books.both_axes.get(variable.name.subscript[-1:]) or self.books.weakest

    def goals(self, usual: "list[Goal]", route: "Route") -> "list[Goal]":
        from .goals import ColumnGoals

        factor = self.books.weakest.length_factor() if self.column.ends and not self.books.both_axes else None
        section = self.section_goals.with_centroid if self.section_goals else None
        slip = (
            self.books.weakest.other_axis_taken.id
            if isinstance(self.books.weakest, GoverningBook)
            else WRONG_AXIS.id
        )
        return ColumnGoals(self.lesson, factor, section, slip).instead_of(super().goals(usual, route))

    def opening_steps(self) -> list[Step]:
        """There is room for one figure, and the words say all that the column's own would."""
        return super().opening_steps()[-1:]

    def _each_result(self, book: BucklingBook) -> list[Variable]:
        return [book.critical_load(), *([book.slenderness(), book.critical_stress()] if book.A else [])]


_POWERS_OF_FACTOR = {
    roles.LENGTH_FACTOR: 1,
    roles.EFFECTIVE_LENGTH: 1,
    roles.SLENDERNESS: 1,
    roles.END_FIXITY: -2,
    roles.CRITICAL_LOAD: -2,
    roles.CRITICAL_STRESS: -2,
    roles.ALLOWABLE_LOAD: -2,
    roles.FOUND_SAFETY: -2,
    **dict.fromkeys(roles.AXIS_EFFECTIVE_LENGTHS.values(), 1),
    **dict.fromkeys(roles.AXIS_LOADS.values(), -2),
}
