heading: Mechanics
label: Question 2.19
title: Diagrams of a span loaded over one third
statement: >-
  A uniform load covers the first third of this span. Draw $V$ and $M$, and give the greatest value of each.
kind: beam
length: L
supports: [{type: pin, at: 0}, {type: roller, at: L}]
loads: [{distributed: w, to: L/3}]
keep: left
