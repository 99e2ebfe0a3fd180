"""Plates that, with the worked examples, reach every sentence."""

SLAB = {"kind": "plate", "plan": ["4 m", "6 m"], "edges": "simple", "load": "10 kPa"}
CONCRETE = {"E": "30 GPa", "thickness": "150 mm"}
ELASTIC = {"method": "elastic", "poisson": 0.2}
DISC = {"kind": "plate", "radius": "2 m", "edges": "fixed", "load": "10 kPa", "poisson": 0.2}

ASKED = {
    "plate-long-elastic": SLAB | ELASTIC | {"plan": ["7.35 m", "3.2 m"]},
    "plate-in-symbols": SLAB | {"plan": ["a", "b"], "load": "q", "thickness": "t"},
    "plate-questions": SLAB | CONCRETE | {"find": ["My", "Mx_edge", "deflection"]},
    "plate-fixed-circle": DISC | CONCRETE,
    "plate-thickness-sought": DISC | {"thickness": "t", "solve_for": "t", "such_that": "stress = 2.5 MPa"},
}
