kind: column
title: A hollow column, fixed at its foot
length: 6 m
ends: fixed-pinned
E: 200 GPa
cross_section:
  - {shape: rectangle, width: 80 mm, height: 120 mm, at: [0, 0]}
  - {shape: rectangle, width: 68 mm, height: 108 mm, at: [6 mm, 6 mm], hole: true}
yield: 250 MPa
