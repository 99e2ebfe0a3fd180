"""The general cable theorem: thrust times sag is the moment in a simple beam with the same span and loads."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...algebra.exact import ZERO, Exact, X
from ...algebra.vectors import Point
from ...errors import InputError
from ...mechanics.curved.span import chord_of, segment_at, segment_ends, span_of
from ...mechanics.internal_forces.macaulay import by_segment, moment_brackets
from ...model.structure import Support
from .problem import Cable


@dataclass(frozen=True)
class SimpleBeam:
    """`moments` holds its bending moment in each segment, and `chord` is that of the cable."""

    cable: Cable
    stations: Sequence[Exact]
    moments: Sequence[Exact]
    chord: Exact

    def moment_at(self, x: Exact) -> Exact:
        return self.moments[segment_at(x, self.stations, self.cable.order)].at(x)

    def sag_of(self, point: Point) -> Exact:
        return self.chord.at(point.x) - point.y

    def thrust_through(self, point: Point) -> Exact:
        sag = self.sag_of(point)
        if not sag:
            raise InputError(
                "this point is in line with the ends, so it fixes no thrust; give one at which the "
                "cable sags",
                self.cable.fixed_by,
            )
        return self.moment_at(point.x) / sag

    def thrust_level_at(self, end: Support) -> Exact:
        moment = self.moments[0] if end == self.cable.ends[0] else self.moments[-1]
        shear = moment.derivative().at(end.at.x)
        return shear / self.chord.derivative()

    def cable_heights(self, thrust: Exact) -> list[Exact]:
        return [self.chord - moment / thrust for moment in self.moments]


def simple_beam_for(cable: Cable) -> SimpleBeam:
    stations = segment_ends(cable)
    left, right = (end.at.x for end in cable.ends)
    straight = span_of(cable, [ZERO for _ in stations[1:]], is_cable=True)
    moments_of_loads = by_segment(straight, moment_brackets(straight))
    left_reaction = -moments_of_loads[-1].at(right) / (right - left)
    moments = [moment + left_reaction * (X - left) for moment in moments_of_loads]
    return SimpleBeam(cable, stations, moments, chord_of(cable))
