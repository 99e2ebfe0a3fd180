kind: frame
title: How a stiffer beam shifts the moments in a portal
statement: >
  The beam of this portal is $n$ times as stiff as its columns. Find the moments.
  Show that with a very weak beam each foot takes $PL/2$ and the corners nothing, and that with a very stiff
  one the feet and the corners all take $PL/4$.
joints: {A: [0, 0], B: [0, L], C: [L, L], D: [L, 0]}
members: [A-B, {name: B-C, EI: n*EI}, C-D]
supports: [{at: A, type: fixed}, {at: D, type: fixed}]
loads:
  - {force: P, at: B, direction: right}
method: slope-deflection
find: [diagrams]
