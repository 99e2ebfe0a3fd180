kind: beam
heading: Stability and determinacy
title: Stable or not?
statement: >-
  Each beam has one hinge and four reactions. Say whether it is stable, and whether it is determinate.
length: 12 m
find: [stability]
parts:
  - title: A cantilever with a hung span
    supports:
      - {type: fixed, at: 0}
      - {type: roller, at: 12 m}
    hinges: [7 m]
  - title: A hinge beyond the roller
    supports:
      - {type: fixed, at: 0}
      - {type: roller, at: 4 m}
    hinges: [7 m]
  - title: A hinge between two pins
    supports:
      - {type: pin, at: 0}
      - {type: pin, at: 12 m}
    hinges: [7 m]
