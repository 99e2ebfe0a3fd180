kind: frame
title: A two-hinged portal by the force method
joints: {A: [0, 0], B: [0, 4 m], C: [8 m, 4 m], D: [8 m, 0]}
members: [A-B, {name: B-C, EI: 2EI}, C-D]
supports: [{at: A, type: pin}, {at: D, type: pin}]
loads:
  - {distributed: 15 kN/m, member: B-C}
method: force
