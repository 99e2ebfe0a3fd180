"""A line is called wrong only where it is clear what it is about. Books use one letter for many things."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import isclose

from ...algebra.units import ANGLE
from ..naming.vocabulary import in_greek
from ..reading.senses import OWN_NAME
from ..reading.terms import Side
from .judge import Judge
from .judgement import Judgement, Judging, Situation
from .lesson import Lesson
from .links import suits
from .own_names import has_size
from .variables import Variable, key_of

# A subscript may have commas, as in R_A,AC.
_NAME = r"[^\W\d_]\w*(?:,[^\W_]+\b)*"
_SUBJECT = re.compile(rf"(?:^|[;,:⇒∴]|\b(?:so|and|then|hence)\b)\s*({_NAME})\s*=")
_RATIO = re.compile(rf"\s*(({_NAME}) ?/ ?({_NAME}))\s*=")
_SURELY_A_PRODUCT = re.compile("^EI|sin|cos|tan")
# Almost any other quantity differs from the right one by a power, a sign or a term.
_VAGUE_MISTAKES = {"wrong-power", "unit-slip", "arithmetic"}
_IN_DOUBT = "subject_in_doubt"
_ROUNDING = 0.005


def unless_in_doubt(
    lesson: Lesson, situation: Situation, typed: str, judged: Judgement, judge: Judging
) -> Judgement:
    """`judged` calls the line wrong. It is not judged if the student may well have meant something else."""
    if judged.question or "carried-forward" in judged.mistakes:
        return judged
    if another := _about_another_result(lesson, situation, typed, judged, judge):
        return another
    if ratio := _ratio_taken_for_the_answer(situation, typed, judged):
        return Judgement("unreadable", "subject_in_doubt", facts={"word": ratio, "name": None})
    for word, sides in _named_values(typed, judged):
        reason = _as_a_rival(lesson, situation, word, sides, judged)
        if reason or _is_in_doubt(lesson, situation, word, sides, judged):
            subject = sides[0].lone
            facts = {
                "word": word,
                "name": subject and subject.name,
                "is_its_name": bool(subject) and _is_printed(word, subject),
                "suits": suits(sides[0], sides[-1]),
            }
            return Judgement("unreadable", reason or _IN_DOUBT, facts=facts)
    return judged


def _as_a_rival(
    lesson: Lesson, situation: Situation, word: str, sides: Sequence[Side], judged: Judgement
) -> str:
    """The reason for not judging it, if it is a value that the topic knows to go by that name too."""
    subject, size = sides[0].lone, lesson.problem.order.size
    if not subject:
        return ""
    if word in situation.defined and situation.defined[word].role is OWN_NAME:
        # A helper of the student's has been given a new value.
        return _IN_DOUBT
    if _is_right_at_first(judged) or (
        _is_on_screen(lesson, situation, subject) and _is_printed(word, subject)
    ):
        return ""
    typed = size(sides[-1].value)
    for reason, value in lesson.tutoring.rival_values(situation, word, subject):
        if value != subject.value and isclose(size(value), typed, rel_tol=_ROUNDING):
            return reason or _IN_DOUBT
    return ""


def _named_values(typed: str, judged: Judgement) -> Iterator[tuple[str, Sequence[Side]]]:
    """Each name that is given a value which it does not have, with its statement."""
    words = [_key(word) for word in _SUBJECT.findall(re.sub("[{}]", "", typed))]
    if len(words) != len(judged.statements):
        return
    for word, sides in zip(words, judged.statements, strict=True):
        is_at_fault = len(words) == 1 or sides[0].lone in judged.claimed
        if is_at_fault and not sides[-1].variables and not sides[-1].value.varies:
            yield word, sides


def _is_in_doubt(
    lesson: Lesson, situation: Situation, word: str, sides: Sequence[Side], judged: Judgement
) -> bool:
    subject = sides[0].lone
    if _is_right_at_first(judged) or word in situation.defined:
        return False
    if subject is None:
        return not _is_surely_no_name(lesson, word, judged)
    if _is_printed(word, subject) and _is_on_screen(lesson, situation, subject):
        return False
    if subject.is_internal or subject.value.varies or subject.name.argument:
        return False
    if _is_guessed(lesson, situation, word) and not suits(sides[0], sides[-1]):
        # A stress f_b is not the force F_B.
        return not _has_its_number(lesson, subject, sides[-1])
    is_loose = word in lesson.tutoring.loose_names() or len(word) == 1
    if is_loose or _is_in_other_case(lesson, situation, word):
        return _may_mean_another(lesson, situation, word, sides, judged)
    return False


def _is_surely_no_name(lesson: Lesson, word: str, judged: Judgement) -> bool:
    """Of a word that was read as a given, or as a product of letters."""
    is_evident = len(word) > 1 and (_shows_a_mistake(judged) or bool(_SURELY_A_PRODUCT.search(word)))
    return is_evident or word in lesson.problem.notation.symbols


def _may_mean_another(
    lesson: Lesson, situation: Situation, word: str, sides: Sequence[Side], judged: Judgement
) -> bool:
    """Of a name that books use for several things."""
    subject = sides[0].lone
    assert subject
    is_printed, is_on_screen = _is_printed(word, subject), _is_on_screen(lesson, situation, subject)
    if not suits(sides[0], sides[-1]):
        return not (is_printed and _has_its_number(lesson, subject, sides[-1]))
    if subject.name.dimension == ANGLE and not (is_printed or is_on_screen):
        # What looks like a sine for a cosine may be the triangle's other angle.
        return True
    if _shows_a_mistake(judged):
        return False
    if word in lesson.tutoring.loose_names():
        return True
    has_its_letter = subject in lesson.variables and word == key_of(replace(subject.name, subscript=""))
    return not (is_on_screen or has_its_letter)


def _about_another_result(
    lesson: Lesson, situation: Situation, typed: str, judged: Judgement, judge: Judging
) -> Judgement | None:
    """A plain T is taken for the force that is asked for, but the student may have run ahead to another."""
    words = {_key(word) for word in re.findall(_NAME, re.sub("[{}]", "", typed))}
    if not (situation.in_lesson and situation.asked and "=" in typed):
        return None
    asked = situation.asked[0]
    if (
        asked not in _mentioned(judged)
        or asked.is_internal
        or any(_is_printed(word, asked) for word in words)
    ):
        return None
    has_other_unit = any(not suits(sides[0], sides[-1]) for sides in judged.statements)
    if _shows_a_mistake(judged) and not has_other_unit and words.isdisjoint(lesson.tutoring.loose_names()):
        return None
    other = judge(lesson, replace(situation, asked=()), typed)
    if not other.is_true or not _mentioned(other) - _mentioned(judged):
        return None
    if has_other_unit:
        return other
    return Judgement("unreadable", "another_result", other.reading, facts={"name": asked.name})


def _ratio_taken_for_the_answer(situation: Situation, typed: str, judged: Judgement) -> str:
    """A student may note that L2/L1 = 1.5 on the way, whatever the question."""
    ratio = _RATIO.match(typed)
    if not (ratio and situation.in_lesson and situation.asked) or _is_right_at_first(judged):
        return ""
    asked = situation.asked[0]
    is_named = any(_is_printed(_key(word), asked) for word in ratio.groups()[1:])
    return ratio[1] if _mentioned(judged) == {asked} and not (is_named or asked.is_internal) else ""


def _mentioned(judged: Judgement) -> set[Variable]:
    return {variable for sides in judged.statements for side in sides for variable in side.mentioned}


def _key(word: str) -> str:
    return in_greek(word.replace("_", "").replace(",", ""))


def _is_on_screen(lesson: Lesson, situation: Situation, variable: Variable) -> bool:
    return variable in situation.asked or variable in lesson.questions.answers


def _is_printed(word: str, variable: Variable | None) -> bool:
    return variable is not None and word == key_of(variable.name)


def _is_right_at_first(judged: Judgement) -> bool:
    """A chain that starts with the right value shows what it is about."""
    return judged.reason == "wrong_link" or any(note == "right_until" for note, _ in judged.notes)


def _shows_a_mistake(judged: Judgement) -> bool:
    return any(finding.mistake not in _VAGUE_MISTAKES for finding in judged.findings)


def _is_in_other_case(lesson: Lesson, situation: Situation, word: str) -> bool:
    """F_C need not be f_c, though a phone's rb is R_B."""
    return not word.islower() and _is_guessed(lesson, situation, word)


def _is_guessed(lesson: Lesson, situation: Situation, word: str) -> bool:
    names = Judge(lesson, situation).scope.names
    return not names.exact_key(word) and bool(names.key_for(word))


def _has_its_number(lesson: Lesson, subject: Variable, side: Side) -> bool:
    return not side.value.symbols and has_size(subject, lesson.problem.order.size(side.value), lesson)
