"""Fresh problems for practice, by level."""

import random

from ...practice.generators import METRIC, Keys
from ...skills import Skill
from ...topic import Exercises

SHELLS = Skill(280, "shells", is_beyond_statics=True)


def _tank(chance: random.Random) -> Keys:
    depth = chance.choice((5, 6, 7))
    return {
        "units": METRIC,
        "shape": "tank",
        "diameter": chance.choice((16, 18, 22, 24)),
        "depth": depth,
        "liquid": "10 kN/m^3",
        "thickness": f"{chance.choice((200, 250, 400))} mm",
        "at": depth - chance.choice((1, 2)) - 0.5,
    }


def _dome(chance: random.Random) -> Keys:
    sizes = {"radius": chance.choice((12, 16, 20, 24, 30)), "angle": f"{chance.choice((35, 40, 65, 70))} deg"}
    return {"units": METRIC, "shape": "dome", **sizes, "load": chance.choice((2.5, 3, 4, 5))}


def _hypar(chance: random.Random) -> Keys:
    sizes = {"plan": chance.sample((10, 12, 16, 18), 2), "rise": chance.choice((2.5, 3))}
    shape = chance.choice(("saddle", "umbrella"))
    return {"units": METRIC, "shape": shape, **sizes, "load": chance.choice((1.5, 2.4, 3.6))}


def _dome_with_lantern(chance: random.Random) -> Keys:
    oculus = {"radius": chance.choice((2.5, 3, 4)), "load": chance.choice((3, 5, 6))}
    return _dome(chance) | {"snow": chance.choice((0.8, 1.2, 1.5)), "oculus": oculus}


def _barrel(chance: random.Random) -> Keys:
    radius = chance.choice((5, 6, 8))
    sizes = {
        "radius": radius,
        "angle": f"{chance.choice((40, 50, 70))} deg",
        "length": radius * chance.choice((3, 4)),
    }
    return {"units": METRIC, "shape": "barrel", **sizes, "load": chance.choice((2.5, 3, 3.5))}


def _hardest(chance: random.Random) -> Keys:
    return chance.choice((_dome_with_lantern, _barrel))(chance)


EXERCISES = (Exercises("shell", (SHELLS,), (_tank, _dome, _hypar, _hardest)),)
