"""The keys of `kind: connection`."""

import re
from dataclasses import replace

from ...files.advice import for_each
from ...files.forms import ByShape, Key, Many, Pair, Record, Respelt, Value, Whole
from ...files.node import Node
from ...files.spelling import folded
from ...model.keys.common import find_key, problem_keys
from ...model.keys.plane_forces import plane_forces
from ...model.keys.sizing import STEP_KEY, allowable_key
from ...model.keys.values import DISTANCE, POINT

# What the working calls one of those that each key lists.
FASTENERS = {"bolts": "bolt", "rivets": "rivet", "pins": "pin"}
MOST_BOLTS = 40
_MOST_WELDS = 12
_MOST_PLANES = 6

_PLANES = {"single": "1", "singleshear": "1", "double": "2", "doubleshear": "2"}
_COUNT_OR_PLACES = ByShape(
    Value("number", advice="write how many there are, or list where each is, as in [[0, 0], [0, 75 mm]]"),
    Many(
        replace(POINT, advice="a count, or a list of points, such as [[0, 0], [0, 75 mm]]"),
        MOST_BOLTS,
    ),
)
_WELD_LINES = "a total length, or a list of lines, each by its two ends, such as [[[0, 0], [0, 200 mm]]]"
_LENGTH_OR_LINES = ByShape(
    Value("length", advice=f"write {_WELD_LINES}"),
    Many(Pair(replace(POINT, advice=_WELD_LINES), _WELD_LINES), _MOST_WELDS),
)
_PLATE = Record(
    "'plate'",
    {
        "thickness": Key(DISTANCE, "of all the plies that pull one way", "12 mm", ("t",)),
        "width": Key(DISTANCE, "across the load, for the tension", also=("b",)),
        "holes": Key(Whole(1, MOST_BOLTS), "how many the critical cut passes through"),
        "hole": Key(DISTANCE, "the diameter of a hole; by default that of a bolt", also=("hole_diameter",)),
    },
    {
        **for_each("edge, edge distance, end distance", "tearing out to an edge is not checked"),
        **for_each("pitch, gauge, gage, stagger", "the cut is straight; give the number of 'holes' in it"),
        **for_each(
            "covers, cover", "give as 'thickness' the lesser of the main plate and the covers together"
        ),
    },
    "{thickness: 12 mm, width: 200 mm, holes: 2}",
)


def _respell_planes(node: Node) -> Node:
    word = folded(node.text or "")
    return replace(node, text=_PLANES[word]) if word in _PLANES else node


def _respell_diameter(node: Node) -> Node:
    """M20 is a bolt of 20 mm, and not a symbol."""
    metric = re.fullmatch("M ?([0-9]{1,2})", node.text or "")
    return replace(node, text=f"{metric[1]} mm") if metric else node


def _respell_find(node: Node) -> Node:
    """On its own, "stress" would be taken for that of a beam."""
    if node.items:
        return replace(node, items=tuple(map(_respell_find, node.items)))
    return replace(node, text="all stresses") if folded(node.text or "") in ("stress", "stresses") else node


_FIND = find_key("a connection", found="the greatest force and the stresses")
_OWN = {
    "bolts": Key(_COUNT_OR_PLACES, "how many there are, or where each is"),
    "rivets": Key(_COUNT_OR_PLACES, "in place of bolts, and worked alike"),
    "pins": Key(_COUNT_OR_PLACES, "in place of bolts, and worked alike"),
    "diameter": Key(Respelt(DISTANCE, _respell_diameter), "of each shank"),
    "planes": Key(
        Respelt(Whole(1, _MOST_PLANES), _respell_planes),
        "of shear through each shank; by default 1",
        also=("shear_planes",),
    ),
    "plate": Key(_PLATE, "what the bolts bear on"),
    "welds": Key(_LENGTH_OR_LINES, "the total length of fillet, or the two ends of each line"),
    "leg": Key(DISTANCE, "the size of the fillets"),
    "loads": Key(
        plane_forces("the centroid"),
        "the forces and couples that it carries",
        "[{force: 40 kN, direction: down}]",
        ("load", "forces"),
    ),
    "allowable": allowable_key("shear", "bearing", "tension"),
    "step": STEP_KEY,
    "find": replace(_FIND, form=Respelt(_FIND.form, _respell_find)),
}
_LACKING = {
    **for_each("thickness, width, holes, hole", "put it in 'plate', as in plate: {thickness: 12 mm}"),
    **for_each("plates, plies", "give one 'plate', as thick as all the plies that pull one way"),
    **for_each("throat", "give the 'leg', which is √2 times the throat"),
    **for_each("size, weld size", "give the 'leg' of a fillet, or the 'diameter' of a bolt"),
    **for_each("length, weld length", "give the total length as 'welds', as in welds: 300 mm"),
    **for_each(
        "eccentricity, e", "say where the load acts, as in {force: 40 kN, direction: down, at: [200 mm, 0]}"
    ),
    **for_each(
        "pitch, spacing, gauge, gage, rows, columns", "list each bolt, as in bolts: [[0, 0], [0, 75 mm]]"
    ),
    **for_each("shear, type, joint", "write planes: 1 for a lap joint, or planes: 2 for double shear"),
    **for_each(
        "couple, couples, moment, torque", "list it under 'loads', as in {couple: 5 kN*m, direction: cw}"
    ),
    **for_each(
        "grade, electrode, material, yield",
        "give the stresses to be allowed, as in allowable: {shear: 100 MPa}",
    ),
    **for_each(
        "factor of safety, safety factor, safety, FS",
        "divide the strengths by it, and give those as 'allowable'",
    ),
    **for_each(
        "friction, preload, pretension, slip", "the bolts are taken to bear on their holes, with no friction"
    ),
    **for_each("method", "only the elastic method is worked, so leave it out"),
}
KEYS = problem_keys("a connection", _OWN, _LACKING)
