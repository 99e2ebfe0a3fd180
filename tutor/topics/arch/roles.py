"""The quantities of an arch's axis."""

from ...algebra.units import ANGLE, LENGTH, MOMENT, Dimension
from ...trace.roles import COUNTER_CLOCKWISE, Role

PARABOLA_FACTOR = Role("factor of the parabola", "k", Dimension(length=-1))
BEAM_MOMENT = Role("moment of the vertical forces about the cut", "M", MOMENT, "0")
TANGENT_ANGLE = Role("angle of the tangent", "θ", ANGLE, sense=COUNTER_CLOCKWISE)
CENTRE_X = Role("x of the circle's centre", "x", LENGTH, "O")
CENTRE_Y = Role("y of the circle's centre", "y", LENGTH, "O")
RADIUS = Role("radius", "r", LENGTH)
