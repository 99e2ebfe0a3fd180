kind: beam
heading: Shear and moment diagrams
label: Example 5
title: Loads carried on arms
statement: >-
  Each load presses on an arm that is fixed rigidly to the beam. For the beam itself,
  write $V$ and $M$ in terms of $x$, and draw both diagrams.
length: 12 ft
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 12 ft}
loads:
  - {force: 4 kip, at: 2 ft, attached_at: 4 ft}
  - {force: 4 kip, at: 10 ft, attached_at: 8 ft}
keep: left
