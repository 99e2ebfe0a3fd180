"""The keys of `kind: beam`."""

from dataclasses import replace

from ...files.advice import for_each
from ...files.forms import ByShape, Key, Many, Record, Text, Value, Word
from ...model.keys.common import find_key, method_key, problem_keys
from ...model.keys.loads import loads_key
from ...model.keys.members import E_KEY, EI_KEY, I_KEY
from ...model.keys.sections import CROSS_SECTION
from ...model.keys.sizing import STEP_KEY
from ...model.keys.supports import supports_key
from ...model.keys.values import DISTANCE, NAME, PLACE, PLACE_KEYS, POINTS, STRESS_VALUE, record

_SIDE = {"side": Key(Word("side", ("left", "right")), "at a hinge, the part that it acts on")}

_ARM = {
    "attached_at": Key(PLACE, "where its arm is fixed to the beam"),
    "height": Key(DISTANCE, "how far above the axis it acts"),
}

_PART_EI = record(
    "a stretch of 'EI'",
    from_=Key(PLACE, "where it starts"),
    to=Key(PLACE, "where it ends"),
    value=Key(EI_KEY.form, EI_KEY.meaning, "2EI"),
)

_LIMITS = Record(
    "'allowable'",
    {
        **{kind: Key(STRESS_VALUE, f"in {kind}") for kind in ("bending", "tension", "compression", "shear")},
        "deflection": Key(Text(60), "a length, or a share of the beam's, such as span/360"),
    },
)

_S_KEY = Key(Value(), "the section modulus, in place of cross_section", also=("section_modulus", "Z", "Sx"))
_LISTED = record(
    "a listed section",
    name=Key(NAME, "what it is called", "W360x32.9"),
    weight=Key(Value("intensity"), "per length", "32.9 kg/m", ("mass",)),
    S=replace(_S_KEY, meaning="its section modulus"),
    I=replace(I_KEY, also=(*I_KEY.also, "Ix")),
)

_OWN = {
    "length": Key(DISTANCE, "from end to end", "6 m", ("span", "L")),
    "points": POINTS,
    "supports": supports_key(
        Key(PLACE, "its x", "0", PLACE_KEYS), 60, "[{type: pin, at: 0}, {type: roller, at: 6 m}]"
    ),
    "hinges": Key(
        Many(
            ByShape(PLACE, keyed=record("a hinge", at=Key(PLACE, "its x", "4 m", PLACE_KEYS))),
            30,
        ),
        "the x of each",
        also=("hinge",),
    ),
    "loads": loads_key(PLACE, 120, force=_ARM | _SIDE, couple=_SIDE),
    "weight": Key(Value(), "its own, per length or in all", also=("self_weight", "own_weight")),
    "density": Key(
        Value(),
        "its weight or mass per volume, with cross_section",
        also=("unit_weight",),
        is_of_material=True,
    ),
    "EI": Key(
        ByShape(EI_KEY.form, Many(_PART_EI, 30), Many(_PART_EI, 1)),
        "the bending stiffness, or a list of stretches",
    ),
    "E": E_KEY,
    "I": I_KEY,
    "S": replace(_S_KEY, is_of_material=True),
    "cross_section": CROSS_SECTION,
    "method": method_key(
        *(
            "sections",
            "areas",
            "singularity",
            "force",
            "three-moment",
            "moment-distribution",
            "slope-deflection",
        ),
        macaulay="singularity",
        flexibility="force",
        clapeyron="three-moment",
    ),
    "keep": Key(Word("keep", ("simpler", "left")), "the part of each cut that is drawn and balanced"),
    "allowable": Key(
        ByShape(STRESS_VALUE, keyed=_LIMITS),
        "the allowable stress in bending, or one of each kind and a deflection",
        is_of_material=True,
    ),
    "step": STEP_KEY,
    "sections": Key(Many(_LISTED, 60), "those to choose the lightest from", is_of_material=True),
    "find": find_key("a beam", "deflection", "stress"),
}
_LACKING = {
    **for_each("A, area, EA", "its area plays no part; for stresses or its own weight, give 'cross_section'"),
    **for_each(
        "forces, point loads, distributed loads, udl, moments, couples",
        "list every load under 'loads', as in loads: [{force: 9 kN, at: 3 m}, {distributed: 2 kN/m}]",
    ),
    **for_each("overhang", "'length' is that of the whole beam, and each support has its own 'at'"),
    **for_each("spans", "give the whole 'length', and list the supports with their 'at'"),
}
KEYS = problem_keys("a beam", _OWN, _LACKING)
