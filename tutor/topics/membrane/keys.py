"""The keys of `kind: membrane`."""

from dataclasses import replace

from ...files.advice import for_each
from ...files.forms import Key, Record, Respelt, Value, Word
from ...files.node import Node
from ...model.keys.arcs import ARC_KEYS, THICKNESS_KEY
from ...model.keys.common import find_key, problem_keys
from ...model.keys.sizing import STEP_KEY, allowable_key
from ...model.keys.values import DISTANCE, FORCE_VALUE, STRESS_VALUE

_SHAPE = Word(
    "shape of membrane",
    ("sphere", "cylinder", "net"),
    {"spherical": "sphere", "cylindrical": "cylinder", "cable net": "net"},
    {
        "dome": "write shape: sphere with its span and rise; a dome that needs no air is kind: shell",
        **for_each("vault, barrel", "write shape: cylinder with its span and rise"),
        **for_each("saddle, hypar", "write shape: net for cables; a solid one is kind: shell"),
        "tank": "write shape: cylinder for gas under pressure; a tank of liquid is kind: shell",
    },
)
_CABLE_KEYS = {
    "span": Key(DISTANCE, "of each cable", "40 m"),
    "sag": Key(DISTANCE, "at midspan, positive for both sets", "4 m", ("rise", "dip")),
    "spacing": Key(DISTANCE, "from one cable to the next", "2 m"),
    "pretension": Key(
        FORCE_VALUE, "the horizontal force in each cable, before any load", also=("prestress",)
    ),
}
_ONE_STIFFNESS = for_each("EA, E, A, area", "all the cables are taken to have one EA, which then cancels")
_CABLES = Record("a set of cables", _CABLE_KEYS, _ONE_STIFFNESS, "{span: 40 m, sag: 4 m, spacing: 2 m}")
_FIND = find_key("a membrane", found="its forces, and its stresses if it has a thickness")


def _respell_find(node: Node) -> Node:
    """In a beam, "stress" says how far to go. Here it is a question like any other."""
    if node.items:
        return replace(node, items=tuple(map(_respell_find, node.items)))
    return replace(node, text="stresses") if node.text == "stress" else node


_OWN = {
    "shape": Key(_SHAPE, "sphere, cylinder or net", "sphere"),
    **ARC_KEYS,
    "radius": replace(ARC_KEYS["radius"], meaning="alone, of a closed vessel; or with span, rise or angle"),
    "diameter": Key(DISTANCE, "of a closed vessel, in place of its radius"),
    "pressure": Key(STRESS_VALUE, "inside, above that of the air outside", also=("internal_pressure",)),
    "load": Key(STRESS_VALUE, "a uniform pressure from outside; negative is suction"),
    "thickness": THICKNESS_KEY,
    "allowable": replace(
        allowable_key("tension", value=Value()), meaning="in tension: a stress, or a force per length"
    ),
    "step": STEP_KEY,
    "hanging": Key(_CABLES, "the cables of a net that curve downward from their ends"),
    "arching": Key(_CABLES, "the cables that cross over them and hold them down"),
    "find": replace(_FIND, form=Respelt(_FIND.form, _respell_find)),
}
_LACKING = {
    **for_each("loads, snow, weight", "give one uniform pressure from outside, as in load: 0.2 kPa"),
    **for_each("wind, suction", "give it as a negative load, as in load: -0.5 kPa"),
    **for_each("external pressure, outside pressure", "give it as 'load'"),
    "length": "the forces are per length, and do not depend on it, so leave it out",
    "height": "give the 'rise', from the base up to the crown",
    **for_each("inner radius, inner diameter", "give it as 'radius' or 'diameter'"),
    **for_each(
        "outer radius, outer diameter", "take off the wall, and give the inner 'radius' or 'diameter'"
    ),
    **for_each("E, EA, poisson, nu", "only forces and stresses are found, and not strains, so leave it out"),
    **for_each(
        "yield, safety, factor of safety", "divide the strength by it, as in allowable: {tension: 120 MPa}"
    ),
    **for_each("efficiency, joint efficiency", "multiply the allowable stress by it"),
    **for_each("liquid, depth", "a tank of liquid is kind: shell"),
    **for_each("pretension, sag, spacing", "it belongs within 'hanging' or 'arching', with shape: net"),
}
KEYS = problem_keys("a membrane", _OWN, _LACKING)
