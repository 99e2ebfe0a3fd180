"""Grids and their questions, which between them reach every sentence."""

from tests.support.grids import crossing, grid, regular

_OVER_A_POST = {
    "A": [0, 0],
    "B": [9, 0],
    "P": [3, 0],
    "Q": [6, 0],
    "C": [4.5, -2],
    "D": [4.5, 2],
    "K": [4.5, 0],
    "R": [4.5, -1],
    "S": [4.5, 1],
}
_TRIMMED = {"A": [0, 0], "B": [5, 0], "C": [0, 3], "D": [5, 3], "J": [2, 0], "K": [2, 3], "T": [2, 4]}
_METRIC = {"force": "kN", "length": "m"}

ASKED = {
    "grid-with-a-peaked-load": grid(
        {"A": [0, 0], "B": [6, 0], "C": [3, -2], "D": [3, 2], "K": [3, 0]},
        "A-B C-D",
        "A B C D",
        {"distributed": "0 to 4", "member": "A-B", "to": 3},
        {"distributed": "4 to 0", "member": "A-B", "from": 3},
        units=_METRIC,
    ),
    "grid-over-inner-posts": grid(
        _OVER_A_POST, "A-B C-D", "A B P Q C D", {"force": 30, "at": "K"}, units=_METRIC, find="reactions"
    ),
    "grid-with-two-like-props": grid(
        {name: at for name, at in _OVER_A_POST.items() if name not in "RS"}
        | {"E": [1, -2], "F": [1, 2], "J": [1, 0], "G": [8, -2], "H": [8, 2], "N": [8, 0]},
        "A-B C-D E-F G-H",
        "A B P Q C D E F G H",
        {"distributed": 6, "member": "A-B"},
        units=_METRIC,
        find=["reaction at Q"],
    ),
    "grid-trimmer-with-overhang": grid(
        _TRIMMED,
        "A-B C-D J-T",
        "A B C D",
        {"distributed": 4, "member": "J-T"},
        units=_METRIC,
        EI=9000,
        find=["shares", "deflection at T", "reaction at K in J-T", "greatest deflection in J-T"],
    ),
    "grid-propped-under-a-ramp": crossing(
        6,
        5,
        {"distributed": [0, 9], "member": "A-B"},
        {"force": 7, "member": "C-D", "at": 4},
        at=(2, 2),
        supports="A* B C D",
        units=_METRIC,
        find=["greatest M", "M at E in C-D", "reaction at A"],
    ),
    "grid-greatest-load-for-a-deflection": crossing(
        6,
        8,
        {"force": "P", "at": "E"},
        units=_METRIC,
        EI=9000,
        solve_for="P",
        such_that="deflection at E = -10 mm",
    ),
    "grid-deflecting-most-between-joints": crossing(
        7,
        5,
        {"force": 20, "at": "E"},
        at=(2, 3),
        supports="A B C D*",
        units=_METRIC,
        EI=9000,
        find=["greatest deflection", "V at E in A-B", "M at 4 m in A-B", "deflection at midspan of A-B"],
    ),
    "grid-three-by-three": regular(3, 3, 2, 1.5, 10, units=_METRIC, find=["shares at J22"])
    | {"loads": [{"force": 40, "at": "J12"}]},
}
