heading: Mechanics
label: Question 2.1
title: The components of one force
statement: >-
  A force $P$ is inclined at 75° above the horizontal. Resolve it along $x$ and $y$.
kind: forces
forces:
  - {name: P, force: P, direction: 75 deg}
