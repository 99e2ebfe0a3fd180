"""Problems that are worked backwards, by each route that there is."""

from tests.support.solving import beam, frame, simple

KN_M = {"force": "kN", "length": "m"}
N_M = {"force": "N", "length": "m"}


def force(size, at):
    return {"force": size, "at": at}


def forces(*entries, **keys):
    """Each is a name, a size and a direction."""
    listed = [{"name": name, "force": size, "direction": way} for name, size, way in entries]
    return {"kind": "forces", "units": N_M, "forces": listed, **keys}


ASKED = {
    "backwards-mass": simple(
        "6 m",
        force("40 kg", 3),
        force("W", 1),
        solve_for="mass of W",
        such_that="R_A = 2R_B",
        find=["reactions", "M at 2 m"],
    ),
    "backwards-two-places": simple(
        6, force(12, "a"), units=KN_M, solve_for="a", such_that="M at midspan = 13 kN*m"
    ),
    "backwards-overhangs": beam(
        "L",
        [("pin", "a"), ("roller", "L - a")],
        {"distributed": "w"},
        assume=["2a < L"],
        solve_for="a",
        such_that="M at A = -M at midspan",
    ),
    "backwards-then-diagrams": simple(
        6,
        {"distributed": 1},
        force("P", 1),
        units=KN_M,
        solve_for="P",
        such_that="R_A = 2R_B",
        find="extremes",
    ),
    "backwards-slanting-force": simple(
        6,
        {"force": 10, "at": 2, "direction": "left"},
        force("P", 4),
        units=KN_M,
        solve_for="P",
        such_that="R_B = 14 kN",
        find=["force at A"],
    ),
    "backwards-hinged-lever": beam(
        8,
        [("pin", 2), ("roller", 8)],
        force("P", 0),
        {"distributed": 2},
        hinges=[5],
        units=KN_M,
        solve_for="P",
        find="reactions",
    ),
    "backwards-collar": forces(
        ("A", 20, "up"),
        ("B", 20, "theta"),
        ("C", 30, "270 + theta"),
        ("R", "unknown", "left"),
        assume=["theta < 90"],
        solve_for="theta",
        find=["R"],
    ),
    "backwards-sag": forces(
        ("W", 600, "down"),
        ("T1", "unknown", [-3, "h"]),
        ("T2", "unknown", [3, "h"]),
        solve_for="h",
        such_that="T1 = 500 N",
    ),
    "backwards-crank": frame(
        {"A": [0, 0], "B": [3, 4], "C": [9, 0]},
        "A-B B-C",
        {"A": "pin", "C": "roller"},
        {"couple": "M", "at": "A", "direction": "cw"},
        {"force": 120, "at": "C", "direction": "left"},
        hinges=["B"],
        units=N_M,
        solve_for="M",
        find="reactions",
    ),
    "backwards-tee": {
        "kind": "section",
        "units": {"length": "mm"},
        "parts": [
            {"shape": "rectangle", "width": 20, "height": "h", "at": [40, 0]},
            {"shape": "rectangle", "width": 100, "height": 20, "at": [0, "h"]},
        ],
        "solve_for": "h",
        "such_that": "Ix = 8e6 mm^4",
    },
    "backwards-column": {
        "kind": "column",
        "length": "3 m",
        "E": "200 GPa",
        "ends": "pinned-pinned",
        "cross_section": [{"shape": "circle", "diameter": "d", "at": [0, 0]}],
        "solve_for": "d",
        "such_that": "P_cr = 300 kN",
    },
}
