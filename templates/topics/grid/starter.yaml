# Edit this file, then run:  tutor solve grid.yaml
kind: grid
title: Two beams that cross
joints:                          # [x, y] in plan; every crossing needs one
  A: [0, 4 m]
  B: [6 m, 4 m]
  C: [3 m, 0]
  D: [3 m, 8 m]
  E: [3 m, 4 m]
EI: 20000 kN*m^2                 # or E and I; leave it out to work in terms of EI
beams: [A-B, {name: C-D, EI: 2EI}]
supports: [A, B, C, D]           # or {at: D, type: fixed}
loads:
  - {force: 20 kN, at: E}        # or {force: 5 kN, member: A-B, at: 1 m}
  # - {distributed: 2 kN/m, member: A-B}
