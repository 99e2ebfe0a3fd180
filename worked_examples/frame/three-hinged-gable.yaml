kind: frame
title: A three-hinged gable frame under snow
joints: {A: [0, 0], B: [0, h], C: [L/2, h + f], D: [L, h], E: [L, 0]}
members: [A-B, B-C, C-D, D-E]
supports: [{at: A, type: pin}, {at: E, type: pin}]
hinges: [C]
loads:
  - {distributed: w, member: B-C, per: projection}
  - {distributed: w, member: C-D, per: projection}
