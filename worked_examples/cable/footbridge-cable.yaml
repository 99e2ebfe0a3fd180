kind: cable
title: The cable of a footbridge
ends: {A: [0, 4 m], B: [50 m, 9 m]}
loads: [{distributed: 3 kN/m}]
lowest: 0
