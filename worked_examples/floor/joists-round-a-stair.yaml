kind: floor
title: A timber floor with a stair opening
statement: >
  The joists of a house floor run between two bearing walls and a central beam, and one corner is left
  open for the stair. Find the load on the joists, the beam, the walls and the posts.
units: {force: lb, length: ft}
joints: {A: [0, 0], B: [18, 0], C: [0, 14], D: [18, 14], E: [0, 24], F: [12, 24]}
columns: [C, D]
walls: [A-B, E-F]
beams: [C-D]
decks:
  - {corners: [A, D], span: y, spacing: 16 in}
  - {corners: [C, F], span: y, spacing: 16 in}
load: {D: 15 psf, L: 30 psf}
