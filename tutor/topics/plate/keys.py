"""The keys of `kind: plate`."""

from ...files.advice import for_each
from ...files.forms import ByShape, Key, Pair, Record, Value, Word
from ...model.keys.common import find_key, method_key, problem_keys
from ...model.keys.members import E_KEY
from ...model.keys.values import DISTANCE

_SPELLINGS = {
    **for_each("simply supported, simple supports, pinned, hinged", "simple"),
    **for_each("clamped, built-in, encastre", "fixed"),
}
_OTHER_EDGES = {
    **for_each("free, cantilever", "no edges may be free, unless the plate stands on its corners"),
    **for_each("continuous", "edges are simple or fixed; one that runs on over its support is nearly fixed"),
}
_ENDS = Word("kind of edges", ("simple", "fixed"), _SPELLINGS, _OTHER_EDGES)
_BY_AXIS = Record(
    "'edges'",
    {axis: Key(_ENDS, f"at both ends of the strips along {axis}", "simple") for axis in "xy"},
    for_each(
        "left, right, top, bottom, north, south, east, west, long, short",
        "opposite edges must be alike; write {x: fixed, y: simple}, for the ends of the strips along each",
    ),
    "{x: fixed, y: simple}",
)
_ALL_ROUND = Word(
    "kind of edges",
    ("simple", "fixed", "corners"),
    _SPELLINGS | for_each("columns, corner columns", "corners"),
    _OTHER_EDGES,
    "Use simple, fixed or corners, or give the ends of the strips each way, as {x: fixed, y: simple}",
)
_ONE_LOAD = "a plate takes one uniform pressure over its whole area, such as load: 10 kPa"

_OWN = {
    "plan": Key(Pair(DISTANCE, "its sides along x and y, such as [4 m, 6 m]"), "its sides along x and y"),
    "radius": Key(DISTANCE, "of a circular plate, in place of plan"),
    "edges": Key(ByShape(_ALL_ROUND, keyed=_BY_AXIS), "how it is supported", "simple", ("edge",)),
    "load": Key(Value("stress", advice=_ONE_LOAD), "the uniform downward pressure", "10 kPa", ("pressure",)),
    "method": method_key("strips", "elastic", strip="strips", exact="elastic"),
    "poisson": Key(Value("number"), "Poisson's ratio", also=("poissons_ratio", "poisson_ratio", "nu")),
    "E": E_KEY,
    "thickness": Key(DISTANCE, "for its stress and deflection", is_of_material=True),
    "find": find_key("a plate", "deflection", "stress"),
}
_LACKING = {
    **for_each("loads, force, forces, point load, line load, distributed", _ONE_LOAD),
    **for_each("weight, self weight, density, dead, live", "add the plate's own weight into 'load'"),
    **for_each("supports, ends, columns, walls", "say how it is held, as in edges: simple, fixed or corners"),
    **for_each("diameter", "give half of it as 'radius'"),
    **for_each("length, width, span, spans, sides, a, b, Lx, Ly", "give both sides, as in plan: [4 m, 6 m]"),
    **for_each("shape", "give 'plan' for a rectangle, or 'radius' for a circle"),
    **for_each("depth, t, h", "give it as 'thickness'"),
    **for_each("D, EI, I, rigidity, material", "give 'E', 'thickness' and 'poisson'"),
    **for_each("hole, opening, inner radius", "only a plate with no hole is offered"),
    **for_each("allowable, yield", "use solve_for, with a condition such as such_that: stress = 100 MPa"),
}
KEYS = problem_keys("a plate", _OWN, _LACKING)
