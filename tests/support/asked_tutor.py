"""Problems with questions, for the tutor and for handouts."""

_SPAN = {
    "kind": "beam",
    "length": "10 m",
    "supports": [{"type": "pin", "at": 0}, {"type": "roller", "at": "10 m"}],
}
# R_A = 3 and R_B = 27. V is 3, then −9 past C, then 18 past B. M is 12 at C, −6 at D and −24 at B.
_OVERHANG = {
    "kind": "beam",
    "length": "11 m",
    "points": {"C": "4 m", "D": "6 m"},
    "supports": [{"type": "pin", "at": 0}, {"type": "roller", "at": "8 m"}],
    "loads": [
        {"force": "12 kN", "at": "C"},
        {"force": "15 kN", "at": "9 m"},
        {"force": "3 kN", "at": "11 m"},
    ],
}
# R_A = 17 and M_A = 48 counter-clockwise, so that the bending moment at the wall is −48.
_CANTILEVER = {
    "kind": "beam",
    "length": "4 m",
    "points": {"C": "1 m"},
    "supports": [{"type": "fixed", "at": 0}],
    "loads": [{"force": "7 kN", "at": "4 m"}, {"distributed": "2.5 kN/m"}],
}

ASKED = {
    # R_Ax = −10, R_Ay = 12.89 and R_B = 14.43.
    "asked-of-a-span": _SPAN
    | {
        "points": {"C": "4 m", "D": "7 m"},
        "loads": [
            {"force": "20 kN", "at": "C", "direction": "300 deg"},
            {"distributed": "2 kN/m", "from": "5 m"},
        ],
        "find": ["V at C", "M at D", "force at A"],
    },
    "asked-in-an-overhang": _OVERHANG | {"find": ["M at D"]},
    "asked-beside-a-support": _OVERHANG | {"find": ["shear just left of B", "M at C"]},
    "asked-beside-the-greatest": _OVERHANG | {"find": ["greatest M", "V at C"]},
    # R_A = 14, and M(3) = 14(3) − 6(1.5) = 33.
    "asked-in-a-loaded-span": _SPAN
    | {"loads": [{"distributed": "2 kN/m"}, {"force": "10 kN", "at": "6 m"}], "find": ["M at 3 m"]},
    "asked-at-a-roller": _SPAN | {"loads": [{"force": "20 kN", "at": "3 m"}], "find": ["V at B"]},
    "asked-at-a-wall": _CANTILEVER | {"find": ["moment at A"]},
    "asked-twice-at-a-wall": _CANTILEVER | {"find": ["moment at A", "couple at A"]},
    "asked-of-an-uplift": _SPAN
    | {"loads": [{"force": "20 kN", "at": "3 m", "direction": "up"}], "find": ["force at A", "force at B"]},
    "asked-in-symbols": {
        "kind": "beam",
        "length": "L",
        "supports": [{"type": "pin", "at": 0}, {"type": "roller", "at": "L"}],
        "loads": [{"couple": "M", "at": "L/4", "direction": "cw"}],
        "find": ["M at midspan"],
    },
}
