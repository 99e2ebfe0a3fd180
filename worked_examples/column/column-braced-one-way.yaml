kind: column
title: A warehouse column, braced one way by rails
units: {force: kN, length: m}
length: 9 m
E: 200 GPa
A: 6650 mm^2
ends: pinned-pinned
axes:
  x: {I: 52.9e6 mm^4}
  y: {I: 17.8e6 mm^4, braces: [4.5 m]}
yield: 345 MPa
safety: 2.2
