"""The quantities of bolted and welded connections."""

from typing import NamedTuple

from ...algebra.units import AREA, FIRST_MOMENT, FORCE, INTENSITY, LENGTH, MOMENT, NUMBER, STRESS, Dimension
from ...trace.roles import COUNTER_CLOCKWISE, Role
from .questions import EVERY_FORCE

# What the problem gives.
COUNT = Role("number of fasteners", "n", NUMBER)
DIAMETER = Role("diameter of a shank", "d", LENGTH)
HOLE_DIAMETER = Role("diameter of a hole", "d", LENGTH, "h")
THICKNESS = Role("thickness of a plate", "t", LENGTH)
WIDTH = Role("width of a plate", "b", LENGTH)
LEG = Role("leg of a fillet", "s", LENGTH)
WELD_LENGTH = Role("total length of the welds", "L", LENGTH)
SHORT_LENGTH = Role("short length of weld", "Δ", LENGTH)

# The load, at the centroid.
LOAD = Role("resultant load", "P", FORCE, called=("resultant", "load"))
LOAD_COMPONENT = Role("component of the load", "P", FORCE)
TWISTING_MOMENT = Role("moment about the centroid", "M", MOMENT, sense=COUNTER_CLOCKWISE, called=("moment",))
CENTROID = {axis: Role(f"{axis} of the centroid", axis, LENGTH, "C", called=("centroid",)) for axis in "xy"}
RADIUS = Role("distance from the centroid to the critical point", "r", LENGTH)
OFFSET = Role("offset from the centroid", "r", LENGTH)


class Sharing(NamedTuple):
    """The roles in sharing a load out: as forces among bolts, or as forces per length along welds."""

    polar_moment: Role
    equal: Role
    direct: Role
    direct_component: Role
    per_radius: Role
    torsional: Role
    torsional_component: Role
    component: Role
    at_a_place: Role
    greatest: Role


def _sharing(letter: str, force: str, on: str, dimension: Dimension, polar: Dimension) -> Sharing:
    return Sharing(
        polar_moment=Role("polar moment of the group", "J", polar, called=("polar moment",)),
        equal=Role(
            f"{force} on {on}", letter, dimension, called=("greatest force", "direct part", EVERY_FORCE)
        ),
        direct=Role(f"direct {force}", letter, dimension, "d", called=("direct part",)),
        direct_component=Role(f"component of the direct {force}", letter, dimension, "d"),
        per_radius=Role(f"ratio of the torsional {force} to the radius", "k", dimension.times(LENGTH, -1)),
        torsional=Role(f"torsional {force}", letter, dimension, "m", called=("torsional part",)),
        torsional_component=Role(f"component of the torsional {force}", letter, dimension, "m"),
        component=Role(f"component of the {force}", letter, dimension),
        at_a_place=Role(f"resultant {force}", letter, dimension, called=(EVERY_FORCE,)),
        greatest=Role(f"greatest {force}", letter, dimension, "max", called=("greatest force",)),
    )


AMONG_BOLTS = _sharing("F", "force", "each fastener", FORCE, AREA)
ALONG_WELDS = _sharing("f", "force per length", "the welds", INTENSITY, FIRST_MOMENT)

# Stresses, and what they act on.
SHANK_AREA = Role("area of a shank", "A", AREA)
NET_AREA = Role("net area of the plate", "A", AREA, "net", called=("net area",))
THROAT = Role("throat of a fillet", "a", LENGTH, called=("throat",))
SHEAR_STRESS = Role("shear stress", "τ", STRESS, called=("stresses",))
BEARING_STRESS = Role("bearing stress", "σ", STRESS, "b", "compression", called=("stresses",))
TENSILE_STRESS = Role("tensile stress", "σ", STRESS, "t", called=("stresses",))

# What books name, though the working has no line for it.
PLANE_FORCE = Role("shear force on one plane", "V", FORCE)
SHEAR_AREA = Role("area in shear", "A", AREA, "s")
BEARING_AREA = Role("bearing area", "A", AREA, "b")
PART_OF_STRESS = Role("shear stress at one place, or its direct or torsional part", "τ", STRESS)
MOMENT_OF_AREA = Role("second moment of the area in shear", "J", Dimension(0, 4))
GROSS_AREA = Role("gross area of the plate", "A", AREA, "g")
GROSS_STRESS = Role("tensile stress on the gross area", "σ", STRESS, "g")
NET_WIDTH = Role("net width of the plate", "b", LENGTH, "net")
FROM_EDGE = {
    axis: Role("distance of the centroid from an edge of the group", axis, LENGTH, "edge") for axis in "xy"
}
CAPACITY = {
    check: Role(f"allowable force in {check}", "P", FORCE, check) for check in ("shear", "bearing", "tension")
}
ECCENTRICITY = Role("eccentricity of the load", "e", LENGTH)
SECOND_MOMENT = {axis: Role(f"second moment of the group about {axis}", "I", None, axis) for axis in "xy"}
