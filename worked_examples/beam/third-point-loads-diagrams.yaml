heading: Mechanics
label: Question 2.17
title: Diagrams under unequal loads at the third points
statement: >-
  Two unequal loads divide this span into thirds. Draw $V$ and $M$, and give the greatest value of each.
kind: beam
length: L
supports: [{type: pin, at: 0}, {type: roller, at: L}]
loads: [{force: 4P, at: L/3}, {force: 2P, at: 2L/3}]
keep: left
