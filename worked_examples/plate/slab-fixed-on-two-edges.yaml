kind: plate
title: A slab that is fixed on two edges
plan: [18 ft, 14 ft]
edges: {x: fixed, y: simple}
load: 150 psf
thickness: 6 in
E: 3600 ksi
