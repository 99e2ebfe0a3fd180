"""The questions that may be asked of a shell, in a book's words or by their paths in the JSON."""

import re
from dataclasses import replace

from ...algebra.lexer import GREEK
from ...files.node import Node
from ...model.asking import WORDS_OF_FIND, QuestionReader, TypedQuestion, meaning_of
from ...model.fields import Fields
from ...model.question_text import Worded
from ...model.questions import NamedResult, Question
from ...model.values import Values
from .problem import BASE, BETWEEN, TOP
from .roles import CENTROID, HOOP_ZERO, SUBSCRIPTS, SUPPORT_FORCE, extreme

_FILLERS = re.compile(
    r"\b(?:find|the|in|on|of|at|along|its|per|unit|length|forces?|resultants?|membrane|members?|beams?|shell|"
    r"dome|wall|tank|barrel|point|midspan)\b"
)
_GREATEST = re.compile(r"\b(?:max|maximum|greatest|largest|peak)\b")
_PLACES = {
    TOP: r"top|crown|apex|oculus|rim|upper|a",
    BASE: r"base|bottom|foot|springing|edges?|supports?|lower|b",
    BETWEEN: r"c",
}
_HOOP_ZERO = r"hoop zero|zero hoop|neutral (?:angle|hoop|plane)|(?:phi|φ) ?0|hoop.*(?:sign|zero)|sign.*hoop"
_DIRECTIONS = {
    "meridional": r"meridi(?:onal|an)(?: thrust)?|n ?(?:phi|φ)",
    "hoop": r"hoops?(?: tension)?|circumferential|n ?(?:theta|θ)",
    "longitudinal": r"longitudinal|bending|n ?x",
}
_DIRECTIONS_OF = {"dome": ("meridional", "hoop"), "barrel": ("longitudinal",), "tank": ("hoop",)}
_REACTION = r"(?:vertical |support |column |end )?reactions?(?: base| supports?| b)?|column(?: load)?"
_OF_HYPAR = {
    "shear per length": r"shear|n ?xy",
    "shear stress": r"shear stress|stress shear",
    "greatest edge force": r"edges?",
    "greatest valley force": r"valleys?",
    "F_a": r"edge x|x edge",
    "F_b": r"edge y|y edge",
    "F_va": r"valley x|x valley",
    "F_vb": r"valley y|y valley",
    "force in the tie": r"tie(?: tension)?|tension tie",
}
_EXAMPLES = {
    "dome": (
        "hoop force at base",
        "meridional stress at top",
        "greatest hoop tension",
        "ring force",
        "thrust",
        "hoop zero",
        "weight",
    ),
    "tank": ("hoop force", "hoop stress at base", "pressure", "weight"),
    "barrel": ("moment", "longitudinal force at top", "greatest tensile stress", "weight"),
    "saddle": ("shear", "edge forces", "tie force", "weight"),
    "umbrella": ("shear", "edge forces", "valley forces", "weight"),
}


class ShellQuestions(QuestionReader):
    """`point_at` is the letter of the point that `at` names, if any."""

    def __init__(self, keys: Fields, point_at: str) -> None:
        super().__init__(keys.what)
        self.keys, self.shape, self.point_at = keys, keys.text("shape"), point_at

    @property
    def choices(self) -> str:
        return ", ".join(_EXAMPLES[self.shape])

    def read_find(self, values: Values) -> tuple[Question, ...]:
        """A whole solution does not state the reactions, so here that word is a question."""
        nodes = self.keys.items("find")
        asked = [replace(node, text="reaction") if node.text == "reactions" else node for node in nodes]
        return self.read_all(self.keys, values, asked)

    def read(self, node: Node, number: int) -> Question:
        if node.text in WORDS_OF_FIND:
            return super().read(node, number)
        typed = TypedQuestion(node, number, Worded("name", where=node.text or ""))
        lacks_point = typed.text.endswith(f" at {BETWEEN}") and not self.point_at
        if lacks_point or (re.search(r" at [-\d.]", typed.text) and not self._ends_with_at(typed.text)):
            raise node.fault(
                "for the forces at another place, give that place as 'at', and ask for them at C"
            )
        name = self._name_asked(typed.text)
        if name is None:
            return self.named(typed)
        if re.search("σ|stress", name) and not self.keys.get("thickness"):
            raise node.fault(f"'{typed.text}' needs the shell's 'thickness', such as thickness: 100 mm")
        return NamedResult(typed.origin, name=name, choices=self.choices)

    def _ends_with_at(self, text: str) -> bool:
        return bool(self.point_at) and text.replace(" ", "").endswith(
            "at" + self.keys.text("at").replace(" ", "")
        )

    def _name_asked(self, text: str) -> str | None:
        """The symbol or the meaning of the result, or None if these are not words that we know."""
        if symbol := re.fullmatch(r"(N|σ|sigma)_?\{?\\?(phi|theta|[φθx])[_,]?([ABC])\}?", text):
            return f"{'N' if symbol[1] == 'N' else 'σ'}_{GREEK.get(symbol[2], symbol[2])}{symbol[3]}"
        if self._ends_with_at(text):
            text = text.rpartition(" at ")[0] + " C"
        text = re.sub(r"\bat\.", "C ", text)
        words = " ".join(_FILLERS.sub(" ", re.sub(r"[-._{}\\$?]", " ", text.lower())).split())
        words, is_greatest = _without(_GREATEST.pattern, words.replace("stresses", "stress"))
        # A lone letter is a result's name, and not a point.
        return self._name_in_words(words, is_greatest=is_greatest) if len(text) > 1 else None

    def _name_in_words(self, words: str, *, is_greatest: bool) -> str | None:
        if re.fullmatch(r"(?:total |whole )?(?:weight|load)|weight liquid", words):
            return "W_B" if self.shape == "dome" else "weight"
        if re.fullmatch(_REACTION, words):
            return "weight" if self.shape == "tank" else SUPPORT_FORCE.meaning
        if self.shape in ("saddle", "umbrella"):
            return meaning_of(words, _OF_HYPAR)
        if re.search(_HOOP_ZERO, words) and self.shape == "dome":
            return HOOP_ZERO.meaning
        if re.fullmatch("(?:bending )?moment", words):
            return "moment at midspan"
        if re.fullmatch("centroid|neutral axis", words) and self.shape == "barrel":
            return CENTROID.meaning
        return self._force_in_words(words, is_greatest=is_greatest)

    def _force_in_words(self, words: str, *, is_greatest: bool) -> str | None:
        if self.shape == "tank":
            words = re.sub(r"\b(?:rings?|tension|tensile)\b", "hoop", words).replace("hoop hoop", "hoop")
            return self._at_a_point(f"{words} base" if is_greatest else words)
        if is_greatest and not re.search("ring|^(?:horizontal )?thrust", words):
            return self._greatest(words)
        return self._at_a_point(words)

    def _greatest(self, words: str) -> str | None:
        words, is_stress = _without(r"\bstress\b", words)
        words, is_tension = _without(r"\b(?:tension|tensile)\b", words)
        words, is_compression = _without(r"\bcompressi(?:on|ve)\b", words)
        direction = _direction(words)
        if (words and direction not in _DIRECTIONS_OF[self.shape]) or (is_tension and is_compression):
            return None
        return extreme(direction, int(is_tension) - int(is_compression), is_stress=is_stress).role.meaning

    def _at_a_point(self, words: str) -> str | None:
        point = ""
        for letter, pattern in _PLACES.items():
            if not point:
                words, is_there = _without(rf"\b(?:{pattern})\b", words)
                point = letter if is_there else ""
        if point == BETWEEN:
            point = self.point_at or BETWEEN
        if re.fullmatch(r"rings?(?: tension| compression)?|(?:tension|compression) ring", words):
            return f"F_{point}" if point else "ring force"
        if re.fullmatch(r"(?:horizontal |outward )?thrust", words):
            return f"H_{point or BASE}"
        if words == "pressure" and self.shape == "tank":
            return f"p_{point}" if point else words
        return self._in_the_surface(words, point)

    def _in_the_surface(self, words: str, point: str) -> str | None:
        """A force per length or a stress: at that point, or else at every point."""
        words, is_stress = _without(r"\bstress\b", words)
        if not words and self.shape == "dome":
            return f"{'stresses' if is_stress else 'forces'} {point}".strip()
        direction = _direction(words) if words else _DIRECTIONS_OF[self.shape][0]
        if not direction:
            return None
        letter, noun = ("σ", "stress") if is_stress else ("N", "force")
        return f"{letter}_{SUBSCRIPTS[direction]}{point}" if point else f"{direction} {noun}"


def _direction(words: str) -> str:
    return meaning_of(words, _DIRECTIONS) or ""


def _without(pattern: str, words: str) -> tuple[str, bool]:
    """The rest of the words, and whether they held it."""
    rest, count = re.subn(pattern, " ", words, count=1)
    return " ".join(rest.split()), bool(count)
