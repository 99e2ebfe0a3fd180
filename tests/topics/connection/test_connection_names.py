import pytest

import tutor
from tests.support.solving import solved
from tests.support.student import Student

pytestmark = pytest.mark.sweep

JOINT = {"kind": "connection", "diameter": "20 mm", "plate": {"thickness": "10 mm"}}
BRACKET = JOINT | {
    "bolts": [[f"{x} mm", f"{y} mm"] for x in (0, 120) for y in (0, 80, 160)],
    "loads": [{"force": "54 kN", "direction": "down", "at": ["310 mm", "160 mm"]}],
}
LAP = JOINT | {"bolts": 6, "loads": [{"force": "171 kN", "direction": "right"}]}


@pytest.mark.parametrize(
    ("line", "verdict"),
    [
        ("F_A = 34.8 kN", "correct"),
        ("F_C = 24.3 kN", "correct"),
        ("F''_A = 28.6 kN", "correct"),
        ("H = 13500*80/47200 = 22.9 kN", "correct"),
        ("F_A = 50 kN", "unreadable"),
        ("Pb = 300*20*10 = 60 kN", "unreadable"),
        ("Pb = 9 + 28.6 = 37.6 kN", "incorrect"),
        ("Fmax = 24.3 kN", "incorrect"),
    ],
)
def test_names_that_books_use_for_several_things(line, verdict):
    assert tutor.check(tutor.solve(tutor.load(BRACKET)), line).verdict == verdict


def test_a_count_that_is_cut_down_is_not_taken_as_rounded():
    keys = LAP | {"bolts": "n", "solve_for": "n", "allowable": {"shear": "60 MPa"}}
    solution = tutor.solve(tutor.load(keys))
    assert tutor.check(solution, "n = 9.07").verdict == "correct"
    assert list(tutor.check(solution, "n = 9").mistakes) == ["unsafe-rounding"]


def test_bearing_is_no_slip_for_bending():
    assert "side of its hole" in Student(solved(LAP)).enter("what is bearing stress?")
