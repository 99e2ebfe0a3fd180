"""What is given of a member and its loads, as the formulas for its deformation name it."""

from ...algebra.units import FORCE, INTENSITY, LENGTH, MOMENT, RIGIDITY
from ...trace.roles import Role

BENDING_STIFFNESS = Role("bending stiffness", "EI", RIGIDITY)
AXIAL_STIFFNESS = Role("axial stiffness", "EA", FORCE)
SPRING_STIFFNESS = Role("stiffness of a spring", "k", INTENSITY)
SETTLEMENT = Role("settlement of a support", "s", LENGTH)

POINT_LOAD = Role("point load", "P", FORCE)
APPLIED_COUPLE = Role("applied couple", "M", MOMENT, "0")
DISTANCE_FROM_FIRST_END = Role("distance of a load from the first end", "a", LENGTH)
DISTANCE_FROM_LAST_END = Role("distance of a load from the last end", "b", LENGTH)
