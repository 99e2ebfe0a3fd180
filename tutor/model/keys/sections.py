"""The keys of a cross-section's parts."""

from ...files import advice, respelling
from ...files.forms import ByWord, Key, Many, Record, Respelt, Word
from .values import DISTANCE, POINT

_SHAPE = Word(
    "shape",
    ("rectangle", "circle", "polygon"),
    {"triangle": "polygon", "rect": "rectangle", "rectangular": "rectangle", "circular": "circle"},
    advice.SHAPES,
)


_HOLE = Key(
    Word("answer", ("true", "false"), {"yes": "true", "no": "false"}, advice=advice.HOLE),
    "whether it is taken away",
)


_OUTLINES = {
    "rectangle": {
        "width": Key(DISTANCE, "along x", "100 mm", ("b", "breadth")),
        "height": Key(DISTANCE, "along y", "20 mm", ("h", "depth")),
        "at": Key(POINT, "its lower left corner", also=("corner",)),
    },
    "circle": {
        "diameter": Key(DISTANCE, "or give its radius", also=("d",)),
        "radius": Key(DISTANCE, "or give its diameter", also=("r",)),
        "at": Key(POINT, "its centre", also=("centre", "center")),
    },
    "polygon": {
        "points": Key(Many(POINT, 60), "its corners, in order", "[[0, 0], [6, 0], [0, 4]]", ("vertices",))
    },
}


_PARTS = {
    name: Record(
        f"a {name}", {"shape": Key(_SHAPE, "its outline"), **keys, "hole": _HOLE}, advice.PART_KEYS[name]
    )
    for name, keys in _OUTLINES.items()
}


_PART = ByWord("a part", "shape", _SHAPE, _PARTS, "{shape: rectangle, width: 100 mm, height: 200 mm}")
SHAPE_LIST = Many(Respelt(_PART, respelling.part), 30)
CROSS_SECTION = Key(SHAPE_LIST, "the parts of its cross-section", also=("section",))
