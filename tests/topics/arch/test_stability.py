"""Whether an arch is stable, and whether it is determinate."""

import pytest

from tests.support.asked_stability import ARCHES
from tests.support.stability import classified, degree_and_freedoms, words_of


@pytest.mark.parametrize("name", ARCHES)
def test_the_cases_that_books_set(name):
    keys, degree, freedoms = ARCHES[name]
    assert degree_and_freedoms(classified(keys)) == (degree, freedoms)


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("parabolic", "These three hinges are not in one line"),
        ("sloping", "A, C and B act as three hinges in one line"),
    ],
)
def test_it_says_why(name, said):
    assert said in words_of(classified(ARCHES[name][0]))
