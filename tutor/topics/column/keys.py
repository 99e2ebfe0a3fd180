"""The keys of `kind: column`."""

import re
from dataclasses import replace

from ...files.advice import for_each
from ...files.forms import Key, Many, Respelt, Value, Word
from ...files.node import Node
from ...model.keys.common import find_key, problem_keys
from ...model.keys.members import A_KEY, E_KEY, I_KEY
from ...model.keys.sections import CROSS_SECTION
from ...model.keys.sizing import STEP_KEY
from ...model.keys.values import DISTANCE, FORCE_VALUE, PLACE, STRESS_VALUE, record

_ENDS = ("pinned-pinned", "fixed-free", "fixed-pinned", "pinned-fixed", "fixed-fixed")
_OTHER_SPELLINGS = {
    "free-fixed": "fixed-free",
    "pin-pin": "pinned-pinned",
    "pinned": "pinned-pinned",
    "fixed": "fixed-fixed",
    "cantilever": "fixed-free",
    "fixed-pin": "fixed-pinned",
    "pin-fixed": "pinned-fixed",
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
    if sorted(ends) != ["fixed", "pinned"]:
        ends.sort()
    elif _names_head_first(node):
        ends.reverse()
    return replace(node, text="-".join(ends), items=None, pairs=None)


def _names_head_first(node: Node) -> bool:
    """As in {top: pinned, bottom: fixed}. Which is the fixed end matters once there is a brace."""
    words = [key.text or "" for key, _ in node.pairs or ()] or [node.text or ""]
    first = re.search("(top|head|upper)|bottom|base|foot|lower", " ".join(words).lower())
    return bool(first and first[1])


_ENDS_KEY = Key(
    Respelt(Word("kind of ends", _ENDS, _OTHER_SPELLINGS), _respell_ends),
    "how its foot and its head are held",
    also=("end_conditions",),
)
_K_KEY = Key(Value("number"), "the effective length factor, in place of ends")
_MOST_BRACES = 12
_AXIS = record(
    "an axis",
    I=I_KEY,
    ends=_ENDS_KEY,
    K=_K_KEY,
    braces=Key(Many(PLACE, _MOST_BRACES), "their heights above the foot"),
)
_OWN = {
    "length": Key(DISTANCE, "between its ends", "3 m", ("height", "L")),
    "ends": _ENDS_KEY,
    "find": find_key("a column", found="its slenderness, critical load and critical stress"),
    "K": _K_KEY,
    "E": replace(E_KEY, example="200 GPa"),
    "I": I_KEY,
    "A": A_KEY,
    "cross_section": CROSS_SECTION,
    "yield": Key(
        STRESS_VALUE, "the yield stress", also=("yield_stress", "yield_strength", "fy"), is_of_material=True
    ),
    "axes": Key(
        record("'axes'", x=Key(_AXIS, "for bending about x"), y=Key(_AXIS, "for bending about y")),
        "what differs between its two axes",
    ),
    "safety": Key(Value("number"), "the factor of safety", also=("factor_of_safety", "safety_factor")),
    "load": Key(FORCE_VALUE, "the compression that it carries"),
    "step": STEP_KEY,
}
_LACKING = {
    **for_each("supports", "say how its ends are held, as in ends: fixed-free"),
    **for_each(
        "loads, P, axial load", "give one axial force, as in load: 300 kN, or none to find its critical load"
    ),
    **for_each(
        "Ix, Iy, Ixx, Iyy, Imin",
        "give the smaller second moment as 'I', or both as in axes: {x: {I: 40e6 mm^4}, y: {I: 9e6 mm^4}}",
    ),
    **for_each("bracing, braced, brace, braces", "say about which axis, as in axes: {y: {braces: [4 m]}}"),
    **for_each("FS, FOS, SF", "write it as safety: 2.5"),
    **for_each("allowable", "give its 'load' and its factor of 'safety'"),
    **for_each("sections", "write I: I and solve_for: I, to find the second moment that a section needs"),
    **for_each("material", "give its modulus, as in E: 200 GPa"),
    **for_each(
        "diameter, width, depth", "write cross_section: [{shape: circle, diameter: 50 mm}], or the like"
    ),
}
KEYS = problem_keys("a column", _OWN, _LACKING)
