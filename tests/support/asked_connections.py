"""Connections that reach the sentences which no worked example does."""

_LINE_OF_THREE = [[0, 0], [0, "75 mm"], [0, "150 mm"]]

ASKED = {
    "connection-of-scattered-rivets": {
        "kind": "connection",
        "units": {"force": "kN", "length": "mm"},
        "rivets": [[1013, 2200], [1100, 2237], [960, 2310], [1210, 2400]],
        "diameter": 22,
        "planes": 3,
        "plate": {"thickness": 12, "width": 200, "holes": 2},
        "loads": [
            {"force": 17.3, "direction": [-7, -3], "at": [1600, 2100]},
            {"x": 3, "y": -8},
            {"couple": 1200, "direction": "ccw"},
        ],
    },
    "connection-loaded-through-its-centroid": {
        "kind": "connection",
        "bolts": _LINE_OF_THREE,
        "diameter": "16 mm",
        "plate": {"thickness": "8 mm"},
        "loads": [{"force": "50 kN", "direction": [4, 3], "at": ["100 mm", "150 mm"]}],
        "find": ["force on bolt 2", "bearing stress"],
    },
    "connection-under-a-couple": {
        "kind": "connection",
        "bolts": _LINE_OF_THREE,
        "loads": [{"couple": "2000 kN*mm", "direction": "cw"}],
        "find": ["force on bolt 1", "greatest force"],
    },
    "connection-with-side-welds": {
        "kind": "connection",
        "units": {"force": "kip", "length": "in"},
        "welds": [[[0, 0], [6, 0]], [[0, 4], [6, 4]]],
        "leg": "5/16 in",
        "loads": [{"force": 40, "direction": "right"}, {"force": 9, "direction": "down"}],
    },
    "connection-in-symbols": {
        "kind": "connection",
        "bolts": [["-a", 0], ["a", 0]],
        "diameter": "d",
        "loads": [{"force": "P", "direction": "down"}, {"force": "Q", "direction": "up", "at": ["3a", 0]}],
    },
}
