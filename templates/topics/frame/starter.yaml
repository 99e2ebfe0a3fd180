# Edit this file, then run:  tutor solve frame.yaml
kind: frame
title: A three-hinged portal

joints: {A: [0, 0], B: [0, 4 m], C: [3 m, 4 m], D: [6 m, 4 m], E: [6 m, 0]}
members: [A-B, B-C, C-D, D-E]    # joined rigidly; A-B-C is one member running through B
hinges: [C]                      # every member that ends here is pinned

supports:                        # pin, roller, fixed, slider, link or spring
  - {at: A, type: pin}
  - {at: E, type: pin}

loads:                           # distances run along a member from its first joint
  - {force: 6 kN, at: B, direction: right}
  - {distributed: 4 kN/m, member: C-D}
  # - {force: 5 kN, member: B-C, at: 1 m}
  # - {couple: 8 kN*m, at: D, direction: cw}
  # - {distributed: 2 kN/m, member: A-B, direction: normal}   # or per: projection

# method: portal                 # to estimate a rigid frame; or cantilever, or inflection-points
