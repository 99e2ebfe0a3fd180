kind: column
length: L
ends: pinned-pinned
E: 200 GPa
I: I
given: {L: 3 m, I: 4e6 mm^4}
vary: {L: [2 m, 4 m], I: [1e6 mm^4, 4e6 mm^4, 16e6 mm^4]}
