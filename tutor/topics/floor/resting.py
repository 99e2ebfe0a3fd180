"""What each beam rests on, and the framing that statics alone cannot follow."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from ...errors import Doubt, InputError, UnstableError, UnsupportedError
from .layout import Carrier, Framing, GridLines, Seat

_Through = Mapping[str, Sequence[Carrier]]


def framing_of(
    grid: GridLines, columns: Sequence[str], beams: Sequence[Carrier], walls: Sequence[Carrier]
) -> Framing:
    _require_no_overlap([*walls, *beams])
    through: dict[str, list[Carrier]] = defaultdict(list)
    for carrier in (*walls, *beams):
        for joint in carrier.line.joints:
            through[joint].append(carrier)
    holders: list[str | Carrier] = [*columns, *walls, *beams]
    borne: dict[str | Carrier, list[Seat]] = {holder: [] for holder in holders}
    for beam in beams:
        for joint in beam.rests:
            holder = joint if joint in borne else _holder_of(Seat(beam, joint), through, columns)
            borne[holder].append(Seat(beam, joint))
    return Framing(grid, tuple(columns), tuple(beams), tuple(walls), borne, _tiers(beams, borne))


def _require_no_overlap(carriers: Sequence[Carrier]) -> None:
    on_line: dict[tuple[int, int], list[Carrier]] = defaultdict(list)
    for carrier in carriers:
        for other in on_line[carrier.axis, carrier.level]:
            if carrier.low < other.high and other.low < carrier.high:
                raise InputError(
                    f"{carrier} lies along {other}, so it is not known which takes the load there; "
                    "shorten one, or leave it out",
                    carrier.line.place,
                )
        on_line[carrier.axis, carrier.level].append(carrier)


def _holder_of(seat: Seat, through: _Through, columns: Collection[str]) -> Carrier:
    """A wall, else a beam that passes through, else the tip of an overhang."""
    beam, joint = seat
    others = [other for other in through[joint] if joint not in other.rests]
    if walls := [other for other in others if other.is_wall]:
        return min(walls, key=lambda wall: (_ends_at(wall, joint), wall.axis == beam.axis))
    holders = [other for other in others if not _ends_at(other, joint)] or others
    if not holders:
        raise _resting_on_nothing(seat, through, columns)
    if len(holders) > 1:
        raise UnsupportedError(
            f"at {joint}, {beam} could rest on {holders[0].name} or on {holders[1].name}, and statics "
            "cannot share its load between them; let one of those rest on the other",
            beam.line.place,
        )
    return holders[0]


def _resting_on_nothing(seat: Seat, through: _Through, columns: Collection[str]) -> UnstableError:
    beam, joint = seat
    held = [
        at
        for at in beam.line.joints
        if at in columns or any(one is not beam and at not in one.rests for one in through[at])
    ]
    advice = "name the two joints that it 'rests' on"
    if len(held) == 2:
        advice = f"write {{name: {beam.name}, rests: [{', '.join(held)}]}}"
    return UnstableError(
        f"{beam} is unstable: it rests on nothing at {joint}. Put a column, a wall or another beam "
        f"there; or, for an overhang, {advice}",
        beam.line.place,
    )


def _ends_at(carrier: Carrier, joint: str) -> bool:
    return joint in (carrier.line.start, carrier.line.end)


def _tiers(beams: Sequence[Carrier], borne: Mapping[str | Carrier, list[Seat]]) -> dict[Carrier, int]:
    carried = {beam: [seat.beam for seat in borne[beam]] for beam in beams}
    tiers: dict[Carrier, int] = {}
    try:
        for beam in TopologicalSorter(carried).static_order():
            tiers[beam] = max((tiers[upper] + 1 for upper in carried[beam]), default=0)
    except CycleError as cycle:
        ring = cycle.args[1][:-1]
        raise UnsupportedError(
            f"beams {', '.join(beam.name for beam in ring)} rest on each other in a ring, so none can be "
            "worked first; put a column under one of the joints where they meet",
            ring[0].line.place,
        ) from None
    return tiers


def spans_of(beam: Carrier, framing: Framing) -> list[Carrier]:
    """Nothing is continuous, so a beam that is listed through a column or a wall is a row of simple spans."""
    line = beam.line
    on_walls = {joint for wall in framing.walls for joint in wall.line.joints}
    inner = [joint for joint in list(line.joints)[1:-1] if joint in framing.borne or joint in on_walls]
    if not inner:
        return [beam]
    return [_span(beam, *ends, framing.grid) for ends in pairwise((line.start, *inner, line.end))]


def _span(beam: Carrier, start: str, end: str, grid: GridLines) -> Carrier:
    places, names = beam.line.joints, list(beam.line.joints)
    joints = {name: places[name] - places[start] for name in names[names.index(start) : names.index(end) + 1]}
    member = replace(beam.line.member, start=start, end=end, length=joints[end])
    low, high = sorted(grid.joints[joint][beam.axis] for joint in (start, end))
    line = replace(beam.line, member=member, joints=joints)
    return replace(beam, line=line, low=low, high=high, rests=(start, end))


def passed_over(framing: Framing, with_stated_rests: Collection[Carrier]) -> Iterator[Doubt]:
    """A beam that crosses another is refused, unless the file says which two it rests on."""
    named = {cell: joint for joint, cell in framing.grid.joints.items()}
    crossing: dict[tuple[int, int], list[Carrier]] = defaultdict(list)
    for carrier in framing.carriers:
        crossing[carrier.axis, carrier.level].append(carrier)
    for beam in framing.beams:
        for station in range(beam.low, beam.high + 1):
            joint = named.get((beam.level, station) if beam.axis else (station, beam.level), "")
            if joint in beam.rests:
                continue
            met = [other for other in crossing[1 - beam.axis, station] if _could_hold(other, beam, joint)]
            if joint in framing.borne:
                what = f"column {joint}"
            elif met and (met[0].is_wall or beam.low < station < beam.high):
                if beam not in with_stated_rests and met[0] not in with_stated_rests:
                    raise _on_three_supports(beam, met[0], joint)
                what = str(met[0])
            else:
                continue
            cause = f"{beam} passes over {what} and puts no load on it, since it rests at"
            yield Doubt(beam.line.place, f"{cause} {' and '.join(beam.rests)}")


def _could_hold(other: Carrier, beam: Carrier, joint: str) -> bool:
    if other.is_wall:
        return other.low <= beam.level <= other.high
    return other.low < beam.level < other.high and joint not in other.rests


def _on_three_supports(beam: Carrier, other: Carrier, joint: str) -> UnsupportedError:
    if not joint:
        advice = "name a joint there, and list the beam that rests on it as two spans that end at that joint"
    else:
        choices = (
            f"for {upper.name} to rest on {lower.name}, list it as "
            f"{upper.line.start}-{joint} and {joint}-{upper.line.end}"
            for upper, lower in ((beam, other), (other, beam))
        )
        advice = "; or, ".join(choices)
    return UnsupportedError(
        f"{beam} also meets {other} between its ends, and a beam on three supports is statically "
        f"indeterminate; {advice}",
        beam.line.place,
    )
