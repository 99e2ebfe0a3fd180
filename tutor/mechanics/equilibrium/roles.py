"""Geometry that is derived, and what the formulas for a distributed load's resultants are given."""

from ...algebra.units import ANGLE, INTENSITY, LENGTH
from ...trace.roles import Role

SLOPE_ANGLE = Role("angle of a slope", "θ", ANGLE)
CROSSING_ACROSS = Role("horizontal distance to a moment centre", "d", LENGTH)
CROSSING_UP = Role("vertical distance to a moment centre", "h", LENGTH)
GIVEN_INTENSITY = Role("intensity of a distributed load", "w", INTENSITY)
LOADED_LENGTH = Role("length of a distributed load", "L", LENGTH)
LOAD_START = Role("position at which a distributed load starts", "a", LENGTH)
