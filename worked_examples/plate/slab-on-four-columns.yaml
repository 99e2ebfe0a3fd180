kind: plate
title: A canopy on four columns
plan: [6 m, 7.5 m]
edges: corners
load: 6 kPa
