kind: frame
title: A portal frame under wind and roof loads
joints: {A: [0, 0], B: [0, 4 m], C: [6 m, 4 m], D: [6 m, 0]}
members: [A-B, B-C, C-D]
supports: [{at: A, type: pin}, {at: D, type: roller}]
loads:
  - {force: 9 kN, at: B, direction: right}
  - {distributed: 4 kN/m, member: B-C}
