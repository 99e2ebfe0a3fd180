"""The quantities of a grid."""

from ...algebra.units import FORCE, LENGTH, NUMBER, Dimension
from ...algebra.vectors import DOWN
from ...trace.roles import Role

SHARE = Role("share", "F", FORCE, sense=DOWN)
JOINT_DEFLECTION = Role("deflection", "δ", LENGTH, sense=DOWN, other_names=("Δ{}",))
BEAM_DEFLECTION = Role("deflection of a beam at a crossing", "δ", LENGTH, sense=DOWN, other_names=("Δ{}",))
DEFLECTION_ALONG = Role("deflection along a beam", "δ", LENGTH, sense=DOWN)
SLOPE_ALONG = Role("downward slope along a beam", "δ′", NUMBER)
GREATEST_SINKING = Role(
    "greatest deflection", "δ", LENGTH, "max", DOWN, ("Δ{}",), extreme_of=DEFLECTION_ALONG
)

# The letters of the standard formulas.
SPAN = Role("span", "L", LENGTH)
PLACE = Role("distance to the place whose deflection is found", "x", LENGTH)
OVERHANG = Role("reach of an overhang", "c", LENGTH)

# What books name, though the working has no line for it.
FLEXIBILITY = Role("deflection under a unit load", "f", Dimension(-1, 1), is_unit_written=False)
STIFFNESS = Role("force for a unit deflection", "k", Dimension(1, -1), is_unit_written=False)
UNAIDED_DEFLECTION = Role("deflection under a beam's own loads", "δ", LENGTH, sense=DOWN)
