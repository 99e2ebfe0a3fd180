"""The keys of forces and couples anywhere in a plane."""

from dataclasses import replace

from ...files import respelling_loads
from ...files.advice import for_each
from ...files.forms import ByKey, Form, Key, Many, Respelt, Value
from .loads import components_record
from .values import DIRECTION, NAME, PLACE_KEYS, POINT, TURN, record

_FORCE_ADVICE = {
    **for_each(
        "slope, towards, through, along", "write how far across and up it points, as in direction: [4, 3]"
    ),
    **for_each("components", "write them as keys, as in {Fx: 3 kN, Fy: -4 kN}"),
}
_UNKNOWN = {"unknown": "unknown", "?": "unknown"}
_MOST_FORCES = 30


def plane_forces(usual_place: str, size: str = "its size") -> Form:
    """A list of them. `usual_place` is where one acts that has no `at`, and `size` describes that key."""
    named = {
        "at": Key(POINT, f"where it acts; by default {usual_place}", also=PLACE_KEYS),
        "name": Key(NAME, "by default F1, F2 and so on"),
    }
    force = record(
        "a force",
        force=Key(Value("force", _UNKNOWN), size, "5 kN"),
        direction=Key(DIRECTION, "up, down, left, right, an angle, or [dx, dy]", "30 deg", ("angle",)),
        **named,
    )
    couple = record(
        "a couple", couple=Key(Value("moment", _UNKNOWN), size, also=("moment",)), direction=TURN, **named
    )
    components = components_record(Value("force", _UNKNOWN), named)
    entry = ByKey(
        "a force",
        {"force": replace(force, lacking=_FORCE_ADVICE), "couple": couple, "x": components, "y": components},
        "each entry needs just one of 'force', 'couple', and the components 'x' and 'y'",
        "{force: 5 kN, direction: 30 deg}",
    )
    return Many(Respelt(entry, respelling_loads.force), _MOST_FORCES)
