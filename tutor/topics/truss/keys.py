"""The keys of `kind: truss`."""

from ...files.advice import OWN_WEIGHT, for_each
from ...files.forms import ByShape, Key, Many, Text, Whole, Word
from ...files.node import Node
from ...files.respelling import Entries, listed, mapping
from ...model.keys.common import method_key, problem_keys
from ...model.keys.loads import ON_MEMBER, loads_key
from ...model.keys.members import A_KEY, E_KEY, EA_KEY, joints_and_members_keys
from ...model.keys.supports import AT_JOINT, supports_key
from ...model.keys.values import DISTANCE, NAME


def _respell(node: Node) -> Node:
    """type: Pratt, and loads as a table such as {D: 5 kN}."""
    entries = Entries(node)
    entries.rename("shape", "type")
    joints, loads = entries.value("joints", "nodes"), entries.value("loads")
    names = {key.text for key, _ in joints.pairs} if joints and joints.pairs else set()
    if loads and loads.pairs and all(key.text in names and size.text for key, size in loads.pairs):
        entries.take("loads")
        entries.put("loads", listed(loads, (mapping(key, force=size, at=key) for key, size in loads.pairs)))
    return entries.node


_OWN = {
    **joints_and_members_keys(250, 500, is_required=False),
    "supports": supports_key(AT_JOINT, 20, ""),
    "loads": loads_key(Many(NAME, 250), 250, force=ON_MEMBER, couple=ON_MEMBER, distributed=ON_MEMBER),
    "method": method_key("joints", "sections", "force", joint="joints", section="sections"),
    "EA": EA_KEY,
    "E": E_KEY,
    "A": A_KEY,
    "shape": Key(Word("shape of truss", ("pratt", "howe", "warren")), "in place of joints and members"),
    "span": Key(DISTANCE, "of a ready-made shape"),
    "height": Key(DISTANCE, "of a ready-made shape", also=("depth", "rise")),
    "panels": Key(Whole(2, 120), "of a ready-made shape"),
    "find": Key(
        Many(ByShape(Text(), Many(NAME, 250)), 500), "the members wanted, other questions, or reactions"
    ),
}
_LACKING = {
    **for_each("I, EI", "a truss's members do not bend, so leave it out; for rigid joints use kind: frame"),
    **for_each("hinges", "every joint of a truss is a pin already, so leave it out"),
    **for_each(OWN_WEIGHT, "share it out as forces at the joints"),
}
KEYS = problem_keys("a truss", _OWN, _LACKING, _respell)
