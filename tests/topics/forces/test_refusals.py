"""A system of forces that cannot be solved is refused with its line and its cause."""

import pytest

from tests.support.solving import read_bytes
from tutor.errors import InputError, ProblemError, UnstableError, UnsupportedError
from tutor.solving import trace_of


def unknown(direction, at=None):
    return f"force: unknown, direction: {direction}" + (f", at: {at}" if at else "")


@pytest.mark.parametrize(
    ("entries", "kind", "cause"),
    [
        ([unknown(way) for way in (10, 70, 130)], UnsupportedError, "too many unknowns: 3"),
        ([unknown(40 * at, [at, 1]) for at in range(4)], UnsupportedError, "too many unknowns: 4"),
        (["couple: unknown, direction: cw"] * 2, UnsupportedError, "only the sum of the unknown couples"),
        (
            [unknown("left"), unknown("right")],
            UnstableError,
            "unstable: the unknown forces act along one line",
        ),
        (
            [unknown(30, [at, 0]) for at in range(3)],
            UnstableError,
            "unstable: the unknown forces are parallel",
        ),
        ([unknown(way, [1, 1]) for way in (0, 45, 90)], UnstableError, "all pass through one point"),
        ([unknown("up"), unknown("down")], UnsupportedError, "indeterminate"),
        ([unknown(30)], InputError, "no size of the unknown force can balance"),
        (["force: 1"], InputError, "needs 'direction'"),
        (["x: unknown"], InputError, "as a force of its own"),
        (["name: T, x: 1", "name: T, y: 1"], InputError, "two forces are named 'T'"),
    ],
)
def test_forces_are_refused_at_the_last_entry(entries, kind, cause):
    listed = "".join(f"  - {{{entry}}}\n" for entry in ("force: 5, direction: down", *entries))
    with pytest.raises(ProblemError) as caught:
        trace_of(read_bytes(f"kind: forces\nforces:\n{listed}", "problem.yaml"))
    error = caught.value
    assert cause in error.cause
    assert (type(error), error.place.line) == (kind, 3 + len(entries))
