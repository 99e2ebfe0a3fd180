kind: beam
title: A propped cantilever by the force method
length: L
supports:
  - {type: fixed, at: 0}
  - {type: roller, at: L}
loads:
  - {distributed: w}
method: force
