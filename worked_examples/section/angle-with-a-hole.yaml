kind: section
title: A bracket with a gusset and a hole
parts:
  - {shape: rectangle, width: 120 mm, height: 40 mm, at: [0, 0]}
  - {shape: polygon, points: [[0, 40 mm], [60 mm, 40 mm], [0, 130 mm]]}
  - {shape: circle, diameter: 20 mm, at: [90 mm, 20 mm], hole: true}
