"""The keys of `kind: arch`."""

from ...files.advice import PINNED_ENDS, for_each
from ...files.forms import Key, Word
from ...files.node import Node
from ...files.respelling import Entries
from ...model.keys.common import find_key, problem_keys
from ...model.keys.curved import ENDS, POINT_ON_SPAN, SPAN, respell_curve
from ...model.keys.loads import loads_key
from ...model.keys.values import DISTANCE, PLACE, POINTS

_SHAPE_ADVICE = {
    **for_each("semicircle, semicircular", "write shape: circle, with a rise of half the span"),
    **for_each("three-hinged", "every arch has three hinges, so leave it out"),
    **for_each("two-hinged, fixed, tied", "only three-hinged arches are solved"),
}


def _respell(node: Node) -> Node:
    entries = Entries(node)
    entries.rename("shape", "type")
    entries.rename("rise", "f")
    return respell_curve(entries.node)


_OWN = {
    "ends": ENDS,
    "loads": loads_key(PLACE, 30),
    "shape": Key(
        Word(
            "shape of arch",
            ("parabola", "circle"),
            {"parabolic": "parabola", "circular": "circle", "segmental": "circle"},
            _SHAPE_ADVICE,
        ),
        "by default a parabola",
    ),
    "crown": Key(POINT_ON_SPAN, "its middle hinge"),
    "span": SPAN,
    "rise": Key(DISTANCE, "of a crown at midspan, above the chord", also=("height", "central_rise")),
    "find": find_key("an arch", found="its reactions and thrust, and N, V and M all along it"),
    "points": POINTS,
}
_LACKING = {
    **PINNED_ENDS,
    **for_each("length", "give 'span' for the distance between its ends"),
    **for_each(
        "tie, tied",
        "tied arches are not solved; a tie at the level of the ends carries the thrust found without it",
    ),
    **for_each("hinges, hinge", "it has three hinges: one at each end, and one at its 'crown'"),
}
KEYS = problem_keys("an arch", _OWN, _LACKING, _respell)
