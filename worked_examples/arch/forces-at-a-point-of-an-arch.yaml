kind: arch
title: The forces at one point of an arch
shape: parabola
span: 24 m
rise: 6 m
points: {D: 3 m}
loads: [{force: 60 kN, at: 8 m}, {distributed: 5 kN/m, from: 12 m, to: 24 m}]
find: [N at D, V at D, M at D]
