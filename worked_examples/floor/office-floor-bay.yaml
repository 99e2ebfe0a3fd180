kind: floor
title: From slab to column in an office bay
joints:
  A: [0, 0]
  B: [2.5 m, 0]
  C: [5 m, 0]
  D: [7.5 m, 0]
  E: [0, 6 m]
  F: [2.5 m, 6 m]
  G: [5 m, 6 m]
  H: [7.5 m, 6 m]
columns: [A, D, E, H]
beams: [A-E, B-F, C-G, D-H, A-D, E-H]
decks:
  - {corners: [A, H], span: x}
load: {D: 3.6 kPa, L: 2.4 kPa}
