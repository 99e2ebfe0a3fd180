# Edit this file, then run:  tutor solve plate.yaml
kind: plate
title: A slab that spans both ways
plan: [4 m, 5 m]                 # along x and y; or  radius: 2 m
edges: simple                    # or fixed, corners, or {x: fixed, y: simple} for the ends of the strips along each
load: 8 kPa
method: strips                   # or elastic, with  poisson: 0.2
thickness: 150 mm                # optional, for the stress
E: 30 GPa                        # optional, for the deflection
