heading: Mechanics
label: Question 2.15
title: Diagrams of an overhanging beam
statement: >-
  One load lies between the supports and one at the tip. Draw $V$ and $M$, and give the greatest value of each.
kind: beam
length: 3L
supports: [{type: pin, at: 0}, {type: roller, at: 2L}]
loads: [{force: 2P, at: L}, {force: P, at: 3L}]
keep: left
