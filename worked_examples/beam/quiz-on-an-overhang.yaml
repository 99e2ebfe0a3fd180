kind: beam
heading: Shear and moment diagrams
label: Quiz
title: An overhang, with values that vary
length: L + a
supports:
  - {type: pin, at: 0}
  - {type: roller, at: L}
loads:
  - {distributed: w, from: 0, to: L}
  - {force: P, at: L + a}
given: {L: 6 m, a: 2 m, w: 4 kN/m, P: 9 kN}
vary:
  L: [4 m, 5 m, 6 m, 8 m]
  a: [1.5 m, 2 m, 3 m]
  w: {from: 2 kN/m, to: 12 kN/m, step: 1 kN/m}
  P: {from: 4 kN, to: 24 kN, step: 1 kN}
