"""What the tutor knows of floors."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from ...algebra.exact import Exact
from ...practice.judging.judgement import Judgement, Judging, Situation
from ...practice.judging.links import suits
from ...practice.judging.variables import Spelling, Variable
from ...practice.tutoring import Tutoring
from ...trace.formula import Name
from ...trace.reasons import Reason
from ...trace.roles import REACTION
from . import book_names
from .cases import GOVERNING_MARK
from .judging import FloorLine
from .mistakes import wrong_values
from .owners import Owners
from .problem import Floor
from .reasons import FloorStatement
from .rivals import rival_values
from .roles import LINE_LOAD, TRIBUTARY_WIDTH

if TYPE_CHECKING:
    from ...practice.deformation.routes import Route
    from ...practice.teaching.tasks import Goal
    from .goals import FloorGoals

# The live part of a load, as in w_L; and then as in wL, which is more often a product.
_LIVE = (
    re.compile(r"(?<![A-Za-z])([qpwPNR])_(?:L|\{L\})(?![A-Za-z0-9,])"),
    re.compile(r"(?<![A-Za-z])([qpwPNR])_?(?:L|\{L\})(?![A-Za-z0-9,])"),
)

_HAS_SUBJECT = re.compile(r"[^=]*[A-Za-z][^=]*=")
# M_CD(12) is no product, though no step finds a value there.
_AT_A_PLACE = re.compile(r"\s*([MV][\w{}]*\([^()]*\))\s*=")
_MOST_IN_HAND = 24
# Australian books star a design action, as in M* = w*L²/8.
_STARRED = re.compile(r"(?<![\w)])([wqWPNRMV])\^?\*(?=\s*=)")
_WHICH_WAY = re.compile(r"\b(?:which|what) (?:way|direction)\b.*\b(?:span|slab|deck|joist)|\bone.way or two")
_WHY_45 = re.compile(r"\b(?:why|where|what)\b.*\b45 ?(?:°|deg|lines?\b)")
_WHAT_IS = re.compile(r"(?i)what(?:'?s| is| does) (?:combination )?(\w+)(?: mean| stand for)?[ ?]*")

# What a line may start with, though within a formula it is something else. In Europe, q is a line load.
_SUBJECTS = {LINE_LOAD: ("[qp]", "w"), TRIBUTARY_WIDTH: ("s", "b")}


def _with_own_subject(situation: Situation, typed: str) -> list[str]:
    if not situation.asked or situation.asked[0].role not in _SUBJECTS:
        return []
    theirs, ours = _SUBJECTS[situation.asked[0].role]
    return [re.sub(rf"^\s*{theirs}(?=\s*=)", ours, typed)]


class FloorTutoring(Tutoring):
    asks_about_supports = False
    trusts_own_mistakes = True

    @cached_property
    def owners(self) -> Owners:
        assert isinstance(self.lesson.problem, Floor)
        return Owners(self.lesson, self.lesson.problem)

    @cached_property
    def _goals(self) -> "FloorGoals":
        # Judging one line has no need of a lesson's machinery.
        from .goals import FloorGoals

        return FloorGoals(self.owners)

    def data(self) -> dict[str, Exact]:
        return book_names.data(self.owners)

    def spellings(self) -> Iterator[Spelling]:
        return book_names.spellings(self.owners)

    def names_beside(self, asked: Variable) -> Iterator[Spelling]:
        return book_names.names_beside(self.owners, asked)

    def names_with_no_place(self) -> Iterator[Spelling]:
        return book_names.names_of_one(self.owners)

    def judged(self, situation: Situation, typed: str, judge: Judging) -> Judgement:
        typed = _STARRED.sub(r"\1_Ed", typed)
        usual = self._of_any_member(situation, typed, judge)
        if situation.defined and not usual.is_true:
            # One who has called the live load L may still write wL²/8.
            afresh = self._of_any_member(replace(situation, defined={}), typed, judge)
            usual = afresh if afresh.is_true else usual
        return FloorLine(self.owners, situation, typed, judge).reconsidered(usual)

    def _of_any_member(self, situation: Situation, typed: str, judge: Judging) -> Judgement:
        """With no meaning for what is in hand, a name such as M_max or P_D may be any beam's or column's."""
        judged = self._in_any_reading(situation, typed, judge)
        if judged.is_true or not _HAS_SUBJECT.match(typed):
            return judged
        if judged.verdict == "incorrect" and (at_a_place := _AT_A_PLACE.match(typed)):
            return Judgement("unreadable", "subject_in_doubt", facts={"word": at_a_place[1], "name": None})
        is_of_a_case = bool(self._of_a_load_case.search(typed))
        if not (is_of_a_case or judged.verdict == "unreadable"):
            return judged
        # In a lesson, a value that is wrong for the beam in hand is not made right by another beam.
        is_of_its_kind = all(suits(sides[0], sides[-1]) for sides in judged.statements)
        if situation.asked and judged.verdict == "incorrect" and is_of_its_kind and judged.claimed:
            return judged
        for variable in self.owners.one_of_each[:_MOST_IN_HAND]:
            other = self._in_any_reading(replace(situation, asked=[variable]), typed, judge)
            if other.verdict == "correct" and (is_of_a_case or not situation.asked or not other.defines):
                return other
        return judged

    def rival_values(self, situation: Situation, word: str, subject: Variable) -> Iterator[tuple[str, Exact]]:
        return rival_values(self.owners, situation, word, subject)

    def loose_names(self) -> tuple[str, ...]:
        return "M", "V"

    @cached_property
    def _of_a_load_case(self) -> re.Pattern[str]:
        loading = self.owners.floor.loading
        marks = filter(None, (*loading.floor, *loading.roof, *self.owners.combinations, GOVERNING_MARK))
        return re.compile(rf"(?<![A-Za-z])[qpwPNRMV]_?\{{?(?:{'|'.join(marks)})(?![A-Za-z0-9,])")

    def _in_any_reading(self, situation: Situation, typed: str, judge: Judging) -> Judgement:
        if situation.asked and situation.asked[0].role is REACTION:
            reactions = book_names.own_reactions(self.owners, situation.asked[0])
            situation = replace(situation, notation={**reactions, **situation.notation})
        readings = [typed]
        if "L" in self.owners.floor.loading.floor and "L" not in self.owners.floor.framing.grid.joints:
            readings = [pattern.sub(r"\1_LL", typed) for pattern in _LIVE]
        elif "L" in self.owners.floor.loading.floor:
            readings += (pattern.sub(r"\1_LL", typed) for pattern in _LIVE)
        readings += _with_own_subject(situation, typed)
        verdicts = [
            self._unless_renamed(judge(self.lesson, situation, one)) for one in dict.fromkeys(readings)
        ]
        return next((verdict for verdict in verdicts if verdict.verdict == "correct"), verdicts[0])

    def _unless_renamed(self, judged: Judgement) -> Judgement:
        """Names such as w_u and P_D promise a load case, so they cannot stand for an unfactored total."""
        words = [word for word in judged.defines if self._of_a_load_case.fullmatch(word.replace("LL", "L"))]
        is_factored = any(map(self.owners.case, judged.claimed))
        if judged.verdict != "correct" or not words or is_factored:
            return judged
        names = [Name(word[0], word[1:]) for word in words]
        return Judgement("unreadable", "noted", facts={"names": names})

    def reply_to(self, typed: str) -> tuple[str, dict[str, object]] | None:
        decks, words = self.owners.floor.decks, typed.lower()
        if _WHICH_WAY.search(words):
            return "deck_spans", {"axes": list(dict.fromkeys(deck.axis for deck in decks))}
        if _WHY_45.search(words):
            return "lines_at_45", {"has_two_way": any(deck.axis is None for deck in decks)}
        thing, statement = _WHAT_IS.fullmatch(typed), self.lesson.trace.opening.reason
        if thing and isinstance(statement, FloorStatement):
            for name, formula in statement.combinations:
                if name.lower() == thing[1].lower():
                    return "what_is_combination", {"case": name, "formula": formula}
        return None

    def statement(self) -> Reason:
        return super().statement().with_facts(only_column=self._goals.only_column)

    def goals(self, usual: "list[Goal]", route: "Route") -> "list[Goal]":
        return self._goals.goals()

    def wrong_values(self, variable: Variable) -> Iterator[tuple[str, Exact]]:
        return wrong_values(self.owners, variable)
