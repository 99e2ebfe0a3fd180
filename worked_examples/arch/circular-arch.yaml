kind: arch
title: A circular arch with a point load
shape: circle
ends: {A: [0, 0], B: [24 m, 0]}
crown: [12 m, 8 m]
loads: [{force: 48 kN, at: 7 m}]
