kind: truss
title: A K truss, which takes two cuts
joints:
  {A: [0, 0], B: [4 m, 0], C: [8 m, 0], D: [12 m, 0], E: [16 m, 0], F: [4 m, 6 m], G: [8 m, 6 m], H: [12 m, 6 m], J: [4 m, 3 m], K: [12 m, 3 m]}
members: [A-B-C-D-E, F-G-H, A-F, H-E, B-J-F, D-K-H, C-G, J-G, J-C, K-G, K-C]
supports: [{at: A, type: pin}, {at: E, type: roller}]
loads: [{force: 30 kN, at: B}, {force: 42 kN, at: C}, {force: 18 kN, at: D}]
find: [F-G, J-G]
