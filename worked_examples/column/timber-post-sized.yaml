kind: column
title: The width of a timber post
units: {force: kN, length: m}
length: 3.6 m
E: 11 GPa
ends: pinned-pinned
cross_section:
  - {shape: rectangle, width: b, height: 175 mm}
axes:
  y: {braces: [1.8 m]}
load: 85 kN
safety: 2.8
solve_for: b
step: 25 mm
