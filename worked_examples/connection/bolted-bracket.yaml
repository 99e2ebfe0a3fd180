kind: connection
title: A bolted bracket
statement: >-
  A bracket is bolted to the flange of a column, and carries a runway beam at its tip.
  Find the force on the most loaded bolt, and the shear and bearing stresses there.
bolts: [[0, 0], [0, 80 mm], [0, 160 mm], [120 mm, 0], [120 mm, 80 mm], [120 mm, 160 mm]]
diameter: 20 mm
plate: {thickness: 10 mm}
loads:
  - {force: 54 kN, direction: down, at: [310 mm, 160 mm]}
