kind: beam
heading: Shear and moment diagrams
label: Example 7
title: A span hung from a cantilever
statement: >-
  A uniformly loaded span rests on a roller at one end and is hinged to a cantilever at the other.
  Write $V$ and $M$ in terms of $x$ for each stretch, and draw both diagrams.
length: 18 ft
supports:
  - {type: fixed, at: 0}
  - {type: roller, at: 18 ft}
hinges: [10 ft]
loads:
  - {force: 20 kip, at: 5 ft}
  - {distributed: 4 kip/ft, from: 10 ft, to: 18 ft}
keep: left
