"""Other shapes in which people write a load, each turned into the proper one."""

import re
from dataclasses import replace

from .commas import as_pair
from .node import Node
from .respelling import Entries, listed
from .spelling import folded, short

_LINEAR = ("linear", "triangular", "triangle", "trapezoidal", "trapezoid", "ramp", "uvl", "varying")
_NAMES = {
    "force": ("force", "point", "point load", "point force", "concentrated", "weight", "mass", "P", "F"),
    "couple": ("couple", "moment", "point moment", "applied moment", "M"),
    "distributed": ("distributed", "udl", "uniform", "uniformly distributed", "line", "w", "q", *_LINEAR),
}
_KINDS = {
    folded(name + tail): kind for kind, names in _NAMES.items() for name in names for tail in ("", "load")
}
_SIZES = ("magnitude", "value", "size", "load", "intensity")
_PLACES = ("position", "location", "joint", "node")
_END_VALUES = (
    ("w1", "q1", "start value", "start magnitude", "start intensity", "magnitude start", "w start"),
    ("w2", "q2", "end value", "end magnitude", "end intensity", "magnitude end", "w end"),
)
_TURN = re.compile("(?i)a?cw|ccw|.*clockwise|[↻↺]")
_WITH_SENSE = re.compile(
    r"(?i)(.+?) \(?((?:counter-?|anti-?)?clockwise|[ac]?cw|(?:to the )?(?:up|down|left|right)(?:wards?)?)\)?"
)
_FROM_TO = re.compile(r"(?:from )?(.+?)(?: to | ?(?:->|→|\.\.+) ?)(.+)")


def load(node: Node) -> Node:
    """Such as {type: udl, magnitude: 5 kN/m, start: 0, end: 6 m}."""
    if node.pairs is None:
        return node
    entries = Entries(node)
    _join_end_values(entries)
    entries.rename("at", *_PLACES)
    if entries.key("force", *_SIZES, "type", "kind"):
        entries.rename("at", "point")
    tag = entries.take("type", "kind")
    size_key = entries.key("force", "couple", "distributed") or entries.key(*_SIZES, *_KINDS)
    kind = _kind(entries, tag, size_key)
    if size_key is None:
        if tag and not entries.key("x", "y", "Fx", "Fy"):
            example = {"force": "9 kN", "couple": "12 kN*m"}.get(kind, "2 kN/m, or 0 to 6 kN/m")
            raise node.fault(f"this load needs its 'magnitude', such as magnitude: {example}")
        return entries.node
    entries.rename(kind, size_key.text or "")
    _split_off_sense(entries, kind)
    if kind == "distributed":
        is_linear = any(folded(word.text or "").startswith(_LINEAR) for word in (tag, size_key) if word)
        _respell_distributed(entries, is_linear)
    elif not entries.key("y", "Fy"):
        entries.rename("at", "x")
    _split_components(entries)
    return entries.node


def force(node: Node) -> Node:
    """An entry of `forces`."""
    entries = Entries(node)
    if (tag := entries.value("type", "kind")) and _KINDS.get(folded(tag.text or "")) in ("force", "couple"):
        entries.take("type", "kind")
        entries.rename(_KINDS[folded(tag.text or "")], *_SIZES)
    elif not entries.key("couple", "moment"):
        entries.rename("force", *_SIZES, "F", "weight", "mass")
    if not entries.key("direction") and (azimuth := entries.take("bearing")):
        is_number = re.fullmatch("[0-9.]+ ?(?:°|deg[a-z]*)?", azimuth.text or "")
        entries.put("direction", replace(azimuth, text=f"bearing {azimuth.text}") if is_number else azimuth)
    _split_components(entries)
    _split_off_sense(entries, "force", "couple", "moment")
    return entries.node


def _split_off_sense(entries: Entries, *size_keys: str) -> None:
    """couple: 18 kNm clockwise, or force: 5 kN upward."""
    key, size = entries.key(*size_keys), entries.value(*size_keys)
    if key and size and not entries.key("direction") and (said := _WITH_SENSE.fullmatch(size.text or "")):
        entries.take(*size_keys)
        entries.put(key.text or "", replace(size, text=said[1]))
        entries.put("direction", replace(size, text=said[2]))


def _kind(entries: Entries, tag: Node | None, size_key: Node | None) -> str:
    if tag:
        if folded(tag.text or "") not in _KINDS:
            raise tag.fault(
                f"'{short(tag.text)}' is not a known type of load. Use one of: point, udl, linear, moment"
            )
        return _KINDS[folded(tag.text or "")]
    if size_key is None:
        return ""
    return _KINDS.get(folded(size_key.text or "")) or _kind_by_other_keys(entries, size_key)


def _kind_by_other_keys(entries: Entries, size_key: Node) -> str:
    """For a load whose size is under a key such as `magnitude`."""
    turn, size = entries.value("direction"), entries.value(size_key.text or "")
    if turn and _TURN.fullmatch(turn.text or ""):
        return "couple"
    is_per_length = size and (size.items or re.search("[A-Za-z] ?/ ?[a-z]|[pk]lf", size.text or ""))
    is_placed = entries.key("at", "x")
    return "distributed" if not is_placed and (is_per_length or entries.key("from", "start")) else "force"


def _join_end_values(entries: Entries) -> None:
    if all(entries.key(*names) for names in _END_VALUES):
        values = [value for names in _END_VALUES if (value := entries.take(*names))]
        entries.put("distributed", listed(values[0], values))


def _split_components(entries: Entries) -> None:
    """force: [3 kN, -4 kN]."""
    size = entries.value("force")
    if size is None or entries.key("x", "y", "Fx", "Fy"):
        return
    parts = (as_pair(size) if (size.text or "").startswith("(") else size).items or ()
    if len(parts) == 2:
        entries.take("force")
        entries.put("x", parts[0])
        entries.put("y", parts[1])


def _respell_distributed(entries: Entries, is_linear: bool) -> None:
    entries.rename("from", "start")
    entries.rename("to", "end")
    if size := entries.take("distributed"):
        size = _from_and_to(size)
        if is_linear and size.items is None and "x" not in (size.text or ""):
            raise size.fault(
                f"a load that varies needs its value at each end, as in 0 to {short(size.text)} "
                f"or {short(size.text)} to 0"
            )
        entries.put("distributed", size)
    extent = entries.value("at", "over", "between", "range")
    if extent and not entries.key("from", "to") and len(ends := _from_and_to(extent).items or ()) == 2:
        entries.take("at", "over", "between", "range")
        entries.put("from", ends[0])
        entries.put("to", ends[1])


def _from_and_to(node: Node) -> Node:
    """2 to 6 kN/m as a list. The unit after the last value serves the first too."""
    ends = _FROM_TO.fullmatch(node.text or "")
    if not ends:
        return as_pair(node) if re.fullmatch(r"\([^()]*, [^()]*\)", node.text or "") else node
    first, last = ends[1].strip(), ends[2].strip()
    unit = re.fullmatch(r"[-+−]?[0-9.,]+( [A-Za-z].*|[A-Za-z]+/[A-Za-z]+|[cm]?m|ft|in|[pk]lf|%)", last)
    if unit and re.fullmatch("[-+−]?[0-9.,]*[1-9][0-9.,]*", first):
        first += unit[1]
    return listed(node, (replace(node, text=first), replace(node, text=last)))
