"""The quantities of shells, beyond those that they share with membranes."""

from itertools import product
from typing import NamedTuple

from ...algebra.units import (
    ANGLE,
    AREA,
    FIRST_MOMENT,
    FORCE,
    INTENSITY,
    LENGTH,
    MOMENT,
    NUMBER,
    SECOND_MOMENT,
    STRESS,
    UNIT_WEIGHT,
    Dimension,
)
from ...mechanics.surfaces.roles import HOOP_FORCE, HOOP_STRESS, MERIDIONAL_FORCE, MERIDIONAL_STRESS
from ...trace.roles import Role
from .problem import BASE, BETWEEN, TOP

SURFACE_LOAD = Role("load per area of surface", "w", STRESS)
SNOW = Role("snow per area of plan", "s", STRESS)
WEIGHT = Role("whole load", "W", FORCE, called=("weight",))
SUPPORT_FORCE = Role("vertical reaction", "V", FORCE)
# B is a point here.
SPAN = Role("span", "S", LENGTH)
POLAR_ANGLE = Role("angle from the crown", "φ", ANGLE)
# The sizes of a piece that is cut out, which cancel from its equations.
PIECE_WIDTH = Role("width of a small piece", "d", LENGTH)
PIECE_LENGTH = Role("length of a piece of a strip", "u", LENGTH)

# What books name, though the working has no line for it.
SURFACE_AREA = Role("area", "A", AREA)
SECOND_MOMENT_OF_SECTION = Role("second moment of the section", "I", SECOND_MOMENT)
ARC_LENGTH = Role("length of the arc", "s", LENGTH)
WARP = Role("warp", "c", LENGTH)
CENTROID_FROM_FIBRE = Role("distance to the centroid", "ȳ", LENGTH)

# Domes.
OCULUS_RADIUS = Role("radius of the oculus", "r", LENGTH)
LANTERN = Role("lantern's load per length", "P", INTENSITY)
LANTERN_WEIGHT = Role("lantern's whole weight", "Q", FORCE)
CAP_LOAD = Role("load above a level cut", "W", FORCE)
NORMAL_LOAD = Role("inward load per area", "p", STRESS)
RING_THRUST = Role("outward thrust per length", "H", INTENSITY, called=("thrust",))
WALL_FORCE = Role("vertical reaction per length", "V", INTENSITY, called=("vertical reaction",))
HOOP_ZERO = Role("angle at which the hoop force changes sign", "φ", ANGLE, "0")

# Tanks.
DIAMETER = Role("diameter", "D", LENGTH)
DEPTH = Role("depth below the surface", "z", LENGTH)
LIQUID = Role("liquid's weight per volume", "γ", UNIT_WEIGHT)
LIQUID_PRESSURE = Role("pressure", "p", STRESS)

# Barrels.
BARREL_LENGTH = Role("length between the supports", "L", LENGTH)
IN_RADIANS = Role("edge angle in radians", "β", NUMBER)
LINE_LOAD = Role("load per length", "q", INTENSITY)
MIDSPAN_MOMENT = Role("moment at midspan", "M", MOMENT)
CENTROID = Role("height of the centroid above the arc's centre", "e", LENGTH)
ARC_SECOND_MOMENT = Role("second moment per unit thickness", "I", FIRST_MOMENT, "1")
FIBRE_HEIGHT = Role("height above the centroid", "y", LENGTH)
LONGITUDINAL_FORCE = Role("longitudinal force", "N", INTENSITY, "x", "tension")
LONGITUDINAL_STRESS = Role("longitudinal stress", "σ", STRESS, "x", "tension")

# Hypars. Each pair is along x and along y.
PLAN_SIDES = Role("side along x", "a", LENGTH), Role("side along y", "b", LENGTH)
HYPAR_RISE = Role("rise", "h", LENGTH)
PLAN_LOAD = Role("load per area of plan", "w", STRESS)
LOAD_WITH_SNOW = Role("load with the snow", "q", STRESS)
TWIST = Role("twist", "k", Dimension(0, -1))
STRIP_FORCE = Role("horizontal force per width of strip", "H", INTENSITY)
SHEAR = Role("shear per length", "N", INTENSITY, "xy")
SHEAR_STRESS = Role("shear stress", "τ", STRESS)
SLOPING_LENGTHS = tuple(Role("sloping length", "L", LENGTH, side) for side in "ab")
EDGE_FORCES = tuple(Role("greatest edge force", "F", FORCE, side, "tension") for side in "ab")
VALLEY_FORCES = tuple(Role("greatest valley force", "F", FORCE, f"v{side}", "tension") for side in "ab")
TIE_LENGTH = Role("length of the tie", "L", LENGTH, "t")
TIE_FORCE = Role("force in the tie", "T", FORCE, sense="tension")

STRESS_OF = {
    MERIDIONAL_FORCE: MERIDIONAL_STRESS,
    HOOP_FORCE: HOOP_STRESS,
    LONGITUDINAL_FORCE: LONGITUDINAL_STRESS,
    SHEAR: SHEAR_STRESS,
}
# The questions for both of a dome's forces or stresses, each with its noun and its point, if any.
TOGETHER = {
    f"{noun} {point}".strip(): (noun, point)
    for noun, point in product(("forces", "stresses"), ("", TOP, BASE, BETWEEN))
}
SUBSCRIPTS = {"meridional": "φ", "hoop": "θ", "longitudinal": "x"}


class Extreme(NamedTuple):
    """The greatest in those `directions`. `state` is 1 for tension, -1 for compression, 0 for either."""

    role: Role
    directions: tuple[str, ...]
    state: int
    is_stress: bool


def extreme(direction: str, state: int, *, is_stress: bool) -> Extreme:
    """With no direction, it is the greatest in any."""
    adjective, mark = {1: ("tensile", "t"), 0: ("", "max"), -1: ("compressive", "c")}[state]
    letter, noun, dimension = ("σ", "stress", STRESS) if is_stress else ("N", "force", INTENSITY)
    meaning = " ".join(filter(None, ("greatest", adjective, direction, noun)))
    subscript = ",".join(filter(None, (SUBSCRIPTS.get(direction), mark)))
    role = Role(meaning, letter, dimension, subscript, "tension")
    return Extreme(role, (direction,) if direction else tuple(SUBSCRIPTS), state, is_stress)


_EXTREMES = (
    extreme(direction, state, is_stress=is_stress)
    for direction, state, is_stress in product(("", *SUBSCRIPTS), (1, 0, -1), (False, True))
)
GREATEST = {one.role.meaning: one for one in _EXTREMES}
