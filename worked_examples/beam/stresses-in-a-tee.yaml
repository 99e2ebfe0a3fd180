kind: beam
title: Stresses in an overhanging tee
length: 5 m
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 4 m}
loads:
  - {distributed: 8 kN/m, from: 0, to: 4 m}
  - {force: 8 kN, at: 5 m}
cross_section:
  - {shape: rectangle, width: 20 mm, height: 150 mm, at: [65 mm, 0]}
  - {shape: rectangle, width: 150 mm, height: 20 mm, at: [0, 150 mm]}
allowable: {tension: 100 MPa, compression: 60 MPa, shear: 50 MPa}
find: [stress]
