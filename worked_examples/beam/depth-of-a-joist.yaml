kind: beam
title: The depth of a joist
statement: >-
  A timber joist 75 mm wide spans 4.2 m, and carries 2.4 kN/m. Joists are sawn in depths that go up by 25 mm.
  Find the least depth $h$ that keeps its stresses and its deflection allowable.
length: 4.2 m
supports: [{type: pin, at: 0}, {type: roller, at: 4.2 m}]
loads: [{distributed: 2.4 kN/m}]
E: 11 GPa
cross_section: [{shape: rectangle, width: 75 mm, height: h}]
allowable: {bending: 10 MPa, shear: 0.9 MPa, deflection: span/360}
solve_for: h
step: 25 mm
