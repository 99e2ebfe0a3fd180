"""Whether a truss is stable, and whether it is determinate."""

import pytest

from tests.support.asked_stability import TRUSSES
from tests.support.seeds import seeds
from tests.support.stability import (
    assert_classified_by_rank,
    classified,
    degree_and_freedoms,
    random_truss,
    words_of,
)


@pytest.mark.parametrize("name", TRUSSES)
def test_the_cases_that_books_set(name):
    keys, degree, freedoms = TRUSSES[name]
    assert degree_and_freedoms(classified(keys)) == (degree, freedoms)


@pytest.mark.parametrize("seed", seeds(150, quick=10))
def test_it_agrees_with_the_rank_of_its_equations(seed):
    assert_classified_by_rank(random_truss(seed))


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("open-panel", "The panel BEFC has no diagonal"),
        ("open-panel", "u = m + r = 9 + 3 = 12"),
        ("concurrent-links", "AD, BE and CF tie two parts of the truss together, but their lines all pass"),
        ("compound", "neither all parallel nor concurrent"),
        ("three-hinged", "hinged together at C, and pinned at A and E"),
        ("cross-braced", "stable, and statically indeterminate to degree 2"),
    ],
)
def test_it_says_why(name, said):
    assert said in words_of(classified(TRUSSES[name][0]))


def test_a_truss_with_no_supports_can_move_in_three_ways():
    assert degree_and_freedoms(classified(TRUSSES["cross-braced"][0] | {"supports": []})) == (2, 3)
