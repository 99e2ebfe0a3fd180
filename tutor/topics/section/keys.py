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
    of_shape = tuple((key, value) for key, value in node.pairs or () if folded(key.text or "") in _SHAPE_KEYS)
    for key, _ in of_shape:
        entries.take(key.text or "")
    first_key, _ = of_shape[0]
    entries.put("parts", listed(first_key, [Node(first_key.place, pairs=of_shape)]))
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
