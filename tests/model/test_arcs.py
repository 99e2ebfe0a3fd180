"""A circular arc from any two of its sizes."""

from itertools import combinations
from math import degrees, pi

import pytest

from tutor import ProblemError
from tutor.algebra.units import UnitSystem
from tutor.files.node import from_mapping
from tutor.model.arcs import read_arc
from tutor.model.fields import Fields
from tutor.model.values import Values

# The 3-4-5 triangle, below and above the centre.
SHALLOW = {"radius": 5, "span": 8, "rise": 2, "angle": round(degrees(0.9272952180016122), 9)}
DEEP = {"radius": 5, "span": 8, "rise": 8, "angle": round(degrees(pi - 0.9272952180016122), 9)}


def sizes_of(**given):
    arc = read_arc(Fields(from_mapping(given), "a dome"), Values(UnitSystem("kN", "m"), None), "a dome")
    found = {"radius": arc.radius, "span": arc.span, "rise": arc.rise, "angle": arc.degrees}
    return {key: float(value.evaluate({})) for key, value in found.items()}


@pytest.mark.parametrize("pair", list(combinations(SHALLOW, 2)))
def test_any_two_sizes_give_the_others(pair):
    assert sizes_of(**{key: SHALLOW[key] for key in pair}) == pytest.approx(SHALLOW)
    expected = SHALLOW if pair == ("radius", "span") else DEEP
    assert sizes_of(**{key: DEEP[key] for key in pair}) == pytest.approx(expected)


def test_a_third_size_may_be_rounded():
    assert sizes_of(span=8, rise=8, radius=5, angle=127) == pytest.approx(DEEP)


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"span": 8}, "needs two of"),
        ({"radius": 10, "span": 25}, "span cannot be more than the diameter"),
        ({"radius": 10, "rise": 20}, "rise must be less than the diameter"),
        ({"radius": 10, "angle": 180}, "less than 180"),
        ({"radius": 10, "rise": 0}, "'rise' must be greater than zero"),
        ({"radius": 10, "span": 12, "rise": 3}, "which make it 7.5 m"),
    ],
)
def test_refusals(given, cause):
    with pytest.raises(ProblemError, match=cause):
        sizes_of(**given)
