"""The quantities of an arch's axis."""

from ...algebra.units import LENGTH, Dimension
from ...trace.roles import Role

PARABOLA_FACTOR = Role("factor of the parabola", "k", Dimension(length=-1))
CENTRE_X = Role("x of the circle's centre", "x", LENGTH, "O")
CENTRE_Y = Role("y of the circle's centre", "y", LENGTH, "O")
RADIUS = Role("radius", "r", LENGTH)
