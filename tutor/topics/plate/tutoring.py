"""What the tutor knows of plates."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from ...algebra.exact import Exact
from ...algebra.units import Dimension
from ...practice.judging.judgement import Judgement, Judging, Situation
from ...practice.judging.quantities import Helper
from ...practice.judging.variables import Spelling, Variable
from ...practice.mistakes.findings import Finding
from ...practice.naming.loads import GivenLetters
from ...practice.naming.vocabulary import in_greek
from ...practice.tutoring import Tutoring
from ...trace.formula import Formula
from . import roles
from .book_names import data_of, names_in_hand, spellings_in, usual_letters
from .goals import plate_goals
from .mistakes import with_load_marked, wrong_in_plate, wrongly_shared
from .on_the_way import as_pure_number, helpers_in
from .problem import Plate
from .readings import arithmetic_and_result, other_readings, respelt
from .side_values import side_spellings, stresses_called

if TYPE_CHECKING:
    from ...practice.deformation.routes import Route
    from ...practice.teaching.tasks import Goal

_GENERAL_SLIPS = ("term-left-out", "factor-left-out", "wrong-power", "wrong-formula")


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
        yield from spellings_in(self.lesson, self.plate)
        yield from side_spellings(self.lesson, self.plate)

    def names_beside(self, asked: Variable) -> Iterator[Spelling]:
        return names_in_hand(self.lesson, self.plate, asked)

    def judged(self, situation: Situation, typed: str, judge: Judging) -> Judgement:
        typed = respelt(typed, self.plate)
        judged = judge(self.lesson, situation, typed)
        if judged.is_true:
            return self._unless_misplaced(judged, situation, typed, judge)
        readings = other_readings(self.lesson, self.plate, situation, typed)
        others = [judge(self.lesson, *reading) for reading in readings]
        if true := next((other for other in others if other.is_true), None):
            return true
        if in_inches := self._worked_in_inches(situation, typed, judge):
            return in_inches
        if judged.defines:
            return as_pure_number(self.lesson, self.plate, judged) or judged
        if judged.verdict == "incorrect" and not judged.mistakes:
            judged = self._as_wrongly_shared(judged, situation, typed, judge) or judged
        verdicts = [judged, *others]
        in_another_sense = (verdict for verdict in verdicts if verdict.question)
        explained = (verdict for verdict in verdicts if set(verdict.mistakes) - {"unit-slip"})
        return _most_telling(next(in_another_sense, None) or next(explained, judged))

    def _worked_in_inches(self, situation: Situation, typed: str, judge: Judging) -> Judgement | None:
        """None unless both the arithmetic and the result are right."""
        apart = arithmetic_and_result(typed)
        if not (apart and judge(self.lesson, Situation(), apart[0]).is_true):
            return None
        result = self.judged(situation, apart[1], judge)
        return result if result.is_true else None

    def _unless_misplaced(
        self, judged: Judgement, situation: Situation, typed: str, judge: Judging
    ) -> Judgement:
        """σ_edge says where it acts, so it is not the student's own name for a stress elsewhere."""
        for word, meant in judged.defines.items():
            placed = stresses_called(self.lesson, self.plate, in_greek(word))
            if placed and meant not in placed:
                notation = {**situation.notation, word: placed[0]}
                held = replace(situation, notation=notation, defined={**situation.defined, word: placed[0]})
                return judge(self.lesson, held, typed)
        return judged

    def loose_names(self) -> Collection[str]:
        # Tables differ in what their coefficients multiply.
        return ("α", "β", "M0", "Mo", "Ms")

    def helpers(self, dimension: Dimension) -> Iterator[Helper]:
        return helpers_in(self.plate, dimension)

    def _as_wrongly_shared(
        self, judged: Judgement, situation: Situation, typed: str, judge: Judging
    ) -> Judgement | None:
        """An equation between the two strips' loads that would hold if they were shared in some wrong way."""
        named = {variable for sides in judged.statements for side in sides for variable in side.mentioned}
        if len(named) != 2 or any(variable.role not in (roles.SHARE, roles.STRIP_LOAD) for variable in named):
            return None
        for mistake, notation in wrongly_shared(self.lesson, self.plate):
            if judge(self.lesson, replace(situation, asked=(), notation=notation), typed).is_true:
                return replace(judged, reason="mistaken", findings=(Finding(mistake),))
        return None

    def formulas(self, variable: Variable) -> Iterator[Formula]:
        if variable.role in roles.MOMENTS_PER_WIDTH or variable.definition is None:
            yield from with_load_marked(variable, self.plate)

    def goals(self, usual: "list[Goal]", route: "Route") -> "list[Goal]":
        return plate_goals(self.lesson, self.plate, usual)

    def wrong_values(self, variable: Variable) -> Iterator[tuple[str, Exact]]:
        return wrong_in_plate(self.lesson, self.plate, variable)


def _most_telling(judged: Judgement) -> Judgement:
    """To say that a factor is missing adds nothing, once it is known which."""
    named = tuple(finding for finding in judged.findings if finding.mistake not in _GENERAL_SLIPS)
    return replace(judged, findings=named) if named else judged
