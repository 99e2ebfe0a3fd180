heading: Mechanics
label: Question 2.10
title: Reactions of a span loaded over one third
statement: >-
  A uniform load covers the first third of this span. What do the supports carry?
kind: beam
find: reactions
length: L
supports: [{type: pin, at: 0}, {type: roller, at: L}]
loads: [{distributed: w, to: L/3}]
