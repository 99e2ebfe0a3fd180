kind: floor
title: Column loads in a four-storey building
joints:
  A: [0, 0]
  B: [8 m, 0]
  C: [16 m, 0]
  D: [0, 5 m]
  E: [8 m, 5 m]
  F: [16 m, 5 m]
  G: [0, 10 m]
  H: [8 m, 10 m]
  J: [16 m, 10 m]
columns: [A, B, C, D, E, F, G, H, J]
beams: [A-B, B-C, D-E, E-F, G-H, H-J]
decks:
  - {corners: [A, J], span: y}
load: {D: 5 kPa, L: 3 kPa}
storeys: 4
roof: {D: 4 kPa, S: 1 kPa}
combinations: {U1: 1.4D, U2: 1.2D + 1.6L + 0.5S}
