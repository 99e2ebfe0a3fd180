"""The quantities of buckling."""

from ...algebra.units import FORCE, LENGTH, NUMBER, SECOND_MOMENT, STRESS
from ...trace.roles import Role

# What the problem gives.
COLUMN_LENGTH = Role("length of a column", "L", LENGTH)
LENGTH_FACTOR = Role("effective length factor", "K", NUMBER)
ELASTIC_MODULUS = Role("modulus of elasticity", "E", STRESS)
GIVEN_SECOND_MOMENT = Role("second moment about the weakest axis", "I", SECOND_MOMENT)
YIELD_STRESS = Role("yield stress", "σ", STRESS, "Y")
AXIAL_LOAD = Role("load on a column", "P", FORCE, sense="compression")
SAFETY_FACTOR = Role("factor of safety", "FS", NUMBER)
STRETCH_LENGTH = Role("length between braces", "L", LENGTH)

# What is found.
CRITICAL_LOAD = Role("critical load", "P", FORCE, "cr", "compression", ("P", "PE"))
SQUASH_LOAD = Role("load at which a column yields", "P", FORCE, "Y", "compression")
CRITICAL_STRESS = Role("critical stress", "σ", STRESS, "cr", "compression")
FAILURE_STRESS = Role("stress at which a column fails", "σ", STRESS, "max", "compression")
EFFECTIVE_LENGTH = Role("effective length", "L", LENGTH, "e", other_names=("KL",))
LEAST_SECOND_MOMENT = Role("least second moment", "I", SECOND_MOMENT, "min", other_names=("I",))
RADIUS_OF_GYRATION = Role("radius of gyration", "r", LENGTH)
SLENDERNESS = Role("slenderness", "λ", NUMBER, other_names=("slenderness",))
ALLOWABLE_LOAD = Role("allowable load", "P", FORCE, "allow", "compression", called=("safe load",))
REQUIRED_LOAD = Role("load that the column must resist", "P", FORCE, "req", "compression")
FOUND_SAFETY = Role("factor of safety", "FS", NUMBER, called=("safety factor",))
STRETCH_EFFECTIVE_LENGTH = Role("effective length of a stretch", "L", LENGTH, "e")
AXIS_EFFECTIVE_LENGTHS = {
    axis: Role(f"effective length for bending about {axis}", "L", LENGTH, f"e,{axis}") for axis in "xy"
}
AXIS_LOADS = {
    axis: Role(f"critical load for bending about {axis}", "P", FORCE, f"cr,{axis}", "compression")
    for axis in "xy"
}

# What books name, though the working has no line for it.
WORKING_STRESS = Role("stress under the load that a column carries", "σ", STRESS, sense="compression")
END_FIXITY = Role("end fixity coefficient", "n", NUMBER)
LIMITING_SLENDERNESS = Role("slenderness at which buckling meets yielding", "λ", NUMBER, "lim")
