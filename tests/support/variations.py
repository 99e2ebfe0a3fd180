"""The same beam from `random_beam`, written another way."""

import re
from copy import deepcopy
from fractions import Fraction
from itertools import pairwise

_POSITIONS = ("at", "attached_at", "from", "to")
_OPPOSITE = {"left": "right", "right": "left", "cw": "ccw", "ccw": "cw", "up": "up", "down": "down"}


def mirrored(beam):
    """Seen from behind. It must have no curved loads."""
    beam = deepcopy(beam)

    def across(x):
        return round(beam["length"] - x, 6)

    for entry in (*beam["supports"], *beam["loads"]):
        entry |= {key: across(entry[key]) for key in _POSITIONS if key in entry}
        if "from" in entry:
            entry["from"], entry["to"] = entry["to"], entry["from"]
        if isinstance(entry.get("distributed"), list):
            entry["distributed"].reverse()
        if "surface" in entry:
            entry["surface"] *= -1
        entry |= {key: _turned(entry[key]) for key in ("direction", "side") if key in entry}
    return beam | {"supports": beam["supports"][::-1], "hinges": [across(x) for x in beam["hinges"]]}


def _turned(direction):
    if isinstance(direction, str):
        return _OPPOSITE[direction]
    return [-direction[0], direction[1]] if isinstance(direction, list) else 180 - direction


def in_symbols(beam, *, free_places=False, free_loads=False, free_angles=False):
    """The beam in symbols, and the values that give the first one back.

    What is not free is a multiple of L, P, w or PL; what is free has a symbol of its own.
    """
    beam, values = deepcopy(beam), {}
    del beam["units"]
    entries = (*beam["supports"], *beam["loads"])
    places = sorted(
        {beam["length"], *beam["hinges"], *(e[key] for e in entries for key in _POSITIONS if key in e)}
    )

    def written(number, letter, is_free):
        if not number:
            return 0
        if is_free:
            name = f"{letter}{len(values) + 1}"
            values[name] = abs(Fraction(str(number)))
            return name if number > 0 else f"-{name}"
        values[letter] = Fraction({"L": 2, "P": 3, "w": 5, "C": 6}[letter])
        return f"({Fraction(str(number)) / values[letter]})*{letter}"

    names = {x: written(x, "L", free_places) for x in places}
    for entry in entries:
        if isinstance(size := entry.get("distributed"), str):
            factor, shape = size.split("*", 1)
            start, end = entry["from"], entry["to"]
            share = f"((x - {names[start]})/({names[end]} - {names[start]}))"
            shape = re.sub(r"\(\(x - [\d.]+\)/\([\d.]+ - [\d.]+\)\)", share, shape)
            entry["distributed"] = f"{written(float(factor), 'w', free_loads)}*{shape}"
        elif isinstance(size, list):
            entry["distributed"] = [written(each, "w", free_loads) for each in size]
        elif size:
            entry["distributed"] = written(size, "w", free_loads)
        entry |= {key: names[entry[key]] for key in _POSITIONS if key in entry}
        for key, letter in (("force", "P"), ("couple", "C"), ("height", "L")):
            if key in entry:
                entry[key] = written(entry[key], letter, free_places if key == "height" else free_loads)
        for key in ("direction", "surface"):
            if free_angles and isinstance(entry.get(key), int) and entry[key] != 90:
                entry[key] = written(entry[key], "theta", True)
    beam |= {"length": names[beam["length"]], "hinges": [names[x] for x in beam["hinges"]]}
    if free_places:
        beam["assume"] = [f"{names[a]} < {names[b]}" for a, b in pairwise(places)]
    return beam, values
