kind: beam
title: Deflection under a uniform load
length: L
supports:
  - {type: pin, at: 0}
  - {type: roller, at: L}
loads:
  - {distributed: w}
find: [deflection]
