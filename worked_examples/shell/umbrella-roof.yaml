kind: shell
title: An umbrella over a platform
shape: umbrella
plan: [36 ft, 28 ft]
rise: 4 ft
load: 45 psf
snow: 20 psf
