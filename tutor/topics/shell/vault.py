"""What a dome and a barrel share: an arc, its loads, and a point along it."""

from collections.abc import Sequence
from typing import NamedTuple

from ...algebra.exact import ONE
from ...algebra.order import Order
from ...algebra.units import NUMBER
from ...mechanics.surfaces.arc import ArcWorking, sine_and_cosine
from ...mechanics.surfaces.sheet import SurfaceSheet
from ...trace.formula import Formula, Quantity, value_of
from ...trace.rewriting import in_symbols
from ...trace.steps import Step
from ...trace.trace import Known
from . import reasons, roles
from .problem import BETWEEN, Vault
from .working import name_of


class Level(NamedTuple):
    """A place on the arc, by its angle from the crown."""

    angle: Quantity
    sine: Formula
    cosine: Formula

    @property
    def sine_squared(self) -> Formula:
        """In symbols it is put as 1 − cos², which cancels with the area of a cap."""
        if not self.angle.value.symbols or isinstance(self.sine, Quantity):
            return self.sine**2
        value = ONE - value_of(self.cosine, {}) ** 2
        return Quantity(value, symbol=in_symbols(self.sine**2), unwritten=NUMBER)

    def side(self, order: Order) -> int | None:
        """1 above the equator, 0 on it and -1 below it."""
        by_angle = order.sign(-(self.angle.value - 90))
        return order.sign(value_of(self.cosine, {})) if by_angle is None else by_angle


def level_at(angle: Quantity) -> Level:
    return Level(angle, *sine_and_cosine(angle))


def vault_data(vault: Vault, sheet: SurfaceSheet, arc: ArcWorking) -> dict[str, Quantity]:
    data = dict(arc.stated)
    if vault.load:
        data["load"] = sheet.given(roles.SURFACE_LOAD, vault.load)
    if vault.snow:
        data["snow"] = sheet.given(roles.SNOW, vault.snow)
    if vault.at:
        data["at"] = sheet.given(roles.POLAR_ANGLE, vault.at, BETWEEN)
    return data


def arc_steps(sheet: SurfaceSheet, arc: ArcWorking) -> Sequence[Step]:
    """With the radius and the angle given, the opening figure has the triangle already."""
    if arc.stated.keys() == {"radius", "angle"}:
        return [sheet.step(reasons.HalfSpan(), arc.a)]
    return arc.steps


def radius_answer(vault: Vault, arc: ArcWorking) -> Formula | Known:
    return Known(vault.radius) if "radius" in arc.stated else name_of(arc.R)
