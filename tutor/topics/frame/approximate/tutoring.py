"""What the tutor knows of the approximate methods. It never looks at the exact solution."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from math import isclose
from typing import TYPE_CHECKING

from ....algebra.exact import Exact
from ....model.structure import Support
from ....practice.free_bodies.catalogue import free_bodies_of
from ....practice.judging.conventions import Senses
from ....practice.judging.judgement import Judgement, Judging, Situation
from ....practice.judging.variables import Segment, Spelling, Variable, key_of
from ....practice.mistakes.findings import Finding
from ....practice.naming.at_cut import cut_spellings
from ....practice.naming.loads import GivenLetters
from ....practice.naming.meanings import reversed_twin
from ....practice.tutoring import Tutoring
from ....trace.reasons import Reason
from ....trace.roles import END_MOMENT
from ....trace.steps import Step
from ..book_names import FrameNames, frame_givens
from ..roles import END_SHEAR, END_TENSION
from . import reasons, roles
from .along import readings_along
from .free_bodies import HingedCatalogue
from .mistakes import wrong_values
from .rivals import rival_values

if TYPE_CHECKING:
    from ....practice.deformation.routes import Route
    from ....practice.teaching.tasks import Goal

# What books call the quantities of a storey. Each may be followed by the storey's number.
_OF_A_STOREY = {
    roles.STOREY_SHEAR: ("S", "Vs", "Vstorey", "Vstory", "Vtotal", "storey shear", "story shear"),
    roles.OVERTURNING: ("MO", "Mo", "M0", "MOT", "Mot", "overturning moment"),
    roles.CENTROID: ("xO", "xbar", "xC", "xc", "xG", "centroid"),
    roles.SECOND_MOMENT: ("IO", "I", "second moment", "moment of inertia"),
}
# The letters that may stand alone for the result in hand.
_PLAIN_LETTERS = {
    roles.STOREY_SHEAR: "VHF",
    roles.OVERTURNING: "M",
    END_SHEAR: "VHQ",
    END_TENSION: "NFP",
    END_MOMENT: "M",
    roles.SHEAR_AT_POINT: "VR",
}
_OUTER, _INNER = ("ext", "exterior", "outer"), ("int", "interior", "inner")
_PLAIN_X = re.compile(r"^\s*x\u0304?(?=\s*=)|x\u0304")
_ROUNDING, _TO_THE_DIGIT = 0.005, 0.0005
_SIGNED = re.compile(r"=\s*\+")
_GIVEN_BY_SIZE = (END_SHEAR, END_MOMENT, roles.SHEAR_AT_POINT, roles.MOMENT_AT_POINT, *_OF_A_STOREY)


def _words_in(typed: str) -> set[str]:
    """As keys, in which M_{AB} is MAB."""
    return set(re.findall(r"[^\W\d]\w*", re.sub(r"[_{}]|(?<=\w),(?=[A-Z])", "", typed)))


class ApproximateTutoring(Tutoring):
    asks_about_supports = False

    @cached_property
    def catalogue(self) -> HingedCatalogue:
        catalogue = free_bodies_of(self.lesson)
        assert isinstance(catalogue, HingedCatalogue)
        return catalogue

    # Names.

    def givens(self) -> Iterator[GivenLetters]:
        return frame_givens(self.catalogue.frame)

    def book_names(self) -> Iterator[Spelling]:
        return FrameNames(self.lesson, self.catalogue.frame).spellings()

    def names_in(self, segment: Segment) -> Iterator[Spelling]:
        return cut_spellings(self.lesson, segment)

    def spellings(self) -> Iterator[Spelling]:
        for shear in self.lesson.with_role(END_SHEAR):
            yield from ((key, shear) for key in self._keys_of_shear(shear))
        if len(self.catalogue.storeys) == 1:
            yield from self._column_shears(1)
        for variable in self.lesson.with_role(*_OF_A_STOREY):
            assert isinstance(variable.reason, reasons.OfStorey)
            for key in _OF_A_STOREY[variable.role]:
                yield key, variable
                gap = " " if " " in key else ""
                yield f"{key}{gap}{variable.reason.number}", variable

    def _keys_of_shear(self, shear: Variable) -> list[str]:
        """Its joints may come in either order, unless the other end has a shear of its own."""
        near, far = shear.name.place
        is_alone = all(other.name.place != (far, near) for other in self.lesson.with_role(END_SHEAR))
        orders = (near + far, far + near) if is_alone else (near + far,)
        frame = self.catalogue.frame
        # In a girder, H is the force along it.
        letters = "VQS" if frame.joints[near].y == frame.joints[far].y else "VHQS"
        return [letter + joints for letter in letters for joints in orders]

    def _column_shears(self, number: int) -> Iterator[Spelling]:
        """Of the outer columns of a storey, and of the inner ones, where they are alike."""
        columns = self.catalogue.storeys[number - 1].columns
        shears = [self.lesson.by_name.get(self.catalogue.hinged.cuts[column][0].shear) for column in columns]
        for marks, group in ((_OUTER, [shears[0], shears[-1]]), (_INNER, shears[1:-1])):
            found = [shear for shear in group if shear]
            if len(found) == len(group) and len({shear.value for shear in found}) == 1:
                yield from ((letter + mark, found[0]) for letter in "VH" for mark in marks)

    def names_beside(self, asked: Variable) -> Iterator[Spelling]:
        taken = self.lesson.problem.notation.symbols
        yield from ((letter, asked) for letter in _PLAIN_LETTERS.get(asked.role, "") if letter not in taken)
        if isinstance(asked.reason, reasons.OfStorey):
            yield from self._column_shears(asked.reason.number)
            for variable in self.lesson.with_role(*_OF_A_STOREY):
                if (
                    isinstance(variable.reason, reasons.OfStorey)
                    and variable.reason.number == asked.reason.number
                ):
                    yield from ((key, variable) for key in _OF_A_STOREY[variable.role])

    # Judging.

    def judged(self, situation: Situation, typed: str, judge: Judging) -> Judgement:
        if self.lesson.with_role(roles.CENTROID) and not situation.segment:
            typed = _PLAIN_X.sub("xbar", typed)
        situation = replace(situation, notation={**self._end_moments(situation, typed), **situation.notation})
        along = self._along_a_member(situation, typed, judge)
        # A shear is often multiplied by an arm in brackets, but a moment never is.
        if along and typed.lstrip().startswith("M"):
            return along
        judged = judge(self.lesson, situation, typed)
        if judged.is_true:
            return self._with_own_mistake(judged)
        if along and along.is_true:
            return along
        if _PLAIN_X.match(typed) and judged.verdict == "incorrect" and not situation.segment:
            # It may be the place of any hinge, from either end.
            return Judgement("unreadable", "subject_in_doubt", facts={"word": "x", "name": None})
        if "=" not in typed and situation.asked:
            typed = f"{key_of(situation.asked[0].name)} = {typed}"
        for notation, note in (
            (self._outer_shear(situation), ""),
            (self._by_size(situation, typed), "by_size"),
        ):
            if not notation:
                continue
            other = judge(self.lesson, replace(situation, notation={**situation.notation, **notation}), typed)
            if other.is_true:
                return replace(other, notes=(*other.notes, (note, {}))) if note else other
        return self._with_own_mistake(judged)

    def _along_a_member(self, situation: Situation, typed: str, judge: Judging) -> Judgement | None:
        readings = readings_along(self.lesson, self.catalogue.frame, situation, typed)
        verdicts = [judge(self.lesson, *reading) for reading in readings]
        if right := next((verdict for verdict in verdicts if verdict.is_true), None):
            return replace(right, typed=typed)
        return next(iter(verdicts), None)

    def rival_values(self, situation: Situation, word: str, subject: Variable) -> Iterator[tuple[str, Exact]]:
        if subject.role is END_TENSION and word != key_of(subject.name):
            # Books draw F and P the way that they act.
            return iter([("pull_or_push", -subject.value)])
        mistaken = {value for _, value in self.wrong_values(subject)}
        values = rival_values(self.lesson, self.catalogue, word, subject)
        return (("", value) for value in values if value not in mistaken)

    def _end_moments(self, situation: Situation, typed: str) -> dict[str, Variable]:
        """Alone, M_AB may be the bending moment in AB. Among other forces, that would excuse a wrong sign."""
        words = _words_in(typed)
        forces = {key_of(it.name): it for it in self.lesson.with_role(END_MOMENT, END_SHEAR, END_TENSION)}
        if situation.segment or "x" in words or len(words & forces.keys()) < 2:
            return {}
        return {key: force for key, force in forces.items() if key in words and force.role is END_MOMENT}

    def _with_own_mistake(self, judged: Judgement) -> Judgement:
        """One of the method's own is likelier than a slip with the same value, or than rough rounding."""
        if judged.verdict == "unreadable" or len(judged.claimed) != 1 or "carried-forward" in judged.mistakes:
            return judged
        ((variable, typed),) = judged.claimed.items()
        size = self.lesson.problem.order.size
        if isclose(abs(size(variable.value)), abs(size(typed)), rel_tol=_ROUNDING):
            return judged
        tolerance = _TO_THE_DIGIT if judged.is_true else _ROUNDING
        for mistake, value in self.wrong_values(variable):
            if value and isclose(size(value), size(typed), rel_tol=tolerance):
                findings = (Finding(mistake),)
                return replace(
                    judged, verdict="incorrect", reason="mistaken", findings=findings, question=None
                )
        return judged

    def _outer_shear(self, situation: Situation) -> dict[str, Variable]:
        """Books call it V, and write 2V for an inner column."""
        reason = next((asked.reason for asked in situation.asked), None)
        if not isinstance(reason, reasons.OfStorey):
            return {}
        column = self.catalogue.storeys[reason.number - 1].columns[0]
        outer = self.lesson.by_name[self.catalogue.hinged.cuts[column][0].shear]
        return {letter: outer for letter in "VH" if letter not in self.lesson.problem.notation.symbols}

    def _by_size(self, situation: Situation, typed: str) -> dict[str, Variable]:
        """Books draw each shear and moment the way that it acts, so that none is negative."""
        if _SIGNED.search(typed):
            return {}
        senses = Senses(self.lesson, situation.taking)
        plain = re.sub(r"[-_{},]", "", typed)
        notation: dict[str, Variable] = {}
        for variable in self.lesson.with_role(*_GIVEN_BY_SIZE):
            if self.lesson.problem.order.sign(variable.value) == -1 and senses.sign(variable) > 0:
                keys = (
                    self._keys_of_shear(variable) if variable.role is END_SHEAR else [key_of(variable.name)]
                )
                keys += _PLAIN_LETTERS.get(variable.role, "") if variable in situation.asked else ""
                notation |= {key: reversed_twin(variable) for key in keys if key in plain}
        return notation

    def wrong_values(self, variable: Variable) -> Iterator[tuple[str, Exact]]:
        return wrong_values(variable, self.catalogue.hinged, self.catalogue.storeys)

    # The lesson.

    def statement(self) -> Reason:
        """The opening screen has no room for the assumptions, but the columns' areas are data."""
        stated = (step.reason for step in self.lesson.steps)
        areas = next((one.areas for one in stated if isinstance(one, reasons.AssumedSideways)), ())
        return super().statement().with_facts(column_areas=areas) if areas else super().statement()

    def opening_steps(self) -> list[Step]:
        assumed = (step for step in self.lesson.steps if isinstance(step.reason, reasons.Assumed))
        return [self.lesson.trace.opening, *assumed]

    def goals(self, usual: "list[Goal]", route: "Route") -> "list[Goal]":
        # Judging alone has no need of the lesson's modules.
        from .goals import ApproximateGoals

        return ApproximateGoals(self.catalogue).instead_of(usual)

    def runs_on_over(self, support: Support) -> bool:
        return sum(support.name in (member.start, member.end) for member in self.catalogue.frame.members) > 1
