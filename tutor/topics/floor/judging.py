"""A line that says what it is about is judged as that. A real load is not wrong under a name in doubt."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from math import isclose

from ...algebra.exact import ONE
from ...practice.judging.judge import Judge
from ...practice.judging.judgement import Judgement, Judging, Situation
from ...practice.judging.links import suits
from ...practice.judging.own_names import has_size
from ...practice.judging.subjects import unless_in_doubt
from ...practice.judging.variables import Variable, key_of
from ...practice.reading.readings import UnreadableError
from ...practice.reading.senses import OWN_NAME
from ...trace.formula import Name
from .amounts import sizes_of
from .described import Described
from .descriptions import SERVICE, Description, description_of
from .owners import Owners
from .roles import PRESSURE

# It takes the place of the student's words.
_STAND_IN = "Z9"
_MOST_TRIED = 6
_ROUNDING = 0.005
_PHRASE = re.compile(r"[A-Za-z -]+ (?:[a-z]{3,}|UDL)")
_ENDS_WITH_A_UNIT = re.compile(r"\d ?[A-Za-z][^=]*$")


@dataclass(frozen=True)
class FloorLine:
    owners: Owners
    situation: Situation
    typed: str
    judge: Judging

    @property
    def _subject(self) -> str:
        return self.typed.partition("=")[0].strip()

    @property
    def _word(self) -> str:
        return re.sub("[_,{}]", "", self._subject)

    @property
    def _asked(self) -> Variable | None:
        return next(iter(self.situation.asked), None)

    def reconsidered(self, usual: Judgement) -> Judgement:
        """`usual` is the verdict with the lesson's own names."""
        if "=" not in self.typed or usual.question or "carried-forward" in usual.mistakes:
            return usual
        said = description_of(self._subject)
        if said and said.is_in_words and " " in self._subject and not self._is_a_result(usual):
            # The usual reading has kept only the last word, as a name of the student's own.
            return self._as_described(said, self._in_doubt()) or self._in_doubt()
        if (
            not said
            and usual.verdict == "incorrect"
            and not usual.is_true
            and _PHRASE.fullmatch(self._subject)
        ):
            # The equivalent UDL is not the UDL.
            return self._in_doubt()
        return self._by_its_name(said, usual)

    @staticmethod
    def _is_a_result(usual: Judgement) -> bool:
        taken = usual.statements[0][0].lone if usual.statements else None
        return bool(taken and taken.role is not OWN_NAME and not usual.defines)

    def _by_its_name(self, said: Description | None, usual: Judgement) -> Judgement:
        taken = usual.statements[0][0].lone if usual.statements else None
        is_printed = bool(taken and self._word == key_of(taken.name))
        is_misread = bool(said and taken and self._drops_a_word(said, taken)) and not is_printed
        if usual.is_true and not is_misread:
            return usual
        is_of_its_kind = bool(taken) and suits(usual.statements[0][0], usual.statements[0][-1])
        is_answer = is_of_its_kind and (is_printed or taken is self._asked) and not is_misread
        if said and not is_answer and (described := self._as_described(said, usual)):
            return described
        is_plain = is_printed or bool(said and said.joints and is_of_its_kind)
        if is_misread:
            return self._in_doubt()
        if usual.verdict != "incorrect" or is_plain or not self._is_real(usual, is_answer=is_answer):
            return usual
        # That has more to say, where it too is in doubt.
        shared = unless_in_doubt(self.owners.lesson, self.situation, self.typed, usual, self.judge)
        return self._in_doubt() if shared.verdict == "incorrect" else shared

    def _in_doubt(self) -> Judgement:
        said = description_of(self._subject)
        facts = {"words": self._subject, "is_understood": bool(said and (said.is_in_words or said.marks))}
        return Judgement("unreadable", "not_as_described", facts=facts)

    def _drops_a_word(self, said: Description, taken: Variable) -> bool:
        """The imposed UDL is not the whole UDL. But R_D is first of all the reaction at D."""
        owners = self.owners
        if taken not in owners.lesson.variables:
            return False
        if said.part:
            is_at_a_joint = not said.is_in_words and self._word[1:] in taken.name.place
            return len(owners.floor.loading.floor) > 1 and not is_at_a_joint
        return SERVICE in said.marks and bool(owners.case(taken))

    def _as_described(self, said: Description, usual: Judgement) -> Judgement | None:
        """It is wrong only if it can be nothing but what is asked."""
        lesson, line = self.owners.lesson, f"{_STAND_IN} ={self.typed.partition('=')[2]}"
        if len(self._word) == 1 and not _ENDS_WITH_A_UNIT.search(line):
            return None
        meant = list(Described(self.owners, said, self._asked).variables())
        meant.sort(key=lambda variable: variable is not self._asked)
        size = self._size_in(line)
        near = [variable for variable in meant if size is not None and has_size(variable, size, lesson)]
        for variable in near[:_MOST_TRIED]:
            judged = self.judge(lesson, self._meaning(variable), line)
            if judged.is_true:
                return replace(judged, typed=self.typed, defines=self._defines(said, variable, usual))
        is_unread = usual.reason in ("unreadable", "not_as_described")
        if is_unread and self._asked and set(meant) == {self._asked}:
            judged = self.judge(lesson, self._meaning(self._asked), line)
            if judged.verdict == "incorrect" and not self._is_real(judged, is_answer=True):
                return replace(judged, typed=self.typed)
        return self._in_doubt() if meant and size is not None and is_unread else None

    def _defines(self, said: Description, variable: Variable, usual: Judgement) -> dict[str, Variable]:
        """A new name such as g_k may be used from then on."""
        is_new = usual.verdict == "unreadable" or not (usual.statements and usual.statements[0][0].lone)
        is_a_symbol = (said.part and not said.is_in_words) or self._word in ("DL", "LL", "n")
        if not (is_a_symbol and is_new) or variable.value.symbols:
            return {}
        return {self._word: Variable(Name(self._word[0], self._word[1:], role=OWN_NAME), variable.value)}

    def _meaning(self, variable: Variable) -> Situation:
        return replace(self.situation, notation={**self.situation.notation, _STAND_IN: variable})

    def _size_in(self, line: str) -> float | None:
        situation = self._meaning(Variable(Name(_STAND_IN, role=OWN_NAME), ONE))
        with suppress(UnreadableError):
            value = Judge(self.owners.lesson, situation).statements(line)[0][-1].value
            return None if value.varies else self.owners.floor.order.size(value)
        return None

    def _is_real(self, judged: Judgement, *, is_answer: bool) -> bool:
        """Whether its value is one that this floor has, and no known mistake in what is asked."""
        if len(judged.statements) != 1 or judged.reason == "wrong_link":
            return False
        first, last = judged.statements[0][0], judged.statements[0][-1]
        if not first.lone or last.value.varies:
            return False
        # In Europe, q_d is the imposed load alone.
        if is_answer and judged.findings and not (first.lone.role is PRESSURE and self._word == "qd"):
            return False
        dimension = first.lone.name.dimension if suits(first, last) else None
        size = self.owners.floor.order.size(last.value)
        return any(isclose(size, real, rel_tol=_ROUNDING) for real in sizes_of(self.owners, dimension))
