"""Names for what is found, which never clash with the problem's own symbols."""

from collections import Counter
from copy import copy
from dataclasses import replace

from ...algebra.lexer import GREEK
from ...model.problem import Problem
from ...trace.formula import POSITION, Name
from ...trace.roles import (
    INCLINATION,
    INTEGRATION_CONSTANT,
    INTERNAL_FORCES,
    LOAD_INTENSITY,
    LOAD_MOMENT,
    LOAD_POSITION,
    LOAD_RESULTANT,
    LOAD_SLOPE,
    MOMENT_ARM,
    ROTATION,
    SLOPE,
    Role,
)


class Names:
    def __init__(self, problem: Problem) -> None:
        symbols = (
            problem.notation.symbols
            | problem.notation.stiffnesses
            | {given.symbol for given in problem.givens}
        )
        self._taken = {symbol.replace("_", "") for symbol in symbols}
        self._given_out: dict[str, Role] = {}
        self._counts: Counter[str] = Counter()
        self._has_load_moments = False
        self._member = self._case = ""

    def for_case(self, name: str) -> "Names":
        """The same names, but that a member's greatest value ends with that of a load case."""
        names = copy(self)
        names._case = name
        return names

    def for_member(self, letters: str) -> "Names":
        """The same names, but that a greatest value has its member's letters too, as M_max,AB has."""
        names = copy(self)
        names._member = f"{letters},{self._case}" if self._case else letters
        return names

    def of(
        self,
        role: Role,
        *place: str,
        index: str = "",
        axis: str = "",
        letter: str = "",
        subscript: str | None = None,
    ) -> Name:
        """In the role's own letters unless others are given, and primed if the problem already uses those."""
        letter = letter or role.letter
        if subscript is None:
            subscript = role.subscript + "".join(place) + index + axis
            if self._member and role.extreme_of:
                subscript += f",{self._member}"
        if letter + subscript in self._taken:
            letter += "′"
        self._given_out.setdefault(letter + subscript, role)
        return Name(letter, subscript, role.written_dimension, role=role, place=place, axis=axis)

    def is_ambiguous(self, name: Name) -> bool:
        """Whether its letters already stand for something else."""
        return self._given_out.get(name.letter + name.subscript, name.role) is not name.role

    def take(self, name: Name) -> None:
        self._taken.add(name.letter + name.subscript)

    def next_index(self, family: str) -> str:
        self._counts[family] += 1
        return str(self._counts[family])

    def angle(self, role: Role = INCLINATION) -> Name:
        """A Greek letter not yet in use."""
        in_use = self._greek_letters()
        name = self.of(role, letter=next((letter for letter in "θαβφγδ" if letter not in in_use), "θ"))
        self.take(name)
        return name

    def internal(self, letter: str) -> Name:
        """V, M or N. Beside a load called M, the bending moment is M_x."""
        return self.of(INTERNAL_FORCES[letter], subscript="x" if letter in self._taken else "")

    def rotation(self, *place: str) -> Name:
        """That of a joint, in radians. With no place, it is a member's slope."""
        letter = "φ" if "θ" in self._greek_letters() else "θ"
        return self.of(ROTATION if place else SLOPE, *place, letter=letter)

    def constant(self) -> Name:
        """Of integration. Once a load's first moment is called C, these are called K."""
        letter = "K" if self._has_load_moments else self._free("CKD")
        return self.of(INTEGRATION_CONSTANT, index=self.next_index("constant"), letter=letter)

    def resultant(self, index: str) -> Name:
        return self.of(LOAD_RESULTANT, index=index, letter=self._free("FWQG"))

    def resultant_couple(self, index: str) -> Name:
        self._has_load_moments = True
        return self.of(LOAD_MOMENT, index=index, letter=self._free("CTK"))

    def centroid(self, index: str) -> Name:
        return self.of(LOAD_POSITION, index=index, letter=self._free("xce"))

    def moment_arm(self, index: str) -> Name:
        return self.of(MOMENT_ARM, index=index, letter=self._free("dre"))

    def intensity(self) -> Name:
        index = self.next_index("intensity")
        name = self.of(LOAD_INTENSITY, index="" if index == "1" else index, letter=self._free("wqp"))
        return replace(name, argument=POSITION)

    def slope(self) -> Name:
        return self.of(LOAD_SLOPE, letter=self._free("kgj"))

    def dummy(self) -> str:
        """The variable of an integral whose upper limit is x."""
        return self._free("sutξ")

    def _greek_letters(self) -> set[str]:
        return {GREEK.get(symbol, symbol) for symbol in self._taken}

    def _free(self, letters: str) -> str:
        """The first that the problem does not use, with or without an index."""
        in_use = {symbol.rstrip("0123456789") for symbol in self._taken}
        return next((letter for letter in letters if letter not in in_use), letters[0])
