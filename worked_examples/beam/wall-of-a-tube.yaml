kind: beam
title: The wall of a tube
statement: >-
  A steel tube 90 mm across is built into a wall, and carries a sign that weighs 2.6 kN at 1.4 m from it.
  Find the least thickness $t$ of its wall, to the next half millimetre.
units: {force: N, length: mm}
length: 1400 mm
supports: [{type: fixed, at: 0}]
loads: [{force: 2600 N, at: 1400 mm}]
cross_section:
  - {shape: circle, diameter: 90 mm}
  - {shape: circle, diameter: 90 mm - 2t, hole: true}
allowable: {bending: 150 MPa}
solve_for: t
step: 0.5 mm
