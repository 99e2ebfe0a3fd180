"""The words in which the properties of a section are asked for."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import ClassVar

from ...files.spelling import folded
from ...model.asking import QuestionReader, TypedQuestion
from ...model.question_text import Worded
from ...model.questions import NamedResult, Question

_SECOND_MOMENT = "(?:centroidal)?(?:secondmoments?(?:ofarea)?|(?:area)?moments?ofinertia)"
_MODULUS = "(?:elastic)?section(?:modulus|moduli)"
_ABOUT_X = "about(?:centroidal)?(?:x|xx|horizontal|neutral)(?:centroidal)?(?:axis)?"
_ABOUT_Y = "about(?:centroidal)?(?:y|yy|vertical)(?:centroidal)?(?:axis)?"

# By the name or the meaning of the result. Spaces, hyphens and capitals do not count.
SECTION_WORDS = {
    "area": "(?:total|crosssectional)?area",
    "centroid": "(?:(?:position|location|coordinates)of)?(?:centroid|cent(?:re|er)of(?:area|gravity))",
    "x_C": "xbar|x̄|x(?:coordinate)?ofcentroid",
    "y_C": "ybar|ȳ|ȳ|(?:y|ycoordinate|height)ofcentroid|neutralaxis",
    "second moments": f"{_SECOND_MOMENT}(?:aboutcentroid(?:alaxes)?)?",
    "I_x": _SECOND_MOMENT + _ABOUT_X,
    "I_y": _SECOND_MOMENT + _ABOUT_Y,
    "I_xy": "productof(?:inertia|area)|productmoment(?:ofarea)?",
    "section moduli": _MODULUS,
    "section modulus about x": f"[szw]xx?|{_MODULUS}{_ABOUT_X}",
    "section modulus about y": f"[szw]yy?|{_MODULUS}{_ABOUT_Y}",
}
# The axes that each is about.
MODULI = {"section moduli": "xy", "section modulus about x": "x", "section modulus about y": "y"}


# The axes whose second moments each needs, by how it is asked for. Any other question may need both.
_AXES_NEEDED = {
    "": "area|a|centroid|[xy](?:c|g|bar)|ixy",
    "x": "i|ixx?|sx.*|sectionmodulusaboutx",
    "y": "iyy?|sy.*|sectionmodulusabouty",
}


def axes_wanted(questions: Sequence[Question]) -> str:
    """Those about which second moments are to be found."""
    return "".join(map(_axes_needed, questions)) if questions else "xy"


def _axes_needed(question: Question) -> str:
    name = re.sub("[_{}]", "", folded(question.name)) if isinstance(question, NamedResult) else ""
    return next((axes for axes, pattern in _AXES_NEEDED.items() if re.fullmatch(pattern, name)), "xy")


class QuestionsByName(QuestionReader):
    """`wordings` gives a pattern for the other ways of asking for each result."""

    wordings: ClassVar[Mapping[str, str]] = SECTION_WORDS

    def named(self, typed: TypedQuestion) -> Question:
        words = re.sub("[_{}]|of(?:cross)?section$|ofcolumn$", "", folded(typed.words.where))
        for name, pattern in self.wordings.items():
            if typed.words.sort == "name" and re.fullmatch(pattern, words):
                return NamedResult(typed.origin, name=name, choices=self.choices)
        return super().named(typed)

    def force_at(self, typed: TypedQuestion) -> Question:
        """S_x reads like a reaction at S."""
        return self.named(replace(typed, words=Worded("name", where=typed.text)))
