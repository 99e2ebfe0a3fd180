"""What the tutor knows of beams."""

from collections.abc import Iterator
from dataclasses import replace

from ...algebra.exact import ZERO
from ...model.structure import Support
from ...practice.judging.variables import Segment, Spelling, Variable
from ...practice.naming.at_cut import cut_spellings
from ...practice.naming.loads import GivenLetters
from ...trace.body import Couple
from ...trace.formula import Name
from .book_names import BeamNames, beam_givens
from .deformation_tutoring import BeamDeformationTutoring
from .limits.tutoring import LimitTutoring
from .problem import Beam
from .stress_tutoring import StressTutoring


class BeamTutoring(LimitTutoring, StressTutoring, BeamDeformationTutoring):
    def givens(self) -> Iterator[GivenLetters]:
        yield from super().givens()
        yield from beam_givens(self.beam)

    def book_names(self) -> Iterator[Spelling]:
        return BeamNames(self.lesson, self.beam).spellings()

    def names_in(self, segment: Segment) -> Iterator[Spelling]:
        return cut_spellings(self.lesson, segment)

    def runs_on_over(self, support: Support) -> bool:
        return True

    def as_first_released(self) -> Beam:
        method = replace(self.beam.method, name=self.beam.method.name or "sections")
        return replace(
            self.beam, keep="left", method=self.beam.method if self.lesson.is_indeterminate else method
        )

    def wall_couples(self) -> dict[Variable, int]:
        sagging_turn = {ZERO: -1, self.beam.length: 1}
        found = self.lesson.by_name
        couples = (a for body in self.lesson.bodies for a in body.actions if isinstance(a, Couple))
        return {
            found[couple.size]: sagging_turn[couple.at.x] * couple.turn
            for couple in couples
            if isinstance(couple.size, Name) and couple.size in found and couple.at.x in sagging_turn
        }
