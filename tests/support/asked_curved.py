"""Questions of arches, cables, forces, sections and columns, which between them reach every sentence."""

ARCH = {
    "kind": "arch",
    "span": "20 m",
    "rise": "5 m",
    "points": {"D": "4 m"},
    "loads": [{"force": "40 kN", "at": "D"}],
}
CIRCLE = {**ARCH, "shape": "circle", "loads": [{"distributed": "3 kN/m", "to": "10 m"}]}
CABLE = {
    "kind": "cable",
    "ends": {"A": [0, 0], "B": ["18 m", "3 m"]},
    "points": {"C": "6 m", "D": "12 m"},
    "loads": [{"force": "12 kN", "at": "C"}, {"force": "6 kN", "at": "D"}],
    "through": ["C", "-4 m"],
}
LEVEL_AT_A = {
    "kind": "cable",
    "ends": {"A": [0, 0], "B": ["20 m", "5 m"]},
    "loads": [{"distributed": "2 kN/m"}],
    "lowest": 0,
}
THREE_FORCES = {
    "kind": "forces",
    "forces": [
        {"force": "50 N", "direction": [3, 4], "at": ["2 m", "1 m"]},
        {"force": "20 N", "direction": "150 deg"},
        {"x": "-5 N", "y": "12 N", "at": ["1 m", 0]},
    ],
}
LAMP = {
    "kind": "forces",
    "forces": [
        {"force": "100 N", "direction": "down"},
        {"name": "T1", "force": "unknown", "direction": "60 deg"},
        {"name": "T_AB", "force": "unknown", "direction": "right"},
    ],
}
PIVOT = {
    "kind": "forces",
    "units": {"force": "N", "length": "m"},
    "forces": [
        {"force": 2000, "direction": "down", "at": [-2, 0]},
        {"force": 4000, "direction": "right", "at": [2, 1]},
    ],
    "supports": [{"name": "A", "type": "pin", "at": [0, 0]}],
}
BRACKET = {
    "kind": "forces",
    "forces": [{"force": "6 kN", "direction": "down", "at": ["3 m", "1 m"]}],
    "supports": [{"type": "pin", "at": [0, 0]}, {"type": "link", "at": ["4 m", 0], "direction": [-4, 3]}],
}
TEE = {
    "kind": "section",
    "parts": [
        {"shape": "rectangle", "width": "20 mm", "height": "100 mm", "at": ["40 mm", 0]},
        {"shape": "rectangle", "width": "100 mm", "height": "20 mm", "at": [0, "100 mm"]},
    ],
}
STRUT = {
    "kind": "column",
    "length": "1 m",
    "ends": "pinned-pinned",
    "E": "200 GPa",
    "cross_section": [{"shape": "rectangle", "width": "50 mm", "height": "80 mm"}],
}

ASKED = {
    "arch-across-a-load": {**ARCH, "find": ["N at D", "V at D", "force at B", "thrust"]},
    "arch-at-its-hinges": {**ARCH, "find": ["N at A", "force at crown on left"]},
    "circular-arch-at-a-place": {**CIRCLE, "find": ["V at 15 m", "y at 15 m"]},
    "arch-greatest-normal-force": {**CIRCLE, "find": ["greatest N"]},
    "arch-greatest-shear": {**ARCH, "loads": [{"distributed": [0, "3 kN/m"]}], "find": ["greatest V"]},
    "cable-in-one-piece": {**CABLE, "find": ["y at C", "tension in C-D", "force at A", "thrust"]},
    "cable-length-and-least-tension": {**CABLE, "find": ["length", "least tension"]},
    "cable-across-a-load": {**CABLE, "find": ["y at D", "tension at D", "greatest tension"]},
    "cable-asked-at-its-ends": {**LEVEL_AT_A, "find": ["force at A", "tension at B"]},
    "resultant-and-its-moment": {**THREE_FORCES, "find": ["resultant", "moment about O"]},
    "one-component-of-a-resultant": {**THREE_FORCES, "find": ["R_x"]},
    "one-unknown-force": {**LAMP, "find": ["tension in AB"]},
    "balanced-on-a-pivot": {**PIVOT, "find": ["force at A"]},
    "body-on-a-pin-and-a-link": BRACKET,
    "centroid-alone": {**TEE, "find": ["area", "centroid"]},
    "critical-load-alone": {**STRUT, "yield": "250 MPa", "find": ["critical load"]},
}
