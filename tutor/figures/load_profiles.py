"""The intensity of a distributed load, sampled for drawing."""

from collections.abc import Mapping
from itertools import permutations
from math import isclose
from typing import NamedTuple

from ..trace.drawing import Spot
from ..trace.scene import DistributedLoad
from .scale import Sizes

SAMPLES = 24


class Profile(NamedTuple):
    """Intensities at equal steps from start to end, and the greatest magnitude among them."""

    intensities: list[float]
    greatest: float

    def at(self, share: float) -> float:
        index = sample_before(share)
        before, after = self.intensities[index], self.intensities[index + 1]
        return before + (after - before) * (share * SAMPLES - index)


class Ordinate(NamedTuple):
    """A drawn load at one point: `foot` is next to the member, and `top` is on the load's outline."""

    foot: Spot
    top: Spot
    intensity: float


def sample_before(share: float) -> int:
    return min(int(share * SAMPLES), SAMPLES - 1)


def profile_of(load: DistributedLoad, sizes: Sizes) -> Profile:
    if load.intensity.varies:
        start, end = map(sizes.of, load.reach)
        # Just inside the ends, where a function may be undefined.
        shares = (min(max(n / SAMPLES, 1e-9), 1 - 1e-9) for n in range(SAMPLES + 1))
        intensities = [sizes.order.size(load.intensity, start + (end - start) * share) for share in shares]
    else:
        intensities = [sizes.of(load.intensity)] * (SAMPLES + 1)
    return Profile(intensities, max(map(abs, intensities)))


def peaks_of_outlines(profiles: Mapping[DistributedLoad, Profile]) -> dict[DistributedLoad, float]:
    """Loads that meet at one intensity, as the pieces of a trapezoid do, must be drawn to one scale."""
    outlines = {load: [load] for load in profiles}
    for first, second in permutations(profiles, 2):
        ending, starting = profiles[first].intensities[-1], profiles[second].intensities[0]
        is_level = isclose(ending, starting, rel_tol=1e-6) and abs(ending) > 1e-6 * profiles[first].greatest
        if is_level and (first.end, first.direction) == (second.start, second.direction):
            joined = list(dict.fromkeys((*outlines[first], *outlines[second])))
            outlines |= dict.fromkeys(joined, joined)
    return {
        load: max(profiles[piece].greatest for piece in pieces)
        for load, pieces in outlines.items()
        if len(pieces) > 1 and any(piece.intensity.varies for piece in pieces)
    }
