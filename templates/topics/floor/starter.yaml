# Edit this file, then run:  tutor solve floor.yaml
kind: floor
title: One bay of a floor
joints: {A: [0, 0], B: [3 m, 0], C: [6 m, 0], D: [0, 7 m], E: [3 m, 7 m], F: [6 m, 7 m]}
columns: [A, C, D, F]            # and, or instead,  walls: [A-C]
beams: [A-D, B-E, C-F, A-C, D-F] # or {name: A-C, weight: 1 kN/m, rests: [A, B]}
decks:
  - {corners: [A, F], span: x}   # or y, or two-way; joists may have a  spacing: 0.4 m
load: {D: 4 kPa, L: 2 kPa}       # or one value
# storeys: 3                     # framed alike; the top one may have  roof: {D: 3 kPa, S: 1 kPa}
# combinations: {U1: 1.4D, U2: 1.2D + 1.6L}
# find: [load on beam B-E, reactions of girder A-C, tributary area of column A]
