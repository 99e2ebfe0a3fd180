"""A system of forces summed in floating point."""

import math

from mpmath import fp
from pytest import approx

from tests.support.frames import unit_effect
from tests.support.laws import as_float

_CLOSE = {"rel": 1e-8, "abs": 1e-8}


def assert_agrees_with_plain_sums(system, answers, values=None):
    """`system` is in plain numbers; `values` gives them to the symbols in `answers`."""
    entries = system["forces"]
    effects = [unit_effect(entry) for entry in entries]
    sizes = [entry.get("force", entry.get("couple", 1)) for entry in entries]
    unknown = [index for index, size in enumerate(sizes) if size == "unknown"]

    def total(axis):
        return sum(s * effect[axis] for s, effect in zip(sizes, effects, strict=True) if s != "unknown")

    if unknown:
        axes = range(len(unknown))
        rows = fp.matrix([[effects[index][axis] for index in unknown] for axis in axes])
        for index, size in zip(unknown, fp.lu_solve(rows, [-total(axis) for axis in axes]), strict=True):
            sizes[index] = size
    forces = [index for index, entry in enumerate(entries) if "couple" not in entry]
    for index, found in zip(forces, answers["forces"].values(), strict=True):
        x, y = (sizes[index] * part for part in effects[index][:2])
        size = sizes[index] if index in unknown else math.hypot(x, y)
        assert [as_float(found[key], values) for key in ("x", "y", "magnitude")] == approx(
            [x, y, size], **_CLOSE
        )
    x, y, moment = map(total, range(3))
    found = {key: as_float(value, values) for key, value in answers["resultant"].items()}
    angle = found.pop("angle", None)
    assert found == approx({"x": x, "y": y, "magnitude": math.hypot(x, y), "moment": moment}, **_CLOSE)
    if math.hypot(x, y) > 1e-9:
        assert 0 <= angle < 360
        assert angle == approx(round(math.degrees(math.atan2(y, x)), 10) % 360, **_CLOSE)
    else:
        assert angle is None or values
