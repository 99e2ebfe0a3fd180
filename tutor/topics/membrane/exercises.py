"""Fresh problems for practice, by level.

They avoid the values at which different mistakes give one answer: a span of one radius, or two like sets.
"""

import random

from ...practice.generators import METRIC, Keys
from ...skills import Skill
from ...topic import Exercises

MEMBRANES = Skill(270, "membranes", is_beyond_statics=True)

# Spans and rises, in metres, whose radius is a whole number and whose slope at the edge is tidy.
_ARCS = ((24, 4), (36, 6), (48, 8), (60, 10), (16, 4), (32, 8), (40, 10), (48, 12))


def _vessel(chance: random.Random) -> Keys:
    return {
        "units": {"force": "N", "length": "mm"},
        "shape": chance.choice(("cylinder", "cylinder", "sphere")),
        "diameter": f"{chance.choice((600, 900, 1200, 1500, 1800))} mm",
        "pressure": f"{chance.choice((0.6, 0.8, 1.2, 1.6, 2.4))} MPa",
        "thickness": f"{chance.choice((8, 10, 12, 15))} mm",
    }


def _roof(chance: random.Random, shape: str, loads: tuple[float, ...]) -> Keys:
    span, rise = chance.choice(_ARCS)
    return {
        "units": METRIC,
        "shape": shape,
        "span": f"{span} m",
        "rise": f"{rise} m",
        "pressure": f"{chance.choice((0.35, 0.45, 0.5))} kPa",
        "load": f"{chance.choice(loads)} kPa",
    }


def _vault(chance: random.Random) -> Keys:
    return _roof(chance, "cylinder", (0.1, 0.2, -0.3, -0.4))


def _dome(chance: random.Random) -> Keys:
    return _roof(chance, "sphere", (-0.3, -0.4, -0.6, -0.8))


def _net(chance: random.Random) -> Keys:
    """The load is less than the contact pressure, so no cable goes slack."""
    hanging_span, arching_span = chance.sample((20, 30, 40), 2)
    hanging_spacing, arching_spacing = chance.sample((1.5, 2, 2.5), 2)
    pretension = hanging_span * hanging_spacing * chance.choice((2, 3))
    return {
        "units": METRIC,
        "shape": "net",
        "hanging": {
            "span": f"{hanging_span} m",
            "sag": f"{hanging_span // 10} m",
            "spacing": f"{hanging_spacing} m",
            "pretension": f"{pretension:g} kN",
        },
        "arching": {
            "span": f"{arching_span} m",
            "sag": f"{arching_span // 10} m",
            "spacing": f"{arching_spacing} m",
        },
        "load": f"{chance.choice((0.6, 0.9, 1.3, -0.7))} kPa",
    }


EXERCISES = (Exercises("membrane", (MEMBRANES,), (_vessel, _vault, _dome, _net)),)
