"""The forms of lengths, places, names and directions."""

from ...files import respelling
from ...files.forms import ByShape, Key, Pair, Record, Respelt, Table, Text, Value, Word

DISTANCE = Value("length")
PLACE = Value("position")
FORCE_VALUE = Value("force")
STRESS_VALUE = Value("stress")
NAME = Text(60)
POINT = Pair(DISTANCE, "a list of two lengths, such as [3 m, 0]")


WAYS = {
    **{word + ending: word for word in ("down", "up", "left", "right") for ending in ("", "ward", "wards")},
    **{"to the left": "left", "to the right": "right", "↓": "down", "↑": "up", "←": "left", "→": "right"},
}


RUN_AND_RISE = Pair(DISTANCE, "a word, an angle, or a list of two entries, [dx, dy]")
DIRECTION = Respelt(ByShape(Value("direction", WAYS), RUN_AND_RISE), respelling.direction)
PLACE_KEYS = ("position", "location")
DOWN_BY_DEFAULT = Key(DIRECTION, "down (the default), up, left, right, an angle, or [dx, dy]")


TURN = Key(
    Word(
        "direction of a couple",
        ("cw", "ccw"),
        dict.fromkeys(("clockwise", "↻"), "cw")
        | dict.fromkeys(("counter-clockwise", "counterclockwise", "anticlockwise", "acw", "↺"), "ccw"),
    ),
    "which way it turns",
    "cw (or ccw)",
)


def record(what: str, **keys: Key) -> Record:
    """A key that is a Python keyword is written with an underscore after it."""
    return Record(what, {name.removesuffix("_"): key for name, key in keys.items()})


POINTS = Key(Table(PLACE, 60, "{C: 2 m, D: 7 m}"), "names for positions")
