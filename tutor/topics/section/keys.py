"""The keys of `kind: section`."""

from ...files.advice import for_each
from ...files.forms import Key
from ...files.node import Node
from ...files.respelling import Entries, listed
from ...files.spelling import folded
from ...model.keys.common import find_key, problem_keys
from ...model.keys.sections import SHAPE_LIST

_SHAPE_KEYS = (
    "shape",
    "type",
    "width",
    "height",
    "breadth",
    "depth",
    "b",
    "h",
    "d",
    "r",
    "diameter",
    "radius",
)


def _respell_section(node: Node) -> Node:
    """One shape, with its keys at the top."""
    entries = Entries(node)
    if entries.key("parts", "shapes") or not entries.key("shape", "type"):
        return node
    own = tuple(pair for pair in node.pairs or () if folded(pair[0].text or "") in _SHAPE_KEYS)
    for key, _ in own:
        entries.take(key.text or "")
    entries.put("parts", listed(own[0][0], [Node(own[0][0].place, pairs=own)]))
    return entries.node


_OWN = {
    "parts": Key(
        SHAPE_LIST,
        "its shapes",
        "[{shape: rectangle, width: 100 mm, height: 20 mm, at: [0, 0]}]",
        ("shapes",),
    ),
    "find": find_key("a section", found="its area, centroid, second moments and moduli"),
}
_LACKING = {
    **for_each(
        "M, V, moment, shear, allowable, allowable stress",
        "stresses are found for kind: beam, with 'cross_section' and find: stress",
    ),
    **for_each("material, E", "only its shape plays a part, so leave it out"),
}
KEYS = problem_keys("a section", _OWN, _LACKING, _respell_section)
