kind: truss
title: A roof truss, joint by joint
joints: {A: [0, 0], B: [4 m, 3 m], C: [8 m, 6 m], D: [12 m, 3 m], E: [16 m, 0], F: [12 m, 0], G: [8 m, 0], H: [4 m, 0]}
members: [A-B, B-C, C-D, D-E, A-H, H-G, G-F, F-E, B-H, C-G, D-F, B-G, D-G]
supports: [{at: A, type: pin}, {at: E, type: roller}]
loads:
  - {force: 12 kN, at: B}
  - {force: 18 kN, at: C}
  - {force: 6 kN, at: F}
