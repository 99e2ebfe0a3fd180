title: How far along a plank before it tips
statement: >-
  A plank that weighs 300 N rests on two trestles, A and B. A painter who weighs 600 N walks out along
  the overhang. At what distance a from A is the plank about to lift off A, and what does B then carry?
kind: beam
length: 6 m
supports: [{type: pin, at: 0}, {type: roller, at: 4 m}]
loads: [{force: 300 N, at: midspan}, {force: 600 N, at: a}]
solve_for: a
such_that: R_A = 0
find: [R_B]
