kind: grid
title: A cantilever that leans on a built-in girder
joints: {A: [0, 0], B: [20 ft, 0], C: [8 ft, 9 ft], D: [8 ft, 0]}
E: 29000 ksi
beams: [{name: A-B, I: 200 in^4}, {name: C-D, I: 120 in^4}]
supports: [{at: A, type: fixed}, {at: B, type: fixed}, {at: C, type: fixed}]
loads: [{distributed: 2 kip/ft, member: C-D}, {force: 6 kip, at: D}]
