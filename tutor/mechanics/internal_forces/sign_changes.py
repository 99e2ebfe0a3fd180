"""Where the shear is zero, and where the moment changes sign."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...algebra.units import LENGTH
from ...trace.formula import Name, Quantity
from ...trace.steps import Remark, Solve, Step
from ..working.roots import is_numerical, roots_of
from .profile import Crossing, Profile
from .reasons import (
    Inflection,
    InflectionBetween,
    InflectionUndecided,
    OfShearAndMoment,
    RootInSegment,
    SignChangeBetween,
    ZeroShear,
    ZeroShearBetween,
    ZeroShearUndecided,
)


class SignChangeReasons(NamedTuple):
    within_segment: type[RootInSegment]
    between_segments: type[SignChangeBetween]
    undecided: type[OfShearAndMoment]


ZERO_SHEAR = SignChangeReasons(ZeroShear, ZeroShearBetween, ZeroShearUndecided)
INFLECTION = SignChangeReasons(Inflection, InflectionBetween, InflectionUndecided)


def sign_change_steps(
    profile: Profile, reasons: SignChangeReasons, shear: Name, moment: Name
) -> Iterator[Step]:
    """`shear` and `moment` are how the sentences write V and M."""
    multiplier, _ = profile.clearing
    for result, roots in zip(profile.results, profile.roots, strict=True):
        if roots:
            reason = reasons.within_segment(
                result=result,
                is_numerical=any(is_numerical(result.value * multiplier, root) for root in roots),
                is_cleared=multiplier != 1,
            )
            yield Solve(reason, tuple(roots_of(result, roots, multiplier, profile.order)))
    if profile.crossings is None:
        yield Remark(reasons.undecided(V=shear, M=moment))
        return
    between = [crossing for crossing in profile.crossings if not crossing.within]
    if between or not profile.crossings:
        signs = {profile.order.sign(candidate.value) for candidate in profile.candidates}
        yield Remark(
            reasons.between_segments(
                V=shear,
                M=moment,
                jumps=_positions([crossing for crossing in between if crossing.is_jump]),
                passes=_positions([crossing for crossing in between if not crossing.is_jump]),
                rests={1, -1} <= signs,
            )
        )


def _positions(crossings: Sequence[Crossing]) -> list[Quantity]:
    return [Quantity(crossing.at, LENGTH) for crossing in crossings]
