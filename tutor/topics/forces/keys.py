"""The keys of `kind: forces`."""

from dataclasses import replace

from ...files import respelling_loads
from ...files.advice import for_each
from ...files.forms import (
    ByKey,
    Key,
    Many,
    Respelt,
    Value,
)
from ...model.keys.common import find_key, problem_keys
from ...model.keys.loads import components_record
from ...model.keys.values import DIRECTION, NAME, PLACE_KEYS, POINT, TURN, record

_FORCE_ADVICE = {
    **for_each(
        "slope, towards, through, along", "write how far across and up it points, as in direction: [4, 3]"
    ),
    **for_each("components", "write them as keys, as in {Fx: 3 kN, Fy: -4 kN}"),
}


_NAMED = {
    "at": Key(POINT, "where it acts; by default the origin", also=PLACE_KEYS),
    "name": Key(NAME, "by default F1, F2 and so on"),
}


_UNKNOWN = {"unknown": "unknown", "?": "unknown"}


_COMPONENTS = components_record(Value("force", _UNKNOWN), _NAMED)


_FORCES = ByKey(
    "a force",
    {
        "force": replace(
            record(
                "a force",
                force=Key(Value("force", _UNKNOWN), "its size, or unknown", "5 kN"),
                direction=Key(
                    DIRECTION, "up, down, left, right, an angle, or [dx, dy]", "30 deg", ("angle",)
                ),
                **_NAMED,
            ),
            lacking=_FORCE_ADVICE,
        ),
        "couple": record(
            "a couple",
            couple=Key(Value("moment", _UNKNOWN), "its size, or unknown", also=("moment",)),
            direction=TURN,
            **_NAMED,
        ),
        "x": _COMPONENTS,
        "y": _COMPONENTS,
    },
    "each entry needs just one of 'force', 'couple', and the components 'x' and 'y'",
    "{force: 5 kN, direction: 30 deg}",
)


_OWN = {
    "forces": Key(
        Many(Respelt(_FORCES, respelling_loads.force), 30),
        "the forces and couples",
        "[{force: 5 kN, direction: 30 deg}]",
        ("loads",),
    ),
    "find": find_key("a system of forces", found="the resultant and its line of action, or the unknowns"),
}
_LACKING = {
    **for_each("couples, moments", "list each under 'forces', as in {couple: 12 kN*m, direction: cw}"),
    **for_each(
        "moment about, about", "moments are taken about the origin, so measure each 'at' from that point"
    ),
    **for_each(
        "equilibrium",
        "it is in equilibrium if any force is unknown, as in {force: unknown, direction: up}",
    ),
    **for_each("points", "give each force its own point, as in at: [2 m, 1 m]"),
}
KEYS = problem_keys("a system of forces", _OWN, _LACKING)
