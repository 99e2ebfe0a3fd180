"""Fresh problems for practice, by level."""

import random

from ...practice.generators import Keys
from ...skills import Skill
from ...topic import Exercises

CONNECTIONS = Skill(240, "connections", is_beyond_statics=True)

_UNITS = {"force": "kN", "length": "mm"}


def _bolted_splice(chance: random.Random) -> Keys:
    across, along = chance.choice(((2, 3), (3, 2), (3, 1), (2, 4), (1, 3)))
    diameter, planes = chance.choice((16, 20, 24)), chance.choice((1, 2, 2))
    plate = {
        "thickness": chance.choice((10, 12, 15)),
        "width": 70 * across + chance.choice((20, 40)),
        "holes": across,
        "hole": diameter + 2,
    }
    load = across * along * planes * chance.choice((12, 14, 15, 18))
    return {
        "units": _UNITS,
        "bolts": across * along,
        "diameter": diameter,
        "planes": planes,
        "plate": plate,
        "loads": [{"force": load, "direction": "right"}],
    }


def _welded_lap(chance: random.Random) -> Keys:
    length, width = chance.choice((120, 150, 180, 200)), chance.choice((80, 100))
    lines = [[[0, 0], [length, 0]], [[0, width], [length, width]]]
    if chance.random() < 0.5:
        lines.append([[0, 0], [0, width]])
    load = {"force": 10 * chance.randint(9, 18), "direction": "right"}
    return {"units": _UNITS, "welds": lines, "leg": chance.choice((5, 6, 8)), "loads": [load]}


def _bolted_bracket(chance: random.Random) -> Keys:
    rows, pitch, gauge = chance.choice(((2, 80, 60), (2, 120, 90), (2, 160, 120), (3, 60, 160), (3, 80, 120)))
    places = [[x, row * pitch] for x in (0, gauge) for row in range(rows)]
    at = [gauge + chance.choice((100, 140, 200)), (rows - 1) * pitch]
    return {
        "units": _UNITS,
        "bolts": places,
        "diameter": chance.choice((16, 20, 24)),
        "loads": [{"force": 2 * rows * chance.choice((5, 6, 8, 9)), "direction": "down", "at": at}],
    }


def _welded_bracket(chance: random.Random) -> Keys:
    flange, depth = chance.choice(((60, 120), (100, 200), (120, 240), (90, 120), (120, 160)))
    lines = [[[0, 0], [flange, 0]], [[0, depth], [flange, depth]]]
    if depth == 2 * flange:
        lines.append([[0, 0], [0, depth]])
    at = [flange + chance.choice((80, 100, 150)), depth]
    load = {"force": chance.choice((12, 18, 24, 36)), "direction": "down", "at": at}
    return {"units": _UNITS, "welds": lines, "leg": chance.choice((6, 8, 10)), "loads": [load]}


EXERCISES = (
    Exercises("connection", (CONNECTIONS,), (_bolted_splice, _welded_lap, _bolted_bracket, _welded_bracket)),
)
