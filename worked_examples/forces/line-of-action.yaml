kind: forces
title: The line of action of a resultant
statement: Replace the two forces and the couple by one force, and find where it acts.
forces:
  - {force: 10 kN, direction: down, at: [2 m, 0]}
  - {force: 5 kN, direction: [4, -3], at: [5 m, 2 m]}
  - {couple: 6 kN*m, direction: ccw}
