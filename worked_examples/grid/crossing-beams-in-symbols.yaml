kind: grid
title: A loaded beam relieved by a cross beam
joints: {A: [0, L/2], B: [2L, L/2], C: [L, 0], D: [L, L], E: [L, L/2]}
beams: [{name: A-B, EI: 2EI}, C-D]
supports: [A, B, C, D]
loads: [{distributed: w, member: A-B}]
