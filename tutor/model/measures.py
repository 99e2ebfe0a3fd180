"""Checking that a typed value is of the kind that its key wants: a force, a length and so on."""

from collections.abc import Collection

from ..algebra import units
from ..algebra.parser import Reading
from ..algebra.units import ANGLE, FORCE, LENGTH, MOMENT, NUMBER, STRESS, Dimension, UnitSystem
from ..files.node import Node

_KINDS = {
    FORCE: "a force, such as 9 kN",
    LENGTH: "a length, such as 3 m",
    MOMENT: "a moment, such as 12 kN*m",
    ANGLE: "an angle, such as 30 deg",
    STRESS: "a force per area, such as 5 kPa or 200 GPa",
    units.INTENSITY: "a force per length, such as 2 kN/m",
    units.AREA: "an area, such as 2400 mm^2",
    units.UNIT_WEIGHT: "a weight or mass per volume, such as 24 kN/m^3",
    NUMBER: "a pure number, such as 0.8",
    units.RIGIDITY: "a flexural rigidity, such as 5000 kN*m^2",
    units.FIRST_MOMENT: "a length cubed, such as 475e3 mm^3",
    units.SECOND_MOMENT: "a length to the fourth power, such as 4e6 mm^4",
}
MEASURES = {"force": FORCE, "length": LENGTH, "position": LENGTH, "moment": MOMENT, "stress": STRESS}
MEASURES |= {"intensity": units.INTENSITY, "load": units.INTENSITY, "area": units.AREA, "number": NUMBER}
MEASURES |= {"rigidity": units.RIGIDITY, "second moment": units.SECOND_MOMENT, "angle": ANGLE}


def check_dimension(
    node: Node, what: str, reading: Reading, wanted: Dimension, system: UnitSystem, lengths: Collection[str]
) -> None:
    """`lengths` are the symbols that are known to be lengths."""
    if not _has_telling_units(reading) or (reading.x_power and reading.with_x_as_length == wanted):
        return
    if reading.dimension == wanted:
        _require_one_unit_for_x(node, reading, system)
    elif not _symbols_may_make_up(reading, wanted, lengths):
        found = kind_of_quantity(reading.dimension)
        raise node.fault(f"'{what}' must be {_KINDS[wanted]}, but '{node.text}' is {found}")


def _has_telling_units(reading: Reading) -> bool:
    """Units that cancel tell nothing beside a symbol or an angle, as in P*(2 m)/(3 m)."""
    if not reading.units:
        return False
    if reading.dimension != NUMBER:
        return True
    return not (reading.value.symbols or any(unit.dimension == ANGLE for unit in reading.units))


def _require_one_unit_for_x(node: Node, reading: Reading, system: UnitSystem) -> None:
    others = {unit.length for unit in reading.units} - {None, system.length}
    if reading.x_power and others and not reading.has_free_symbols:
        raise node.fault(
            f"in '{node.text}' it is unclear whether x is in {system.length} or {others.pop()}; "
            "divide x by a length, as in (2 kN/m)*x/(3 m)"
        )


def _symbols_may_make_up(reading: Reading, wanted: Dimension, lengths: Collection[str]) -> bool:
    """A free symbol may supply the force (P*2 m) or a length (10 kN/L), but not undo a wrong unit."""
    found = reading.dimension
    if not reading.has_free_symbols or found.angle or found.force not in (0, wanted.force):
        return False
    if found.force == 0 or found == FORCE:
        return True
    symbols = reading.value.symbols - {"x", "w", "q"}
    return any(name in lengths or name in ("I", "A") or name.islower() for name in symbols)


def kind_of_quantity(dimension: Dimension) -> str:
    return _KINDS[dimension].split(",")[0] if dimension in _KINDS else "something else"
