kind: shell
title: A dome with a lantern, under snow
shape: dome
span: 32 m
rise: 8 m
load: 3 kPa
snow: 1.2 kPa
oculus: {radius: 3 m, load: 8 kN/m}
