kind: beam
heading: Shear and moment diagrams
label: Example 6
title: A hinged beam on three supports
statement: >-
  Two lengths of beam are joined by a hinge, and one of the loads bears on the hinge itself.
  Write $V$ and $M$ in terms of $x$ for each stretch, and draw both diagrams.
length: 8 m
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 2 m}
  - {type: roller, at: 8 m}
hinges: [4 m]
loads:
  - {force: 4 kN, at: 4 m}
  - {force: 8 kN, at: 6 m}
keep: left
