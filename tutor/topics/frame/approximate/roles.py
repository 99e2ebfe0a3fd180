"""The quantities that only the approximate methods have."""

from ....algebra.units import AREA, FORCE, LENGTH, MOMENT, NUMBER
from ....trace.roles import Role

STOREY_SHEAR = Role("shear in a storey", "S", FORCE, called=("storey shear", "story shear"))
OVERTURNING = Role(
    "overturning moment of the loads above the cut", "M", MOMENT, "O", called=("overturning moment",)
)
CENTROID = Role("distance to the centroid of the columns", "x", LENGTH, "O", called=("centroid",))
SECOND_MOMENT = Role("second moment of the columns' relative areas", "I", AREA, "O")
RELATIVE_AREA = Role("relative area of a column", "A", NUMBER)
COLUMN_POSITION = Role("distance to a column", "x", LENGTH)
COLUMN_OFFSET = Role("distance from a column to the centroid", "d", LENGTH)
TRIBUTARY_WIDTH = Role("tributary width of a column", "b", LENGTH)
STOREY_WIDTH = Role("width of a storey", "B", LENGTH)
ARM_OF_SHEAR = Role("moment arm of a member's shear", "a", LENGTH)

SHEAR_AT_POINT = Role("shear force at a numbered point", "V", FORCE, sense="as drawn")
TENSION_AT_POINT = Role("normal force at a numbered point", "N", FORCE, sense="tension")
MOMENT_AT_POINT = Role("bending moment at a numbered point", "M", MOMENT, sense="as drawn")
