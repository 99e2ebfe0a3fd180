kind: plate
title: A two-way slab on four walls
statement: >-
  The floor of a store room is a concrete slab that rests on a wall along each of its four sides.
  Share the load between two crossing strips, and find the bending moment at the middle of each.
plan: [4.5 m, 6 m]
edges: simple
load: 9 kPa
