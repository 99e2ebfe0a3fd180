"""Symbols that stand for angles: in degrees as a direction, and in radians inside sin, cos or tan."""

from fractions import Fraction

import sympy

from ..algebra.exact import Exact, names_in
from ..files.node import Node

# For drawing: 55°, which is acute and unlike 45°.
_TYPICAL = {"deg": Fraction(55), "rad": Fraction(24, 25)}


class Angles:
    """`units` holds the unit that each is in."""

    def __init__(self) -> None:
        self.units: dict[str, str] = {}

    @property
    def typical(self) -> dict[str, Fraction]:
        return {name: _TYPICAL[unit] for name, unit in self.units.items()}

    @property
    def radians(self) -> frozenset[str]:
        return frozenset(name for name, unit in self.units.items() if unit == "rad")

    def note(self, value: Exact, node: Node, is_angle: bool) -> None:
        for call in value.atoms:
            names = names_in(call)
            if call.func in (sympy.sin, sympy.cos, sympy.tan) and len(names) == 1 and "x" not in names:
                (symbol,) = call.free_symbols
                self._take(symbol.name, "deg" if call.args[0].diff(symbol).has(sympy.pi) else "rad", node)
        if is_angle:
            unit = "rad" if sympy.pi in value.denominator.atoms else "deg"
            for name in sorted(value.symbols):
                self._take(name, unit, node)

    def in_radians(self, value: Exact) -> bool:
        return bool(value.symbols) and value.symbols <= self.radians

    def _take(self, name: str, unit: str, node: Node) -> None:
        if self.units.setdefault(name, unit) != unit:
            raise node.fault(
                f"{name} is in degrees as a direction, but in radians inside sin, cos or tan; "
                f"to keep to degrees, write it like cos({name} deg)"
            )
