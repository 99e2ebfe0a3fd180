"""Standard results, symmetry and one table, where a book would use them."""

import pytest

import tutor
from tests.support.curves import printed
from tests.support.deforming import circle, column, polygon, rectangle, section, stressed
from tests.support.sections import ANGLE, BOX, formulas_in_symbols, random_parts
from tests.support.seeds import seeds
from tests.support.solving import reasons, solved
from tutor import ProblemError
from tutor.mechanics.section_properties.symmetry import symmetry_of
from tutor.model.read import read_problem
from tutor.model.shape_properties import whole_of
from tutor.trace.steps import Listing

TEE = [rectangle(10, 100, 55, 0), rectangle(120, 30, 0, 100)]
I_BEAM = [rectangle(65, 4), rectangle(3, 110, 31, 4), rectangle(65, 4, 0, 114)]
ZED = [rectangle(4, 1), rectangle(1, 5, 3, 1), rectangle(4, 1, 3, 6)]
CHANNEL = [rectangle(6, 10), rectangle(5, 8, 1, 1, hole=True)]
BY_RADII = [{"shape": "circle", "radius": 5}, {"shape": "circle", "radius": 4, "hole": True}]


@pytest.mark.parametrize(
    ("parts", "area", "second_moment"),
    [
        ([circle(9), circle(8, hole=True)], "π(D² − d²)/4", "π(D⁴ − d⁴)/64"),
        (BY_RADII, "π(R_o² − R_i²)", "π(R_o⁴ − R_i⁴)/4"),
        (BOX, "BH − bh", "(BH³ − bh³)/12"),
        ([rectangle(8, 6), circle(2, 4, 3, hole=True)], "BH − πd²/4", "BH³/12 − πd⁴/64"),
        ([circle(9)], "πd²/4", "πd⁴/64"),
    ],
)
def test_a_standard_shape_needs_no_table(parts, area, second_moment):
    trace = solved(section(*parts))
    formulas = formulas_in_symbols(trace)
    assert (formulas["A"], formulas["I_x"]) == (area, second_moment)
    assert not any(isinstance(step, Listing) for step in trace.steps())


@pytest.mark.parametrize(
    ("parts", "fixed", "mirrors", "is_alike"),
    [
        (TEE, "x", "x", False),
        (I_BEAM, "xy", "xy", False),
        (ZED, "xy", "", False),
        (CHANNEL, "y", "y", False),
        (ANGLE, "", "", True),
        ([polygon([0, 0], ["2b", 0], ["b", "h"])], "x", "x", False),
        ([rectangle(4, 4), circle(1, 1, 1.5, hole=True)], "", "", False),
    ],
)
def test_symmetry_is_that_of_the_whole_and_not_of_its_parts(parts, fixed, mirrors, is_alike):
    symmetry = symmetry_of(read_problem(section(*parts)).shapes)
    assert ("".join(symmetry.centroid), symmetry.mirrors, symmetry.is_alike_both_ways) == (
        fixed,
        mirrors,
        is_alike,
    )


@pytest.mark.parametrize("seed", seeds(40))
def test_what_symmetry_says_is_true(seed):
    shapes = read_problem(section(*random_parts(seed))).shapes
    symmetry, whole = symmetry_of(shapes), whole_of(shapes)
    assert all(getattr(whole.centroid, axis) == value for axis, value in symmetry.centroid.items())
    assert not (symmetry.mirrors and whole.product)
    assert whole.about_x == whole.about_y or not symmetry.is_alike_both_ways


@pytest.mark.parametrize(("parts", "count"), [(TEE, 1), (I_BEAM, 1), (CHANNEL, 1), (ANGLE, 3)])
def test_how_many_tables_it_takes(parts, count):
    assert sum(isinstance(step, Listing) for step in solved(section(*parts)).steps()) == count


def test_an_equal_angle_is_not_worked_again_about_y():
    assert formulas_in_symbols(solved(section(*ANGLE)))["I_y"] == "I_x"


@pytest.mark.parametrize(
    ("parts", "sizes"),
    [
        (TEE, [10, 30, 100, 120]),
        (BOX, [6, 8, 10, 12]),
        ([rectangle(9, 6), circle(1, 2, 3, hole=True)], [2, 6, 9]),
    ],
)
def test_it_is_dimensioned_as_it_was_given(parts, sizes):
    scene = solved(section(*parts)).opening.body.scene
    assert sorted(distance.label.value.rational for distance in scene.distances) == sizes


def test_a_rectangular_beam_needs_no_area():
    assert "areas_of_parts" not in reasons(solved(stressed(rectangle(2, 3))).steps())


@pytest.mark.parametrize("line", ["A1 = 96", "A2 = -60", "Ix1 = 1152", "I_y2 = -180", "cbot = 6"])
def test_a_box_may_still_be_worked_part_by_part(line):
    assert tutor.check(tutor.solve(tutor.load(section(*BOX))), line)


@pytest.mark.parametrize(
    "parts",
    [
        [rectangle("a", "a"), polygon(["5a", "5a"], ["6a", "5a"], ["5a", "6a"]) | {"hole": True}],
        [rectangle("b", "h"), polygon(["5b", 0], ["6b", 0], ["5b", "h"]) | {"hole": True}],
        [
            polygon([0, 0], ["2b", 0], [0, "2h"]),
            polygon(["5b", 0], ["6b", 0], ["5b", "h"]) | {"hole": True},
        ],
    ],
)
def test_a_hole_in_symbols_that_lies_outside_is_refused(parts):
    with pytest.raises(ProblemError, match="outside the section"):
        solved(column(length="L", ends="fixed-free", E="E", cross_section=parts))


def test_the_shear_in_a_tube_with_next_to_no_wall_is_refused():
    with pytest.raises(ProblemError, match="walls are too thin"):
        solved(stressed(circle(1), circle("1 - 2e-13", hole=True)))


def test_an_angle_is_told_that_its_axes_are_not_principal():
    legs = [
        {"shape": "rectangle", "width": 1, "height": 7, "at": [0, 0]},
        {"shape": "rectangle", "width": 3, "height": 1, "at": [1, 0]},
    ]
    angle = printed({"kind": "section", "parts": legs})
    assert "No part has a product of inertia of its own" in angle
    assert angle.count("not a principal axis") == 1
    assert "principal" not in printed({"kind": "section", "parts": legs[:1]})
