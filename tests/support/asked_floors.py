"""Floors that between them reach every sentence."""

from .floors import regular_floor

BAY = {
    "kind": "floor",
    "joints": {
        "A": [0, 0],
        "B": ["2 m", 0],
        "C": ["5 m", 0],
        "D": [0, "6 m"],
        "E": ["2 m", "6 m"],
        "F": ["5 m", "6 m"],
    },
    "columns": ["A", "C", "D", "F"],
    "beams": ["A-D", "B-E", "C-F", "A-C", "D-F"],
    "decks": [{"corners": ["A", "F"], "span": "x"}],
    "load": {"D": "24 kN/m^3 * 150 mm", "L": "2.5 kPa"},
}
COMBINATIONS = {"U1": "1.4D", "U2": "1.2D + 1.6L"}
UPLIFT = {
    **BAY,
    "columns": ["A", "B", "D", "E"],
    "beams": [{"name": "A-C", "rests": ["A", "B"]}, {"name": "D-F", "rests": ["D", "E"]}],
    "decks": [{"corners": ["A", "F"], "span": "y"}],
}
ON_A_WALL = {
    **BAY,
    "columns": ["D", "F"],
    "walls": ["A-C"],
    "beams": ["A-D", {"name": "B-E", "weight": "0.6 kN/m"}, "C-F", "D-F"],
    "decks": [{"corners": ["A", "F"], "span": "two-way"}],
}

ASKED = {
    "floor-factored-girder": {**BAY, "combinations": COMBINATIONS, "find": ["reactions of girder D-F"]},
    "floor-with-uplift": {**UPLIFT, "load": "400 kg/m^2", "find": ["reactions", "load on column A"]},
    "floor-on-a-wall": {
        **ON_A_WALL,
        "find": ["load on wall A-C", "tributary area of column D", "reactions of D-F", "M_max,BE"],
    },
    "floor-with-weights-factored": {
        **BAY,
        "beams": ["A-D", {"name": "B-E", "weight": "0.6 kN/m"}, "C-F", "A-C", "D-F"],
        "combinations": COMBINATIONS,
        "find": ["greatest moment in B-E", "greatest shear in B-E", "greatest moment in A-C under U2"],
    },
    "floor-of-many-beams": regular_floor([2, 3, 2.5, 4], [5, 7]),
}
