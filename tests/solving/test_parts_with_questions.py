"""The table that compares the parts of a question holds each answer under its own name."""

import tutor
from tests.support.asked_frames import SIMPLE, WIND, portal
from tests.support.solving import simple


def compared(keys):
    (comparison,) = tutor.solve(tutor.load(keys))._trace.steps()
    return [values for _, values in comparison.rows]


def test_values_at_different_places_have_rows_of_their_own():
    keys = simple(8, {"force": 8, "at": 4}) | {"find": ["M at 2", "M at 7", "V at 4"]}
    parts = [{"loads": [{"force": size, "at": 4}]} for size in (8, 16)]
    del keys["loads"]
    assert compared(keys | {"parts": parts}) == [(8, 16), (4, 8), (4, 8), (-4, -8)]


def test_results_that_share_a_name_within_a_part_are_not_compared():
    keys = portal(SIMPLE, "greatest deflection in A-B", "greatest deflection in B-C", "R_Ax", EI=5000)
    del keys["loads"]
    parts = [{"loads": [WIND]}, {"loads": [WIND, {"force": 30, "member": "B-C", "at": 3}]}]
    assert compared(keys | {"parts": parts}) == [(-10, -10)]
