kind: frame
title: A bracket propped by a two-force member
joints: {A: [0, 3 m], B: [4 m, 3 m], C: [6 m, 3 m], D: [0, 0]}
members: [A-B-C, D-B]
supports: [{at: A, type: pin}, {at: D, type: pin}]
hinges: [B]
loads:
  - {force: 6 kN, at: C}
