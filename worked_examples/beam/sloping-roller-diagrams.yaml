heading: Mechanics
label: Question 2.21
title: Diagrams with a roller on a slope
statement: >-
  The roller under this uniformly loaded beam runs on a 45° slope. Draw $V$ and $M$, and give the greatest value of each.
kind: beam
length: L
supports: [{type: pin, at: 0}, {type: roller, at: L, surface: 45 deg}]
loads: [{distributed: w}]
keep: left
