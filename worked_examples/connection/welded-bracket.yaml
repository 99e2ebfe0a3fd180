kind: connection
title: A bracket welded on three sides
statement: >-
  A plate is lapped over a column and welded along three edges. A stay pulls on its corner.
  Find the greatest force per length of weld, and the shear stress on the throat.
welds:
  - [[0, 0], [100 mm, 0]]
  - [[0, 0], [0, 200 mm]]
  - [[0, 200 mm], [100 mm, 200 mm]]
leg: 8 mm
loads:
  - {force: 45 kN, direction: -120 deg, at: [250 mm, 200 mm]}
