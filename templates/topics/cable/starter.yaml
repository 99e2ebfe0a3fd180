# Edit this file, then run:  tutor solve cable.yaml
kind: cable
title: A cable with two loads
ends: {A: [0, 0], B: [30 m, 3 m]}  # or, if they are level,  span: 30 m
loads:                           # vertical, and placed by their x
  - {force: 6 kN, at: 10 m}
  - {force: 9 kN, at: 20 m}
  # - {distributed: 2 kN/m}      # per horizontal length
through: [10 m, -4 m]            # or  sag: 4 m,  lowest: -4 m  (its y), or  thrust: 40 kN
