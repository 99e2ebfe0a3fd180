"""The intensity of a distributed load, sampled for drawing."""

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
