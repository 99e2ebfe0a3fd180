kind: beam
heading: Shear and moment diagrams
label: Example 4
title: Two couples on a simple span
statement: >-
  Two clockwise couples are the only loads on this beam. Write $V$ and $M$ in terms of $x$
  for each stretch, and draw both diagrams.
length: 15 ft
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 15 ft}
loads:
  - {couple: 27 kip*ft, at: 3 ft, direction: cw}
  - {couple: 18 kip*ft, at: 8 ft, direction: cw}
keep: left
