kind: connection
title: The pin of a hanger
statement: >-
  A hanger ends in a flat eye, which is pinned between the two cheeks of a clevis.
  Find the least diameter of the pin.
pins: 1
diameter: d
planes: 2
plate: {thickness: 5/8 in}
loads:
  - {force: 18 kip, direction: down}
allowable: {shear: 12 ksi, bearing: 32 ksi}
solve_for: d
step: 1/8 in
