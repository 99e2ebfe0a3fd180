"""What the tutor knows of beams: end moments, wall couples, and mistakes in bending stress."""

from collections.abc import Iterator
from itertools import pairwise

from ...algebra.exact import ZERO, Exact
from ...algebra.units import STRESS
from ...practice.judging.deformation_mistakes import carried_through
from ...practice.judging.variables import Spelling, ValueAt, Variable
from ...practice.tutoring import Tutoring
from ...trace.body import Couple
from ...trace.equations import Derivation, Result
from ...trace.formula import Name, name_for
from ...trace.roles import BENDING_MOMENT, COUNTER_CLOCKWISE, END_MOMENT, Role
from .exercises import STRESSES
from .problem import Beam
from .roles import FIBRE_STRESS, SUPPORT_MOMENT
from .stress_reasons import BendingStress, Fibres, GreatestStress

_GREATEST_STRESS = Role("greatest bending stress", "σ", STRESS, "max", extreme_of=FIBRE_STRESS)


class BeamTutoring(Tutoring):
    pictured_skills = (STRESSES,)

    @property
    def beam(self) -> Beam:
        assert isinstance(self.lesson.problem, Beam)
        return self.lesson.problem

    def spellings(self) -> Iterator[Spelling]:
        """Support moments by number, and what a walkthrough of stresses uses without a line of its own."""
        for moment in self.lesson.with_role(SUPPORT_MOMENT):
            names = [support.name for support in self.beam.supports]
            yield f"M{names.index(moment.name.place[0]) + 1}", moment
        if greatest := self.lesson.trace.answers.get("stress", {}).get("bending"):
            name = name_for(_GREATEST_STRESS)
            result = Result(name, greatest, unit=self.beam.notation.units.display_unit(STRESS))
            stress = Variable(name, greatest, derivation=Derivation((), result))
            yield from ((key, stress) for key in ("σmax", "σ", "σb", "fb"))
        fibres = [variable for variable in self.lesson.variables if isinstance(variable.reason, Fibres)]
        if len({fibre.value for fibre in fibres}) == 1:
            yield "c", fibres[0]

    def end_moments(self, value_at: ValueAt) -> Iterator[Spelling]:
        """And the moment at each point that only the figure letters."""
        for mark in self.lesson.trace.opening.body.scene.marks:
            is_support = any(support.name == mark.name for support in self.beam.supports)
            if not (is_support or self.beam.questions) and (
                bending := value_at(BENDING_MOMENT, mark.at.x, 0)
            ):
                yield f"M{mark.name}", bending
        if not self.lesson.is_indeterminate:
            return
        for left, right in pairwise(self.lesson.trace.opening.body.scene.supports):
            for near, far, side in ((left, right, 1), (right, left, -1)):
                if bending := value_at(BENDING_MOMENT, near.at.x, side):
                    # A sagging moment is clockwise on the left end of a span.
                    name = name_for(END_MOMENT, near.name, far.name)
                    yield f"M{near.name}{far.name}", Variable(name, bending.value * -side, COUNTER_CLOCKWISE)

    def wrong_values(self, variable: Variable) -> Iterator[tuple[str, Exact]]:
        if isinstance(variable.reason, BendingStress | GreatestStress):
            yield "tension-for-compression", -variable.value
            at_fibres = (v.value for v in self.lesson.variables if isinstance(v.reason, BendingStress))
            for stress in at_fibres:
                yield from (("wrong-fibre", value) for value in (stress, -stress) if value != -variable.value)
        if variable.method == STRESSES:
            yield from carried_through(self.lesson, variable)

    def rigidities(self) -> set[Exact]:
        return {rigidity.value for rigidity in self.beam.rigidities}

    def wall_couples(self) -> dict[Variable, int]:
        sagging_turn = {ZERO: -1, self.beam.length: 1}
        found = self.lesson.by_name
        couples = (a for body in self.lesson.bodies for a in body.actions if isinstance(a, Couple))
        return {
            found[couple.size]: sagging_turn[couple.at.x] * couple.turn
            for couple in couples
            if isinstance(couple.size, Name) and couple.size in found and couple.at.x in sagging_turn
        }
