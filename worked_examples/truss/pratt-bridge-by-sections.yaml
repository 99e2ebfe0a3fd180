kind: truss
title: Three members of a Pratt bridge
shape: pratt
span: 90 ft
height: 20 ft
panels: 6
loads: [{force: 24 kip, at: bottom}]
find: [U1-U2, U1-L2, L1-L2]
