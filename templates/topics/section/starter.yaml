# Edit this file, then run:  tutor solve section.yaml
kind: section
title: A tee with a hole
parts:                           # they may touch, but not overlap
  - {shape: rectangle, width: 40 mm, height: 120 mm, at: [40 mm, 0]}   # at its lower left corner
  - {shape: rectangle, width: 120 mm, height: 30 mm, at: [0, 120 mm]}
  - {shape: circle, diameter: 20 mm, at: [60 mm, 60 mm], hole: true}   # at its centre
  # - {shape: polygon, points: [[0, 150 mm], [120 mm, 150 mm], [60 mm, 180 mm]]}
