kind: floor
title: A balcony on overhanging beams
joints: {A: [0, 0], B: [5 m, 0], C: [7 m, 0], D: [0, 4 m], E: [5 m, 4 m], F: [7 m, 4 m]}
columns: [A, B, D, E]
beams:
  - {name: A-C, rests: [A, B], weight: 0.5 kN/m}
  - {name: D-F, rests: [D, E], weight: 0.5 kN/m}
decks:
  - {corners: [A, F], span: y}
load: 6 kPa
find: [greatest moment in beam A-C, tributary area of column B]
