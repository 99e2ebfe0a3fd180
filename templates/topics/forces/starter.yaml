# Edit this file, then run:  tutor solve forces.yaml
kind: forces
title: The resultant of three forces

forces:                          # angles are counter-clockwise from the x axis
  - {force: 200 N, direction: 45 deg}
  - {force: 150 N, direction: [-3, 4]}                  # along a run and a rise
  - {x: 40 N, y: -90 N}                                 # by its components
  # - {force: 50 N, direction: down, at: [2 m, 0]}      # away from the origin
  # - {couple: 30 N*m, direction: cw}

# For equilibrium, add two unknowns, or three if any force has `at`:
#   - {name: T1, force: unknown, direction: 150 deg}
