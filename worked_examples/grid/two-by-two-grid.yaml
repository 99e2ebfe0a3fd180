kind: grid
title: Four beams over a room
joints:
  A: [0, 2 m]
  B: [7.5 m, 2 m]
  C: [0, 4 m]
  D: [7.5 m, 4 m]
  E: [2.5 m, 0]
  F: [2.5 m, 6 m]
  G: [5 m, 0]
  H: [5 m, 6 m]
  J: [2.5 m, 2 m]
  K: [5 m, 2 m]
  M: [2.5 m, 4 m]
  N: [5 m, 4 m]
EI: 24000 kN*m^2
beams: [A-B, C-D, E-F, G-H]
supports: [A, B, C, D, E, F, G, H]
loads:
  - {force: 25 kN, at: J}
  - {force: 25 kN, at: K}
  - {force: 25 kN, at: M}
  - {force: 25 kN, at: N}
