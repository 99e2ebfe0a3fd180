# Edit this file, then run:  tutor solve truss.yaml
kind: truss
title: A king-post truss
joints: {A: [0, 0], B: [4 m, 0], C: [8 m, 0], D: [4 m, 3 m]}
members: [A-B, B-C, A-D, C-D, B-D]
supports:                        # pin, roller or link
  - {at: A, type: pin}
  - {at: C, type: roller}
loads:                           # forces at joints; they act down unless they have a direction
  - {force: 12 kN, at: B}
  - {force: 4 kN, at: D, direction: right}
# find: [A-D]                    # only these members, by sections
# In place of joints, members and supports, you may write:
#   shape: pratt                 # or howe or warren; the joints are L0, L1... and U1, U2...
#   span: 24 m
#   height: 4 m
#   panels: 6
