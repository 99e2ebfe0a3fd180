kind: grid
title: A beam that spreads a load over three joists
statement: >-
  A short beam with no supports of its own lies across three timber joists, to spread a load that stands
  over the middle one. Find the force that each joist takes, and how far the load sinks.
joints:
  A: [0, 0]
  B: [4 m, 0]
  C: [0, 1 m]
  D: [4 m, 1 m]
  E: [0, 2 m]
  F: [4 m, 2 m]
  J: [2 m, 0]
  K: [2 m, 1 m]
  M: [2 m, 2 m]
EI: 600 kN*m^2
beams: [A-B, C-D, E-F, J-M]
supports: [A, B, C, D, E, F]
loads: [{force: 9 kN, at: K}]
find: [share of A-B, share of C-D, deflection at K]
