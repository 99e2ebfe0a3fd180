kind: truss
title: A panel with both diagonals
joints: {A: [0, 0], B: [4 m, 0], C: [4 m, 3 m], D: [0, 3 m]}
members: [A-B, B-C, C-D, A-D, A-C, B-D]
supports: [{at: A, type: pin}, {at: B, type: roller}]
loads:
  - {force: 20 kN, at: D, direction: right}
