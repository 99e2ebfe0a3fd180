kind: plate
title: A steel panel welded all round
statement: >-
  A panel in the floor of a water tank is welded to stiff ribs on all four sides. Find its bending moments, its
  deflection and its greatest bending stress, and see how near two crossing strips come to the moments.
plan: [800 mm, 1200 mm]
edges: fixed
load: 30 kPa
method: elastic
thickness: 10 mm
E: 200 GPa
poisson: 0.3
