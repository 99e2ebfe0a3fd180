kind: shell
title: A long barrel over a workshop
shape: barrel
radius: 7 m
angle: 40 deg
length: 21 m
load: 2.2 kPa
snow: 0.75 kPa
thickness: 80 mm
