kind: membrane
title: A saddle-shaped cable net under snow
shape: net
hanging: {span: 48 m, sag: 4.8 m, spacing: 1.5 m, pretension: 72 kN}
arching: {span: 36 m, sag: 3 m, spacing: 2 m}
load: 0.75 kPa
