"""The quantities of a cable."""

from ...algebra.units import ANGLE, FORCE, LENGTH, MOMENT, NUMBER
from ...trace.roles import COUNTER_CLOCKWISE, Role

TENSION = Role("tension", "T", FORCE, sense="tension", other_names=("N", "tension"))
VERTICAL_TENSION = Role("vertical part of the tension", "T", FORCE, sense="as drawn")
GREATEST_TENSION = Role("greatest tension", "T", FORCE, "max", "tension", extreme_of=TENSION)
LEAST_TENSION = Role("least tension", "T", FORCE, "min", "tension")
DROP = Role("height of an end above the lowest point", "h", LENGTH)
REACH = Role("horizontal distance from an end to the lowest point", "L", LENGTH)
LOWEST_LEVEL = Role("height of the lowest point", "y", LENGTH, "0")
PIECE_ANGLE = Role("angle of one piece with the horizontal", "θ", ANGLE, sense=COUNTER_CLOCKWISE)
LOWEST_POSITION = Role("x of the lowest point", "x", LENGTH, "0")
LOADS_MOMENT = Role("moment about an end of the loads between it and x", "C", MOMENT)
CABLE_LENGTH = Role("length of the cable", "s", LENGTH, other_names=("length",))
PIECE_LENGTH = Role("length of one piece", "s", LENGTH)
END_SLOPE = Role("slope at one end of a piece", "u", NUMBER)
BEAM_REACTION = Role("left reaction of a simple beam with the same loads", "R", FORCE, "0")
BEAM_MOMENT = Role("moment in a simple beam with the same loads", "M", MOMENT, "0")
TRIAL_SAG = Role("depth of the lowest level below the line between the ends", "f", LENGTH)
