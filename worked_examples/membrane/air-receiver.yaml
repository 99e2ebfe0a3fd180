kind: membrane
title: Hoop and longitudinal stress in an air receiver
statement: >
  A workshop stores compressed air in a welded steel cylinder with closed ends. Find the force on each
  millimetre of its lengthwise seam and of its girth seam, and the two stresses in its wall.
shape: cylinder
diameter: 900 mm
thickness: 8 mm
pressure: 1.4 MPa
