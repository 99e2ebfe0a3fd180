"""Warnings of a shell that membrane theory does not fit, or whose units have slipped."""

from collections.abc import Mapping
from typing import Any

from ...algebra.exact import Exact
from ...algebra.units import UNIT_WEIGHT, Unit
from ...model.fields import Fields
from ...model.plausibility import in_megapascals
from ...model.values import Values

# A thickness over the radius, or over a hypar's shorter side.
_THICKEST = 1 / 10
# A rise over the span, or over a hypar's longer side.
_FLATTEST = 1 / 20
_HEAVIEST_ROOF_IN_MEGAPASCALS = 0.1
# In N/m³: from below petrol to above mercury.
_LIQUIDS = 3e3, 150e3


def doubt_proportions(keys: Fields, values: Values, data: Mapping[str, Any], thickness: Exact | None) -> None:
    """`data` are the fields of the shell."""
    sizes = data.get("plan") or [data["radius"]]
    if thickness and any(_is_above(thickness / size, _THICKEST) for size in sizes):
        of_what = "a side" if "plan" in data else "the radius"
        cause = f"the thickness is more than a tenth of {of_what}, so this is no thin shell; check its unit"
        values.doubt(keys["thickness"], cause)
    if _is_flat(data):
        cause = (
            "the rise is less than a twentieth of the span, and so flat a shell bends; its forces are rough"
        )
        values.doubt(keys.get("rise") or keys.get("angle") or keys["span"], cause)
    for key in ("load", "snow"):
        pressure = in_megapascals(data[key], values.system) if data.get(key) else None
        if pressure and pressure > _HEAVIEST_ROOF_IN_MEGAPASCALS:
            values.doubt(
                keys[key], f"'{key}' is {pressure * 1000:.4g} kPa, unlike that on any roof; check its unit"
            )
    if "liquid" in data and _is_unlike_any_liquid(data["liquid"], values):
        values.doubt(keys["liquid"], "no liquid weighs that; water is 9.81 kN/m^3, or 62.4 pcf")


def _is_flat(data: Mapping[str, Any]) -> bool:
    if "plan" in data:
        return any(_is_above(side / data["rise"], 1 / _FLATTEST) for side in data["plan"])
    return "arc" in data and _is_above(data["arc"].span / data["arc"].rise, 1 / _FLATTEST)


def _is_above(ratio: Exact, limit: float) -> bool:
    return not ratio.symbols and float(ratio.evaluate({})) > limit


def _is_unlike_any_liquid(liquid: Exact, values: Values) -> bool:
    units = values.system
    if liquid.symbols or not (units.force and units.length):
        return False
    least, most = _LIQUIDS
    return not least < float((liquid / units.size_of(Unit(Exact.of(1), UNIT_WEIGHT))).evaluate({})) < most
