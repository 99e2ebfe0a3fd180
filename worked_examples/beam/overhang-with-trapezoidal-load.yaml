kind: beam
heading: Shear and moment diagrams
label: Example 8
title: An overhanging beam with a trapezoidal load
statement: >-
  The load on this overhanging beam grows steadily from left to right. Write $V$ and $M$
  in terms of $x$ for the overhang and for the span, and draw both diagrams.
length: 12 m
supports:
  - {type: pin, at: 6 m}
  - {type: roller, at: 12 m}
loads:
  - {distributed: [2 kN/m, 4 kN/m]}
keep: left
