"""The angle of a slope, and what the formulas for a distributed load's resultants are given."""

from ...algebra.units import ANGLE, INTENSITY, LENGTH
from ...trace.roles import Role

SLOPE_ANGLE = Role("angle of a slope", "θ", ANGLE)
GIVEN_INTENSITY = Role("intensity of a distributed load", "w", INTENSITY)
LOADED_LENGTH = Role("length of a distributed load", "L", LENGTH)
LOAD_START = Role("position at which a distributed load starts", "a", LENGTH)
