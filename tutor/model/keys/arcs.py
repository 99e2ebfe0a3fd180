"""The keys of a surface that is curved to a circular arc."""

from ...files.forms import Key, Value
from .values import DISTANCE

ARC_KEYS = {
    "radius": Key(DISTANCE, "of curvature; any two of radius, span, rise and angle fix an arc"),
    "span": Key(DISTANCE, "across the base, from edge to edge"),
    "rise": Key(DISTANCE, "from the base up to the crown"),
    "angle": Key(Value("angle"), "at the centre, from the crown to the edge"),
}
THICKNESS_KEY = Key(
    DISTANCE, "of the surface, for its stresses", also=("wall_thickness",), is_of_material=True
)
