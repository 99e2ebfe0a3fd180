"""Trusses, cables and arches that take unusual routes."""

from tests.support.curves import curved
from tests.support.trusses import truss

SIMPLY = {"A": "pin", "B": "roller"}
# Three members meet at every joint of both.
COMPOUND = truss(
    {"A": [0, 0], "B": [12, 0], "C": [5, 9], "D": [4, 2], "E": [8, 2], "F": [6, 5]},
    "A-B B-C A-C D-E E-F D-F A-D B-E C-F",
    SIMPLY,
    ("F", 12),
)
COMPLEX = truss(
    {"A": [0, 0], "B": [6, 0], "C": [9, 4], "D": [6, 8], "E": [0, 7], "F": [-3, 4]},
    "A-B B-C C-D D-E E-F A-F A-D B-E C-F",
    SIMPLY,
    ("D", 10),
)
FINK = truss(
    {"A": [0, 0], "G": [3, 0], "F": [6, 0], "B": [9, 0], "H": [2.25, 1.3], "C": [4.5, 2.6], "D": [6.75, 1.3]},
    "A-H H-C C-D D-B A-G G-F F-B H-G C-G C-F D-F",
    SIMPLY,
    ("H", 4.5),
    ("C", 6.2),
    ("D", 4.5),
)
# The top chord, drawn on, meets the bottom one to the left of A.
BOWED = truss(
    {"A": [0, 0], "C": [3.2, 0], "D": [6.4, 0], "B": [9.6, 0], "E": [3.2, 2.3], "F": [6.4, 3.4]},
    "A-C C-D D-B A-E E-F F-B C-E D-F E-D",
    SIMPLY,
    ("C", 14.5),
    ("D", 22),
    find="E-D",
)
BRACKET = truss(
    {"A": [0, 0], "B": [0, 2.6], "C": [2.15, 2.6], "D": [2.15, 1.3], "E": [4.3, 2.6]},
    "B-C C-E D-E A-D C-D B-D",
    {"B": "pin", "A": "pin"},
    ("E", 8.2),
    ("C", 6.4),
)
STRUCTURES = {
    "bracket-by-sections": BRACKET | {"find": ["B-C", "B-D", "A-D"]},
    "compound-truss": COMPOUND,
    "complex-truss": COMPLEX,
    "complex-truss-by-sections": COMPLEX | {"find": "C-F"},
    "cantilever-truss": truss(
        {"A": [0, 0], "B": [0, 3], "C": [4, 0], "D": [4, 3], "E": [8, 0], "F": [8, 3]},
        "A-C C-E B-D B-C C-D D-E D-F E-F",
        {"A": "pin", "B": "pin"},
        ("E", 6),
    ),
    "three-hinged-truss": truss(
        {"A": [0, 0], "B": [12, 1], "C": [6, 6], "D": [0, 5], "E": [12, 5]},
        "A-D D-C A-C B-E E-C B-C",
        {"A": "pin", "B": "pin"},
        ("D", 5),
        {"at": "E", "force": 9, "direction": "left"},
        method="sections",
    ),
    "sloping-truss": truss(
        {"A": [0, 0], "B": [8, 4], "C": [4, 2], "D": [0, 3], "E": [4, 5], "F": [8, 7]},
        "A-C C-B D-E E-F A-D C-E B-F D-C C-F",
        SIMPLY,
        ("E", 10),
        find="D-C",
    ),
    "fink-truss": FINK,
    "bowed-truss-by-sections": BOWED,
    "idle-truss": truss({"A": [0, 0], "B": [8, 0], "C": [4, 3]}, "A-B B-C A-C", SIMPLY, ("A", 3)),
    "symbolic-howe": {
        **{"kind": "truss", "shape": "howe", "span": "4a", "height": "h", "panels": 4},
        "loads": [{"force": "P", "at": "L1"}],
    },
    "cable-level-at-an-end": curved("cable", ([0, 0], ["L", "h"]), {"distributed": "w"}, lowest=0),
    "sloping-cable-with-a-corner": curved("cable", ([0, 0], [10, 1]), (4, 6), lowest=-2),
    "cable-lowest-under-its-deck": curved("cable", ([0, 0], [20, 0]), (3, 2), {"distributed": 2}, lowest=-4),
    "cable-with-a-corner": curved("cable", ([0, 0], [10, 0]), (4, 6), lowest=-2),
    "cable-of-three-corners": curved("cable", ([0, 0], [12, 2]), (3, 6), (6, 2), (9, 4), lowest=-2),
    "cable-with-both-loads": curved("cable", ([0, 0], [20, 1]), (3, 2), {"distributed": 2}, lowest=-4),
    "cable-under-a-ramp": curved("cable", ([0, 0], [10, 0]), {"distributed": [0, 3]}, thrust=20),
    "symbolic-ramp-cable": curved("cable", ([0, 0], ["L", 0]), {"distributed": [0, "w"]}, thrust="Q"),
    "symbolic-cable": curved("cable", ([0, 0], ["3a", 0]), ("a", "P"), ("2a", "Q"), through=["a", "-h"]),
    "cable-in-a-teachers-words": curved(
        "cable", ([0, 0], [9, 0]), (3, 6), (6, 6), thrust=9, statement="Find its shape."
    ),
    "sloping-arch": curved("arch", ([0, 0], [12, 2]), (3, 6), rise=3, statement="Find its forces."),
    "sloping-circle": curved("arch", ([0, 0], [12, 2]), (3, 6), crown=[6, 4], shape="circle", find="M at 3"),
    "funicular-arch": curved("arch", ([0, 0], ["L", 0]), {"distributed": "w"}, crown=["L/2", "h"]),
    "semicircle": curved("arch", (["-r", 0], ["r", 0]), (0, "P"), crown=[0, "r"], shape="circle"),
}
