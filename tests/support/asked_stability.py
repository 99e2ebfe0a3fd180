"""Structures to classify, each with the degree and the freedoms that a book gives it."""

from tests.support.solving import beam, frame


def truss(joints, members, supports):
    return frame(joints, members, supports) | {"kind": "truss"}


def roller(at, surface):
    return {"type": "roller", "at": at, "surface": surface}


def rollers(*places):
    return [("roller", at) for at in places]


BEAMS = {
    "simple": (beam(6, [("pin", 0), ("roller", 6)]), 0, 0),
    "two-pins": (beam(6, [("pin", 0), ("pin", 6)]), 1, 0),
    "built-in": (beam(6, [("fixed", 0), ("fixed", 6)], {"distributed": 2}), 3, 0),
    "guided": (beam("L", [("slider", 0), ("roller", "L")]), 0, 0),
    "hung-span": (beam(10, [("fixed", 0), ("roller", 10)], hinges=[6]), 0, 0),
    "gerber": (beam(20, [*rollers(0, 6, 14), ("pin", 20)], hinges=[8, 12]), 0, 0),
    "three-rollers": (beam(8, rollers(0, 4, 8)), 1, 1),
    "one-roller": (beam(8, rollers(3)), 0, 2),
    "one-slider": (beam(8, [("slider", 0)]), 0, 1),
    "no-supports": (beam(8, []), 0, 3),
    "seesaw": (beam(8, [("pin", 3)]), 0, 1),
    "concurrent": (beam(8, [roller(0, -45), ("roller", 4), roller(8, 45)]), 1, 1),
    "hinges-in-line": (beam(8, [("pin", 0), ("pin", 8)], hinges=[3]), 1, 1),
    "loose-end": (beam(9, [("fixed", 0), ("roller", 4)], hinges=[6]), 1, 1),
    "chain": (beam(12, [("pin", 0), ("roller", 12)], hinges=[2, 4, 6, 8, 10]), 0, 5),
    "seesaws": (beam(12, [("pin", 2), *rollers(6, 10)], hinges=[4, 8]), 0, 1),
}

PORTAL = {"A": [0, 0], "B": [0, 4], "C": [3, 4], "D": [6, 4], "E": [6, 0]}
STOREYS = {"A": [0, 0], "B": [0, 3], "C": [0, 6], "D": [5, 6], "E": [5, 3], "F": [5, 0]}
BOX = {"A": [0, 0], "B": [0, 3], "C": [4, 3], "D": [4, 0]}
GABLE = {"A": [0, 0], "B": [0, "h"], "C": ["a", "2h"], "D": ["2a", "h"], "E": ["2a", 0]}
SIMPLY = {"A": "pin", "D": "roller"}
A_FRAME = {"A": [0, 0], "B": [1, 2], "C": [2, 4], "D": [3, 2], "E": [4, 0]}
FRAMES = {
    "a-frame": (frame(A_FRAME, "A-B-C C-D-E B-D", {"A": "pin", "E": "roller"}, hinges=list("BCD")), 0, 0),
    "fixed-portal": (frame(PORTAL, "AB BC CD DE", {"A": "fixed", "E": "fixed"}), 3, 0),
    "three-hinged": (frame(GABLE, "AB BC CD DE", {"A": "pin", "E": "pin"}, hinges=["C"]), 0, 0),
    "two-storeys": (frame(STOREYS, "AB BC CD DE EF BE", {"A": "fixed", "F": "fixed"}), 6, 0),
    "closed-box": (frame(BOX, "AB BC CD DA", SIMPLY), 3, 0),
    "box-with-a-hinge": (frame(BOX, "AB BC CD DA", SIMPLY, hinges=["B"]), 2, 0),
    "braced-box": (frame(BOX, "AB BC CD DA AC", SIMPLY, hinges=list(BOX)), 0, 0),
    "hinged-box": (frame(BOX, "AB BC CD DA", SIMPLY, hinges=list(BOX)), 0, 1),
    "four-hinges": (frame(PORTAL, "AB BC CD DE", {"A": "pin", "E": "pin"}, hinges=["B", "D"]), 0, 1),
    "spreading": (frame(PORTAL, "AB BC CD DE", {"A": "pin", "E": "roller"}, hinges=["C"]), 0, 1),
    "sagging-beam": (frame(PORTAL, "AB BC CD DE", {"A": "fixed", "E": "fixed"}, hinges=list("BCD")), 1, 1),
    "roller-over-pin": (frame(BOX, "AB BC CD", {"A": "pin", "B": "roller"}), 1, 1),
}

PANELS = {"A": [0, 0], "B": [4, 0], "C": [8, 0], "D": [0, 3], "E": [4, 3], "F": [8, 3]}
CHORDS, ON_ENDS = "AB BC DE EF AD BE CF ", {"A": "pin", "C": "roller"}
NESTED = {"A": [0, 0], "B": [12, 0], "C": [6, 12], "D": [3, 2], "E": [9, 2], "F": [6, 8]}
NESTED_MEMBERS, ON_BASE = "AB BC CA DE EF FD AD BE CF", {"A": "pin", "B": "roller"}
CROWNED = {"A": [0, 0], "B": [0, 4], "F": [2, 3], "C": [5, 6], "G": [8, 3], "D": [10, 4], "E": [10, 0]}
HEXAGON = {"A": [0, 0], "B": [4, 0], "C": [6, 3], "D": [4, 7], "E": [0, 6], "F": [-2, 3]}
TRUSSES = {
    "on-a-wall": (truss(PANELS, "AB BC DE EF BE CF BD CE", {"A": "pin", "D": "pin"}), 0, 0),
    "three-hinged": (truss(CROWNED, "AB AF BF BC FC CD CG DG DE GE", {"A": "pin", "E": "pin"}), 0, 0),
    "complex": (truss(HEXAGON, "AB BC CD DE EF FA AD BE CF", ON_BASE), 0, 0),
    "braced": (truss(PANELS, CHORDS + "AE CE", ON_ENDS), 0, 0),
    "cross-braced": (truss(PANELS, CHORDS + "AE BD CE BF", ON_ENDS), 2, 0),
    "on-two-pins": (truss(PANELS, CHORDS + "AE CE", {"A": "pin", "C": "pin"}), 1, 0),
    "open-panel": (truss(PANELS, CHORDS + "AE BD", ON_ENDS), 1, 1),
    "no-diagonals": (truss(PANELS, CHORDS, ON_ENDS), 0, 2),
    "on-rollers": (truss(PANELS, CHORDS + "AE CE", dict.fromkeys("ABC", "roller")), 1, 1),
    "concurrent-links": (truss(NESTED, NESTED_MEMBERS, ON_BASE), 1, 1),
    "compound": (truss(NESTED | {"F": [5, 7]}, NESTED_MEMBERS, ON_BASE), 0, 0),
}


def arch(**keys):
    return {"kind": "arch", **keys}


ARCHES = {
    "parabolic": (arch(span=20, rise=5, loads=[{"force": 4, "at": 5}]), 0, 0),
    "circular": (arch(span="2R", rise="R", shape="circle"), 0, 0),
    "flat": (arch(span=20, crown=[8, 0]), 1, 1),
    "sloping": (arch(ends=[[0, 0], [20, 5]], crown=[8, 2], shape="circle"), 1, 1),
}

ASKED = {
    f"stability-{keys['kind']}-{name}": keys | {"find": ["stability"]}
    for cases in (BEAMS, FRAMES, TRUSSES, ARCHES)
    for name, (keys, _, _) in cases.items()
}
