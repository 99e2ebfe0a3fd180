"""Pieces of problem files, typed on one line."""

from tests.support.solving import read_bytes

SPAN = "kind: beam, length: 8 m, supports: [{type: pin, at: 0}, {type: roller, at: 8 m}]"
LOAD = "loads: [{force: 20 kN, at: 2 m}]"
BEAM = "kind: beam, length: 8 m"
TRIANGLE = "joints: {A: [0, 0], B: [8 m, 0], C: [4 m, 3 m]}"
ON_PINS = "supports: [{at: A, type: pin}, {at: B, type: roller}]"
BARS = "members: [A-B, B-C, A-C]"
AT_C = "loads: [{force: 8 kN, at: C, direction: right}, {force: 12 kN, at: C}]"
TRUSS = f"kind: truss, {TRIANGLE}, {BARS}, {ON_PINS}"
FRAME = f"kind: frame, joints: {{A: [0, 0], B: [6 m, 8 m]}}, members: [A-B], {ON_PINS}"
COLUMN = "kind: column, length: 3 m, ends: pinned-pinned"
RECTANGLE = "cross_section: [{shape: rectangle, width: 200 mm, height: 500 mm}]"
PLATE = "kind: section, parts: [{shape: rectangle, width: 30 mm, height: 80 mm}]"


def read(keys):
    return read_bytes("{" + keys + "}")


def loaded(load):
    return f"{SPAN}, loads: [{load}]"
