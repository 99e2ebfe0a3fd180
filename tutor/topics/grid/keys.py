"""The keys of `kind: grid`."""

from ...files import respelling, respelling_loads
from ...files.advice import for_each
from ...files.forms import ByKey, ByShape, Key, Many, Pair, Record, Respelt, Value, Word
from ...files.node import Node
from ...model.keys.common import find_key, problem_keys
from ...model.keys.members import E_KEY, EI_KEY, I_KEY
from ...model.keys.plan import ENDS, beams_key, joints_key
from ...model.keys.supports import AT_JOINT
from ...model.keys.values import FORCE_VALUE, NAME, PLACE, PLACE_KEYS

_MOST_JOINTS, _MOST_BEAMS, _MOST_LOADS = 100, 16, 100

_NO_MOVEMENT = "a grid's supports do not move; use simple or fixed"
_TYPE = Word(
    "type of support",
    ("simple", "fixed"),
    dict.fromkeys(("pin", "pinned", "roller", "hinged", "rocker", "simply supported", "column"), "simple")
    | dict.fromkeys(("built-in", "clamped", "encastre", "encastré"), "fixed"),
    for_each("spring, link, slider, cable", _NO_MOVEMENT)
    | for_each("wall", "write simple if the beam rests on the wall, or fixed if it is built in"),
)
_SUPPORT = Record(
    "a support",
    {"at": AT_JOINT, "type": Key(_TYPE, "simple (the default) or fixed")},
    for_each("settlement, stiffness", _NO_MOVEMENT),
)


def _respell_supports(node: Node) -> Node:
    """A table such as {A: pin, D: fixed}."""
    return respelling.supports(node) if node.pairs else node


_WAY = Word(
    "direction",
    ("down", "up"),
    {"downward": "down", "downwards": "down", "↓": "down", "upward": "up", "upwards": "up", "↑": "up"},
    for_each("left, right, x, y", "a grid is loaded square to its plan; write down or up"),
)
_DIRECTION = Key(_WAY, "down (the default) or up")
_MEMBER = Key(ENDS, "the beam that it acts on, such as A-B", also=("on", "beam"))
_INTENSITY = ByShape(
    Value("intensity"), Pair(Value("intensity"), "one value, or a list of two values, [first, last]")
)
_LOADS = {
    "force": Record(
        "a force",
        {
            "force": Key(FORCE_VALUE, "its size", "20 kN"),
            "at": Key(
                NAME, "its joint, or its distance along the member", "E", ("joint", "node", *PLACE_KEYS)
            ),
            "member": _MEMBER,
            "direction": _DIRECTION,
        },
    ),
    "distributed": Record(
        "a distributed load",
        {
            "distributed": Key(_INTENSITY, "a value, or [first, last] for a linear load", also=("udl",)),
            "member": Key(_MEMBER.form, _MEMBER.meaning, "A-B", _MEMBER.also),
            "from": Key(PLACE, "where it starts"),
            "to": Key(PLACE, "where it ends"),
            "direction": _DIRECTION,
        },
    ),
}
_LOAD = ByKey(
    "a load",
    _LOADS,
    "a grid's load needs exactly one of 'force' and 'distributed'; it takes no couples",
    "{force: 20 kN, at: E} or {distributed: 2 kN/m, member: A-B}",
)

_OWN = {
    "joints": joints_key(_MOST_JOINTS),
    "beams": beams_key(_MOST_BEAMS, EI=EI_KEY, E=E_KEY, I=I_KEY),
    "supports": Key(
        Respelt(
            Many(Respelt(ByShape(NAME, keyed=_SUPPORT), respelling.support), _MOST_JOINTS), _respell_supports
        ),
        "the joints that are held up",
        "[A, B, C, {at: D, type: fixed}]",
        ("support",),
    ),
    "loads": Key(
        Many(Respelt(_LOAD, respelling_loads.load), _MOST_LOADS),
        "what acts on it",
        "[{force: 20 kN, at: E}]",
        ("load",),
    ),
    "EI": EI_KEY,
    "E": E_KEY,
    "I": I_KEY,
    "find": find_key("a grid", "deflection"),
}
_LACKING = {
    **for_each("GJ, G, J, torsion", "torsion is ignored, so leave it out"),
    **for_each("A, area, EA", "a grid's beams only bend, so their area plays no part"),
    **for_each("cross_section, section", "give its second moment, as in I: 80e6 mm^4"),
    **for_each("columns, walls", "list the joints that they hold up under 'supports'"),
    **for_each(
        "decks, deck, slab, pressure", "put the deck's load on the beams, or use kind: floor or kind: plate"
    ),
    **for_each("hinges, hinge", "for a hinge, end one beam at that joint and start another there"),
    **for_each("weight, self_weight", "give it as a distributed load on each beam"),
    **for_each("method", "a grid is always solved by equating deflections"),
    **for_each(
        "span, spans, length, spacing", "place the beams by 'joints', as in joints: {A: [0, 0], B: [6 m, 0]}"
    ),
}

KEYS = problem_keys("a grid", _OWN, _LACKING)
