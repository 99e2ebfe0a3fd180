kind: beam
title: The greatest load on an overhang
statement: >-
  A timber beam carries 3 kN/m between its supports, and a hoist hangs from its free end.
  Find the greatest load $P$ that the hoist may put on it.
length: 5.5 m
supports: [{type: pin, at: 0}, {type: roller, at: 4 m}]
loads: [{distributed: 3 kN/m, to: 4 m}, {force: P, at: 5.5 m}]
cross_section: [{shape: rectangle, width: 150 mm, height: 250 mm}]
allowable: {bending: 11 MPa, shear: 0.8 MPa}
solve_for: P
step: 0.5 kN
