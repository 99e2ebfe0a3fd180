# Edit this file, then run:  tutor solve shell.yaml
kind: shell
title: A spherical dome
shape: dome                      # or tank, barrel, saddle, umbrella
radius: 20 m                     # any two of radius, span, rise and angle
angle: 60 deg                    # from the crown to the edge
load: 3 kPa                      # per area of surface;  snow: 1 kPa  is per area of plan
thickness: 100 mm                # optional, for stresses
# at: 30 deg                     # one more place for the forces
# oculus: {radius: 2 m, load: 3 kN/m}
#
# A tank has  radius: 5 m,  depth: 4 m  and  liquid: 9.81 kN/m^3.
# A barrel is sized as a dome is, with  length: 50 m  between its end supports.
# A saddle or an umbrella has  plan: [12 m, 9 m],  rise: 3 m  and a load per area of plan.
