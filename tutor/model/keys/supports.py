"""The keys of supports."""

from ...files import advice, respelling
from ...files.forms import ByShape, ByWord, Key, Many, Record, Respelt, Value, Word
from .values import DIRECTION, DISTANCE, NAME, PLACE_KEYS, RUN_AND_RISE

_SURFACES = {"level": "0", "horizontal": "0", "vertical": "90", "wall": "90"}
_SURFACE = Respelt(ByShape(Value("angle", _SURFACES), RUN_AND_RISE), respelling.direction)


def supports_key(at: Key, most: int, example: str) -> Key:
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
        "name": Key(NAME, "by default A, B, C and so on"),
        "settlement": Key(DISTANCE, "how far it sinks"),
    }
    own = {
        "roller": {"surface": Key(_SURFACE, "the angle from level of what it rolls on")},
        "link": {"direction": Key(DIRECTION, "the line of the bar or cable", "[-3, 4]")},
        "spring": {"stiffness": Key(Value("intensity"), "force per unit of movement", "500 kN/m", ("k",))},
    }
    records = {
        name: Record(f"a {name} support", shared | own.get(name, {}), advice.SUPPORT_KEYS.get(name, {}))
        for name in word.names
    }
    one = ByWord("a support", "type", word, records, f"{{type: pin, at: {at.example}}}")
    several = Respelt(Many(Respelt(one, respelling.support), most), respelling.supports)
    return Key(several, "what holds it", example, ("support",))


JOINT_SUPPORTS = "[{at: A, type: pin}, {at: B, type: roller}]"
AT_JOINT = Key(NAME, "its joint", "A", ("joint", "node", *PLACE_KEYS))
