"""Fresh problems for practice, by level. No two spans are alike, so that each mistake has its own answer."""

import random

from ...practice.generators import METRIC, Keys
from ...skills import Skill
from ...topic import Exercises

GRIDS = Skill(250, "grids", is_beyond_statics=True)

_SPANS = ((4, 6), (6, 8), (4, 8), (6, 12), (8, 12), (8, 10))


def _crossing(along_x: int, along_y: int, x: int, y: int) -> Keys:
    joints = {"A": [0, y], "B": [along_x, y], "C": [x, 0], "D": [x, along_y], "E": [x, y]}
    return {"joints": joints, "beams": ["A-B", "C-D"], "supports": ["A", "B", "C", "D"]}


def _central_load(chance: random.Random) -> Keys:
    along_x, along_y = chance.sample(chance.choice(_SPANS), 2)
    load = {"force": chance.choice((18, 27, 35, 45, 54, 70)), "at": "E"}
    return _crossing(along_x, along_y, along_x // 2, along_y // 2) | {"loads": [load]}


def _unlike_beams(chance: random.Random) -> Keys:
    """One is stiffer, and the other may be fixed at its ends."""
    keys = _central_load(chance)
    keys["beams"] = ["A-B", {"name": "C-D", "EI": f"{chance.choice((3, 5))}EI"}]
    if chance.random() < 0.5:
        keys["supports"] = [{"at": "A", "type": "fixed"}, {"at": "B", "type": "fixed"}, "C", "D"]
    return keys


def _one_beam_loaded(chance: random.Random) -> Keys:
    along_x, along_y = chance.choice((6, 8, 10)), chance.choice((5, 7, 9))
    keys = _crossing(along_x, along_y, along_x // 2, chance.choice((2, 3)))
    return keys | {"loads": [{"distributed": chance.choice((4, 6, 8, 12)), "member": "A-B"}]}


def _cantilever_on_a_beam(chance: random.Random) -> Keys:
    span, reach = chance.choice((7, 9, 10)), chance.choice((2, 3))
    x = chance.choice((4, 6))
    return {
        "units": METRIC,
        "joints": {"A": [0, 0], "B": [span, 0], "C": [x, reach], "D": [x, 0]},
        "EI": f"{chance.choice((12, 16, 20, 24))}000 kN*m^2",
        "beams": ["A-B", "C-D"],
        "supports": ["A", "B", {"at": "C", "type": "fixed"}],
        "loads": [{"distributed": chance.choice((8, 12, 16)), "member": "C-D"}],
    }


EXERCISES = (
    Exercises("grid", (GRIDS,), (_central_load, _unlike_beams, _one_beam_loaded, _cantilever_on_a_beam)),
)
