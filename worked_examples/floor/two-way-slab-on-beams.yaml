kind: floor
title: The beams under a two-way slab
joints: {A: [0, 0], B: [4 m, 0], C: [8 m, 0], D: [0, 6 m], E: [4 m, 6 m], F: [8 m, 6 m]}
columns: [A, C, D, F]
beams: [A-D, B-E, C-F, A-C, D-F]
decks:
  - {corners: [A, F], span: two-way}
load: 7.5 kPa
find: [load on beam B-E, reactions of girder A-C]
