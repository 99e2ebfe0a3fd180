# Edit this file, then run:  tutor solve beam.yaml
# Values take units (9 kip, 2.5 kN/m, 3 ft 6 in) or symbols (2P, L/3).
kind: beam
title: An overhanging beam
# heading: Chapter 5             # the running head
# label: Problem 5.1
# statement: Find $V$ and $M$.   # written for you if left out

length: 8 m                      # x runs from the left end
# points: {C: 3 m}               # a position may then be C; or start, midspan, end, L/3
# weight: 0.5 kN/m               # its own

supports:                        # pin, roller, fixed, slider, link or spring
  - {type: pin, at: 0}
  - {type: roller, at: 6 m}
# hinges: [4 m]

loads:                           # forces act down unless they have a direction
  - {distributed: 4 kN/m, from: 0, to: 6 m}
  - {force: 6 kN, at: 8 m}
  # - {force: 5 kN, at: 2 m, direction: -60 deg}      # or up, left, right, [3, -4]
  # - {couple: 12 kN*m, at: 3 m, direction: cw}       # cw or ccw
  # - {distributed: 0 to 3 kN/m, from: 6 m, to: end}  # from the first value to the second

# find: reactions                # reactions, diagrams, extremes (the default), deflection or stress
# EI: 12000 kN*m^2               # for a deflection in mm; left out, it is the symbol EI
# method: areas                  # or singularity; force, three-moment or moment-distribution
# moment_side: tension           # draw sagging moments downward
