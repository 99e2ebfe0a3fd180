kind: membrane
title: An air-supported dome in a wind
shape: sphere
span: 54 m
rise: 12 m
pressure: 0.3 kPa
load: -0.45 kPa
thickness: 0.9 mm
