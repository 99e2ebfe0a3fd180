kind: arch
title: A parabolic arch loaded on one half
shape: parabola
ends: {A: [0, 0], B: [40 m, 0]}
crown: [20 m, 8 m]
loads: [{distributed: 2 kN/m, from: 0, to: 20 m}]
