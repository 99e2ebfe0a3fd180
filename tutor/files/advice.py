"""What to type in place of a key or word that people expect, but that the file format does not have."""


def for_each(words: str, advice: str) -> dict[str, str]:
    return dict.fromkeys(words.split(", "), advice)


SUPPORT_TYPES = {
    "hinge": "write type: pin for a hinged support; an internal hinge goes under 'hinges'",
    "simple": "write type: pin for one support, and type: roller for the other",
    "free": "a free end needs no entry, so leave this one out",
    "cantilever": "write type: fixed",
}
SUPPORT_KEYS = {
    "roller": for_each(
        "angle, direction, incline, slope",
        "give the angle of what it rolls on, as in surface: 30 deg; a wall is surface: 90 deg",
    ),
    "link": for_each("angle", "write direction: 60 deg, counter-clockwise from the x axis"),
}

_ANGLE = "write direction, counter-clockwise from +x: -60 deg is down and right, 240 deg down and left"
_UNNAMED = for_each(
    "name, label", "loads have no names, so leave it out; a symbol with 'given' names a value"
)
LOAD_KEYS = {
    "force": {
        **for_each("angle", _ANGLE),
        **for_each("from, to", "give 'at' for a point load, or write distributed: 2 kN/m for a spread one"),
        **_UNNAMED,
    },
    "couple": {**for_each("sense, rotation", "write direction: cw or direction: ccw"), **_UNNAMED},
    "distributed": {
        **for_each("angle", _ANGLE),
        **for_each("at, length", "say where it starts and ends, as in from: 2 m, to: 5 m"),
        **for_each("projected", "on a frame write per: projection; on a cable or arch it is so already"),
        **for_each("members", "give each member a load of its own, with member: B-C"),
        **_UNNAMED,
    },
}
COMPONENT_KEYS = for_each("direction, angle", "components carry their own signs, with right and up positive")

HOLE = "A hole is a part of its own, such as {shape: circle, diameter: 70 mm, at: [0, 0], hole: true}"

SHAPES = {
    "semicircle": "approximate it with a polygon",
    "square": "write shape: rectangle, with its width and height",
    **for_each(
        "tube, pipe, ring, hollow circle, hollow circular, circular tube, CHS",
        "list two circles: [{shape: circle, diameter: 80 mm}, {shape: circle, diameter: 70 mm, hole: true}]",
    ),
    **for_each(
        "I, I-beam, I-section, T, tee, T-section, L, angle, channel, box",
        "list its plates, each as {shape: rectangle, width: 100 mm, height: 20 mm, at: [0, 0]}",
    ),
}
PART_KEYS = {
    "rectangle": for_each(
        "centre, center, centroid, position, x, y", "give its lower left corner, as in at: [0, 0]"
    ),
    "circle": {
        **for_each("position, x, y", "give its centre, as in at: [0, 0]"),
        **for_each("thickness, inner diameter, outer diameter", SHAPES["tube"]),
    },
    "polygon": for_each(
        "base, width, height, at", "list its corners, as in points: [[0, 0], [6, 0], [0, 4]]"
    ),
}

UNIT_KEYS = for_each(
    "moment, stress, angle, distributed, deflection, area",
    "it follows from force and length, so leave it out; any value may carry a unit of its own",
)

OWN_WEIGHT = "weight, self weight, own weight"
PINNED_ENDS = for_each(
    "supports", "both its ends are pins; give 'span', or ends: {A: [0, 0], B: [30 m, 2 m]}"
)
