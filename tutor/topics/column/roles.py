"""The quantities of buckling."""

from ...algebra.units import FORCE, LENGTH, NUMBER, SECOND_MOMENT, STRESS
from ...trace.roles import Role

AXIAL_LOAD = Role("load on a column", "P", FORCE, sense="compression")
CRITICAL_LOAD = Role("critical load", "P", FORCE, "cr", "compression", ("P", "PE"))
SQUASH_LOAD = Role("load at which a column yields", "P", FORCE, "Y", "compression")
CRITICAL_STRESS = Role("critical stress", "σ", STRESS, "cr", "compression")
EFFECTIVE_LENGTH = Role("effective length", "L", LENGTH, "e", other_names=("KL",))
LEAST_SECOND_MOMENT = Role("least second moment", "I", SECOND_MOMENT, "min", other_names=("I",))
RADIUS_OF_GYRATION = Role("radius of gyration", "r", LENGTH)
SLENDERNESS = Role("slenderness", "λ", NUMBER, other_names=("slenderness",))
