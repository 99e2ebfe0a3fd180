heading: Mechanics
label: Question 2.12
title: Reactions with a roller on a slope
statement: >-
  The roller under this uniformly loaded beam runs on a 45° slope. What do the supports carry?
kind: beam
find: reactions
length: L
supports: [{type: pin, at: 0}, {type: roller, at: L, surface: 45 deg}]
loads: [{distributed: w}]
