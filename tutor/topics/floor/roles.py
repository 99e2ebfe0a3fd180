"""The quantities of a floor."""

from ...algebra.units import AREA, FORCE, INTENSITY, LENGTH, STRESS
from ...trace.roles import Role

# What the problem gives.
NAMED_PRESSURE = Role("pressure of one kind of load", "q", STRESS)
OWN_WEIGHT = Role("weight of a beam per length", "g", INTENSITY)
JOIST_SPACING = Role("spacing of the joists", "s", LENGTH)

# What is found.
PRESSURE = Role("pressure on the floor", "q", STRESS)
ROOF_PRESSURE = Role("pressure on the roof", "q", STRESS, "roof")
STRIP_LOAD = Role("line load on the strip", "w", INTENSITY, "s")
STRIP_REACTION = Role("end reaction", "R", FORCE)
JOIST_LOAD = Role("line load on the joists", "w", INTENSITY, "j")
TRIBUTARY_WIDTH = Role("tributary width", "b", LENGTH)
LINE_LOAD = Role("line load", "w", INTENSITY)
POINT_LOAD = Role("point load", "P", FORCE)
WALL_LOAD = Role("total load on a wall", "W", FORCE)
COLUMN_LOAD = Role("column load", "P", FORCE)
ROOF_LOAD = Role("column load from the roof", "P", FORCE)
BASE_LOAD = Role("base load", "N", FORCE)
TRIBUTARY_AREA = Role("tributary area", "A", AREA)
WEIGHT_CARRIED = Role("weight of beams carried", "G", FORCE)
