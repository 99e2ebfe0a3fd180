heading: Mechanics
label: Question 2.8
title: Reactions under unequal loads at the third points
statement: >-
  Two unequal loads divide this span into thirds. What do the supports carry?
kind: beam
find: reactions
length: L
supports: [{type: pin, at: 0}, {type: roller, at: L}]
loads: [{force: 4P, at: L/3}, {force: 2P, at: 2L/3}]
