"""The moments, shear forces and deflections that may be the critical ones."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ....algebra.exact import ZERO, Exact
from ....algebra.order import Order
from ....mechanics.internal_forces.critical_points import CriticalPoints
from ....mechanics.internal_forces.profile import Profile, interval_of
from ....mechanics.working.roots import evaluated, root_working
from ....model.questions import SolveFor
from ....model.sought import Bound
from ....trace.equations import Derivation, Result
from ....trace.formula import Name
from ....trace.steps import Evaluate, Step
from . import reasons
from .trial import Piece, Spot, TrialCurve, Trials

# A value at a place that was found by trial will do for a greatest value that is this close to it.
_CLOSE = 3e-4


class Critical(NamedTuple):
    """A result, and the sign that it has where it matters. A peak must stay within its `bounds`."""

    result: Result
    sign: int
    bounds: tuple[Bound, ...] = ()


def greatest_of(points: CriticalPoints, key: str) -> list[Critical] | None:
    """Of V or M. None where the symbols leave it open."""
    result = points.greatest.get(key)
    sign = points.order.sign(result.value) if result else None
    if result is None or sign is None:
        return None
    return [Critical(result, sign)] if sign else []


def greatest_of_each_sign(points: CriticalPoints) -> list[Critical] | None:
    """The sagging moment and the hogging one."""
    if None in points.moment.peaks:
        return None
    found = []
    for key, sign in (("sagging", 1), ("hogging", -1)):
        if key in points.greatest:
            found.append(Critical(points.greatest[key], sign))
        elif any(points.order.sign(moment.value) in (sign, None) for moment in points.moment.candidates):
            return None
    return found


def curve_of(
    profile: Profile, sought: SolveFor, put_in: Callable[[Exact], Exact] | None = None
) -> TrialCurve:
    pieces = []
    for result in profile.results:
        interval = interval_of(result)
        pieces.append(Piece(interval.start, interval.end, put_in(result.value) if put_in else result.value))
    return TrialCurve(pieces, sought)


class Place(NamedTuple):
    """`kind` is station, peak or trial. The place of a peak moves with the symbol."""

    piece: int
    at: Exact
    kind: str
    sign: int


def places_on(
    curve: TrialCurve, trials: Trials, critical: Mapping[str, Callable[[float], Spot]]
) -> Iterator[Place]:
    """Each limit that the curve decides has its `critical` spot, where it is reached and at the value chosen.

    The value at any fixed place is never more than the greatest, so a place too many does no harm.
    """
    tried = [(name, trial) for name in critical for trial in trials.reached[name]]
    tried += [(name, trial) for name in critical for trial in trials.chosen]
    fixed: list[Spot] = []
    met: set[tuple[Exact, int]] = set()
    for name, trial in tried:
        spot = critical[name](trial)
        piece, sign = curve.pieces[spot.piece], 1 if spot.value > 0 else -1
        place = Place(spot.piece, curve.place_of(spot), "trial" if spot.is_peak else "station", sign)
        if spot.is_peak and _keeps_its_peak(curve, spot.piece, [own for _, own in tried]):
            slope = piece.function.derivative()
            place = Place(spot.piece, -slope.at(ZERO) / slope.derivative(), "peak", sign)
        elif spot.is_peak:
            rivals = (curve.value(other.piece, other.share, trial) for other in fixed)
            is_reached = trial in trials.reached[name]
            if not is_reached and any(abs(rival / spot.value - 1) < _CLOSE for rival in rivals):
                continue
            fixed.append(spot)
        key = piece.function.at(place.at), sign
        if spot.value and key not in met:
            met.add(key)
            yield place


def _keeps_its_peak(curve: TrialCurve, index: int, tried: Sequence[float]) -> bool:
    """Whether it is a parabola whose vertex stays within the piece."""
    is_parabola = len(curve.pieces[index].function.coefficients() or ()) == 3
    return is_parabola and all(list(curve.peaks(index, trial)) for trial in tried)


@dataclass(frozen=True)
class AtPlaces:
    """The working that puts each place into its function."""

    symbol: Name
    order: Order
    steps: list[Step]

    def worked(self, what: str, profile: Profile, places: Sequence[Place]) -> list[Critical]:
        found = []
        for place in places:
            function = profile.results[place.piece]
            derivations = self._derivations(function, place, profile)
            is_first = not any(isinstance(step.reason, reasons.ByTrial) for step in self.steps)
            reason = reasons.ByTrial(
                what=what, kind=place.kind, symbol=self.symbol, at=place.at, is_first=is_first
            )
            compared = (result.name for result in profile.results)
            self.steps.append(Evaluate(reason, (*derivations[:-1], derivations[-1].using(*compared))))
            interval = interval_of(function)
            room = (place.at - interval.start, interval.end - place.at) if place.kind == "peak" else ()
            bounds = tuple(Bound(distance, "the peak lies outside its stretch", "order") for distance in room)
            found.append(Critical(derivations[-1].outcome, place.sign, bounds))
        return found

    def _derivations(self, function: Result, place: Place, profile: Profile) -> tuple[Derivation, ...]:
        value = function.value.at(place.at)
        jumps = any(other.at == place.at and other.value != value for other in profile.candidates)
        side = 1 if place.at == interval_of(function).start else -1
        name = function.name.at(place.at, side if jumps and place.kind == "station" else 0)
        if place.kind != "peak":
            return (evaluated(name, function.value, place.at, value, self.order).using(function.name),)
        locating = root_working(function.value.derivative(), place.at, self.order).using(function.name)
        name = replace(function.name, subscript="peak", argument=None)
        peak = evaluated(name, function.value, place.at, value, self.order)
        return locating, peak.using(locating.outcome.name)
