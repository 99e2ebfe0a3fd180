"""The unit of a flexibility coefficient that is in numbers."""

from dataclasses import replace

from ...algebra.exact import ONE
from ...algebra.units import FORCE, LENGTH, MOMENT, Shown, UnitSystem
from ...trace.equations import Derivation
from ...trace.formula import Name


def with_unit_of_gap(gap: Derivation, at: Name | None, under: Name | None, units: UnitSystem) -> Derivation:
    """A length or a turn `at` one redundant, per unit of any that it is `under`."""
    if gap.outcome.value.symbols or not (at and units.force and units.length):
        return gap
    unit = "rad" if at.role.dimension == MOMENT else units.name(LENGTH)
    if under:
        unit += f"/({units.name(MOMENT)})" if under.role.dimension == MOMENT else f"/{units.name(FORCE)}"
    return replace(gap, result=replace(gap.outcome, unit=Shown(unit, ONE)))
