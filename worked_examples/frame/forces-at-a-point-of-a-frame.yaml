kind: frame
title: The forces at one point of a rafter, and at the ridge pin
joints: {A: [0, 0], B: [4 m, 3 m], C: [8 m, 0]}
members: [A-B, B-C]
hinges: [B]
supports: [{at: A, type: pin}, {at: C, type: pin}]
loads:
  - {distributed: 3 kN/m, member: A-B, per: projection}
  - {force: 24 kN, member: B-C, at: midspan}
find: [N at 1.25 m in A-B, V at 1.25 m in A-B, M at 1.25 m in A-B, force at B on B-C]
