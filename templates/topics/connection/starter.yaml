# Edit this file, then run:  tutor solve connection.yaml
kind: connection
title: A bolted lap joint
bolts: 4                         # or where each is: [[0, 0], [0, 75 mm]]; or welds: 300 mm, with leg: 6 mm
diameter: 20 mm
planes: 1                        # 2 for double shear
plate: {thickness: 12 mm, width: 150 mm, holes: 2, hole: 22 mm}   # optional, and so is its width
loads:
  - {force: 100 kN, direction: right}   # add at: [200 mm, 0] for an eccentric load on listed bolts
allowable: {shear: 100 MPa, bearing: 250 MPa, tension: 150 MPa}   # optional
