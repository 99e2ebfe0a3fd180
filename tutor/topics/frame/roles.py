"""The quantities that only frames have."""

from dataclasses import replace

from ...algebra.units import FORCE, INTENSITY, LENGTH, MOMENT, NUMBER, Dimension
from ...algebra.vectors import RIGHT, UP
from ...trace.roles import COUNTER_CLOCKWISE, INTERNAL_FORCES, OF_DISPLACEMENTS, Role

END_FORCE_X = Role("horizontal force on a member's end", "X", FORCE, sense=RIGHT)
END_FORCE_Y = Role("vertical force on a member's end", "Y", FORCE, sense=UP)
END_COUPLE = Role("couple on a member's end", "C", MOMENT, sense=COUNTER_CLOCKWISE)
END_SHEAR = Role("shear force on a member's end", "V", FORCE, sense="as drawn")
END_TENSION = Role("normal force at a member's end", "N", FORCE, sense="tension")
FORCE_ALONG = Role("part of a force along a member", "S", FORCE)
FORCE_ACROSS = Role("part of a force across a member", "Q", FORCE)
INTENSITY_ALONG = Role("part of a distributed load along a member", "s", INTENSITY)
INTENSITY_ACROSS = Role("part of a distributed load across a member", "q", INTENSITY)

# Ordinates at lettered points. Unlike the functions of x, they do not go by N, V or M alone.
AT_A_POINT = {letter: replace(role, other_names=()) for letter, role in INTERNAL_FORCES.items()}

REACH_OF_POINT = Role("horizontal distance of a point on an inclined member", "a", LENGTH)
HEIGHT_OF_POINT = Role("height of a point on an inclined member", "h", LENGTH)

FLEXURAL_RIGIDITY = Role("flexural rigidity", "EI", Dimension(1, 2), is_unit_written=False)
AXIAL_RIGIDITY = Role("axial rigidity", "EA", FORCE, is_unit_written=False)

SWAY = Role("sway", "Δ", LENGTH)
CHORD_ROTATION = Role("rotation of a member's chord, in radians", "ψ", NUMBER, sense=COUNTER_CLOCKWISE)
VIRTUAL_WORK = Role("work of the loads in a unit sway", "W", FORCE, is_unit_written=False)
CHANGE_OF_SLOPE = Role("change of slope along a member", "α", NUMBER, may_have=OF_DISPLACEMENTS)
TANGENT_OFFSET = Role("offset of a member's end from the tangent at its start", "t", LENGTH)
ELONGATION = Role("elongation of a member", "e", LENGTH)
