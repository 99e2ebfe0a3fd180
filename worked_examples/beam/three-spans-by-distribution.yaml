kind: beam
title: Three spans by moment distribution
length: 16 m
supports:
  - {type: fixed, at: 0}
  - {type: roller, at: 6 m}
  - {type: roller, at: 12 m}
  - {type: roller, at: 16 m}
loads:
  - {distributed: 10 kN/m, from: 0, to: 6 m}
  - {force: 60 kN, at: 9 m}
method: moment-distribution
find: [reactions]
