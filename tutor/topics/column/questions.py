"""The questions that may be asked of a column."""

from collections.abc import Sequence

from ...mechanics.section_properties.questions import MODULI, SECTION_WORDS, QuestionsByName
from ...model.asking import TypedQuestion
from ...model.questions import NamedResult, Question

_BUCKLING = "(?:euler(?:'?s)?|critical|buckling|crippling|elastic)+"
_LOAD = f"{_BUCKLING}(?:axial)?(?:load|force)"
_WORDS = {
    **{
        f"P_cr,{axis}": f"{_LOAD}(?:forbending)?about(?:the)?{axis}{axis}?(?:axis)?|p(?:cr)?,?{axis}"
        for axis in "xy"
    },
    "P_allow": "(?:allowable|safe|permissible|working)(?:axial)?load|p(?:all|allow|safe)",
    "FS": "factorofsafety|safetyfactor|fo?s",
    "P_cr": f"{_LOAD}|[pnf](?:cr|crit)",
    "σ_cr": f"{_BUCKLING}stress|(?:σ|sigma)(?:cr|crit|e)",
    "λ": "(?:effective)?slenderness(?:ratio)?|(?:kl|le|l)/r|lambda|λ",
    "r": "(?:least|minimum)?radiusofgyration|r|rmin",
    "L_e": "(?:effective|buckling)length|leff",
    "I_min": "(?:least|minimum)(?:secondmoment(?:ofarea)?|momentofinertia)",
}
_NEEDING_AREA = ("σ_cr", "λ", "r")


class ColumnQuestions(QuestionsByName):
    examples = ("critical load", "critical stress", "slenderness", "radius of gyration", "effective length")
    wordings = _WORDS | {name: words for name, words in SECTION_WORDS.items() if name not in MODULI}

    def __init__(self, *, has_area: bool) -> None:
        super().__init__("a column")
        self.has_area = has_area

    def named(self, typed: TypedQuestion) -> Question:
        question = super().named(typed)
        if isinstance(question, NamedResult) and question.name in _NEEDING_AREA and not self.has_area:
            raise typed.node.fault(f"'{typed.text}' needs the column's area; give 'A', or 'cross_section'")
        return question


def asks_about_strength(questions: Sequence[Question]) -> bool:
    """Whether the answers hold a load or a stress, and not just the column's proportions."""
    return not questions or any(
        not isinstance(question, NamedResult)
        or question.name.lstrip("\\").startswith(("P", "σ", "sigma", "FS"))
        for question in questions
    )
