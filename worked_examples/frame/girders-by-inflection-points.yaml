kind: frame
title: Roof girders, by assumed inflection points
statement: >
  The roof of this two-bay frame carries 15 kN/m. Assume points of inflection, and estimate the end moments and
  the greatest bending moment in the girders. Draw their shear force and bending moment diagrams.
method: inflection-points
joints: {A: [0, 0], B: [8 m, 0], C: [16 m, 0], D: [0, 4 m], E: [8 m, 4 m], F: [16 m, 4 m]}
members: [A-D, B-E, C-F, D-E-F]
supports: [{at: A, type: fixed}, {at: B, type: fixed}, {at: C, type: fixed}]
loads:
  - {distributed: 15 kN/m, member: D-E-F}
