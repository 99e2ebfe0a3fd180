# Edit this file, then run:  tutor solve membrane.yaml
kind: membrane
title: An air-supported dome
shape: sphere                    # or cylinder; or net, with hanging: and arching: cables
span: 48 m                       # any two of radius, span, rise and angle;
rise: 8 m                        # a radius or a diameter alone makes a closed vessel
pressure: 0.35 kPa               # inside
load: -0.4 kPa                   # optional, from outside; negative is suction
thickness: 0.8 mm                # optional, for the stress
