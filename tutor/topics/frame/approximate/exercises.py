"""Fresh problems for practice, by level."""

import random
from collections.abc import Sequence
from itertools import accumulate, pairwise

from ....practice.generators import Keys
from ....skills import Skill
from ....topic import Exercises
from . import CANTILEVER, INFLECTION_POINTS, PORTAL

APPROXIMATE = Skill(230, "approximate_frames", is_beyond_statics=True)

_LETTERS = "ABCDEFGHJ"


def _building(bays: Sequence[int], heights: Sequence[int], method: str) -> Keys:
    """Lettered floor by floor from the ground."""
    across, levels = list(accumulate(bays, initial=0)), list(accumulate(heights, initial=0))
    floors = [_LETTERS[number * len(across) :][: len(across)] for number in range(len(levels))]
    members = []
    for below, floor in pairwise(floors):
        members += [f"{start}-{end}" for start, end in (*zip(below, floor, strict=True), *pairwise(floor))]
    return {
        "joints": {
            joint: (x, y)
            for floor, y in zip(floors, levels, strict=True)
            for joint, x in zip(floor, across, strict=True)
        },
        "members": members,
        "supports": [{"at": joint, "type": "fixed"} for joint in floors[0]],
        "method": method,
    }


def _wind(**forces: int) -> Keys:
    return {"loads": [{"force": size, "at": joint, "direction": "right"} for joint, size in forces.items()]}


def _one_storey(chance: random.Random) -> Keys:
    height, bays = chance.choice((4, 6)), chance.sample((5, 8, 10), 2)
    return _building(bays, [height], PORTAL) | _wind(D=chance.choice((20, 40, 60, 80)))


def _roof_load(chance: random.Random) -> Keys:
    spans, height = chance.sample((10, 15, 20), 2), chance.choice((4, 6))
    size = chance.choice((4, 6, 8, 12))
    roof = [{"distributed": size, "member": girder} for girder in ("D-E", "E-F")]
    return _building(spans, [height], INFLECTION_POINTS) | {"loads": roof}


def _two_storeys(chance: random.Random) -> Keys:
    roof, floor = chance.choice(((20, 40), (20, 60), (40, 60), (40, 80)))
    return _building(chance.sample((5, 8, 10), 2), [6, 4], PORTAL) | _wind(D=floor, G=roof)


def _unlike_columns(chance: random.Random) -> Keys:
    """The heavy column on the left puts the centroid a whole distance from each."""
    bay, scale = chance.choice((4, 8)), chance.randint(1, 3)
    keys = _building([bay, 2 * bay], [6, 4], CANTILEVER) | _wind(D=24 * scale, G=12 * scale)
    heavy = ("A-D", "D-G")
    return keys | {
        "members": [{"name": name, "area": 2} if name in heavy else name for name in keys["members"]]
    }


APPROXIMATE_FRAMES = Exercises(
    "approximate-frames", (APPROXIMATE,), (_one_storey, _roof_load, _two_storeys, _unlike_columns)
)
