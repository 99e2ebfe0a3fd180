"""The quantities of a system of forces."""

from ...algebra.units import ANGLE, FORCE, LENGTH, MOMENT, NUMBER
from ...trace.roles import COUNTER_CLOCKWISE, Role

APPLIED_FORCE = Role("one force of the system", "F", FORCE, sense="as drawn")
APPLIED_COUPLE = Role("one couple of the system", "M", MOMENT, sense="as drawn")
COMPONENT = Role("component of one force", "F", FORCE)
HYPOTENUSE = Role("hypotenuse of a slope triangle", "h", NUMBER)
RESULTANT = Role("resultant", "R", FORCE, other_names=("FR{}",))
RESULTANT_ANGLE = Role(
    "direction of the resultant", "θ", ANGLE, sense=COUNTER_CLOCKWISE, other_names=("angle", "θR", "θx")
)
RESULTANT_MOMENT = Role("moment about the origin", "M", MOMENT, "O", COUNTER_CLOCKWISE)
OFFSET = Role("distance from the origin to the line of action", "d", LENGTH)
X_INTERCEPT = Role("where the line of action crosses the x axis", "x", LENGTH, "R")
Y_INTERCEPT = Role("where the line of action crosses the y axis", "y", LENGTH, "R")
