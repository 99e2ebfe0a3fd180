kind: grid
title: A hoist on two crossing beams
statement: >-
  A hoist hangs from the point where two steel beams of one section cross. Find the part of its 45 kN
  that each beam carries, the reactions, diagrams and greatest moment of each, and how far the hoist
  sinks.
joints: {A: [0, 3 m], B: [4 m, 3 m], C: [2 m, 0], D: [2 m, 6 m], E: [2 m, 3 m]}
E: 200 GPa
I: 40e6 mm^4
beams: [A-B, C-D]
supports: [A, B, C, D]
loads: [{force: 45 kN, at: E}]
