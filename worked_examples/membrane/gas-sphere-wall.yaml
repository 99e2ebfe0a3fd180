kind: membrane
title: The least wall for a spherical gas holder
shape: sphere
radius: 6.5 m
pressure: 850 kPa
thickness: t
allowable: {tension: 135 MPa}
solve_for: t
step: 2 mm
