"""A section's own checks catch slips in the solver, and raise no false alarm."""

import pytest

from tests.support.bundled import trace_named
from tests.support.deforming import polygon, rectangle, section
from tests.support.sections import ANGLE, AWKWARD, BOX, random_parts, unchecked_dimensions
from tests.support.seeds import seeds
from tests.support.solving import solved
from tests.support.source_faults import plant
from tutor.errors import SelfCheckError
from tutor.mechanics.section_properties import centroids, hollow, parts, second_moments

TRIANGLE = [polygon([0, 0], [3, 0], [0, 5])]
TRAPEZOID = [polygon([0, 0], [6, 0], [4, 3], [1, 3])]
SYMBOLIC = AWKWARD["angle in symbols"]

SLIPS = {
    "bh³/3": (parts.Rectangle.second_moment, "/ 12", "/ 3"),
    "base for height": (hollow.Box.second_moment, "b * h**3", "h * b**3"),
    "bh²/12": (parts.Rectangle.second_moment, "h**3", "h**2"),
    "bh³/12 for a triangle": (parts.Triangle.second_moment, "/ 36", "/ 12"),
    "polar moment": (parts.Circle.second_moment_from, "else 64", "else 32"),
    "sign of the product": (parts.Triangle._hypotenuse_rises, "==", "!="),
    "centroid of a polygon": (parts.Polygon.centroid, "6 * enclosed", "3 * enclosed"),
    "hole added": (parts.Part._signed, "-sign if", "sign if"),
    "core added": (hollow.Pipe.area, "D**2 - d**2", "D**2 + d**2"),
    "parallel-axis term left out": (
        second_moments._of_composite,
        "for column in totals]",
        "for column in totals[:1]]",
    ),
    "centroids not weighted": (
        centroids._of_composite,
        "row.area * row.centroid",
        "rows[0].area * row.centroid",
    ),
}


@pytest.mark.parametrize(
    ("slip", "shapes", "cause"),
    [
        ("bh³/3", [rectangle(2, 3)], "second moment about x"),
        ("bh³/3", ANGLE, "second moment about x"),
        ("bh³/3", SYMBOLIC, "second moment about x"),
        ("bh³/3", AWKWARD["far from the origin"], "second moment about x"),
        ("base for height", BOX, "second moment about x"),
        ("bh²/12", [rectangle(1, 1)], "dimensions"),
        ("bh³/12 for a triangle", TRIANGLE, "second moment about x"),
        ("polar moment", AWKWARD["thin tube"], "second moment about x"),
        ("sign of the product", TRIANGLE, "product of inertia"),
        ("centroid of a polygon", TRAPEZOID, "centroid"),
        ("hole added", AWKWARD["three-cornered hole"], "area"),
        ("core added", AWKWARD["tube in symbols"], "area"),
        ("parallel-axis term left out", ANGLE, "second moment about x"),
        ("parallel-axis term left out", SYMBOLIC, "second moment about x"),
        ("centroids not weighted", ANGLE, "centroid"),
    ],
)
def test_a_slip_is_caught(monkeypatch, slip, shapes, cause):
    plant(monkeypatch, *SLIPS[slip])
    with pytest.raises(SelfCheckError, match=cause):
        solved(section(*shapes))


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_sections_raise_no_alarm(name):
    solved(section(*AWKWARD[name]))


@pytest.mark.parametrize("seed", seeds(60))
def test_random_sections_raise_no_alarm(seed):
    solved(section(*random_parts(seed)))


@pytest.mark.parametrize("name", ["angle-with-a-hole", "trapezoid", "unordered-planks"])
def test_every_formula_has_its_dimensions_checked(name):
    assert unchecked_dimensions(trace_named(name)) == []
