kind: beam
title: Slope and deflection at a point
length: 8 m
points: {C: 4 m}
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 8 m}
loads:
  - {force: 24 kN, at: 2 m}
  - {distributed: 6 kN/m, from: C, to: 8 m}
E: 200 GPa
I: 120e6 mm^4
find: [deflection at C, slope at A]
