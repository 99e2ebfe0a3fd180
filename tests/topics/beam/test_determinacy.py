import pytest

from tests.support.solving import beam, cantilever, simple, solved
from tutor.errors import InputError, UnstableError, UnsupportedError

LOAD = {"force": 5, "at": 1}
PUSH = {"force": 5, "at": 1, "direction": [3, -4]}


def links(*lines):
    return [{"type": "link", "at": at, "direction": direction} for at, direction in lines]


@pytest.mark.parametrize(
    ("problem", "movement"),
    [
        (beam(8, [("pin", 0)], LOAD), "the whole beam can turn about support A"),
        (beam(8, [("slider", 0)], LOAD), "the whole beam can move up and down"),
        (beam(8, [("roller", 0), ("roller", 8)], PUSH), "the whole beam can slide along its length"),
        (beam(8, [("pin", 0), {"type": "roller", "at": 8, "surface": 90}], LOAD), "turn about support A"),
        (beam(8, links((0, [1, 1]), (4, [1, 1]), (8, [1, 1])), LOAD), "slide at a slant"),
        (beam(8, links((0, [1, 1]), (4, "up"), (8, [-1, 1])), LOAD), "turn about the point x = 4, y = 4"),
        (simple(10, LOAD, hinges=[4]), "the part from x = 4 to x = 10 can turn about support B"),
        (
            cantilever("L", {"distributed": "w"}, hinges=["a"]),
            "x = a to x = L can turn about the hinge at x = a",
        ),
        (
            beam(12, [("pin", 0), ("roller", 3), ("roller", 6)], LOAD, hinges=[9]),
            "unstable: the part from x = 9 to x = 12 can turn about the hinge at x = 9.",
        ),
        (beam(8, [], LOAD), "the whole beam can"),
    ],
)
def test_an_unstable_beam_says_which_part_moves(problem, movement):
    with pytest.raises(UnstableError, match="unstable") as refusal:
        solved(problem)
    assert movement in refusal.value.cause


@pytest.mark.parametrize(
    ("problem", "degree"),
    [
        (beam(8, [("fixed", 0), ("roller", 8)], LOAD), 1),
        (beam(8, [("pin", 0), ("roller", 2), ("roller", 5), ("roller", 8)], PUSH), 2),
        (beam(8, [("fixed", 0), ("fixed", 8)], LOAD), 2),
        (beam(8, [("fixed", 0), ("fixed", 8)], PUSH), 2),
        (beam(8, [("fixed", 0), ("fixed", 8)], LOAD, hinges=[4]), 1),
    ],
)
def test_the_degree_in_bending(problem, degree):
    assert [s.reason.degree for s in solved(problem).steps() if s.reason.id == "indeterminate"] == [degree]


def test_two_supports_at_one_point_are_refused():
    with pytest.raises(UnsupportedError, match="supports A and B hold one point"):
        solved(beam(8, [("pin", 0), ("roller", 0), ("roller", 8)], LOAD))


@pytest.mark.parametrize("load", ["1/x", "1/(x - 2)", "sqrt(1 - x)"])
def test_a_load_that_is_not_finite_and_real_is_refused(load):
    with pytest.raises(InputError, match="not a finite real number"):
        solved(simple(4, {"distributed": load}))


def test_a_load_with_no_elementary_integral_is_refused():
    with pytest.raises(UnsupportedError, match="no integral in closed form"):
        solved(simple(4, {"distributed": "exp(-x^2)"}))
