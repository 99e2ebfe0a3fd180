"""Reading EI and EA."""

import sympy

from ..algebra.exact import Exact, product
from ..algebra.units import AREA, FORCE, RIGIDITY, SECOND_MOMENT, STRESS
from ..files.node import Node
from .fields import Fields
from .values import Values

_DIMENSIONS = {"E": STRESS, "I": SECOND_MOMENT, "A": AREA, "EI": RIGIDITY, "EA": FORCE}


class Stiffness:
    """Every member has `main`, EI or EA, if only as that product of symbols. `2EI` is twice the whole's."""

    def __init__(self, keys: Fields, values: Values, main: str, second_moment: Exact | None = None) -> None:
        self.keys, self.values, self.main = keys, values, main
        self._letters = {
            key: values.positive(node, key, _DIMENSIONS[key]) for key in "EIA" if (node := keys.get(key))
        }
        if second_moment:
            self._letters.setdefault("I", second_moment)
        self._wholes: dict[str, Exact] = {}
        for key in ("EI", "EA"):
            if (node := keys.get(key)) and node.text is not None:
                self._wholes[key] = self.read(node, key)
        self.is_given = main in self._wholes or "E" in self._letters
        self._default = self._wholes.get(main) or self.read(Node(keys.node.place, main), main)
        self.is_given |= not self._default.symbols
        self._defaults = {main: self._default}
        if main == "EI" and (area := keys.get("A")) and "EA" not in self._wholes:
            if "EI" in self._wholes and "E" not in self._letters:
                raise area.fault("beside 'EI', give 'EA' in place of 'A'; or give 'E', 'I' and 'A'")
            self._defaults["EA"] = self.read(Node(area.place, "EA"), "EA")
        for key in ("EI", "EA"):
            if keys.get(key) and (idle := keys.get(key[1])) and not self._holds_letter(keys[key], key[1]):
                values.doubt(idle, f"'{key[1]}' has no effect, since '{key}' is given; keep one of them")
        self._unstated = False
        self._in_numbers: Node | None = None

    @staticmethod
    def _holds_letter(node: Node, letter: str) -> bool:
        return any(letter in (each.text or "") for each in node.walk())

    def read(self, node: Node, key: str) -> Exact:
        value = self.values.positive(node, key, _DIMENSIONS[key])
        if key in self._wholes:
            share = value / Exact.symbol(key[0]) / Exact.symbol(key[1])
            if not share.symbols & set(key):
                return share * self._wholes[key]
        known = {sympy.Symbol(name, positive=True): each.to_sympy() for name, each in self._letters.items()}
        return Exact.from_sympy(value.to_sympy().xreplace(known)) if known and value.symbols else value

    def of_member(self, own: Fields | None) -> tuple[Exact | None, Exact | None]:
        stated: dict[str, Exact] = {}
        for key in ("EI", "EA"):
            # A modulus alone does not make a frame's member stretch.
            letters = key if key in self._defaults else key[1]
            if own and (node := next(filter(None, map(own.get, (key, *letters))), None)):
                stated[key] = self.read(node, key) if own.get(key) else self._from_factors(own, key, node)
                self._in_numbers = self._in_numbers if stated[key].symbols else node
        self._unstated |= self.main not in stated
        found = self._defaults | self._wholes | stated
        return found.get("EI"), found.get("EA")

    def _from_factors(self, own: Fields, key: str, at: Node) -> Exact:
        """A member's own E, I or A, with the whole's for the other factor."""
        if key in self._wholes:
            raise at.fault(
                f"the whole is given its {key} as one value, so give this member its own {key} too"
            )
        factors = (self.read(own.get(letter) or Node(at.place, letter), letter) for letter in key)
        return product(factors)

    def require_comparable(self) -> None:
        if self._in_numbers and self._unstated and not self.is_given:
            raise self._in_numbers.fault(
                f"this stiffness is a number, but some members have no {self.main} to set against it; "
                f"give {self.main} for the whole, or write multiples such as 2{self.main}"
            )
        self.is_given |= not self._unstated
