kind: cable
title: The height and the tension at one point of a cable
ends: {A: [0, 0], B: [18 m, 3 m]}
points: {C: 6 m, D: 12 m}
loads: [{force: 12 kN, at: C}, {force: 6 kN, at: D}]
through: [C, -4 m]
find: [y at D, tension at D, greatest tension]
