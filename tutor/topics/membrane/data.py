"""The given values, as the statement has them and as the working does."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from ...algebra.units import UnitSystem
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...mechanics.working.names import Names
from ...mechanics.working.preliminaries import preliminaries
from ...mechanics.working.reasons import Summary
from ...trace.equations import Derivation, Line
from ...trace.formula import Alias, Quantity
from ...trace.rewriting import in_symbols
from ...trace.steps import Evaluate, Remark, Step, Summarise, Working
from . import reasons
from .exercises import MEMBRANES
from .problem import Inflated, Membrane


def sheet_for(membrane: Membrane) -> SurfaceSheet:
    return SurfaceSheet(membrane, Names(membrane), _units_of_vessel(membrane))


def _units_of_vessel(membrane: Membrane) -> UnitSystem | None:
    """A pressure in psi goes with inches, though the radius be in feet, and none is given in N/cm²."""
    if not isinstance(membrane, Inflated) or membrane.arc:
        return None
    units, typed = membrane.notation.units, membrane.typed_units.get("pressure")
    of_stresses = UnitSystem(units.force, "in") if units.force in ("lb", "kip") else UnitSystem("N", "mm")
    if (membrane.radius * (membrane.pressure - membrane.load)).symbols:
        # A pressure or a radius that is sized comes from a formula in the stress and the thickness.
        return (
            of_stresses if membrane.is_sized and units.force and units.length and not membrane.load else None
        )
    is_in_psi = typed and typed.name in ("psi", "ksi") and units.force in ("lb", "kip")
    return of_stresses if is_in_psi or units == UnitSystem("N", "cm") else None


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
    """A teacher's own statement may leave the data out."""
    if not membrane.is_described:
        yield Remark(reasons.MembraneData())
    yield from preliminaries(membrane)
    stated = as_stated(given, membrane)
    changes = tuple(
        Derivation((Line((Alias(in_symbols(value), value.value), stated[key], value), "define"),))
        for key, value in given.items()
        if _has_other_figures(stated[key], value)
    )
    if changes:
        yield Evaluate(reasons.WorkingUnits(), changes)
    yield Remark(reasons.SignsOfMembrane())


def _has_other_figures(stated: Quantity, working: Quantity) -> bool:
    sizes = [value.unit.size if value.unit else 1 for value in (stated, working)]
    return not working.value.symbols and sizes[0] != sizes[1]


def as_membrane_working(steps: Iterable[Step]) -> Iterator[Step]:
    """Figures and equations are in letters, and stay as statics, so that a handout can show them."""
    for step in steps:
        yield replace(step, serves=MEMBRANES) if isinstance(step, Working) else step


def summary_of(steps: Iterable[Step]) -> Summarise:
    answering = (step for step in steps if isinstance(step, Working) and step.is_answer)
    return Summarise(Summary(), tuple(result for step in answering for result in step.found.values()))
