"""Fresh problems in sizing, by level."""

import random

from ....practice.generators import METRIC, Keys
from ....skills import SIZING
from ....topic import Exercises

# Weight in kg/m, S in 10³ mm³ and I in 10⁶ mm⁴, of made-up sections. A shallow one is heavy for its strength.
_SECTIONS = (
    (22, 190, 20),
    (25, 270, 42),
    (33, 470, 83),
    (36, 340, 34),
    (45, 530, 70),
    (46, 770, 155),
    (58, 690, 87),
    (60, 1060, 215),
)


def _simple_span(span: float, *loads: Keys, **keys: object) -> Keys:
    supports = [{"type": "pin", "at": 0}, {"type": "roller", "at": span}]
    return {"units": METRIC, "length": span, "supports": supports, "loads": list(loads), **keys}


def _timber(width: int, depth: str) -> list[Keys]:
    return [{"shape": "rectangle", "width": f"{width} mm", "height": depth}]


def _least_depth(chance: random.Random) -> Keys:
    """On the shorter spans, shear governs."""
    span, load = chance.choice(((2, 14), (2, 18), (3, 7), (4, 5), (5, 3), (4, 7)))
    return _simple_span(
        span,
        {"distributed": load},
        cross_section=_timber(chance.choice((100, 125, 150)), "h"),
        allowable={"bending": f"{chance.choice((10, 11))} MPa", "shear": "0.7 MPa"},
        solve_for="h",
        step="25 mm",
    )


def _greatest_load(chance: random.Random) -> Keys:
    span, at = chance.choice(((3, 0.5), (4, 1.5), (5, 2), (2.5, 0.5)))
    return _simple_span(
        span,
        {"force": "P", "at": at},
        cross_section=_timber(chance.choice((100, 150)), f"{chance.choice((200, 250, 300))} mm"),
        allowable={"bending": f"{chance.choice((11, 13))} MPa", "shear": "0.7 MPa"},
        solve_for="P",
        step="0.5 kN",
    )


def _with_deflection(chance: random.Random) -> Keys:
    return _simple_span(
        chance.choice((3.5, 4, 5, 6)),
        {"distributed": chance.choice((2, 3, 5))},
        E=f"{chance.choice((9, 11))} GPa",
        cross_section=_timber(chance.choice((75, 100, 125)), "h"),
        allowable={
            "bending": "10 MPa",
            "shear": "0.9 MPa",
            "deflection": f"span/{chance.choice((200, 360))}",
        },
        solve_for="h",
        step="25 mm",
    )


def _from_a_list(chance: random.Random) -> Keys:
    *lighter, heaviest = _SECTIONS
    rows = sorted((*chance.sample(lighter, 4), heaviest), key=lambda row: -row[2])
    sections = [
        {"name": f"B{number}", "weight": f"{weight} kg/m", "S": f"{S}e3 mm^3", "I": f"{I}e6 mm^4"}
        for number, (weight, S, I) in enumerate(rows, 1)  # noqa: E741
    ]
    return _simple_span(
        chance.choice((5, 6, 7)),
        {"distributed": chance.choice((8, 10, 14))},
        E="200 GPa",
        allowable={"bending": "160 MPa", "deflection": "span/360"},
        sections=sections,
    )


EXERCISES = Exercises("sizing", (SIZING,), (_least_depth, _greatest_load, _with_deflection, _from_a_list))
