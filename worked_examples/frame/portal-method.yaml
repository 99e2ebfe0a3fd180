kind: frame
title: Wind on a two-storey frame, by the portal method
statement: >
  Wind pushes on this office frame with 18 kN at the roof and 30 kN at the floor. Use the portal method to estimate
  the end moments and the reactions, and draw the bending moment diagram.
method: portal
joints:
  A: [0, 0]
  B: [6 m, 0]
  C: [13.5 m, 0]
  D: [0, 5 m]
  E: [6 m, 5 m]
  F: [13.5 m, 5 m]
  G: [0, 9 m]
  H: [6 m, 9 m]
  J: [13.5 m, 9 m]
members: [A-D-G, B-E-H, C-F-J, D-E-F, G-H-J]
supports: [{at: A, type: fixed}, {at: B, type: fixed}, {at: C, type: fixed}]
loads:
  - {force: 18 kN, at: G, direction: right}
  - {force: 30 kN, at: D, direction: right}
