kind: beam
title: One expression for the whole beam
length: 6 m
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 6 m}
loads:
  - {force: 18 kN, at: 2 m}
  - {distributed: 8 kN/m, from: 3 m, to: 6 m}
E: 200 GPa
I: 60e6 mm^4
method: singularity
find: [deflection]
