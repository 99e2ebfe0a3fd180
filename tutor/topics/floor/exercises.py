"""Fresh problems for practice, by level."""

import random
from collections.abc import Sequence
from itertools import accumulate

from ...practice.generators import METRIC, Keys
from ...skills import Skill
from ...topic import Exercises

LOAD_PATHS = Skill(220, "load_paths", is_beyond_statics=True)

_LETTERS = "ABCDEFGHJKLM"


def _grid(across: Sequence[float], up: Sequence[float]) -> dict[str, list[str]]:
    """Lettered row by row, from the bottom left."""
    places = [[x, y] for y in accumulate(up, initial=0.0) for x in accumulate(across, initial=0.0)]
    return {name: [f"{x:g}", f"{y:g}"] for name, (x, y) in zip(_LETTERS, places, strict=False)}


def _two_panels(across: Sequence[float], depth: float, span: str, load: object) -> Keys:
    return {
        "units": METRIC,
        "joints": _grid(across, [depth]),
        "columns": ["A", "C", "D", "F"],
        "beams": ["A-D", "B-E", "C-F", "A-C", "D-F"],
        "decks": [{"corners": ["A", "F"], "span": span}],
        "load": load,
    }


def _one_way(chance: random.Random) -> Keys:
    across = chance.choice(([3, 3], [2.5, 2.5], [4, 4], [3.5, 3.5]))
    load = f"{chance.choice((5, 6, 7, 9))} kPa"
    return _two_panels(across, chance.choice((8, 10)), "x", load) | {"find": ["load on column A"]}


def _girder_between_bays(chance: random.Random) -> Keys:
    width, (near, far) = chance.choice((3, 4)), chance.sample((5, 6, 7, 9), 2)
    return {
        "units": METRIC,
        "joints": _grid([width, width], [near, far]),
        "columns": list("ACDFGJ"),
        "beams": ["A-D", "B-E", "C-F", "D-G", "E-H", "F-J", "A-C", "D-F", "G-J"],
        "decks": [{"corners": ["A", "J"], "span": "x"}],
        "load": {"D": f"{chance.choice((3.5, 4.5, 5.5))} kPa", "L": f"{chance.choice((1.5, 2.5))} kPa"},
        "find": ["reactions of girder D-F"],
    }


def _two_way(chance: random.Random) -> Keys:
    width = chance.choice((4, 6))
    load = f"{chance.choice((5, 7, 9))} kPa"
    keys = _two_panels([width, width], width + chance.choice((1, 3)), "two-way", load)
    return keys | {"find": ["reactions of girder A-C"]}


def _take_down(chance: random.Random) -> Keys:
    dead, live = chance.choice((4, 5, 6)), chance.choice((2, 2.5, 3))
    return {
        "units": METRIC,
        "joints": _grid(chance.sample((6, 8, 10), 2), chance.sample((3, 5, 7), 2)),
        "columns": list("ABCDEFGHJ"),
        "beams": ["A-B", "B-C", "D-E", "E-F", "G-H", "H-J"],
        "decks": [{"corners": ["A", "J"], "span": "y"}],
        "load": {"D": f"{dead} kPa", "L": f"{live} kPa"},
        "roof": {"D": f"{dead - 1.5} kPa", "L": "1 kPa"},
        "storeys": chance.randint(3, 6),
        "combinations": {"U1": "1.4D", "U2": "1.2D + 1.6L"},
        "find": [f"load on column {chance.choice('BDEEFH')} at the base"],
    }


EXERCISES = (Exercises("floor", (LOAD_PATHS,), (_one_way, _girder_between_bays, _two_way, _take_down)),)
