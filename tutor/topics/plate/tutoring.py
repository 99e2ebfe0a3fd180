"""What the tutor knows of plates."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from ...algebra.exact import Exact
from ...practice.judging.variables import Spelling, Variable
from ...practice.naming.loads import GivenLetters
from ...practice.tutoring import Tutoring
from .book_names import data_of, names_in_hand, spellings_in, strip_load_behind, usual_letters
from .goals import plate_goals
from .mistakes import wrong_in_plate
from .problem import Plate

if TYPE_CHECKING:
    from ...practice.deformation.routes import Route
    from ...practice.judging.judgement import Judgement, Judging, Situation
    from ...practice.teaching.tasks import Goal

_FORCE, _LENGTH = "(?:[kM]?N|lbs?|kips?|k)", "(?:mm|cm|m|ft|in)"
_NO_MORE_UNIT = r"(?![\w/^²³]| ?/ ?[a-z]| per )"
_LINE_LOAD = re.compile(rf"(?<![A-Za-z])({_FORCE} ?/ ?{_LENGTH}){_NO_MORE_UNIT}")
_MOMENT = re.compile(rf"(?<![A-Za-z])({_FORCE}[-*·. ]?{_LENGTH}|{_LENGTH}[-*·. ]?{_FORCE}){_NO_MORE_UNIT}")
# As in "M = qL²/8 = 17.3".
_LETTERS_THEN_NUMBERS = re.compile(r"=[^=]*(?<![A-Za-z])q(?![_xy]).*=[^=q]*\d[^=q]*$")


class PlateTutoring(Tutoring):
    asks_about_supports = False

    @property
    def plate(self) -> Plate:
        assert isinstance(self.lesson.problem, Plate)
        return self.lesson.problem

    def data(self) -> dict[str, Exact]:
        return data_of(self.plate)

    def givens(self) -> Iterator[GivenLetters]:
        return usual_letters(self.plate)

    def spellings(self) -> Iterator[Spelling]:
        return spellings_in(self.lesson, self.plate)

    def names_beside(self, asked: Variable) -> Iterator[Spelling]:
        return names_in_hand(self.lesson, self.plate, asked)

    def judged(self, situation: "Situation", typed: str, judge: "Judging") -> "Judgement":
        judged = judge(self.lesson, situation, typed)
        if judged.is_true or self.plate.case == "corners":
            return judged
        others = [judge(self.lesson, *reading) for reading in self._of_one_strip(situation, typed)]
        true = (other for other in others if other.is_true)
        explained = (other for other in others if other.mistakes and "unit-slip" not in other.mistakes)
        return next(true, None) or next(explained, judged)

    def _of_one_strip(self, situation: "Situation", typed: str) -> Iterator[tuple["Situation", str]]:
        """One who works a unit strip as a beam gives its load in kN/m, its moment in kN·m, and may call it q."""
        width = self.plate.notation.units.length
        per_width = typed
        if width:
            per_width = _MOMENT.sub(rf"\1/{width}", _LINE_LOAD.sub(rf"\1/{width}", typed))
        if per_width != typed:
            yield situation, per_width
        load = strip_load_behind(self.lesson, self.plate, situation.asked[0]) if situation.asked else None
        if load and _LETTERS_THEN_NUMBERS.search(typed):
            yield replace(situation, notation={**situation.notation, "q": load.value}), per_width

    def goals(self, usual: "list[Goal]", route: "Route") -> "list[Goal]":
        return plate_goals(self.lesson, self.plate, usual)

    def wrong_values(self, variable: Variable) -> Iterator[tuple[str, Exact]]:
        return wrong_in_plate(self.lesson, self.plate, variable)
