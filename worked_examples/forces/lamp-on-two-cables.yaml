kind: forces
title: A lamp on two cables
statement: A 20 kg lamp hangs from two cables. Find the tension in each.
forces:
  - {name: W, force: 20 kg, direction: down}
  - {name: T1, force: unknown, direction: [-3, 4]}
  - {name: T2, force: unknown, direction: 30 deg}
