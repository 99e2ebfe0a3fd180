"""The questions that may be asked of a connection."""

import re
from collections.abc import Sequence

from ...files.forms import text_of
from ...files.node import Node
from ...files.spelling import folded
from ...model.asking import WORDS_OF_FIND, QuestionReader, TypedQuestion, meaning_of
from ...model.question_text import Worded
from ...model.questions import NamedResult, Question
from .problem import Bolts, Welds

EVERY_FORCE = "force on each fastener"

_FILLERS = re.compile(
    r"\b(?:find|determine|calculate|compute|the|an?|average|avg|mean|nominal)\b|[.?$_{}\\]", re.I
)
_BOLT = "(?:bolt|rivet|pin|fastener)"
_GREATEST = "(?:greatest|max|maximum|largest|critical|mostloaded|mostheavilyloaded|worst)"
_FORCE = "(?:resultant)?(?:force|load)"
_IN_A_PART = (
    f"(?:(?:in|on|of|at|across|between){_GREATEST}?(?:each|any|one)?(?:{_BOLT}|weld|throat|plate)s?)?"
)
_PER_LENGTH = "(?:per(?:unit)?length(?:ofweld)?)?"
# By the meaning of the result. Spaces, hyphens and capitals do not count.
_WORDINGS = {
    "stresses": "allstresses",
    "shear stress": f"{_GREATEST}?(?:(?:{_BOLT}|weld)?(?:shear|shearing|throat|weld)stress|(?:τ|tau)(?:max)?)"
    f"{_IN_A_PART}|{_GREATEST}?stress(?:in|on){_GREATEST}?(?:{_BOLT}|weld|throat)s?",
    "bearing stress": f"{_GREATEST}?(?:bearing|crushing)(?:stress|pressure)?{_IN_A_PART}",
    "tensile stress": f"{_GREATEST}?(?:net(?:section)?)?(?:(?:tensile|tension|tearing|normal)stress|tension)"
    f"{_IN_A_PART}|stress(?:in|on)netsection|net(?:section)?stress",
    EVERY_FORCE: f"{_FORCE}s?(?:in|on)(?:each|every|all){_BOLT}s?|{_FORCE}s(?:in|on){_BOLT}s|{_BOLT}forces",
    "greatest force": f"{_GREATEST}(?:{_BOLT}|weld)?{_FORCE}{_PER_LENGTH}{_IN_A_PART}|fmax"
    f"|{_FORCE}(?:in|on){_GREATEST}?{_BOLT}|{_FORCE}per(?:{_BOLT}|(?:unit)?length(?:ofweld)?)|{_BOLT}force"
    f"|(?:critical|mostloaded){_BOLT}",
    "direct part": "(?:direct|primary)(?:shear|part)?(?:force)?",
    "torsional part": "(?:torsional|secondary|twisting)(?:shear|part)?(?:force)?",
    "centroid": "(?:(?:position|location|coordinates)of)?(?:centroid|cent(?:re|er)ofgravity)(?:of.+)?",
    "polar moment": "polar(?:second)?moment(?:of.+)?|ip",
    "moment": "(?:twisting|torsional)?moment(?:about(?:centroid|c))?|torque",
    "net area": "net(?:section(?:al)?)?area",
    "throat": "(?:effective)?throat(?:thickness|size)?",
}
_NUMBERED = re.compile(f"(?:{_FORCE}(?:in|on|of){_BOLT}(?:no|number)?|{_BOLT}|f)([0-9]{{1,3}})")
_CHECK_FOR = {
    "shear stress": "shear",
    "stresses": "shear",
    "bearing stress": "bearing",
    "tensile stress": "tension",
}


def lack_for(check: str, group: Bolts | Welds) -> str:
    """Why that stress cannot be found, if it cannot."""
    if isinstance(group, Welds):
        if check != "shear":
            return "a weld has only the shear stress on its throat"
        return "" if group.leg else "give the 'leg' of the welds"
    if check == "shear":
        return "" if group.diameter else f"give the 'diameter' of the {group.noun}s"
    if check == "bearing":
        return "" if group.thickness else "give the 'plate', as in plate: {thickness: 12 mm}"
    return "" if group.net_section else "give the 'plate' with its 'width' and 'holes'"


class ConnectionQuestions(QuestionReader):
    examples = ("greatest force", "shear stress", "bearing stress", "tensile stress", "force on bolt 2")

    def __init__(self, group: Bolts | Welds) -> None:
        super().__init__("a connection")
        self.group = group

    def read(self, node: Node, number: int) -> Question:
        text = text_of(node, "find")
        typed = TypedQuestion(node, number, Worded("name", where=text))
        if text in WORDS_OF_FIND:
            raise self.cannot_answer(typed)
        words = folded(_FILLERS.sub("", text))
        if numbered := _NUMBERED.fullmatch(words):
            return self._of_one_bolt(typed, int(numbered[1]))
        name = meaning_of(words, _WORDINGS)
        if name is None:
            return self.named(typed)
        if name in _CHECK_FOR and (lack := lack_for(_CHECK_FOR[name], self.group)):
            raise node.fault(f"the {name} cannot be found: {lack}")
        return NamedResult(typed.origin, name=name, choices=self.choices)

    def _of_one_bolt(self, typed: TypedQuestion, bolt: int) -> Question:
        if not (isinstance(self.group, Bolts) and self.group.places):
            raise typed.node.fault(
                f"'{typed.text}' needs a list of bolts; ask for the greatest force instead"
            )
        if not 1 <= bolt <= len(self.group.places):
            noun = self.group.noun
            raise typed.node.fault(
                f"there is no {noun} {bolt}; they are numbered from 1 to {len(self.group.places)}"
            )
        return NamedResult(typed.origin, name=f"F_{bolt}", choices=self.choices)


def names_asked(questions: Sequence[Question]) -> set[str]:
    return {question.name for question in questions if isinstance(question, NamedResult)}
