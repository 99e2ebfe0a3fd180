"""What to type in place of a key or word that people expect, but that the file format does not have."""


def _each(words: str, advice: str) -> dict[str, str]:
    return dict.fromkeys(words.split(", "), advice)


KINDS = {
    **_each(
        "cantilever, cantilever beam",
        "write kind: beam, with supports: [{type: fixed, at: start}]",
    ),
    **_each(
        "simply supported, simply supported beam, simple beam, continuous beam",
        "write kind: beam, and list its supports",
    ),
    **_each("portal, portal frame", "write kind: frame"),
    **_each("resultant, particle, equilibrium, concurrent forces", "write kind: forces"),
    **_each("centroid, cross section, moment of inertia", "write kind: section"),
    **_each("buckling, strut", "write kind: column"),
}

SUPPORT_TYPES = {
    "hinge": "write type: pin for a hinged support; an internal hinge goes under 'hinges'",
    "simple": "write type: pin for one support, and type: roller for the other",
    "free": "a free end needs no entry, so leave this one out",
    "cantilever": "write type: fixed",
}
SUPPORT_KEYS = {
    "roller": _each(
        "angle, direction, incline, slope",
        "give the angle of what it rolls on, as in surface: 30 deg; a wall is surface: 90 deg",
    ),
    "link": _each("angle", "write direction: 60 deg, counter-clockwise from the x axis"),
}

_ANGLE = "write direction, counter-clockwise from +x: -60 deg is down and right, 240 deg down and left"
_UNNAMED = _each("name, label", "loads have no names, so leave it out; a symbol with 'given' names a value")
LOAD_KEYS = {
    "force": {
        **_each("angle", _ANGLE),
        **_each("from, to", "give 'at' for a point load, or write distributed: 2 kN/m for a spread one"),
        **_UNNAMED,
    },
    "couple": {**_each("sense, rotation", "write direction: cw or direction: ccw"), **_UNNAMED},
    "distributed": {
        **_each("angle", _ANGLE),
        **_each("at, length", "say where it starts and ends, as in from: 2 m, to: 5 m"),
        **_each("projected", "on a frame write per: projection; on a cable or arch it is so already"),
        **_each("members", "give each member a load of its own, with member: B-C"),
        **_UNNAMED,
    },
}
COMPONENT_KEYS = _each("direction, angle", "components carry their own signs, with right and up positive")

FORCE_KEYS = {
    **_each(
        "slope, towards, through, along", "write how far across and up it points, as in direction: [4, 3]"
    ),
    **_each("components", "write them as keys, as in {Fx: 3 kN, Fy: -4 kN}"),
}
ARCH_SHAPES = {
    **_each("semicircle, semicircular", "write shape: circle, with a rise of half the span"),
    **_each("three-hinged", "every arch has three hinges, so leave it out"),
    **_each("two-hinged, fixed, tied", "only three-hinged arches are solved"),
}
HOLE = "A hole is a part of its own, such as {shape: circle, diameter: 70 mm, at: [0, 0], hole: true}"

SHAPES = {
    "semicircle": "approximate it with a polygon",
    "square": "write shape: rectangle, with its width and height",
    **_each(
        "tube, pipe, ring, hollow circle, hollow circular, circular tube, CHS",
        "list two circles: [{shape: circle, diameter: 80 mm}, {shape: circle, diameter: 70 mm, hole: true}]",
    ),
    **_each(
        "I, I-beam, I-section, T, tee, T-section, L, angle, channel, box",
        "list its plates, each as {shape: rectangle, width: 100 mm, height: 20 mm, at: [0, 0]}",
    ),
}
PART_KEYS = {
    "rectangle": _each(
        "centre, center, centroid, position, x, y", "give its lower left corner, as in at: [0, 0]"
    ),
    "circle": {
        **_each("position, x, y", "give its centre, as in at: [0, 0]"),
        **_each("thickness, inner diameter, outer diameter", SHAPES["tube"]),
    },
    "polygon": _each("base, width, height, at", "list its corners, as in points: [[0, 0], [6, 0], [0, 4]]"),
}

UNIT_KEYS = _each(
    "moment, stress, angle, distributed, deflection, area",
    "it follows from force and length, so leave it out; any value may carry a unit of its own",
)

_OWN_WEIGHT = "weight, self weight, own weight"
_PINNED_ENDS = _each("supports", "both its ends are pins; give 'span', or ends: {A: [0, 0], B: [30 m, 2 m]}")
PROBLEM_KEYS = {
    "forces": {
        **_each("couples, moments", "list each under 'forces', as in {couple: 12 kN*m, direction: cw}"),
        **_each(
            "moment about, about", "moments are taken about the origin, so measure each 'at' from that point"
        ),
        **_each(
            "equilibrium",
            "it is in equilibrium if any force is unknown, as in {force: unknown, direction: up}",
        ),
        **_each("points", "give each force its own point, as in at: [2 m, 1 m]"),
    },
    "section": {
        **_each(
            "M, V, moment, shear, allowable, allowable stress",
            "stresses are found for kind: beam, with 'cross_section' and find: stress",
        ),
        **_each("material, E", "only its shape plays a part, so leave it out"),
    },
    "beam": {
        **_each(
            "A, area, EA", "its area plays no part; for stresses or its own weight, give 'cross_section'"
        ),
        **_each(
            "forces, point loads, distributed loads, udl, moments, couples",
            "list every load under 'loads', as in loads: [{force: 9 kN, at: 3 m}, {distributed: 2 kN/m}]",
        ),
        **_each("overhang", "'length' is that of the whole beam, and each support has its own 'at'"),
        **_each("spans", "give the whole 'length', and list the supports with their 'at'"),
    },
    "frame": {
        **_each(_OWN_WEIGHT, "put it on each member, as in loads: [{distributed: 0.5 kN/m, member: B-C}]"),
        **_each("span, height, width", "give each joint's [x, y], as in joints: {A: [0, 0], B: [0, 4 m]}"),
    },
    "truss": {
        **_each("I, EI", "a truss's members do not bend, so leave it out; for rigid joints use kind: frame"),
        **_each("hinges", "every joint of a truss is a pin already, so leave it out"),
        **_each(_OWN_WEIGHT, "share it out as forces at the joints"),
    },
    "cable": {
        **_PINNED_ENDS,
        **_each("length", "give 'span' for the distance between its ends, and 'sag' for its shape"),
        **_each(
            "type, shape, catenary", "its shape follows from loads per horizontal length, so leave it out"
        ),
        **_each(
            "max tension, tension", "that is found; fix its shape by 'sag', 'through', 'lowest' or 'thrust'"
        ),
        **_each(_OWN_WEIGHT, "for a shallow cable, write loads: [{distributed: 0.5 kN/m}]"),
    },
    "arch": {
        **_PINNED_ENDS,
        **_each("length", "give 'span' for the distance between its ends"),
        **_each(
            "tie, tied",
            "tied arches are not solved; a tie at the level of the ends carries the thrust found without it",
        ),
        **_each("hinges, hinge", "it has three hinges: one at each end, and one at its 'crown'"),
    },
    "column": {
        **_each("supports", "say how its ends are held, as in ends: fixed-free"),
        **_each("load, loads, P", "its critical load is what is found, so leave it out"),
        **_each("Ix, Iy, Ixx, Iyy, Imin", "give the smaller second moment as 'I', or give 'cross_section'"),
        **_each(
            "factor of safety, safety factor, FS, FOS", "leave it out, and divide the critical load by it"
        ),
        **_each("bracing, braced", "give the unbraced 'length', with the 'I' for that way of buckling"),
        **_each("material", "give its modulus, as in E: 200 GPa"),
        **_each(
            "diameter, width, depth", "write cross_section: [{shape: circle, diameter: 50 mm}], or the like"
        ),
    },
}
