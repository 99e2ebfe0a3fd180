"""The keys of `kind: column`."""

import re
from dataclasses import replace

from ...files.advice import for_each
from ...files.forms import Key, Respelt, Value, Word
from ...files.node import Node
from ...model.keys.common import find_key, problem_keys
from ...model.keys.members import A_KEY, E_KEY, I_KEY
from ...model.keys.sections import CROSS_SECTION
from ...model.keys.values import DISTANCE, STRESS_VALUE

_ENDS = ("pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed")
_OTHER_SPELLINGS = {
    "pinned-fixed": "fixed-pinned",
    "free-fixed": "fixed-free",
    "pin-pin": "pinned-pinned",
    "pinned": "pinned-pinned",
    "fixed": "fixed-fixed",
    "cantilever": "fixed-free",
    "fixed-pin": "fixed-pinned",
    "pin-fixed": "fixed-pinned",
    "hinged-hinged": "pinned-pinned",
}
# With any of these, an end may not be what its other words say.
_QUALIFIERS = r"\b(?:not|partly|partially|semi|sway|guided|sliding|roller|rotation|translation)"
_END_WORDS = {
    "pin": "pinned",
    "hinge": "pinned",
    "fixed": "fixed",
    "clamp": "fixed",
    "built": "fixed",
    "free": "free",
}


def _respell_ends(node: Node) -> Node:
    """both ends hinged; one end fixed and the other free; [fixed, fixed]; {bottom: fixed, top: free}."""
    values = node.items or [value for _, value in node.pairs or ()] or [node]
    typed = " ".join(value.text or "" for value in values).lower()
    if re.search(_QUALIFIERS, typed):
        return node
    ends = [_END_WORDS[word] for word in re.findall(rf"\b({'|'.join(_END_WORDS)})", typed)]
    if len(ends) == 1 and "both" in typed:
        ends.append(ends[0])
    if len(ends) != 2:
        return node
    return replace(node, text="-".join(sorted(ends)), items=None, pairs=None)


_OWN = {
    "length": Key(DISTANCE, "between its ends", "3 m", ("height", "L")),
    "ends": Key(
        Respelt(Word("kind of ends", _ENDS, _OTHER_SPELLINGS), _respell_ends),
        "how its ends are held",
        also=("end_conditions",),
    ),
    "find": find_key("a column", found="its slenderness, critical load and critical stress"),
    "K": Key(Value("number"), "the effective length factor, in place of ends"),
    "E": replace(E_KEY, example="200 GPa"),
    "I": I_KEY,
    "A": A_KEY,
    "cross_section": CROSS_SECTION,
    "yield": Key(
        STRESS_VALUE, "the yield stress", also=("yield_stress", "yield_strength", "fy"), is_of_material=True
    ),
}
_LACKING = {
    **for_each("supports", "say how its ends are held, as in ends: fixed-free"),
    **for_each("load, loads, P", "its critical load is what is found, so leave it out"),
    **for_each("Ix, Iy, Ixx, Iyy, Imin", "give the smaller second moment as 'I', or give 'cross_section'"),
    **for_each(
        "factor of safety, safety factor, FS, FOS", "leave it out, and divide the critical load by it"
    ),
    **for_each("bracing, braced", "give the unbraced 'length', with the 'I' for that way of buckling"),
    **for_each("material", "give its modulus, as in E: 200 GPa"),
    **for_each(
        "diameter, width, depth", "write cross_section: [{shape: circle, diameter: 50 mm}], or the like"
    ),
}
KEYS = problem_keys("a column", _OWN, _LACKING)
