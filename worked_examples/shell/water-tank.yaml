kind: shell
title: The wall of a water tank
statement: A town's reservoir is a round concrete tank. Find the tension that its hoops must carry at the floor, B, and at C, and the stress if the concrete alone carried it.
shape: tank
diameter: 50 ft
depth: 16 ft
liquid: 62.4 pcf
thickness: 10 in
at: 10 ft
