"""The keys of `kind: cable`."""

from ...files.advice import OWN_WEIGHT, PINNED_ENDS, for_each
from ...files.forms import Key, Value
from ...files.node import Node
from ...files.respelling import Entries
from ...model.keys.common import find_key, problem_keys
from ...model.keys.curved import ENDS, POINT_ON_SPAN, SPAN, respell_curve
from ...model.keys.loads import loads_key
from ...model.keys.values import DISTANCE, FORCE_VALUE, PLACE, POINTS


def _respell(node: Node) -> Node:
    entries = Entries(node)
    entries.rename("sag", "f")
    return respell_curve(entries.node)


_OWN = {
    "ends": ENDS,
    "loads": loads_key(PLACE, 30, "[{force: 5 kN, at: 10 m}]"),
    "span": SPAN,
    "points": POINTS,
    "sag": Key(
        Value("length", advice="for a point that it passes through, write through: [10 m, -3 m]"),
        "how far it hangs below its chord at midspan",
        also=("dip", "central_dip"),
    ),
    "find": find_key("a cable", found="its reactions, thrust, shape, tensions and length"),
    "through": Key(POINT_ON_SPAN, "a point that it passes through", also=("passes_through",)),
    "lowest": Key(DISTANCE, "the y of its lowest point"),
    "thrust": Key(FORCE_VALUE, "the horizontal part of its tension"),
}
_LACKING = {
    **PINNED_ENDS,
    **for_each("length", "give 'span' for the distance between its ends, and 'sag' for its shape"),
    **for_each(
        "type, shape, catenary", "its shape follows from loads per horizontal length, so leave it out"
    ),
    **for_each(
        "max tension, tension", "that is found; fix its shape by 'sag', 'through', 'lowest' or 'thrust'"
    ),
    **for_each(OWN_WEIGHT, "for a shallow cable, write loads: [{distributed: 0.5 kN/m}]"),
}
KEYS = problem_keys("a cable", _OWN, _LACKING, _respell)
