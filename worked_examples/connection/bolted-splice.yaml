kind: connection
title: A splice in double shear
statement: >-
  A tie bar is spliced between two cover plates, which together are thicker than the bar. Six bolts on each side of the splice
  carry its pull. Find the force on each bolt, the shear and bearing stresses, and the tensile stress in the bar.
bolts: 6
diameter: 20 mm
planes: 2
plate: {thickness: 16 mm, width: 220 mm, holes: 3, hole: 22 mm}
loads:
  - {force: 330 kN, direction: right}
