"""The file format: every key and word of a problem file and a book file, with the limits on lists."""

from dataclasses import replace

from . import advice, respelling, respelling_loads, respelling_problems
from .forms import (
    ByKey,
    ByShape,
    ByWord,
    Form,
    Key,
    Many,
    Pair,
    Record,
    Respelt,
    Table,
    Text,
    Value,
    Whole,
    Word,
)

FORMAT_VERSION = 1
MOST_PARTS = 8

_LENGTH, _POSITION, _FORCE, _STRESS = map(Value, ("length", "position", "force", "stress"))
_NAME = Text(60)
_POINT = Pair(_LENGTH, "a list of two lengths, such as [3 m, 0]")

_WAYS = {
    **{word + ending: word for word in ("down", "up", "left", "right") for ending in ("", "ward", "wards")},
    **{"to the left": "left", "to the right": "right", "↓": "down", "↑": "up", "←": "left", "→": "right"},
}
_SLOPE = Pair(_LENGTH, "a word, an angle, or a list of two entries, [dx, dy]")
_DIRECTION = Respelt(ByShape(Value("direction", _WAYS), _SLOPE), respelling.direction)
_SURFACES = {"level": "0", "horizontal": "0", "vertical": "90", "wall": "90"}
_SURFACE = Respelt(ByShape(Value("angle", _SURFACES), _SLOPE), respelling.direction)
_PLACE_KEYS = ("position", "location")
_DOWN_UNLESS = Key(_DIRECTION, "down (the default), up, left, right, an angle, or [dx, dy]")
_TURN = Key(
    Word(
        "direction of a couple",
        ("cw", "ccw"),
        dict.fromkeys(("clockwise", "↻"), "cw")
        | dict.fromkeys(("counter-clockwise", "counterclockwise", "anticlockwise", "acw", "↺"), "ccw"),
    ),
    "which way it turns",
    "cw (or ccw)",
)


def _record(what: str, **keys: Key) -> Record:
    """A key that is a Python keyword is written with an underscore after it."""
    return Record(what, {name.removesuffix("_"): key for name, key in keys.items()})


def _method(*names: str, **also: str) -> Key:
    others = (each for each in ("slope-deflection", "moment-distribution") if each not in names)
    lacking = dict.fromkeys(others, f"use one of: {', '.join(names)}")
    return Key(
        Word(
            "method",
            names,
            also | {f"method of {name}": name for name in names if name in ("joints", "sections")},
            lacking,
        ),
        "how to work it; by default, as a teacher would",
    )


_DIAGRAMS = (
    *("diagram", "sfd", "bmd", "shear diagram", "moment diagram"),
    *("shear force diagram", "bending moment diagram", "shear and moment diagrams"),
)


def _find(what: str, *extras: str, found: str = "") -> Key:
    """`found` is what its walkthrough gives without being asked."""
    names = ("reactions", "diagrams", "extremes", *extras)
    also = {"reaction": "reactions", "support reactions": "reactions"}
    also |= dict.fromkeys(_DIAGRAMS, "diagrams")
    also |= {
        plural: each
        for each, plural in (("deflection", "deflections"), ("stress", "stresses"))
        if each in extras
    }
    whose = {
        "deflection": "deflections are found for beams and frames",
        "stress": "stresses are found for beams",
    }
    lacking = {each: advice for each, advice in whose.items() if each not in extras}
    choices = f"Use one of: {', '.join(names)}"
    if extras:
        choices += ". Zeros and peaks come with extremes, and each function holds for every x"
    elif found:
        choices = f"Leave 'find' out, and the walkthrough gives {found}"
    return Key(Many(Word(f"thing to find in {what}", names, also, lacking, choices), 10), "how far to go")


# Supports


def _supports(at: Key, most: int, example: str) -> Key:
    word = Word(
        "type of support",
        ("pin", "roller", "fixed", "slider", "link", "spring"),
        dict.fromkeys(("pinned", "hinged"), "pin")
        | {"rocker": "roller"}
        | dict.fromkeys(("cable", "tie", "strut"), "link")
        | dict.fromkeys(("wall", "built-in", "clamped", "encastre", "encastré"), "fixed"),
        advice.SUPPORT_TYPES,
    )
    shared = {
        "type": Key(word, "what it holds"),
        "at": at,
        "name": Key(_NAME, "by default A, B, C and so on"),
        "settlement": Key(_LENGTH, "how far it sinks"),
    }
    own = {
        "roller": {"surface": Key(_SURFACE, "the angle from level of what it rolls on")},
        "link": {"direction": Key(_DIRECTION, "the line of the bar or cable", "[-3, 4]")},
        "spring": {"stiffness": Key(Value("intensity"), "force per unit of movement", "500 kN/m", ("k",))},
    }
    records = {
        name: Record(f"a {name} support", shared | own.get(name, {}), advice.SUPPORT_KEYS.get(name, {}))
        for name in word.names
    }
    one = ByWord("a support", "type", word, records, f"{{type: pin, at: {at.example}}}")
    several = Respelt(Many(Respelt(one, respelling.support), most), respelling.supports)
    return Key(several, "what holds it", example, ("support",))


_JOINT_SUPPORTS = "[{at: A, type: pin}, {at: B, type: roller}]"
_AT_JOINT = Key(_NAME, "its joint", "A", ("joint", "node", *_PLACE_KEYS))

# Loads

_SIZE = Key(_FORCE, "its size", "9 kN")
_INTENSITY = Key(
    ByShape(Value("load"), Pair(Value("intensity"), "one value, or a list of two values, [first, last]")),
    "a value or function of x, or [first, last] for a linear load",
    also=("udl",),
)


_LOADS_CALLED = {"force": "a force", "couple": "a couple", "distributed": "a distributed load"}


def _components(size: Form, placing: dict[str, Key]) -> Record:
    keys = {axis: Key(size, f"its {axis} component", also=(f"F{axis}",)) for axis in "xy"}
    return Record("a force given by its components", keys | placing, advice.COMPONENT_KEYS)


def _loads(place: Form, most: int, example: str = "", **own: dict[str, Key]) -> Key:
    at = Key(place, "where it acts", "3 m", _PLACE_KEYS)
    stretch = {"from": Key(place, "where it starts"), "to": Key(place, "where it ends")}
    couple = Key(Value("moment"), "its size", also=("moment",))
    keys = {
        "force": {"force": _SIZE, "at": at, "direction": _DOWN_UNLESS},
        "couple": {"couple": couple, "at": at, "direction": _TURN},
        "distributed": {"distributed": _INTENSITY, **stretch, "direction": _DOWN_UNLESS},
    }
    records = {
        kind: Record(_LOADS_CALLED[kind], each | own.get(kind, {}), advice.LOAD_KEYS[kind])
        for kind, each in keys.items()
    }
    placing = {name: key for name, key in records["force"].keys.items() if name not in ("force", "direction")}
    records["x"] = records["y"] = _components(_FORCE, placing)
    needs = "a load needs exactly one of 'force', 'couple', 'distributed', and the components 'Fx' and 'Fy'"
    one = ByKey("a load", records, needs, "{force: 9 kN, at: 3 m} or {distributed: 2 kN/m}")
    return Key(Many(Respelt(one, respelling_loads.load), most), "what acts on it", example, ("load",))


_SIDE = {"side": Key(Word("side", ("left", "right")), "at a hinge, the part that it acts on")}
_ARM = {
    "attached_at": Key(_POSITION, "where its arm is fixed to the beam"),
    "height": Key(_LENGTH, "how far above the axis it acts"),
}
_ON_MEMBER = {
    "member": Key(ByShape(_NAME, Many(_NAME, 30)), "the member that it acts on, such as B-C", also=("on",))
}
_NORMAL = {"normal": "normal", "perpendicular": "normal"}
_ACROSS = {
    "direction": Key(
        Respelt(ByShape(Value("direction", _WAYS | _NORMAL), _SLOPE), respelling.direction),
        f"{_DOWN_UNLESS.meaning}, or normal",
    )
}
_SPREAD = Word(
    "way to measure a load",
    ("length", "projection"),
    {"projected": "projection"},
    dict.fromkeys(("horizontal", "vertical"), "write per: projection"),
)
_PER = {"per": Key(_SPREAD, "what it is spread over")}

# Sections and stiffness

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
        "width": Key(_LENGTH, "along x", "100 mm", ("b", "breadth")),
        "height": Key(_LENGTH, "along y", "20 mm", ("h", "depth")),
        "at": Key(_POINT, "its lower left corner", also=("corner",)),
    },
    "circle": {
        "diameter": Key(_LENGTH, "or give its radius", also=("d",)),
        "radius": Key(_LENGTH, "or give its diameter", also=("r",)),
        "at": Key(_POINT, "its centre", also=("centre", "center")),
    },
    "polygon": {
        "points": Key(Many(_POINT, 60), "its corners, in order", "[[0, 0], [6, 0], [0, 4]]", ("vertices",))
    },
}
_PARTS = {
    name: Record(
        f"a {name}", {"shape": Key(_SHAPE, "its outline"), **keys, "hole": _HOLE}, advice.PART_KEYS[name]
    )
    for name, keys in _OUTLINES.items()
}
_PART = ByWord("a part", "shape", _SHAPE, _PARTS, "{shape: rectangle, width: 100 mm, height: 200 mm}")
_SHAPES = Many(Respelt(_PART, respelling.part), 30)
_CROSS_SECTION = Key(_SHAPES, "the parts of its cross-section", also=("section",))
_E = Key(_STRESS, "the modulus of elasticity", also=("modulus",))
_A = Key(Value("area"), "the area of the section", also=("area",))
_I = Key(Value("second moment"), "the second moment of the section", also=("inertia", "moment_of_inertia"))
_EI, _EA = Key(Value("rigidity"), "the bending stiffness"), Key(_FORCE, "the axial stiffness")
_STEP = _record(
    "a stretch of 'EI'",
    from_=Key(_POSITION, "where it starts"),
    to=Key(_POSITION, "where it ends"),
    value=Key(_EI.form, _EI.meaning, "2EI"),
)
_LIMITS = Record(
    "'allowable'",
    {kind: Key(_STRESS, f"in {kind}") for kind in ("bending", "tension", "compression", "shear")},
)


def _skeleton(most_joints: int, most_members: int, is_required: bool) -> dict[str, Key]:
    joints = "{A: [0, 0], B: [0, 4 m]}"
    ends = ByShape(Text(), Many(_NAME, most_joints))
    member = _record(
        "a member",
        name=Key(ends, "its joints", "A-B"),
        pinned=Key(Many(_NAME, most_joints), "the joints at which it alone is pinned"),
        EI=_EI,
        EA=_EA,
        **{"E": _E, "I": _I, "A": _A},
    )
    return {
        "joints": Key(
            Respelt(Table(_POINT, most_joints, joints), respelling.joints),
            "each joint's [x, y]",
            joints if is_required else "",
            ("nodes", "points"),
        ),
        "members": Key(
            Many(ByShape(ends.single, ends.listed, Respelt(member, respelling.member)), most_members),
            "such as A-B",
            "[A-B]" if is_required else "",
            ("bars", "elements"),
        ),
    }


# Forces

_NAMED = {
    "at": Key(_POINT, "where it acts; by default the origin", also=_PLACE_KEYS),
    "name": Key(_NAME, "by default F1, F2 and so on"),
}
_UNKNOWN = {"unknown": "unknown", "?": "unknown"}
_COMPONENTS = _components(Value("force", _UNKNOWN), _NAMED)
_FORCES = ByKey(
    "a force",
    {
        "force": replace(
            _record(
                "a force",
                force=Key(Value("force", _UNKNOWN), "its size, or unknown", "5 kN"),
                direction=Key(
                    _DIRECTION, "up, down, left, right, an angle, or [dx, dy]", "30 deg", ("angle",)
                ),
                **_NAMED,
            ),
            lacking=advice.FORCE_KEYS,
        ),
        "couple": _record(
            "a couple",
            couple=Key(Value("moment", _UNKNOWN), "its size, or unknown", also=("moment",)),
            direction=_TURN,
            **_NAMED,
        ),
        "x": _COMPONENTS,
        "y": _COMPONENTS,
    },
    "each entry needs just one of 'force', 'couple', and the components 'x' and 'y'",
    "{force: 5 kN, direction: 30 deg}",
)

# Problems

_ENDS = Key(ByShape(None, Pair(_POINT, "two points"), Table(_POINT, 3)), "its two ends")
_SPAN = Key(_LENGTH, "between level ends, in place of ends", also=("L",))
_POINTS = Key(Table(_POSITION, 60, "{C: 2 m, D: 7 m}"), "names for positions")
_HUNG = _loads(_POSITION, 30, "[{force: 5 kN, at: 10 m}]")
_ON_SPAN = Pair(_POSITION, "a list of two lengths, such as [10 m, 3 m]")
_KINDS: dict[str, dict[str, Key]] = {
    "beam": {
        "length": Key(_LENGTH, "from end to end", "6 m", ("span", "L")),
        "points": _POINTS,
        "supports": _supports(
            Key(_POSITION, "its x", "0", _PLACE_KEYS), 60, "[{type: pin, at: 0}, {type: roller, at: 6 m}]"
        ),
        "hinges": Key(
            Many(
                ByShape(_POSITION, keyed=_record("a hinge", at=Key(_POSITION, "its x", "4 m", _PLACE_KEYS))),
                30,
            ),
            "the x of each",
            also=("hinge",),
        ),
        "loads": _loads(_POSITION, 120, force=_ARM | _SIDE, couple=_SIDE),
        "weight": Key(Value(), "its own, per length or in all", also=("self_weight", "own_weight")),
        "density": Key(Value(), "its weight or mass per volume, with cross_section", also=("unit_weight",)),
        "EI": Key(
            ByShape(_EI.form, Many(_STEP, 30), Many(_STEP, 1)),
            "the bending stiffness, or a list of stretches",
        ),
        **{"E": _E, "I": _I, "cross_section": _CROSS_SECTION},
        "method": _method(
            *("sections", "areas", "singularity", "force", "three-moment", "moment-distribution"),
            macaulay="singularity",
            flexibility="force",
            clapeyron="three-moment",
        ),
        "allowable": Key(
            ByShape(_STRESS, keyed=_LIMITS), "the allowable stress in bending, or one of each kind"
        ),
        "find": _find("a beam", "deflection", "stress"),
    },
    "forces": {
        "forces": Key(
            Many(Respelt(_FORCES, respelling_loads.force), 30),
            "the forces and couples",
            "[{force: 5 kN, direction: 30 deg}]",
            ("loads",),
        ),
        "find": _find("a system of forces", found="the resultant and its line of action, or the unknowns"),
    },
    "frame": {
        **_skeleton(30, 30, True),
        "supports": _supports(_AT_JOINT, 20, _JOINT_SUPPORTS),
        "hinges": Key(Many(_NAME, 30), "the joints at which every member is pinned", also=("hinge", "pins")),
        "loads": _loads(
            Text(), 60, force=_ON_MEMBER | _ACROSS, couple=_ON_MEMBER, distributed=_ON_MEMBER | _ACROSS | _PER
        ),
        **{"EI": _EI, "EA": _EA, "E": _E, "I": _I, "A": _A},
        "method": _method("force", "slope-deflection", flexibility="force"),
        "find": _find("a frame", "deflection"),
    },
    "truss": {
        **_skeleton(250, 500, False),
        "supports": _supports(_AT_JOINT, 20, ""),
        "loads": _loads(Many(_NAME, 250), 250, force=_ON_MEMBER, couple=_ON_MEMBER, distributed=_ON_MEMBER),
        "method": _method("joints", "sections", "force", joint="joints", section="sections"),
        **{"EA": _EA, "E": _E, "A": _A},
        "shape": Key(Word("shape of truss", ("pratt", "howe", "warren")), "in place of joints and members"),
        "span": Key(_LENGTH, "of a ready-made shape"),
        "height": Key(_LENGTH, "of a ready-made shape", also=("depth", "rise")),
        "panels": Key(Whole(2, 120), "of a ready-made shape"),
        "find": Key(Many(ByShape(Text(), Many(_NAME, 250)), 500), "the members wanted, or reactions"),
    },
    "cable": {
        "ends": _ENDS,
        "loads": _HUNG,
        "span": _SPAN,
        "points": _POINTS,
        "sag": Key(
            Value("length", advice="for a point that it passes through, write through: [10 m, -3 m]"),
            "how far it hangs below its chord at midspan",
            also=("dip", "central_dip"),
        ),
        "find": _find("a cable", found="its reactions, thrust, shape, tensions and length"),
        "through": Key(_ON_SPAN, "a point that it passes through", also=("passes_through",)),
        "lowest": Key(_LENGTH, "the y of its lowest point"),
        "thrust": Key(_FORCE, "the horizontal part of its tension"),
    },
    "arch": {
        "ends": _ENDS,
        "loads": _HUNG,
        "shape": Key(
            Word(
                "shape of arch",
                ("parabola", "circle"),
                {"parabolic": "parabola", "circular": "circle", "segmental": "circle"},
                advice.ARCH_SHAPES,
            ),
            "by default a parabola",
        ),
        "crown": Key(_ON_SPAN, "its middle hinge"),
        "span": _SPAN,
        "rise": Key(_LENGTH, "of a crown at midspan, above the chord", also=("height", "central_rise")),
        "find": _find("an arch", found="its reactions and thrust, and N, V and M all along it"),
        "points": _POINTS,
    },
    "section": {
        "parts": Key(
            _SHAPES,
            "its shapes",
            "[{shape: rectangle, width: 100 mm, height: 20 mm, at: [0, 0]}]",
            ("shapes",),
        ),
        "find": _find("a section", found="its area, centroid, second moments and moduli"),
    },
    "column": {
        "length": Key(_LENGTH, "between its ends", "3 m", ("height", "L")),
        "ends": Key(
            Respelt(
                Word(
                    "kind of ends",
                    ("pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed"),
                    {"pinned-fixed": "fixed-pinned", "free-fixed": "fixed-free", "pin-pin": "pinned-pinned"}
                    | {"pinned": "pinned-pinned", "fixed": "fixed-fixed", "cantilever": "fixed-free"}
                    | {
                        "fixed-pin": "fixed-pinned",
                        "pin-fixed": "fixed-pinned",
                        "hinged-hinged": "pinned-pinned",
                    },
                ),
                respelling_problems.column_ends,
            ),
            "how its ends are held",
            also=("end_conditions",),
        ),
        "find": _find("a column", found="its slenderness, critical load and critical stress"),
        "K": Key(Value("number"), "the effective length factor, in place of ends"),
        "E": replace(_E, example="200 GPa"),
        **{"I": _I, "A": _A, "cross_section": _CROSS_SECTION},
        "yield": Key(_STRESS, "the yield stress", also=("yield_stress", "yield_strength", "fy")),
    },
}
_KIND = Word("kind of problem", tuple(_KINDS), {"force": "forces"}, advice.KINDS)
_FORMAT = Key(Whole(FORMAT_VERSION, FORMAT_VERSION), "the version of the file format")
_RANGE = _record(
    "a range",
    from_=Key(Value(), "the first value", "4 kN"),
    to=Key(Value(), "the last value", "12 kN"),
    step=Key(Value(), "by default 1"),
)
COMMON = {
    "kind": Key(_KIND, "what sort of problem it is"),
    "format": _FORMAT,
    "title": Key(Text(200), "printed above the statement"),
    "heading": Key(Text(200), "the left of each page's head"),
    "label": Key(Text(60), "the right of each page's head"),
    "statement": Key(Text(2000), "the question; written for you if absent"),
    "units": Key(
        Record(
            "'units'",
            {"force": Key(_NAME, "such as kN or kip"), "length": Key(_NAME, "such as m or ft")},
            advice.UNIT_KEYS,
            "{force: kN, length: m} or {force: kip, length: ft}",
        ),
        "the units of bare numbers and of results",
    ),
    "given": Key(Table(Value(), 60, "{P: 9 kN, a: 2 m}"), "values for symbols"),
    "assume": Key(Many(Text(), 60), "inequalities between symbols, such as a < b"),
    "vary": Key(
        Table(ByShape(None, Many(Value(), 1000), _RANGE), 30, "{a: [2 m, 3 m]}"),
        "a list or range for each symbol",
    ),
    "find": _find("this kind of problem"),
    "digits": Key(Whole(1, 12), "significant digits of a rounded result"),
    "moment_side": Key(Word("side", ("compression", "tension")), "the side on which M is drawn"),
}
_RESPELT = {
    "cable": respelling_problems.cable_or_arch,
    "arch": respelling_problems.cable_or_arch,
    "truss": respelling_problems.truss,
    "section": respelling_problems.section,
}
_CALLED = {"forces": "a system of forces", "arch": "an arch"}
PROBLEM = ByWord(
    "a problem",
    "kind",
    _KIND,
    {
        kind: Record(
            _CALLED.get(kind, f"a {kind}"),
            own | {name: own.get(name, key) for name, key in COMMON.items()},
            advice.PROBLEM_KEYS.get(kind, {}),
            respell=_RESPELT.get(kind),
        )
        for kind, own in _KINDS.items()
    },
    "kind: beam, with each key on a line of its own",
)

_LISTED = Many(Text(1000), 2000, is_free_text=True)
BOOK = _record(
    "a book",
    kind=Key(Word("kind", ("book",)), "what sort of file it is"),
    format=_FORMAT,
    title=Key(Text(200), "for the title page"),
    author=Key(Text(200), "for the title page"),
    notes=Key(Text(20_000), "for the instructor; a blank line starts a paragraph"),
    chapters=Key(
        Many(
            _record(
                "a chapter",
                title=Key(Text(200), "its title"),
                problems=Key(_LISTED, "files, folders and bundled examples", "[beam.yaml, week-2/]"),
            ),
            200,
        ),
        "each with a title and problems",
    ),
    problems=Key(_LISTED, "for a book with no chapters: files, folders and bundled examples"),
)
