kind: beam
title: Shear and moment at a point
length: 9 m
points: {C: 3 m}
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 6 m}
loads:
  - {distributed: 8 kN/m, from: 0, to: 6 m}
  - {force: 12 kN, at: end}
find: [V at C, M at C, moment at B]
