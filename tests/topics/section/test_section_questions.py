import pytest

from tests.support.asked_curved import TEE
from tests.support.pruned import asked
from tests.support.solving import reasons, solved
from tutor import ProblemError

IX, IY = 16e6 / 3, 5.2e6 / 3


@pytest.mark.parametrize(
    ("question", "expected"),
    [
        ("area", {"value": 4000}),
        ("the position of the centroid", {"x": 50, "y": 80}),
        ("y bar", {"value": 80}),
        ("Ix", {"value": IX}),
        ("I_y", {"value": IY}),
        ("moment of inertia about the x axis", {"value": IX}),
        ("second moments of area", {"Ix": IX, "Iy": IY}),
        ("product of inertia", {"value": 0}),
        ("S_x", {"Sx_top": IX / 40, "Sx_bot": IX / 80}),
        ("Zy", {"value": IY / 50}),
        ("section modulus", {"Sx_top": IX / 40, "Sx_bot": IX / 80, "Sy": IY / 50}),
    ],
)
def test_a_result_by_its_name_or_in_words(question, expected):
    assert asked(TEE, question)[1] == [pytest.approx(expected)]


@pytest.mark.parametrize(
    ("question", "route"),
    [
        ("area", "areas_of_parts whole_area"),
        ("centroid", "centroid_by_symmetry areas_of_parts whole_area parts centroid centroid"),
        ("Ix", "areas_of_parts whole_area own_moments parts centroid second_moment"),
        ("Iy", "own_moments second_moment"),
    ],
)
def test_tables_and_the_picture_stay_where_they_are_needed(question, route):
    assert reasons(asked(TEE, question)[0].steps())[:-1] == route.split()


def test_what_is_not_found_is_refused_with_what_is():
    with pytest.raises(ProblemError, match="area, centroid, Ix"):
        solved({**TEE, "find": "perimeter"})
