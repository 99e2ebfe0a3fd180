kind: beam
title: Shear and moment from areas
length: 10 m
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 8 m}
loads:
  - {distributed: 6 kN/m, from: 0, to: 4 m}
  - {couple: 16 kN*m, at: 6 m, direction: cw}
  - {force: 8 kN, at: 10 m}
method: areas
