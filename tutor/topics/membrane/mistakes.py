"""The mistakes that are made in membranes and nets."""

from ...practice.formulas.declaring import Mistake

HALF_LEFT_OUT = Mistake("hoop-for-meridional", ("factor-left-out", "wrong-formula"))
HOOP_HALVED = Mistake("meridional-for-hoop", ("wrong-formula",))
SPAN_FOR_RADIUS = Mistake("span-for-radius", ("wrong-formula",))
DIAMETER_FOR_RADIUS = Mistake("diameter-for-radius", ("factor-left-out",), "vessel_diameter")
SUCTION_SUBTRACTED = Mistake("suction-subtracted", ("term-sign",))
LOAD_ADDED = Mistake("load-added-to-pressure", ("term-sign",))
LOAD_LEFT_OUT = Mistake("term-left-out", wording="net_pressure")
SINE_FOR_COSINE = Mistake("sin-for-cos", wording="anchor_slope")
NOT_RESOLVED = Mistake("force-not-resolved", wording="anchor_unresolved")
RING_IN_TENSION = Mistake("ring-taken-as-tensile", ("tension-for-compression",))
RING_IN_COMPRESSION = Mistake("tension-for-compression", wording="ring_pulled_outward")
RADIUS_OF_SPHERE = Mistake("sphere-radius-for-ring", ("wrong-formula",))
SPAN_FOR_HALF = Mistake("span-for-radius", ("factor-left-out",), "span_for_half")
SPAN_FOR_RING = Mistake("span-for-radius", ("diameter-for-radius",), "span_for_ring")

SPACING_LEFT_OUT = Mistake("factor-left-out", wording="spacing_left_out")
EQUAL_SHARES = Mistake("net-shared-wrongly", ("wrong-formula",), "net_halved")
WHOLE_LOAD = Mistake("net-shared-wrongly", ("wrong-formula",), "net_unshared")
SHARES_SWAPPED = Mistake("net-shared-wrongly", ("wrong-formula",), "net_swapped")
WRONG_SET_TIGHTENED = Mistake("wrong-set-tightened", ("term-sign",))
PRETENSION_LEFT_OUT = Mistake("term-left-out", wording="pretension_left_out")
SAME_PRETENSION = Mistake("wrong-formula", wording="same_pretension")
THRUST_FOR_TENSION = Mistake("term-left-out", ("factor-left-out",), "net_thrust_for_tension")
