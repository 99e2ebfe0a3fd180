"""Reading EI and EA."""

from typing import NamedTuple

import sympy

from ..algebra.exact import Exact
from ..algebra.units import AREA, FORCE, RIGIDITY, SECOND_MOMENT, STRESS
from ..files.node import Node
from .fields import Fields
from .values import Values

_DIMENSIONS = {"E": STRESS, "I": SECOND_MOMENT, "A": AREA, "EI": RIGIDITY, "EA": FORCE}
_SECTION_FACTORS = {"EI": "I", "EA": "A"}


class Factors(NamedTuple):
    """An EI or EA, by its `key`, that was given in numbers as a modulus and a property of the section."""

    key: str
    modulus: Exact
    of_section: Exact


class Stiffness:
    """Every member has `main`, EI or EA, if only as that product of symbols. `2EI` is twice the whole's."""

    def __init__(self, keys: Fields, values: Values, main: str, second_moment: Exact | None = None) -> None:
        self.keys, self.values, self.main = keys, values, main
        self._factors = _read_factors(keys, values, second_moment)
        self._wholes: dict[str, Exact] = {}
        self._read_wholes()
        self._defaults = self._read_defaults()
        self.products: list[Factors] = []
        for key, letter in _SECTION_FACTORS.items():
            if key in self._defaults and key not in self._wholes and {"E", letter} <= self._factors.keys():
                self._note(Factors(key, self._factors["E"], self._factors[letter]))
        self._doubt_idle_factors()
        self.is_given = main in self._wholes or "E" in self._factors or not self._defaults[main].symbols
        self._has_member_without = False
        self._member_in_numbers: Node | None = None

    def _read_wholes(self) -> None:
        """EI and EA, where the whole structure is given one value of either."""
        for key in ("EI", "EA"):
            if (node := self.keys.get(key)) and node.text is not None:
                self._wholes[key] = self.read(node, key)

    def _read_defaults(self) -> dict[str, Exact]:
        """What a member has if it is given none of its own."""
        main = self.main
        defaults = {main: self._wholes.get(main) or self.read(Node(self.keys.node.place, main), main)}
        if main == "EI" and (area := self.keys.get("A")) and "EA" not in self._wholes:
            if "EI" in self._wholes and "E" not in self._factors:
                raise area.fault("beside 'EI', give 'EA' in place of 'A'; or give 'E', 'I' and 'A'")
            defaults["EA"] = self.read(Node(area.place, "EA"), "EA")
        return defaults

    def _doubt_idle_factors(self) -> None:
        for key, letter in _SECTION_FACTORS.items():
            whole, factor = self.keys.get(key), self.keys.get(letter)
            if whole and factor and not any(letter in (node.text or "") for node in whole.walk()):
                self.values.doubt(
                    factor, f"'{letter}' has no effect, since '{key}' is given; keep one of them"
                )

    def read(self, node: Node, key: str) -> Exact:
        value = self.values.positive(node, key, _DIMENSIONS[key])
        if key in self._wholes:
            share = value / Exact.symbol(key[0]) / Exact.symbol(key[1])
            if not share.symbols & set(key):
                return share * self._wholes[key]
        known = {
            sympy.Symbol(name, positive=True): factor.to_sympy() for name, factor in self._factors.items()
        }
        return Exact.from_sympy(value.to_sympy().xreplace(known)) if known and value.symbols else value

    def of_member(self, own: Fields | None) -> tuple[Exact | None, Exact | None]:
        """Its EI and its EA. `own` holds the keys of a member that has any."""
        stated = self._stated_by(own) if own else {}
        if self.main not in stated:
            self._has_member_without = True
        found = self._defaults | self._wholes | stated
        return found.get("EI"), found.get("EA")

    def _stated_by(self, own: Fields) -> dict[str, Exact]:
        stated = {}
        for key, letter in _SECTION_FACTORS.items():
            # A modulus alone does not make a member that only bends stretch too.
            telling_keys = (key, "E", letter) if key in self._defaults else (key, letter)
            node = next(filter(None, map(own.get, telling_keys)), None)
            if node is None:
                continue
            stated[key] = self.read(node, key) if own.get(key) else self._from_factors(own, key, node)
            if not stated[key].symbols:
                self._member_in_numbers = node
        return stated

    def _from_factors(self, own: Fields, key: str, at: Node) -> Exact:
        """A member's own E, I or A, with the whole's for the other factor."""
        if key in self._wholes:
            raise at.fault(
                f"the whole is given its {key} as one value, so give this member its own {key} too"
            )
        modulus, of_section = (self.read(own.get(letter) or Node(at.place, letter), letter) for letter in key)
        self._note(Factors(key, modulus, of_section))
        return modulus * of_section

    def _note(self, factors: Factors) -> None:
        if factors not in self.products and not (factors.modulus.symbols or factors.of_section.symbols):
            self.products.append(factors)

    def require_comparable(self) -> None:
        if self._member_in_numbers and self._has_member_without and not self.is_given:
            raise self._member_in_numbers.fault(
                f"this stiffness is a number, but some members have no {self.main} to set against it; "
                f"give {self.main} for the whole, or write multiples such as 2{self.main}"
            )
        if not self._has_member_without:
            self.is_given = True


def _read_factors(keys: Fields, values: Values, second_moment: Exact | None) -> dict[str, Exact]:
    """E, I and A, where they are given. `second_moment` is that of a cross-section."""
    factors = {key: values.positive(node, key, _DIMENSIONS[key]) for key in "EIA" if (node := keys.get(key))}
    if second_moment:
        factors.setdefault("I", second_moment)
    return factors
