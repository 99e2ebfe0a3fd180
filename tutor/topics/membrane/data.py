"""The given values, as the statement has them and as the working does."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from ...algebra.units import Shown, UnitSystem
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...mechanics.working.converting import conversion
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import data_restated, preliminaries
from ...mechanics.working.reasons import Summary
from ...trace.equations import Derivation
from ...trace.formula import Quantity
from ...trace.steps import Evaluate, Remark, Step, Summarise, Working
from . import reasons
from .exercises import MEMBRANES
from .problem import Inflated, Membrane


def sheet_for(membrane: Membrane) -> SurfaceSheet:
    if not isinstance(membrane, Inflated):
        return SurfaceSheet(membrane, Names(membrane))
    return SurfaceSheet(membrane, Names(membrane), _working_units(membrane), is_sized=membrane.is_sized)


def _working_units(membrane: Inflated) -> UnitSystem | None:
    """A vessel's pressure in psi goes with inches, and one in MPa with mm, whatever its radius is in."""
    units, typed = membrane.notation.units, membrane.typed_units.get("pressure")
    has_open_force = bool((membrane.radius * (membrane.pressure - membrane.load)).symbols)
    if not membrane.is_sized and (has_open_force or (membrane.thickness and membrane.thickness.symbols)):
        # A number beside a symbol can only be in the problem's own.
        return units
    if membrane.arc or not (units.force and units.length):
        return None
    is_us = units.force in ("lb", "kip")
    of_stresses = UnitSystem(units.force, "in") if is_us else UnitSystem("N", "mm")
    if has_open_force:
        # A pressure or a radius that is sized comes from a formula in the stress and the thickness.
        return None if membrane.load else of_stresses
    return of_stresses if _is_like_a_stress(typed, units) or units == UnitSystem("N", "cm") else None


def _is_like_a_stress(pressure_unit: Shown | None, units: UnitSystem) -> bool:
    if pressure_unit is None:
        return False
    if units.force in ("lb", "kip"):
        return pressure_unit.name in ("psi", "ksi")
    return units.force == "N" and pressure_unit.name in ("MPa", "bar")


def as_stated(given: Mapping[str, Quantity], membrane: Membrane) -> dict[str, Quantity]:
    """Pressures are in the units that were typed, and other values in the problem's own."""
    stated = {}
    for key, value in given.items():
        if key in ("pressure", "load"):
            stated[key] = replace(value, unit=membrane.typed_units.get(key, value.unit))
        elif key == "thickness":
            stated[key] = replace(value, unit=membrane.notation.units.for_stresses(value.dimension))
        else:
            stated[key] = replace(value, unit=None)
    return stated


def in_words(stated: Mapping[str, Quantity], membrane: Membrane) -> dict[str, Quantity]:
    """A negative load is spoken of as a suction."""
    data = dict(stated)
    if "load" in data and membrane.order.sign(membrane.load) == -1:
        data["suction"] = replace(data.pop("load"), value=-membrane.load, symbol=None)
    return data


def opening_steps(given: Mapping[str, Quantity], membrane: Membrane) -> Iterator[Step]:
    yield from data_restated(membrane, reasons.MembraneData())
    yield from preliminaries(membrane)
    stated = as_stated(given, membrane)
    lines = (line for key, value in given.items() for line in conversion(stated[key], value.unit))
    changes = tuple(Derivation((line,)) for line in lines)
    if changes:
        yield Evaluate(reasons.WorkingUnits(), changes)
    yield Remark(reasons.SignsOfMembrane())


def as_membrane_working(steps: Iterable[Step]) -> Iterator[Step]:
    """Figures and equations are in letters, and stay as statics, so that a handout can show them."""
    for step in steps:
        yield replace(step, serves=MEMBRANES) if isinstance(step, Working) else step


def summary_of(steps: Iterable[Step]) -> Summarise:
    answering = (step for step in steps if isinstance(step, Working) and step.is_answer)
    return Summarise(Summary(), tuple(result for step in answering for result in step.found.values()))
