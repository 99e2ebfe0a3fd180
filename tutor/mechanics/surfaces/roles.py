"""The quantities that membranes and shells share."""

from ...algebra.units import ANGLE, FORCE, INTENSITY, LENGTH, STRESS
from ...trace.roles import Role

RADIUS = Role("radius of curvature", "R", LENGTH, called=("radius",))
SPAN = Role("span", "B", LENGTH)
HALF_SPAN = Role("half span", "a", LENGTH)
RISE = Role("rise", "f", LENGTH)
EDGE_ANGLE = Role("angle from the crown to the edge", "α", ANGLE, called=("angle",))
THICKNESS = Role("thickness", "t", LENGTH)

# Forces are per length of cut.
HOOP_FORCE = Role("hoop force", "N", INTENSITY, "θ", "tension")
MERIDIONAL_FORCE = Role("meridional force", "N", INTENSITY, "φ", "tension")
HOOP_STRESS = Role("hoop stress", "σ", STRESS, "θ", "tension", called=("stresses",))
MERIDIONAL_STRESS = Role("meridional stress", "σ", STRESS, "φ", "tension", called=("stresses",))
RING_FORCE = Role("force in the ring", "F", FORCE, "ring", "tension", called=("ring force",))
