"""Plates that lie outside the theory of thin plates with small deflections."""

from collections.abc import Iterator, Mapping
from typing import Any

from ...algebra.exact import Exact
from ...errors import Doubt
from ...model.fields import Fields
from .problem import Plate

_THICKEST = 0.1
_GREATEST_DEFLECTION = 0.5


def doubts_about_plate(plate: Plate, answers: Mapping[str, Any]) -> Iterator[Doubt]:
    if not plate.thickness:
        return
    place = Fields(plate.source, "a plate")["thickness"].place
    spans = [plate.radius * 2] if plate.radius else plate.sides.values()
    stoutness = max(_size(plate.thickness / span) for span in spans)
    if stoutness > _THICKEST:
        yield Doubt(
            place,
            f"the thickness is {stoutness:.2g} times the span, so this is a thick plate; "
            "beyond about a tenth, shear adds to the deflection, and these formulas leave that out",
        )
    sag = _size(answers["deflection"] / plate.thickness) if "deflection" in answers else 0
    if sag > _GREATEST_DEFLECTION:
        yield Doubt(
            place,
            f"the deflection is {sag:.2g} times the thickness; beyond about half, the plate also stretches "
            "like a membrane, and the theory of small deflections no longer holds",
        )


def _size(ratio: Exact) -> float:
    """Zero where symbols leave it open."""
    return 0 if ratio.symbols else abs(float(ratio.evaluate({})))
