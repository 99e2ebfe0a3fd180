"""Whether a frame is stable, and whether it is determinate."""

import pytest

from tests.support.asked_stability import FRAMES
from tests.support.seeds import seeds
from tests.support.solving import frame
from tests.support.stability import (
    assert_classified_by_rank,
    classified,
    degree_and_freedoms,
    random_frame,
    words_of,
)


@pytest.mark.parametrize("name", FRAMES)
def test_the_cases_that_books_set(name):
    keys, degree, freedoms = FRAMES[name]
    assert degree_and_freedoms(classified(keys)) == (degree, freedoms)


@pytest.mark.parametrize("seed", seeds(150, quick=10))
def test_it_agrees_with_the_rank_of_its_equations(seed):
    assert_classified_by_rank(random_frame(seed))


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("two-storeys", "u = r + 3c = 6 + 3(1) = 9"),
        ("two-storeys", "3(6) + 6 − 3(6) = 6 = u − e"),
        ("three-hinged", "These three hinges are not in one line"),
        ("three-hinged", "symbols to be in no special relation"),
        ("four-hinges", "A, B, D and E act as the four hinges of a linkage"),
        ("sagging-beam", "B, C and D act as three hinges in one line"),
        ("roller-over-pin", "their lines all pass through A"),
    ],
)
def test_it_says_why(name, said):
    assert said in words_of(classified(FRAMES[name][0]))


def test_a_frame_may_be_too_indeterminate_to_solve():
    joints = {
        f"{column}{floor}": [4 * bay, 3 * floor] for bay, column in enumerate("ABCD") for floor in range(5)
    }
    columns = [f"{column}0-{column}1-{column}2-{column}3-{column}4" for column in "ABCD"]
    floors = [f"A{floor}-B{floor}-C{floor}-D{floor}" for floor in range(1, 5)]
    supports = [{"at": f"{column}0", "type": "fixed"} for column in "ABCD"]
    keys = {"kind": "frame", "joints": joints, "members": columns + floors, "supports": supports}
    assert degree_and_freedoms(classified(keys)) == (36, 0)


def test_hinges_that_are_in_line_only_by_an_identity_are_seen():
    joints = {"A": [0, 0], "B": ["sin(2*theta)", 1], "C": ["4*sin(theta)*cos(theta)", 2]}
    keys = frame(joints, "A-B B-C", {"A": "pin", "C": "pin"}, hinges=["B"])
    assert degree_and_freedoms(classified(keys)) == (1, 1)
