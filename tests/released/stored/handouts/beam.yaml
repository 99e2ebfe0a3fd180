kind: beam
length: L
supports: [{type: pin, at: 0}, {type: roller, at: L}]
loads: [{force: P, at: a}, {distributed: w}]
given: {L: 6 m, a: 2 m, P: 9 kN, w: 3 kN/m}
vary:
  L: [4 m, 5.5 m, 8 m]
  a: [1 m, 2.25 m, 5 m, 7 m]
  P: {from: 4 kN, to: 20 kN, step: 0.5 kN}
  w: [2 kN/m, 3.5 kN/m]
