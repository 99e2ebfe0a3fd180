kind: truss
title: One diagonal of a Howe truss, and the force at its pin
shape: howe
span: 16 m
height: 3 m
panels: 4
loads:
  - {force: 24 kN, at: L1}
  - {force: 36 kN, at: L2}
  - {force: 16 kN, at: U3, direction: right}
find: [force in L1-U2, force at L0]
