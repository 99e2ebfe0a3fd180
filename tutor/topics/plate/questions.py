"""The questions that may be asked of a plate."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...files.forms import text_of
from ...files.node import Node
from ...model.asking import QuestionReader, TypedQuestion
from ...model.fields import Fields
from ...model.question_text import Worded
from ...model.questions import Origin, Question, SolveFor
from ...model.values import Values

_WHOLE = ("diagrams", "extremes")
_IDLE_WORDS = re.compile(
    r"\b(?:find|determine|calculate|compute|what|is|the|of|in|at|on|by|for|along|its|each|a|an|bending"
    r"|per|unit|width|length|plate|slab|strips?|direction|carried|taken)\b|[^\w]|_"
)
_MOMENT = "(?:m|moments?)"
_CENTRE = "(?:cent(?:re|er|ral)|mid(?:dle|span)|span|sagging|positive|c|0)"
_EDGE = "(?:(?:mid(?:dle)?)?(?:fixed|clamped)?edges?|supports?|fixedend|ends?|hogging|negative|e)"
_GREATEST = "(?:greatest|max|maximum|largest|peak)"
_DEFLECTION = "(?:deflections?|δ|delta|w)"
_STRESS = "(?:stress(?:es)?|σ|sigma)"
# An axis may be named anywhere that there is a @.
_WORDINGS = {
    "moments": f"@{_MOMENT}@",
    "centre": f"@{_CENTRE}{_MOMENT}@|@{_MOMENT}@{_CENTRE}@|{_GREATEST}(?:sagging|positive){_MOMENT}@",
    "edge": f"@(?:radial|{_GREATEST}(?=hogging|negative))?{_EDGE}{_MOMENT}@|@(?:radial)?{_MOMENT}r?@{_EDGE}@",
    "hoop": f"(?:(?:tangential|circumferential|hoop){_MOMENT}|m(?:θ|theta|t)){_EDGE}",
    "greatest": f"{_GREATEST}{_MOMENT}|mmax",
    "total": f"@total{_MOMENT}@|m@total",
    "share": "@(?:load)?(?:shares?|fractions?)(?:load)?@|k@",
    "load": "@loads?@|q@",
    "reaction": "@(?:edge|support|column)?(?:reactions?|shear(?:force)?|r|v)@(?:edges?|columns?)?",
    "rigidity": "(?:flexural)?(?:rigidity|stiffness)|d|ei",
    "deflection": f"(?:{_GREATEST}|{_CENTRE})?{_DEFLECTION}(?:max|{_CENTRE})?",
    "stress": f"{_GREATEST}?{_STRESS}(?:max)?",
}
_OFFERED = {
    "strips": "moments centre edge greatest share load reaction rigidity deflection stress",
    "series": "moments centre edge greatest share load rigidity deflection stress",
    "circle": "moments centre edge hoop greatest reaction rigidity deflection stress",
    "corners": "moments total reaction",
}
_EXAMPLES = {
    "strips": "Mx, My_edge, edge moments, greatest moment, shares, reactions, deflection, stress",
    "series": "Mx, My_edge, edge moments, greatest moment, deflection, stress",
    "circle": "moment at the centre, moment at the edge, greatest moment, reaction, deflection, stress",
    "corners": "total moments, total moment along x, reactions",
}


@dataclass(frozen=True, kw_only=True)
class OfPlate(Question):
    """`what` is a key of the wordings. With no `axis`, it is asked both ways."""

    what: str
    axis: str


class PlateQuestions(QuestionReader):
    def __init__(self, case: str, *, has_thickness: bool, has_modulus: bool) -> None:
        super().__init__("a plate on its corners" if case == "corners" else "this plate")
        self.case, self.has_thickness, self.has_modulus = case, has_thickness, has_modulus

    @property
    def choices(self) -> str:
        return _EXAMPLES[self.case]

    def read_all(
        self, keys: Fields, values: Values, nodes: Sequence[Node] | None = None
    ) -> tuple[Question, ...]:
        """Deflection, stress and reactions are each one question here, and not how far to go."""
        if questions := super().read_all(keys, values):
            return questions
        if all(node.text in _WHOLE for node in keys.items("find")):
            return ()
        return tuple(self.read(node, number) for number, node in enumerate(keys.items("find"), 1))

    def read(self, node: Node, number: int) -> Question:
        if node.text in _WHOLE:
            return super().read(node, number)
        typed = TypedQuestion(node, number, Worded("name"))
        what, axis = _meaning(text_of(node, "find"))
        if what not in _OFFERED[self.case].split():
            raise self.cannot_answer(typed)
        if self.case == "corners" and what == "moments" and axis:
            raise node.fault("on corners, statics gives no moment per width; ask for the total moments")
        if (
            self.case == "series"
            and what == "centre"
            and axis
            and re.search(_GREATEST, node.text or "", re.I)
        ):
            raise node.fault(
                "along a long plate the greatest sagging moment is not at the centre, and is not found; "
                f"ask for M{axis}, which is at the centre, or for the greatest moment"
            )
        if what == "stress" and not self.has_thickness:
            raise node.fault("the stress needs the plate's 'thickness'")
        if what in ("deflection", "rigidity") and not self.has_modulus:
            raise node.fault(f"the {what} needs the plate's 'E' and 'thickness', as numbers or as symbols")
        return OfPlate(Origin(number, node.place), what=what, axis=axis)


def with_deflection_downward(question: Question) -> Question:
    """A plate can only sag, so a condition may give its deflection as the page does or as the JSON does."""
    if not isinstance(question, SolveFor) or not question.condition:
        return question
    condition = question.condition
    terms = (*condition.left, *condition.right)
    asked = [term.question.what for term in terms if isinstance(term.question, OfPlate)]
    if len(terms) != 2 or asked != ["deflection"]:
        return question
    left, right = (term._replace(sign=1) for term in terms)
    return replace(question, condition=condition._replace(left=(left,), right=(right,)))


def _meaning(typed: str) -> tuple[str, str]:
    """What is asked for, and along which axis. A moment "about x" is left unread, since books differ."""
    words = _IDLE_WORDS.sub("", typed.lower())
    for what, pattern in _WORDINGS.items():
        if match := re.fullmatch(pattern.replace("@", "([xy])?"), words):
            axes = set(filter(None, match.groups()))
            if len(axes) > 1:
                break
            # Mx is the moment at the centre.
            is_symbol = what == "moments" and words in ("mx", "my")
            return "centre" if is_symbol else what, "".join(axes)
    return "", ""
