"""The quantities of a beam that is checked or sized."""

from ....algebra.units import FIRST_MOMENT, FORCE, INTENSITY, LENGTH, MOMENT, NUMBER, SECOND_MOMENT, STRESS
from ....trace.roles import Role

BENDING_STRESS = Role("greatest bending stress", "σ", STRESS, "max", other_names=("σ",))
STRESS_AT_FIBRE = Role("magnitude of the bending stress at an extreme fibre", "σ", STRESS)
DEFLECTION_SIZE = Role("magnitude of the greatest deflection", "δ", LENGTH, "max", other_names=("δ", "Δmax"))
ALLOWABLE_MOMENT = Role("allowable bending moment", "M", MOMENT, "allow", other_names=("Mall", "MR", "Mr"))
ALLOWABLE_SHEAR = Role("allowable shear force", "V", FORCE, "allow", other_names=("Vall", "VR", "Vr"))
REQUIRED_MODULUS = Role(
    "section modulus that is required",
    "S",
    FIRST_MOMENT,
    "req",
    other_names=("S", "Smin", "Sreqd", "Z", "Zreq", "Zmin", "Zreqd"),
)
REQUIRED_SECOND_MOMENT = Role(
    "second moment that is required", "I", SECOND_MOMENT, "req", other_names=("Imin", "Ireqd")
)
CHOSEN_ROW = Role("row of the lightest section that passes", "n", NUMBER)

BEAM_LENGTH = Role("length of the beam", "L", LENGTH)
POINT_LOAD = Role("point load", "P", FORCE)
UNIFORM_LOAD = Role("uniform load", "w", INTENSITY)
LOAD_DISTANCE = Role("distance of a load from its support", "a", LENGTH)
