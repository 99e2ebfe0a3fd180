"""The keys of `kind: frame`."""

from ...files import respelling
from ...files.advice import OWN_WEIGHT, for_each
from ...files.forms import ByShape, Key, Many, Respelt, Table, Text, Value, Word
from ...model.keys.common import find_key, method_key, problem_keys
from ...model.keys.loads import ON_MEMBER, loads_key
from ...model.keys.members import A_KEY, E_KEY, EA_KEY, EI_KEY, I_KEY, joints_and_members_keys
from ...model.keys.supports import AT_JOINT, JOINT_SUPPORTS, supports_key
from ...model.keys.values import DOWN_BY_DEFAULT, NAME, PLACE, RUN_AND_RISE, WAYS
from .approximate import CANTILEVER, INFLECTION_POINTS, METHODS, PORTAL

_MOST_JOINTS, _MOST_MEMBERS = 48, 80
_NORMAL = {"normal": "normal", "perpendicular": "normal"}


_ACROSS = {
    "direction": Key(
        Respelt(ByShape(Value("direction", WAYS | _NORMAL), RUN_AND_RISE), respelling.direction),
        f"{DOWN_BY_DEFAULT.meaning}, or normal",
    )
}


_MEASURE = Word(
    "way to measure a load",
    ("length", "projection"),
    {"projected": "projection"},
    dict.fromkeys(("horizontal", "vertical"), "write per: projection"),
)


_PER = {"per": Key(_MEASURE, "what it is spread over")}


_OTHER_SPELLINGS = {
    "flexibility": "force",
    "portal method": PORTAL,
    "cantilever method": CANTILEVER,
    **dict.fromkeys(("inflection", "inflection point", "points of inflection"), INFLECTION_POINTS),
}


_OWN = {
    **joints_and_members_keys(_MOST_JOINTS, _MOST_MEMBERS, is_required=True),
    "supports": supports_key(AT_JOINT, 20, JOINT_SUPPORTS),
    "hinges": Key(Many(NAME, 30), "the joints at which every member is pinned", also=("hinge", "pins")),
    "loads": loads_key(
        Text(), 60, force=ON_MEMBER | _ACROSS, couple=ON_MEMBER, distributed=ON_MEMBER | _ACROSS | _PER
    ),
    "EI": EI_KEY,
    "EA": EA_KEY,
    "E": E_KEY,
    "I": I_KEY,
    "A": A_KEY,
    "method": method_key("force", "slope-deflection", *METHODS, **_OTHER_SPELLINGS),
    "shares": Key(
        Word("way to share a storey's shear", ("bays",)), "in the portal method, by tributary width"
    ),
    "inflection": Key(
        Table(Many(PLACE, 3), _MOST_MEMBERS, "{C-D: [10%, 90%]}"),
        "where M is taken to be zero in each member",
    ),
    "find": find_key("a frame", "deflection"),
}
_LACKING = {
    **for_each(OWN_WEIGHT, "put it on each member, as in loads: [{distributed: 0.5 kN/m, member: B-C}]"),
    **for_each("span, height, width", "give each joint's [x, y], as in joints: {A: [0, 0], B: [0, 4 m]}"),
}
KEYS = problem_keys("a frame", _OWN, _LACKING)
