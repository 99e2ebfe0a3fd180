# Edit this file, then run:  tutor solve column.yaml
kind: column
title: A pin-ended column
length: 4 m
ends: pinned-pinned              # or fixed-free, fixed-pinned, fixed-fixed; or  K: 0.8
E: 200 GPa
I: 2.5e6 mm^4                    # the least; or, for I and A, cross_section: a section's parts
A: 3000 mm^2
yield: 250 MPa                   # optional
# safety: 2.5                    # for the allowable load
# axes: {x: {I: 9e6 mm^4}, y: {braces: [2 m]}}   # what differs for bending about each
