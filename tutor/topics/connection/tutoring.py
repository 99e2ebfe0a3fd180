"""What the tutor knows of connections."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING

from ...algebra.exact import Exact
from ...algebra.units import ANGLE, Dimension
from ...practice.formulas.quantities import Meaning
from ...practice.judging.judge import Judge
from ...practice.judging.judgement import Judgement, Judging, Situation, mistaken
from ...practice.judging.quantities import Helper
from ...practice.judging.variables import Spelling, Variable
from ...practice.sections.whole_names import spelt_out
from ...practice.tutoring import Tutoring
from ...trace.formula import Formula
from . import roles
from .angles import angles_of
from .book import ConnectionBook
from .book_names import LOOSE_NAMES, data_of, names_of, names_while_asked
from .own_notation import (
    in_our_letters,
    lettered_names,
    names_in,
    names_settled_by_numbers,
    without_counted_noun,
)
from .problem import Connection, Welds
from .signs import by_its_size, faults_of_sign, is_force_on_plate, may_change_sign
from .sizing_mistakes import size_with_stress_times, wrong_sizes
from .stresses import ROOT_TWO

if TYPE_CHECKING:
    from ...practice.deformation.routes import Route
    from ...practice.teaching.tasks import Goal

# Many books take a throat as 0.7 of the leg.
_ROUND_THROAT = Exact.of(Fraction(7, 10)) * ROOT_TWO.value
_POWERS_OF_THROAT = {
    roles.THROAT: 1,
    roles.SHEAR_AREA: 1,
    roles.MOMENT_OF_AREA: 1,
    roles.SHEAR_STRESS: -1,
    roles.PART_OF_STRESS: -1,
}


class ConnectionTutoring(Tutoring):
    asks_about_supports = False

    @cached_property
    def book(self) -> ConnectionBook:
        assert isinstance(self.lesson.problem, Connection)
        return ConnectionBook(self.lesson, self.lesson.problem)

    def data(self) -> dict[str, Exact]:
        return {letter: value for letter, value in data_of(self.book).items() if self._is_free(letter)}

    def spellings(self) -> Iterator[Spelling]:
        return (spelling for spelling in spelt_out(names_of(self.book)) if self._is_free(spelling[0]))

    def names_beside(self, asked: Variable) -> Iterator[Spelling]:
        spellings = spelt_out(names_while_asked(self.book, asked))
        return (spelling for spelling in spellings if self._is_free(spelling[0]))

    def loose_names(self) -> Collection[str]:
        return LOOSE_NAMES

    def helpers(self, dimension: Dimension) -> Iterator[Helper]:
        if dimension == ANGLE and self.book.elastic:
            yield from angles_of(self.book.elastic)

    def _is_free(self, name: str) -> bool:
        """Beside the symbols P and d, Pd is their product."""
        problem = self.lesson.problem
        symbols = {
            *problem.notation.symbols,
            *problem.notation.stiffnesses,
            *(given.symbol for given in problem.givens),
        }
        return not set(name) <= symbols

    def judged(self, situation: Situation, typed: str, judge: Judging) -> Judgement:
        if self.book.elastic:
            typed = in_our_letters(typed, is_bolted=not isinstance(self.book.group, Welds))
        situation = self._with_shank_area(situation)
        judged = self._in_any_meaning(situation, without_counted_noun(typed), judge)
        if judged.verdict != "correct":
            return judged
        if fault := next(faults_of_sign(judged, self.book), None):
            return replace(mistaken(fault), reading=judged.reading)
        if is_force_on_plate(judged, self.book):
            return replace(judged, notes=(*judged.notes, ("on_the_plate", {})))
        return judged

    def _in_any_meaning(self, situation: Situation, typed: str, judge: Judging) -> Judgement:
        judged = judge(self.lesson, situation, typed)
        if not judged.is_true and (lettered := self._at_a_lettered_place(situation, typed, judge)):
            return lettered
        if judged.verdict == "correct" or judged.defines:
            return judged
        for notation in self._other_notations(situation, typed):
            other = judge(self.lesson, replace(situation, notation={**situation.notation, **notation}), typed)
            if other.verdict == "correct":
                return other
        return judged

    def _at_a_lettered_place(self, situation: Situation, typed: str, judge: Judging) -> Judgement | None:
        """The student's A is whichever place makes the line right, and the most loaded is tried first."""
        method = self.book.elastic
        for share in dict.fromkeys((*method.candidates, *method.shares)) if method else ():
            names = {
                word: self._meanings_of(name) for word, name in lettered_names(typed, share.label).items()
            }
            if not names or not all(names.values()):
                return None
            notation = {word: meanings[0] for word, meanings in names.items()}
            at_place = replace(situation, notation={**situation.notation, **notation})
            if Judge(self.lesson, at_place).accepted(typed):
                defines = {word: meant for word, meant in notation.items() if isinstance(meant, Variable)}
                return replace(judge(self.lesson, at_place, typed), defines=defines, typed=typed)
        return None

    def _other_notations(self, situation: Situation, typed: str) -> Iterator[dict[str, Meaning]]:
        """Another meaning for one name, or all the components in a formula taken by their sizes."""
        # After P = 330/6, a P may be the student's or the problem's.
        for letter, value in self.data().items():
            if letter in situation.defined:
                yield {letter: value}
        for name in names_settled_by_numbers(typed):
            yield from ({name: meaning} for meaning in self._rivals_for(name, situation))
        sizes: dict[str, Meaning] = {}
        for name in names_in(typed.partition("=")[2]):
            meanings = self._meanings_of(name)
            if meanings and (size := by_its_size(meanings[0], self.book)):
                sizes[name] = size
        if sizes:
            yield sizes

    def _with_shank_area(self, situation: Situation) -> Situation:
        """In τ = F/A, the A is that of one shank, unless the student has found the whole area in shear."""
        shank = self.book.found(roles.SHANK_AREA)
        is_asked = any(asked.role is roles.SHEAR_STRESS for asked in situation.asked[:1])
        if not (shank and is_asked and self._is_free("A")) or any(
            known.role is roles.SHEAR_AREA for known in situation.established
        ):
            return situation
        return replace(situation, notation={**situation.notation, "A": shank})

    def _rivals_for(self, name: str, situation: Situation) -> list[Meaning]:
        """None if it has only one. An A that answers a question about one area cannot be another."""
        if name == "A" and any(asked.role in (roles.SHANK_AREA, roles.NET_AREA) for asked in situation.asked):
            return []
        meanings = self._meanings_of(name)
        return meanings if len(meanings) > 1 else []

    def _meanings_of(self, name: str) -> list[Meaning]:
        return [
            meaning
            for key, source in spelt_out(names_of(self.book))
            if key == name and self._is_free(key)
            for meaning in source()
        ]

    def formulas(self, variable: Variable) -> Iterator[Formula]:
        return self.book.formulas(variable)

    def wrong_values(self, variable: Variable) -> Iterator[tuple[str, Exact]]:
        return wrong_sizes(self.book, variable)

    def leeway(self, variable: Variable) -> Iterator[Exact]:
        if may_change_sign(variable, self.book):
            yield -variable.value
        if not isinstance(self.book.group, Welds):
            return
        if variable.role in _POWERS_OF_THROAT:
            yield variable.value * _ROUND_THROAT ** _POWERS_OF_THROAT[variable.role]
        elif size := size_with_stress_times(_ROUND_THROAT**-1, self.book, variable):
            yield size

    def goals(self, usual: "list[Goal]", route: "Route") -> "list[Goal]":
        # Judging one line has no need of a lesson's machinery.
        from .goals import ConnectionGoals

        return ConnectionGoals(self.book).instead_of(usual)
