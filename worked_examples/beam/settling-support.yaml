kind: beam
title: Two spans with a settling support, by three moments
length: 10 m
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 6 m, settlement: 8 mm}
  - {type: roller, at: 10 m}
loads:
  - {distributed: 12 kN/m, from: 0, to: 6 m}
  - {force: 40 kN, at: 8 m}
EI: 10000 kN*m^2
method: three-moment
