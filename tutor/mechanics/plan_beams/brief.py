"""A beam on two simple supports in the fewest steps, for a plan that has many."""

from collections.abc import Iterator, Mapping
from itertools import pairwise

from ...algebra.calculus import antiderivative
from ...algebra.exact import ZERO, Exact, total
from ...algebra.order import Order
from ...algebra.units import FORCE, LENGTH
from ...algebra.vectors import UP
from ...model.problem import Goal, Problem
from ...trace.equations import FINEST, Derivation, Interval, Result
from ...trace.formula import Name, Quantity, added
from ...trace.steps import Evaluate, SegmentForces, Step
from ..equilibrium.span import Span
from ..internal_forces.critical_points import CriticalPoints
from ..working.arithmetic import Signed
from ..working.defining import defined
from ..working.names import Names
from .loaded import LoadedBeam
from .reasons import ForcesInBrief, GreatestInBrief, ReactionsInBrief
from .working import BeamWorking


def in_brief(loaded: LoadedBeam, names: Names, problem: Problem) -> BeamWorking:
    """It has no free body and no plot. V and M are only stated, and only in the finest detail."""
    order, member = problem.order, loaded.beam.member
    names = names.for_member(loaded.beam.letters)
    reason = ReactionsInBrief(member=member, centre=loaded.bearings[0].joint)
    finding = Evaluate(reason, _reactions(loaded, order))
    results = {support.force: finding.found[support.force] for support in loaded.bearings}
    if problem.goal == Goal.REACTIONS:
        return BeamWorking(loaded, results, [finding], [], None, None)

    stations = loaded.stations(order)
    segments = list(_segments(loaded, stations, results, names))
    points = CriticalPoints(Span(stations, (), (), (), (), {}, order), segments, names, problem)
    functions = [function for segment in segments for function in segment.results]
    stated = [Derivation((), function, uses=(*results, *loaded.sources)) for function in functions]
    stated += _at_peaks(points)
    steps: list[Step] = [Evaluate(ForcesInBrief(member=member), tuple(stated), depth=FINEST)]
    compared = tuple(function.name for function in functions)
    if greatest := [
        Derivation((), result, uses=compared) for result in dict.fromkeys(points.greatest.values())
    ]:
        steps.append(Evaluate(GreatestInBrief(member=member), tuple(greatest)))
    return BeamWorking(loaded, results, [finding], steps, None, points)


def _resultants(loaded: LoadedBeam) -> Iterator[tuple[Exact, Exact]]:
    """Each downward force, and its x. A trapezoid is two triangles."""
    for at, size in loaded.forces:
        yield size.value, at
    for start, end, first, last in loaded.lines:
        length = end - start
        if first.value == last.value:
            yield first.value * length, start + length / 2
        else:
            yield first.value * length / 2, start + length / 3
            yield last.value * length / 2, end - length / 3


def _reactions(loaded: LoadedBeam, order: Order) -> tuple[Derivation, Derivation]:
    """Moments about the first support give the second, and the sum of the forces gives the first."""
    first, second = loaded.bearings
    centre = loaded.beam.joints[first.joint]
    way, span = order.magnitude(loaded.beam.joints[second.joint] - centre)
    forces: list[Signed] = []
    moments: list[Signed] = []
    for downward, at in _resultants(loaded):
        sign, size = order.magnitude(downward)
        side, arm = order.magnitude(at - centre)
        if size:
            forces.append((sign, Quantity(size, FORCE)))
        if size and arm:
            moments.append((sign * side * way, Quantity(size, FORCE) * Quantity(arm, LENGTH)))
    by_moments = defined(
        second.force, added(moments) / Quantity(span, LENGTH) if moments else added([]), sense=UP
    )
    if by_moments.outcome.value:
        forces.append((-1, by_moments.outcome.quantity))
    by_forces = defined(first.force, added(forces), sense=UP)
    return by_moments.using(*loaded.sources), by_forces.using(second.force, *loaded.sources)


def _segments(
    loaded: LoadedBeam, stations: tuple[Exact, ...], reactions: Mapping[Name, Result], names: Names
) -> Iterator[SegmentForces]:
    jumps = dict.fromkeys(stations, ZERO)
    for support in loaded.bearings:
        jumps[loaded.beam.joints[support.joint]] += reactions[support.force].value
    for at, size in loaded.forces:
        jumps[at] -= size.value
    reaches = [
        (range(stations.index(piece.start), stations.index(piece.end)), piece.intensity)
        for piece in loaded.lines
    ]
    shear = moment = ZERO
    for index, (start, end) in enumerate(pairwise(stations)):
        load = total(intensity for reach, intensity in reaches if index in reach)
        shear = shear.at(start) + jumps[start] - _area_from(start, load)
        moment = moment.at(start) + _area_from(start, shear)
        interval = Interval(start, end)
        yield SegmentForces(
            interval,
            Result(names.internal("V"), shear, interval=interval),
            Result(names.internal("M"), moment, interval=interval),
        )


def _area_from(start: Exact, height: Exact) -> Exact:
    area = antiderivative(height)
    return area - area.at(start)


def _at_peaks(points: CriticalPoints) -> list[Derivation]:
    """The values that place the greatest of all, where those lie inside a segment."""
    peaks = {(best.result, best.at): best.value for best in points.extremes.values() if not best.side}
    return [
        Derivation((), Result(function.name.at(x), value), uses=(function.name,))
        for (function, x), value in peaks.items()
    ]
