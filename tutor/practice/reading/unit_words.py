"""Whether a word is a unit. N, m, k and Pa may be letters of the problem too."""

import re
from dataclasses import dataclass

from ...algebra.units import BARS, INTENSITY, SHORT_TONNE, TONNE_FORCE, Unit, unit_named
from .cursor import Cursor
from .expressions import Figure, Node, UnitWord
from .other_units import has_mixed_units
from .words import Words

_LOOKALIKES = {"k": "kip", "K": "kip", "n": "N", "M": "m", "t": SHORT_TONNE, "tf": TONNE_FORCE}
_US_FORCES = ("kip", "lb")
# Beside kilonewtons, the N of 0.6N + 0.8V is too small to be a unit.
_FEW_NEWTONS = 100


@dataclass(frozen=True)
class UnitScanner:
    """A side that `is_result` is set equal to a name."""

    cursor: Cursor
    words: Words
    is_result: bool

    def unit(self, word: str) -> UnitWord | None:
        name = _LOOKALIKES.get(word, word)
        if word in BARS and isinstance(self.cursor.last, Figure):
            name = BARS[word]
        unit = unit_named(name)
        if not (unit and self.cursor.tokens) or word in self.words.of_problem or self.words.is_product(word):
            return None
        return UnitWord(name.strip("()"), unit) if self._is_meant(word, unit) else None

    def _is_meant(self, word: str, unit: Unit) -> bool:
        *earlier, last = self.cursor.tokens
        after = self.cursor.rest[len(word) :]
        joined = earlier[-1].node if earlier and last.text in ("*", "/") else last.node
        if isinstance(joined, UnitWord):
            # A force goes with a length, as in kN/M and ft-k.
            return word not in _LOOKALIKES or joined.unit.dimension.force + unit.dimension.force == 1
        if not (self.cursor.follows_operand or last.text == "|"):
            opens_unit = last.text == "(" and re.match(r"[-*/.][A-Za-z]+\)", after)
            # As in 2.5(m) and 0.001(m⁴).
            is_metres = last.text == "(" and word == "m" and re.match(r"(?:\^\(?\d)?\)", after)
            return bool(opens_unit or (is_metres and not self.words.exact(word))) or not self._may_be_name(
                word
            )
        if word in _LOOKALIKES:
            return self._is_lookalike_meant(word, after)
        if word == "N":
            return self.is_result or not self._is_normal_force()
        return word != "Pa" or self._is_pascal()

    def _may_be_name(self, word: str) -> bool:
        is_known = self.words.exact(word) or self.words.in_other_case(word)
        return word in (*_LOOKALIKES, "Pa", "N", "m") or bool(is_known)

    def _is_lookalike_meant(self, word: str, after: str) -> bool:
        words, cursor = self.words, self.cursor
        if word in ("k", "K"):
            is_customary = words.lesson.problem.notation.units.force in _US_FORCES
            return not words.exact(word) or words.choices.takes("kip", is_usual=is_customary)
        # 4.5 M, with nothing after it, is a length.
        if words.exact(word) and not (word == "M" and self.is_result and not after.strip()):
            return False
        follows_number = isinstance(cursor.last, Figure) or cursor.tokens[-1].text == ")"
        return word == "n" or (cursor.is_spaced and follows_number)

    def _is_normal_force(self) -> bool:
        normal, last = self.words.exact("N"), self.cursor.last
        forces = (variable for variable in (normal.variables if normal else ()) if variable.value)
        if not any(force.is_internal or force.name.dimension == INTENSITY for force in forces):
            return False
        digits = last.text if isinstance(last, Figure) else ""
        is_few = bool(re.fullmatch(r"[\d.]+", digits)) and float(digits) < _FEW_NEWTONS
        is_too_few = is_few and self.words.lesson.problem.notation.units.force != "N"
        return is_too_few or self.words.choices.takes("normal force")

    def _is_pascal(self) -> bool:
        words = self.words
        if "P" in words.of_problem:
            return False
        if self.cursor.is_spaced or has_mixed_units(words.lesson):
            return words.choices.takes("pascal", is_usual=True, doubt=2)
        words.choices.guess("Pa", "'Pa' may be pascals or P times a; put a space or a * in it")
        return False


def is_joined_unit(before: Node | None, after: str) -> bool:
    """The hyphen of kip-ft and the dot of N.m multiply."""
    word = re.match(r"[-.]([A-Za-z]+)", after)
    second = unit_named(_LOOKALIKES.get(word[1], word[1])) if word else None
    return isinstance(before, UnitWord) and bool(second and second.dimension != before.unit.dimension)
