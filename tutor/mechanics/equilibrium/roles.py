"""What is given of a distributed load, as the formulas for its resultants name it."""

from ...algebra.units import INTENSITY, LENGTH
from ...trace.roles import Role

GIVEN_INTENSITY = Role("intensity of a distributed load", "w", INTENSITY)
LOADED_LENGTH = Role("length of a distributed load", "L", LENGTH)
LOAD_START = Role("position at which a distributed load starts", "a", LENGTH)
