"""The keys of loads."""

from ...files import advice, respelling_loads
from ...files.forms import ByKey, ByShape, Form, Key, Many, Pair, Record, Respelt, Value
from .values import DOWN_BY_DEFAULT, FORCE_VALUE, NAME, PLACE_KEYS, TURN

_SIZE = Key(FORCE_VALUE, "its size", "9 kN")


_INTENSITY = Key(
    ByShape(Value("load"), Pair(Value("intensity"), "one value, or a list of two values, [first, last]")),
    "a value or function of x, or [first, last] for a linear load",
    also=("udl",),
)


_LOADS_CALLED = {"force": "a force", "couple": "a couple", "distributed": "a distributed load"}


def components_record(size: Form, placing: dict[str, Key]) -> Record:
    keys = {axis: Key(size, f"its {axis} component", also=(f"F{axis}",)) for axis in "xy"}
    return Record("a force given by its components", keys | placing, advice.COMPONENT_KEYS)


def loads_key(place: Form, most: int, example: str = "", **own: dict[str, Key]) -> Key:
    at = Key(place, "where it acts", "3 m", PLACE_KEYS)
    extent = {"from": Key(place, "where it starts"), "to": Key(place, "where it ends")}
    couple = Key(Value("moment"), "its size", also=("moment",))
    keys = {
        "force": {"force": _SIZE, "at": at, "direction": DOWN_BY_DEFAULT},
        "couple": {"couple": couple, "at": at, "direction": TURN},
        "distributed": {"distributed": _INTENSITY, **extent, "direction": DOWN_BY_DEFAULT},
    }
    records = {
        kind: Record(_LOADS_CALLED[kind], usual | own.get(kind, {}), advice.LOAD_KEYS[kind])
        for kind, usual in keys.items()
    }
    placing = {name: key for name, key in records["force"].keys.items() if name not in ("force", "direction")}
    records["x"] = records["y"] = components_record(FORCE_VALUE, placing)
    needs = "a load needs exactly one of 'force', 'couple', 'distributed', and the components 'Fx' and 'Fy'"
    one = ByKey("a load", records, needs, "{force: 9 kN, at: 3 m} or {distributed: 2 kN/m}")
    return Key(Many(Respelt(one, respelling_loads.load), most), "what acts on it", example, ("load",))


ON_MEMBER = {
    "member": Key(ByShape(NAME, Many(NAME, 30)), "the member that it acts on, such as B-C", also=("on",))
}
