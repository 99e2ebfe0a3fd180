kind: shell
title: A concrete dome under its own weight
shape: dome
radius: 24 m
angle: 60 deg
load: 2.5 kPa
thickness: 100 mm
at: 30 deg
