kind: beam
heading: Shear and moment diagrams
label: Example 3
title: A uniform load over part of the span
statement: >-
  Only part of this simple span is loaded. Write $V$ and $M$ in terms of $x$ before,
  under and beyond the load, and draw both diagrams.
length: 20 ft
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 20 ft}
loads:
  - {distributed: 10 lb/ft, from: 7 ft, to: 17 ft}
keep: left
