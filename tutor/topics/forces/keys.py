"""The keys of `kind: forces`."""

from dataclasses import replace

from ...files import advice, respelling
from ...files.advice import for_each
from ...files.forms import (
    ByShape,
    ByWord,
    Key,
    Many,
    Record,
    Respelt,
    Value,
    Word,
)
from ...files.node import Node
from ...model.keys.common import find_key, problem_keys
from ...model.keys.plane_forces import plane_forces
from ...model.keys.values import DIRECTION, NAME, PLACE_KEYS, POINT, RUN_AND_RISE

_SUPPORT_TYPE = Word(
    "type of support",
    ("pin", "roller", "link", "fixed"),
    dict.fromkeys(("pinned", "hinged", "pivot"), "pin")
    | {"rocker": "roller"}
    | dict.fromkeys(("cable", "tie", "strut"), "link")
    | dict.fromkeys(("wall", "built-in", "clamped"), "fixed"),
    advice.SUPPORT_TYPES,
)
_OF_ANY_SUPPORT = {
    "type": Key(_SUPPORT_TYPE, "what it holds"),
    "at": Key(POINT, "where it is", "[2 m, 0]", PLACE_KEYS),
    "name": Key(NAME, "by default A, B, C and so on"),
}
_OF_ONE_SUPPORT = {
    "roller": {
        "direction": Key(DIRECTION, "that of its reaction; by default up"),
        "surface": Key(ByShape(Value("angle"), RUN_AND_RISE), "the angle from level of what it rolls on"),
    },
    "link": {"direction": Key(DIRECTION, "the line of the bar or cable", "[-3, 4]")},
}
_SUPPORT = ByWord(
    "a support",
    "type",
    _SUPPORT_TYPE,
    {
        name: Record(f"a {name} support", _OF_ANY_SUPPORT | _OF_ONE_SUPPORT.get(name, {}), {})
        for name in _SUPPORT_TYPE.names
    },
    "{type: pin, at: [0, 0]}",
)


def _respell_find(node: Node) -> Node:
    """On its own, "direction" would be taken for a slip of typing from "reactions"."""
    if node.items:
        return replace(node, items=tuple(map(_respell_find, node.items)))
    is_direction = (node.text or "").lower() in ("direction", "the direction")
    return replace(node, text="direction of the resultant") if is_direction else node


_FIND = find_key("a system of forces", found="the resultant and its line of action, or the unknowns")
_OWN = {
    "forces": Key(
        plane_forces("the origin", size="its size, or unknown"),
        "the forces and couples",
        "[{force: 5 kN, direction: 30 deg}]",
        ("loads",),
    ),
    "supports": Key(
        Many(Respelt(_SUPPORT, respelling.support), 6), "what holds the body, if anything", also=("support",)
    ),
    "find": replace(_FIND, form=Respelt(_FIND.form, _respell_find)),
}
_LACKING = {
    **for_each("couples, moments", "list each under 'forces', as in {couple: 12 kN*m, direction: cw}"),
    **for_each(
        "moment about, about", "moments are taken about the origin, so measure each 'at' from that point"
    ),
    **for_each(
        "equilibrium",
        "it is in equilibrium if any force is unknown, as in {force: unknown, direction: up}",
    ),
    **for_each("points", "give each force its own point, as in at: [2 m, 1 m]"),
}
KEYS = problem_keys("a system of forces", _OWN, _LACKING)
