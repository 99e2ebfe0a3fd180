heading: Mechanics
label: Question 2.4
title: A resultant in the third quadrant
statement: >-
  At one point, $P$ pulls at 45° above the $x$ axis, $2P$ pulls to the left and $P$ pulls straight down.
  Replace them by a single force.
kind: forces
forces:
  - {force: P, direction: 45 deg}
  - {force: 2P, direction: 180 deg}
  - {force: P, direction: 270 deg}
