"""Columns with braces, loads and factors of safety."""

_TIMBER = {
    "kind": "column",
    "length": "24 ft",
    "E": "1600 ksi",
    "cross_section": [{"shape": "rectangle", "width": "3.5 in", "height": "7.25 in"}],
}
ASKED = {
    "column-with-uneven-braces": _TIMBER
    | {"ends": "pinned-fixed", "axes": {"y": {"braces": ["7 ft", "15 ft"]}}, "load": "9 kip"},
    "column-with-either-axis": {
        "kind": "column",
        "statement": "Find the critical loads of the column.",
        "length": "L",
        "E": "E",
        "axes": {"x": {"I": "I1", "K": 0.8}, "y": {"I": "I2", "ends": "pinned-pinned", "braces": ["L/2"]}},
    },
    "column-sized-against-yield": {
        "kind": "column",
        "length": "1.1 m",
        "E": "200 GPa",
        "ends": "fixed-fixed",
        "cross_section": [{"shape": "circle", "diameter": "d"}],
        "yield": "250 MPa",
        "load": "420 kN",
        "safety": 2,
        "solve_for": "d",
    },
    "column-sized-by-its-wall": {
        "kind": "column",
        "length": "12 ft",
        "E": "29000 ksi",
        "ends": "fixed-pinned",
        "cross_section": [
            {"shape": "circle", "diameter": "4 in"},
            {"shape": "circle", "diameter": "4 in - 2t", "hole": True},
        ],
        "load": "50 kip",
        "safety": 2,
        "solve_for": "t",
        "step": "1/16 in",
    },
    "column-checked-for-its-load": {
        "kind": "column",
        "length": "4.2 m",
        "E": "70 GPa",
        "axes": {
            "x": {"I": "8e6 mm^4", "ends": "fixed-free"},
            "y": {"I": "2e6 mm^4", "ends": "pinned-pinned"},
        },
        "load": "45 kN",
        "safety": 2,
    },
}
