kind: connection
title: How long a weld?
statement: >-
  A flat tie is lapped on a gusset, with a fillet weld down each of its edges.
  Find the least total length of weld.
welds: L
leg: 6 mm
loads:
  - {force: 180 kN, direction: right}
allowable: {shear: 110 MPa}
solve_for: L
step: 10 mm
