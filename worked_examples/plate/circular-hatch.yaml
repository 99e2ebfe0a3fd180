kind: plate
title: A circular hatch that rests on its rim
radius: 300 mm
edges: simple
load: 0.12 MPa
thickness: 12 mm
E: 200 GPa
poisson: 0.3
