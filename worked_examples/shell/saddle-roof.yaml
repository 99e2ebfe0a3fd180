kind: shell
title: A saddle roof on two supports
shape: saddle
plan: [16 m, 12 m]
rise: 4 m
load: 2.5 kPa
thickness: 75 mm
