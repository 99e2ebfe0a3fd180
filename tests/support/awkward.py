"""Problems that between them call for every kind of step, support, load and label."""

from tests.support.solving import beam, cantilever, simple

SI = {"force": "kN", "length": "m"}


def forces(*entries, **keys):
    return {"kind": "forces", "forces": list(entries), **keys}


def frame(joints, members, supports, *loads, **keys):
    supports = [{"at": at, "type": kind} for at, kind in supports.items()]
    return {
        "kind": "frame",
        "joints": joints,
        "members": members,
        "supports": supports,
        "loads": list(loads),
        **keys,
    }


AWKWARD = {
    "own-weight": simple("5 m", density="2400 kg/m^3", cross_section=[{"shape": "circle", "d": "300 mm"}]),
    "bearings": forces({"force": "7 kN", "direction": "N30E"}, {"force": "4 kN", "direction": "S 12.5 W"}),
    "crowded": beam(
        12,
        [("pin", 1), ("roller", 10.5)],
        *({"force": size, "at": at} for size, at in ((10, 0), (12.5, 2), (3, 2.1), (7, 2.3), (15, 4))),
        {"force": 8, "at": 2.3, "direction": "up"},
        {"couple": 20, "at": 4, "direction": "cw"},
        {"distributed": 3, "from": 3, "to": 9},
        {"distributed": [0, 6], "from": 6, "to": 12},
        {"force": 4, "at": 8},
        {"force": 4, "at": 8},
        {"couple": 5, "at": 11, "direction": "ccw"},
        units=SI,
        keep="left",
    ),
    "inclined": beam(
        "10 m",
        [("pin", 0), {"type": "roller", "at": "8 m", "surface": "30 deg", "settlement": "5 mm"}],
        {"force": "P", "at": 2, "direction": "-60 deg"},
        {"force": "5 kN", "at": 5, "direction": [-3, -4]},
        {"force": "2 kN", "at": 6.5, "direction": "right", "height": "50 cm"},
        {"force": "200 kg", "at": 10},
        given={"P": "10 kN"},
        moment_side="tension",
        method="areas",
        units=SI,
    ),
    "symbolic": simple("L", {"force": "P", "at": "a"}, {"distributed": "w0", "from": "b"}, assume=["a < b"]),
    "odd-supports": beam(
        9,
        [
            ("slider", 0),
            {"type": "link", "at": 4, "direction": [-3, 4]},
            {"type": "spring", "at": 9, "stiffness": 500},
        ],
        {"distributed": [5, -4], "to": 4},
        {"couple": 6, "at": 6, "side": "right", "direction": "ccw"},
        {"force": 3, "at": 7.5, "direction": "left"},
        {"distributed": 2, "from": 6, "direction": "up"},
        hinges=[6],
        units=SI,
    ),
    "sine": beam(
        "L",
        [("fixed", "L")],
        {"distributed": "w0*sin(pi*x/L)"},
        {"force": "P", "at": 0, "direction": "theta"},
    ),
    "two-pins": beam(6, [("pin", 0), ("pin", 6)], {"force": 10, "at": 2, "direction": -40}, find="reactions"),
    "falling-load-over-a-hinge": beam(
        8, [("fixed", 0), ("roller", 8)], {"distributed": [6, 2]}, hinges=[3], units=SI
    ),
    "reversing-curve": cantilever(4, {"distributed": "3*(x - 2)^3"}),
    "numbers-and-symbols": simple("6 m", {"force": "P", "at": "2 m"}, {"distributed": "2 kN/m"}),
    "loose-divisor": cantilever("L", {"force": "PL/2h", "at": "L"}),
    "unloaded": simple(5),
    "forces-that-cancel": forces({"x": 3, "y": 4}, {"x": -3, "y": -4}, {"couple": 2, "direction": "cw"}),
    "forces-along-an-axis": forces(
        {"force": 3, "direction": "up"}, {"force": 5, "direction": "down", "at": [2, 0]}
    ),
    "forces-in-any-quadrant": forces({"force": "P", "direction": 30}, {"force": "Q", "direction": "left"}),
    "three-unknowns": forces(
        {"force": "6 kN", "direction": "down", "at": ["3 m", 0]},
        {"name": "A", "force": "unknown", "direction": "right"},
        {"name": "B", "force": "unknown", "direction": "up"},
        {"name": "T", "force": "unknown", "direction": [4, 3], "at": ["4 m", 0]},
    ),
    "level-member": frame(
        {"A": [0, 0], "B": [4, 0]},
        [{"name": "A-B", "pinned": ["A"]}],
        {"A": "fixed", "B": "roller"},
        {"distributed": 3, "member": "A-B"},
    ),
    "couple-at-a-pin": frame(
        {"A": [0, 0], "B": [4, 3], "C": [8, 0]},
        ["A-B", "B-C"],
        {"A": "pin", "C": "pin"},
        {"couple": 6, "at": "B", "member": "B-C", "direction": "cw"},
        hinges=["B"],
        find="reactions",
    ),
    "crossing-members": frame(
        {"A": [0, 0], "B": [4, 0], "C": [2, 1.5], "D": [0, 3], "E": [4, 3]},
        ["A-C-E", "B-C-D", "D-E"],
        {"A": "pin", "B": "roller"},
        {"distributed": [2, 5], "member": "D-E"},
        {"distributed": 1, "member": "A-C", "direction": "normal"},
        {"couple": 4, "member": "B-C", "at": 1, "direction": "cw"},
        hinges=["C", "D", "E"],
        units=SI,
    ),
}
