kind: beam
heading: Shear and moment diagrams
label: Example 2
title: A cantilever with a uniform load and an end couple
statement: >-
  A cantilever is loaded evenly along its length and has a couple at its free end.
  Write $V$ and $M$ in terms of $x$, and draw both diagrams.
length: 14 m
supports:
  - {type: fixed, at: 0}
loads:
  - {distributed: 2 N/m}
  - {couple: 20 N*m, at: 14 m, direction: ccw}
keep: left
