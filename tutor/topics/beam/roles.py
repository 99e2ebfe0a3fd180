"""The quantities that only beams have."""

from ...algebra.exact import ONE
from ...algebra.units import (
    FIRST_MOMENT,
    FORCE,
    LENGTH,
    MOMENT,
    NUMBER,
    STRESS,
    Dimension,
    Shown,
)
from ...algebra.vectors import DOWN, UP
from ...trace.roles import Role

WHOLE_WEIGHT = Role("whole weight of the beam", "W", FORCE, sense=DOWN)
ELASTIC_MODULUS = Role("modulus of elasticity", "E", STRESS)
SETTLEMENT = Role("settlement of a support", "Δ", LENGTH, sense=DOWN)
RELATIVE_SETTLEMENT = Role("settlement of one support below another", "Δ", LENGTH, sense=DOWN)
ALLOWABLE_STRESS = Role("allowable bending stress", "σ", STRESS, "allow")
ALLOWABLE_SHEAR_STRESS = Role("allowable shear stress", "τ", STRESS, "allow")

SUPPORT_MOVEMENT = Role("upward movement of a support", "v", LENGTH, sense=UP)

SUPPORT_MOMENT = Role("bending moment at a support", "M", MOMENT, sense="sagging")
LOAD_TERM = Role("load term of the three-moment equation", "T", Dimension(1, 2))
END_STIFFNESS = Role("stiffness of a span's end", "K", MOMENT, is_unit_written=False)
DISTRIBUTION_FACTOR = Role("distribution factor", "DF", NUMBER, other_names=("D{}",))

MOMENT_MAGNITUDE = Role("magnitude of a bending moment", "M", MOMENT)
SHEAR_MAGNITUDE = Role("magnitude of a shear force", "V", FORCE)
FIBRE_STRESS = Role("bending stress at an extreme fibre", "σ", STRESS, sense="tension")
GREATEST_TENSILE_STRESS = Role("greatest tensile stress", "σ", STRESS, "t", "tension")
GREATEST_COMPRESSIVE_STRESS = Role("greatest compressive stress", "σ", STRESS, "c", "compression")
SHEAR_STRESS = Role("shear stress", "τ", STRESS)
GREATEST_SHEAR_STRESS = Role(
    "greatest shear stress", "τ", STRESS, "max", other_names=("τ",), extreme_of=SHEAR_STRESS
)
FIRST_MOMENT_ABOVE = Role("first moment of the area beyond a level", "Q", FIRST_MOMENT)
CENTROID_ABOVE_AXIS = Role("height of an area's centroid above the neutral axis", "y", LENGTH)
WIDTH = Role("width of the section at a level", "t", LENGTH)
UTILISATION = Role("share of the allowable stress", "η", NUMBER)


RADIANS = Shown("rad", ONE)
