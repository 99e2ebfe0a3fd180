"""The keys of `kind: floor`."""

from dataclasses import replace

from ...files.advice import for_each
from ...files.forms import ByShape, Key, Many, Record, Table, Text, Value, Whole, Word
from ...model.keys.common import find_key, problem_keys
from ...model.keys.plan import ENDS, beams_key, joints_key
from ...model.keys.values import DISTANCE, NAME, STRESS_VALUE

_MOST_JOINTS, _MOST_BEAMS, _MOST_DECKS, _MOST_COMBINATIONS = 400, 400, 200, 12

_BEAMS = beams_key(
    _MOST_BEAMS,
    weight=Key(Value("intensity"), "its own weight per length, a dead load", also=("self_weight",)),
    rests=Key(Many(NAME, 30), "the two joints at which it is held up; by default its ends"),
)
_SPAN = Word(
    "way of spanning",
    ("x", "y", "two-way"),
    dict.fromkeys(("both", "both ways", "2-way", "xy"), "two-way"),
    for_each("one-way", "say along which axis it spans, as in span: x"),
)
_DECK = Record(
    "a deck",
    {
        "corners": Key(Many(NAME, 4), "two opposite corners of its rectangle", "[A, D]"),
        "span": Key(_SPAN, "the way that it carries its load", "x (or y, or two-way)", ("spans",)),
        "spacing": Key(DISTANCE, "that of its joists, which run the way that it spans"),
    },
    {
        **for_each("load, loads", "one 'load' covers every deck of the floor"),
        **for_each("thickness", "put its weight in the floor's load, as in load: {D: 24 kN/m^3 * 150 mm}"),
        **for_each("joists", "give their 'spacing'"),
    },
    "{corners: [A, D], span: x}",
)
_PRESSURES = ByShape(STRESS_VALUE, keyed=Table(STRESS_VALUE, 10, "{D: 4 kPa, L: 2 kPa}"))
_COMBINATION = Text(100)
_COMBINATIONS = ByShape(
    listed=Many(_COMBINATION, _MOST_COMBINATIONS, is_free_text=True),
    keyed=Table(_COMBINATION, _MOST_COMBINATIONS, "{U1: 1.4D, U2: 1.2D + 1.6L}"),
)

_OWN = {
    "joints": joints_key(_MOST_JOINTS),
    "columns": Key(Many(NAME, _MOST_JOINTS), "the joints that have a column under them"),
    "walls": Key(Many(ENDS, _MOST_BEAMS), "bearing walls, each by the joints at its ends"),
    "beams": replace(_BEAMS, example=""),
    "decks": Key(
        Many(_DECK, _MOST_DECKS), "the rectangles that carry load", "[{corners: [A, D], span: x}]", ("slabs",)
    ),
    "load": Key(_PRESSURES, "the pressure on the decks, or its parts by name", "5 kPa", ("loads",)),
    "roof": Key(_PRESSURES, "the pressure on the top storey, in place of load"),
    "storeys": Key(Whole(1, 100), "how many are framed alike, any roof included", also=("stories",)),
    "combinations": Key(_COMBINATIONS, "factored sums of the named loads"),
    "find": find_key("a floor", found="the load on each beam, wall and column"),
}
_LACKING = {
    **for_each("supports", "list its 'columns' and any bearing 'walls'"),
    **for_each("girders", "list them with the other 'beams'"),
    **for_each(
        "joists, spacing", "give a deck their spacing, as in {corners: [A, D], span: x, spacing: 0.4 m}"
    ),
    **for_each(
        "opening, openings, holes", "an opening is a part that no deck covers; list the decks round it"
    ),
    **for_each("dead, live, snow, dead load, live load", "name it within 'load', as in {D: 4 kPa, L: 2 kPa}"),
    **for_each("thickness, density", "put the slab's weight in 'load', as in {D: 24 kN/m^3 * 150 mm}"),
    **for_each("factors, load factors", "write combinations: {U: 1.2D + 1.6L}"),
    **for_each("reduction, live load reduction", "no design code is applied, so give the reduced load"),
    **for_each("floors, levels", "write 'storeys', and count any roof as one"),
    **for_each("E, I, EI", "nothing is continuous, so no stiffness is needed; for that, see kind: grid"),
}

KEYS = problem_keys("a floor", _OWN, _LACKING)
