"""Which standard case of a handbook's table each beam is taken as."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from ...model.plan import PlanBeam
from .problem import Grid

Case = Literal["simple", "cantilever", "propped", "fixed"]


class Seating(NamedTuple):
    """It spans from `first` to `last`. A cantilever or a propped beam has its wall first.

    `props` are its other supports, whose reactions are unknown loads on that span.
    `seats` are those of its first and last that are crossings, where it rests on other beams.
    """

    case: Case
    first: str
    last: str
    props: Sequence[str] = ()
    seats: Sequence[str] = ()

    @property
    def held(self) -> tuple[str, ...]:
        return (self.first,) if self.case == "cantilever" else (self.first, self.last)


def seating_of(beam: PlanBeam, grid: Grid) -> Seating:
    supports, walls = grid.supports_of(beam), grid.walls_of(beam)
    if walls:
        far_end = beam.end if walls[0] == beam.start else beam.start
        cases: dict[str | None, Case] = {"fixed": "fixed", "simple": "propped", None: "cantilever"}
        inner = [joint for joint in supports if joint not in (beam.start, beam.end)]
        return Seating(cases[grid.supports.get(far_end)], walls[0], far_end, inner)
    if len(supports) > 1:
        return Seating("simple", supports[0], supports[-1], supports[1:-1])
    seats = _outermost_crossings(beam, grid)
    if supports:
        seats = [max(seats, key=lambda seat: _reach(beam, seat, grid))]
    first, last = (joint for joint in beam.joints if joint in (*supports, *seats))
    return Seating("simple", first, last, seats=seats)


def is_seated_either_way(beam: PlanBeam, grid: Grid) -> bool:
    """Whether its one support is midway between two crossings, so that choosing one spoils its symmetry."""
    if len(grid.supports_of(beam)) != 1 or grid.walls_of(beam):
        return False
    first, last = _outermost_crossings(beam, grid)
    (support,) = grid.supports_of(beam)
    return beam.joints[first] + beam.joints[last] == beam.joints[support] * 2


def _outermost_crossings(beam: PlanBeam, grid: Grid) -> list[str]:
    crossings = grid.crossings_of(beam)
    return [crossings[0], crossings[-1]]


def _reach(beam: PlanBeam, joint: str, grid: Grid) -> float:
    (support,) = grid.supports_of(beam)
    return abs(grid.order.size(beam.joints[joint] - beam.joints[support]))
