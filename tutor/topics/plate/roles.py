"""The quantities of plates. A moment per unit width has the dimension of a force."""

from ...algebra.units import FORCE, INTENSITY, LENGTH, MOMENT, NUMBER, STRESS
from ...algebra.vectors import DOWN, UP
from ...trace.roles import Role

# What the problem gives.
SPAN = Role("span of a strip", "L", LENGTH)
SHORTER_SIDE = Role("shorter side of a plate", "a", LENGTH)
RADIUS = Role("radius of a plate", "a", LENGTH)
PRESSURE = Role("load per unit area", "q", STRESS)
POISSON = Role("Poisson's ratio", "ν", NUMBER)
MODULUS = Role("modulus of elasticity", "E", STRESS)
THICKNESS = Role("thickness of a plate", "t", LENGTH)

# Crossing strips.
SHARE = Role("share of the load", "k", NUMBER)
STRIP_LOAD = Role("load on a strip", "q", STRESS)
STRIP_REACTION = Role("reaction at the end of a strip", "R", INTENSITY, sense=UP)
STRIP_RIGIDITY = Role("flexural rigidity of a unit strip", "EI", MOMENT)
CENTRE_ESTIMATE = Role("estimate of the moment at the centre", "m", FORCE, sense="sagging")
EDGE_ESTIMATE = Role("estimate of the moment at an edge", "m", FORCE, sense="sagging")

# Thin-plate theory.
MOMENT_COEFFICIENT = Role("coefficient of a moment", "β", NUMBER)
DEFLECTION_COEFFICIENT = Role("coefficient of the deflection", "α", NUMBER)
RIGIDITY = Role("flexural rigidity of a plate", "D", MOMENT)
EDGE_SHEAR = Role("shear force at the edge", "V", INTENSITY, sense=UP)
HOOP_MOMENT = Role("tangential moment at the edge", "M", FORCE, sense="sagging")

# On four columns.
TOTAL_LOAD = Role("whole load on a plate", "W", FORCE, sense=DOWN)
COLUMN_FORCE = Role("reaction of each column", "R", FORCE, sense=UP)
TOTAL_MOMENT = Role("total moment across the middle", "M", MOMENT, sense="sagging")

# The answers.
CENTRE_MOMENT = Role("bending moment at the centre", "M", FORCE, sense="sagging")
EDGE_MOMENT = Role("bending moment at an edge", "M", FORCE, sense="sagging")
GREATEST_MOMENT = Role("size of the greatest moment", "M", FORCE, "max")
CENTRE_DEFLECTION = Role("deflection at the centre", "δ", LENGTH, sense=DOWN)
BENDING_STRESS = Role("greatest bending stress", "σ", STRESS)

MOMENTS_PER_WIDTH = (
    CENTRE_MOMENT,
    EDGE_MOMENT,
    HOOP_MOMENT,
    GREATEST_MOMENT,
    CENTRE_ESTIMATE,
    EDGE_ESTIMATE,
)
