kind: cable
title: A cable with three hanging loads
ends: {A: [0, 0], B: [20 m, 4 m]}
loads: [{force: 8 kN, at: 5 m}, {force: 12 kN, at: 10 m}, {force: 4 kN, at: 15 m}]
through: [10 m, -4 m]
