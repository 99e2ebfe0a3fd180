"""The keys of `kind: shell`."""

from dataclasses import replace

from ...files.advice import for_each
from ...files.forms import Key, Pair, Value, Word
from ...model.keys.arcs import ARC_KEYS, THICKNESS_KEY
from ...model.keys.common import find_key, problem_keys
from ...model.keys.values import DISTANCE, STRESS_VALUE, record

_SHAPES = Word(
    "shape of shell",
    ("dome", "tank", "barrel", "saddle", "umbrella"),
    {
        **dict.fromkeys(("spherical dome", "sphere"), "dome"),
        **dict.fromkeys(("barrel vault", "long barrel"), "barrel"),
        **dict.fromkeys(("cylindrical tank", "water tank"), "tank"),
        "inverted umbrella": "umbrella",
    },
    {
        **for_each("hypar, hyperbolic paraboloid", "write saddle for one panel, or umbrella for four"),
        **for_each("hemisphere", "write shape: dome, with angle: 90 deg"),
        **for_each("cylinder", "write tank for an upright one, or barrel for a roof"),
    },
)
_OPENING = record(
    "an oculus",
    radius=Key(DISTANCE, "of the opening, in plan"),
    diameter=Key(DISTANCE, "in place of its radius"),
    load=Key(Value(), "of a lantern, per length of the rim or in all", also=("lantern",)),
)
_OCULUS = replace(_OPENING, example="{radius: 2 m, load: 3 kN/m}")
_OWN = {
    "shape": Key(_SHAPES, "what sort of shell it is", "dome"),
    **ARC_KEYS,
    "diameter": Key(DISTANCE, "of a tank, in place of its radius"),
    "depth": Key(DISTANCE, "of the liquid in a tank"),
    "length": Key(DISTANCE, "of a barrel, between its end supports"),
    "plan": Key(
        Pair(DISTANCE, "a list of two lengths, such as [12 m, 9 m]"), "a hypar's sides along x and y"
    ),
    "load": Key(STRESS_VALUE, "per area of surface; on a hypar, per area of plan", also=("self_weight",)),
    "snow": Key(STRESS_VALUE, "per area of plan"),
    "liquid": Key(Value(), "its weight per volume", also=("unit_weight", "specific_weight")),
    "oculus": Key(_OCULUS, "a round opening at the crown of a dome", also=("opening",)),
    "at": Key(Value(), "one more place for the forces: an angle from the crown, or a depth in a tank"),
    "thickness": THICKNESS_KEY,
    "find": find_key("a shell", "stress"),
}
_LACKING = {
    **for_each(
        "loads, force, point load, P",
        "a thin shell cannot carry point loads by forces in its surface; give one 'load' per area, "
        "or hang a lantern on the rim of an 'oculus'",
    ),
    **for_each("lantern", "give it as the load of an opening, as in oculus: {radius: 2 m, load: 3 kN/m}"),
    **for_each("pressure", "give a roof's 'load' or a tank's 'liquid'; for a gas, write kind: membrane"),
    **for_each("wind", "only loads that act straight down are treated"),
    **for_each(
        "live, live load, dead, dead load", "give 'load' per area of surface, and 'snow' per area of plan"
    ),
    **for_each("density, material", "give a roof's weight per area as 'load', or a tank's 'liquid'"),
    **for_each("height", "give a roof's 'rise', or the 'depth' of the liquid in a tank"),
    **for_each("width", "give a barrel's 'span' from edge to edge, or a hypar's 'plan'"),
    **for_each("supports, edges", "its 'shape' settles how it is held, so leave it out"),
    **for_each("E, poisson", "statics alone gives a shell's forces, so leave it out"),
    **for_each("allowable", "for a least thickness, write thickness: t, with 'solve_for' and 'such_that'"),
}
KEYS = problem_keys("a shell", _OWN, _LACKING)
