heading: Mechanics
label: Question 2.22
title: Diagrams of four beams compared
statement: >-
  Each of four beams spans $L$ on plan and carries $P$ at its middle. Draw $V$ and $M$ along each
  beam, and compare their greatest moments.
parts:
  - title: A level beam
    kind: beam
    length: L
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{force: P, at: L/2}]
  - title: Inclined at 45°, with a roller at its foot
    kind: frame
    joints: {A: [0, L], B: [L, 0]}
    members: [A-B]
    supports: [{at: A, type: pin}, {at: B, type: roller}]
    loads: [{force: P, member: A-B, at: 50%}]
  - title: Leaning on a smooth wall
    kind: frame
    joints: {A: [0, h], B: [L, 0]}
    members: [A-B]
    supports: [{at: A, type: roller, surface: 90 deg}, {at: B, type: pin}]
    loads: [{force: P, member: A-B, at: 50%}]
  - title: Resting on a level roller at its top
    kind: frame
    joints: {A: [0, h], B: [L, 0]}
    members: [A-B]
    supports: [{at: A, type: roller}, {at: B, type: pin}]
    loads: [{force: P, member: A-B, at: 50%}]
