kind: frame
title: A frame with a heavy outer column, by the cantilever method
statement: >
  The columns on the left of this frame have twice the area of the others. Use the cantilever method to estimate
  the end moments and the reactions, and draw the bending moment diagram.
method: cantilever
joints:
  A: [0, 0]
  B: [16 ft, 0]
  C: [40 ft, 0]
  D: [0, 16 ft]
  E: [16 ft, 16 ft]
  F: [40 ft, 16 ft]
  G: [0, 28 ft]
  H: [16 ft, 28 ft]
  J: [40 ft, 28 ft]
members: [{name: A-D-G, area: 2}, B-E-H, C-F-J, D-E-F, G-H-J]
supports: [{at: A, type: fixed}, {at: B, type: fixed}, {at: C, type: fixed}]
loads:
  - {force: 5 kip, at: G, direction: right}
  - {force: 9 kip, at: D, direction: right}
