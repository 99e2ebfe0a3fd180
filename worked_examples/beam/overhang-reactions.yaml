heading: Mechanics
label: Question 2.6
title: Reactions of an overhanging beam
statement: >-
  One load lies between the supports and one at the tip. What do the supports carry?
kind: beam
find: reactions
length: 3L
supports: [{type: pin, at: 0}, {type: roller, at: 2L}]
loads: [{force: 2P, at: L}, {force: P, at: 3L}]
