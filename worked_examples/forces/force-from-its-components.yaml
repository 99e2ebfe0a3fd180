heading: Mechanics
label: Question 2.2
title: A force from its components
statement: >-
  A force has $0.5P$ along $x$ and $1.5P$ along $y$. How large is it, and which way does it point?
kind: forces
forces:
  - {name: F, x: 0.5P, y: 1.5P}
