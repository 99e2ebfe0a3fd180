heading: Mechanics
label: Question 2.3
title: Three equal forces in one quadrant
statement: >-
  Three forces, each of size $P$, pull on one point at 30°, 45° and 60° above the $x$ axis.
  Replace them by a single force.
kind: forces
forces:
  - {force: P, direction: 30 deg}
  - {force: P, direction: 45 deg}
  - {force: P, direction: 60 deg}
