"""Frames and trusses with questions, which between them reach every sentence of the replies."""

from tests.support.solving import frame
from tests.support.trusses import truss

UNITS = {"force": "kN", "length": "m"}
PORTAL = {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0]}
GABLE = {"A": [0, 0], "B": [0, 4], "C": [4, 7], "D": [8, 4], "E": [8, 0]}
A_FRAME = {"A": [0, 0], "B": [1.5, 2], "C": [3, 4], "D": [4.5, 2], "E": [6, 0]}
ELL = {"A": [0, 0], "B": [0, 4], "C": [3, 4]}
WIND = {"force": 10, "at": "B", "direction": "right"}
ROOF = {"distributed": 2, "member": "B-C"}
HOIST = {"force": 6, "member": "B-C", "at": 2}
SIMPLE = {"A": "pin", "D": "roller"}
WALLS = {"A": "fixed", "D": "fixed"}


def portal(supports, *find, **keys):
    return frame(PORTAL, "A-B B-C C-D", supports, WIND, ROOF, HOIST, units=UNITS, find=list(find), **keys)


def a_frame(*find):
    apex = {"x": 4, "y": -12, "at": "C"}
    supports = {"A": "pin", "E": "roller"}
    return frame(A_FRAME, "A-B-C C-D-E B-D", supports, apex, hinges=list("BCD"), units=UNITS, find=list(find))


def gable(*find):
    supports = {"A": "pin", "E": "pin"}
    return frame(GABLE, "A-B B-C C-D D-E", supports, WIND, ROOF, hinges=["C"], units=UNITS, find=list(find))


def ell(*find, **keys):
    return frame(ELL, "A-B B-C", {"A": "fixed"}, ROOF, units=UNITS, find=list(find), **keys)


def propped_by_a_bent_link(*find, **keys):
    joints = {"A": [0, 0], "B": [4, 0], "C": [6, 0], "D": [6, -3]}
    supports = {"A": "fixed", "D": "pin"}
    load = {"distributed": 3, "member": "A-B"}
    return frame(joints, "A-B B-C-D", supports, load, hinges=["B"], units=UNITS, find=list(find), **keys)


def leaning_portal(*find):
    joints = {"A": [0, 0], "B": [1.8, 4.2], "C": [7.3, 4.2], "D": [7.3, 0]}
    return frame(joints, "A-B B-C C-D", WALLS, WIND, ROOF, units=UNITS, find=list(find))


def strutted_bracket(find, *loads):
    joints = {"A": [0, 3], "B": [4, 3], "C": [6, 3], "D": [0, 0]}
    return frame(
        joints, "A-B-C D-B", {"A": "pin", "D": "pin"}, *loads, hinges=["B"], units=UNITS, find=[find]
    )


def roof(*find, members="A-B-C A-D C-D B-D", supports=None):
    joints = {"A": [0, 0], "B": [4, 0], "C": [8, 0], "D": [4, 3]}
    loads = ("B", 12), {"force": 8, "at": "D", "direction": "right"}
    return truss(joints, members, supports or {"A": "pin", "C": "roller"}, *loads, find=list(find))


ASKED = {
    "asked-portal-cuts": portal(SIMPLE, "M at B in B-C", "V at 2 m in B-C", "M at 1 m in C-B", "N at D"),
    "asked-portal-end-moments": portal(SIMPLE, "end moments"),
    "asked-portal-greatest": portal(SIMPLE, "greatest M", "greatest N in C-D"),
    "asked-gable-rafter": gable("N at midspan of BC", "V at midspan of BC", "force at C on C-D"),
    "asked-a-frame": a_frame("force in BD", "force at C on A-C", "force at D on C-E")
    | {"loads": [{"force": 12, "at": "C"}]},
    "asked-ell-cut": ell("M at 1 m in A-B", "reactions"),
    "asked-ell-movements": ell("deflection at C", "slope at 1 m in B-C", "greatest deflection", EI=5000),
    "asked-fixed-portal": portal(WALLS, "M at B in B-C", "M at 3 m in B-C", method="slope-deflection"),
    "asked-two-hinged-portal": portal({"A": "pin", "D": "pin"}, "M at C in B-C", "force at D"),
    "asked-bent-link": propped_by_a_bent_link("B-D", "force at B on A-B", method="slope-deflection"),
    "asked-sloping-leg": leaning_portal("end moments", "deflection at B in B-C"),
    "asked-symmetric-portal": frame(
        PORTAL,
        "A-B B-C C-D",
        WALLS,
        ROOF,
        units=UNITS,
        method="slope-deflection",
        find=["reactions", "N at D"],
    ),
    "asked-idle-strut": strutted_bracket("B-D", {"force": 5, "at": "C", "direction": "right"}),
    "asked-heavy-column": ell("deflection at C", E="200 GPa", I="85e6 mm^4")
    | {"loads": [ROOF, {"distributed": 1.5, "member": "A-B"}], "find": ["deflection at C", "force at A"]},
    "asked-sprung-corner": ell("force at C", EI=5000, method="slope-deflection")
    | {"supports": [{"at": "A", "type": "fixed"}, {"at": "C", "type": "spring", "stiffness": 400}]},
    "asked-sway": portal(WALLS, "horizontal deflection at C", method="slope-deflection"),
    "asked-truss": roof("force in AD", "force at A"),
    "asked-truss-greatest": roof("greatest N", "greatest tension", "reactions"),
}
