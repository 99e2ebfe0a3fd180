kind: beam
heading: Shear and moment diagrams
label: Example 1
title: Two point loads on a simple span
statement: >-
  A simply supported beam carries two point loads. Write $V$ and $M$ in terms of $x$
  for each stretch of the beam, and draw both diagrams.
length: 15 ft
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 15 ft}
loads:
  - {force: 9 kip, at: 3 ft}
  - {force: 6 kip, at: 8 ft}
keep: left
