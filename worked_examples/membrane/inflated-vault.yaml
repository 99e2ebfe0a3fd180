kind: membrane
title: An inflated cover for a pool, under snow
shape: cylinder
radius: 30 ft
angle: 110 deg
pressure: 12 psf
load: 5 psf
