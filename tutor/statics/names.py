"""Names for what is found, which never clash with the problem's own symbols."""

from collections import Counter

from ..algebra.lexer import GREEK
from ..algebra.units import ANGLE, FORCE, INTENSITY, LENGTH, MOMENT, NUMBER, Dimension
from ..problem.model import Problem
from ..trace.formula import POSITION, Formula, Name


class Names:
    def __init__(self, problem: Problem) -> None:
        symbols = (
            problem.notation.symbols
            | problem.notation.stiffnesses
            | {given.symbol for given in problem.givens}
        )
        self._taken = {symbol.replace("_", "") for symbol in symbols}
        self._counts: Counter[str] = Counter()

    def named(
        self, letter: str, subscript: str, dimension: Dimension, argument: Formula | None = None
    ) -> Name:
        """Primed if the problem already uses it."""
        return Name(letter + "′" * (letter + subscript in self._taken), subscript, dimension, argument)

    def take(self, name: Name) -> None:
        self._taken.add(name.letter + name.subscript)

    def angle(self) -> Name:
        """A Greek letter not yet in use."""
        spelt = {GREEK.get(symbol, symbol) for symbol in self._taken}
        name = self.named(next((each for each in "θαβφγδ" if each not in spelt), "θ"), "", ANGLE)
        self.take(name)
        return name

    def internal(self, letter: str, argument: Formula | None = None) -> Name:
        """V, M or N. Beside a load called M, the bending moment is M_x."""
        dimension = MOMENT if letter == "M" else FORCE
        return self.named(letter, "x" if letter in self._taken else "", dimension, argument)

    def rotation(self, subscript: str = "") -> Name:
        """In radians."""
        spelt = {GREEK.get(symbol, symbol) for symbol in self._taken}
        return self.named("φ" if "θ" in spelt else "θ", subscript, NUMBER)

    def constant(self) -> Name:
        return self.named(
            "K" if self._counts["curved"] else self._free("CKD"), self.next_index("constant"), NUMBER
        )

    def next_index(self, family: str) -> str:
        self._counts[family] += 1
        return str(self._counts[family])

    def resultant(self, index: str) -> Name:
        return self.named(self._free("FWQG"), index, FORCE)

    def resultant_couple(self, index: str) -> Name:
        self._counts["curved"] += 1
        return self.named(self._free("CTK"), index, MOMENT)

    def centroid(self, index: str) -> Name:
        return self.named(self._free("xce"), index, LENGTH)

    def lever(self, index: str) -> Name:
        return self.named(self._free("dre"), index, LENGTH)

    def intensity(self) -> Name:
        index = self.next_index("intensity")
        return self.named(self._free("wqp"), "" if index == "1" else index, INTENSITY, POSITION)

    def slope(self) -> Name:
        return self.named(self._free("kgj"), "", Dimension(1, -2))

    def dummy(self) -> str:
        return self._free("sutξ")

    def _free(self, letters: str) -> str:
        in_use = {symbol.rstrip("0123456789") for symbol in self._taken}
        return next((letter for letter in letters if letter not in in_use), letters[0])
