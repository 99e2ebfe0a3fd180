# Edit this file, then run:  tutor solve arch.yaml
kind: arch
title: A three-hinged arch
shape: parabola                  # or circle
ends: {A: [0, 0], B: [20 m, 0]}  # or  span: 20 m
crown: [10 m, 5 m]               # the third hinge; or  rise: 5 m
loads:                           # vertical, and placed by their x
  - {force: 40 kN, at: 4 m}
  # - {distributed: 2 kN/m, from: 10 m, to: 20 m}   # per horizontal length
