kind: frame
title: A braced frame by slope-deflection
joints: {A: [0, 4 m], B: [6 m, 4 m], C: [8 m, 4 m], D: [6 m, 0]}
members: [A-B, B-C, B-D]
supports: [{at: A, type: fixed}, {at: D, type: pin}]
loads:
  - {distributed: 12 kN/m, member: A-B}
  - {force: 9.5 kN, at: C}
method: slope-deflection
