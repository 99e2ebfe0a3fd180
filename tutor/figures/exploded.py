"""A frame taken apart. Its pieces are moved until there is room between them for arrows and labels."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import combinations
from math import dist

from ..trace.drawing import Spot
from ..trace.scene import Scene
from .geometry import distance_to_line, divided, offset
from .scale import Sizes

Line = tuple[Spot, Spot]
_TOUCHING = 1e-7


@dataclass(frozen=True)
class Pieces:
    """The lines of each piece, and how far the scene has shifted it. `least_gap` lies between two twins."""

    lines: list[list[Line]]
    shifts: list[Spot]
    least_gap: float

    def shift_at(self, place: Spot) -> Spot:
        return self.shifts[_nearest(self.lines, place)]

    def assembled(self, place: Spot) -> Spot:
        return place.moved(self.shift_at(place), -1)

    def spread(self, place: Spot, gap: float) -> Spot:
        """Where it lies when the nearest twins are that far apart."""
        return place.moved(self.shift_at(place), gap / self.least_gap - 1)

    def clearance(self, gap: float) -> float:
        """About the least distance that is then left between two pieces."""
        stretch = gap / self.least_gap - 1
        moved = [
            [(start.moved(shift, stretch), end.moved(shift, stretch)) for start, end in piece]
            for piece, shift in zip(self.lines, self.shifts, strict=True)
        ]
        return min(
            _distance(second, spot)
            for first, second in combinations(moved, 2)
            for line in first
            for spot in divided(*line, 6)
        )


def pieces_of(scene: Scene, sizes: Sizes) -> Pieces | None:
    """None unless it is exploded, which shows in twins: marks of one name on different pieces."""
    if len({mark.name for mark in scene.marks}) == len(scene.marks) or not (scene.bars or scene.ties):
        return None
    pieces = _connected([(sizes.place(start), sizes.place(end)) for start, end in (*scene.bars, *scene.ties)])
    by_name: defaultdict[str, list[Spot]] = defaultdict(list)
    for mark in scene.marks:
        place = sizes.place(mark.at)
        by_name[mark.name].append(place)
        if min(_distance(piece, place) for piece in pieces) > _TOUCHING:
            # A pin on its own.
            pieces.append([(place, place)])
    gaps = list(_gaps(pieces, by_name.values()))
    if not gaps:
        return None
    return Pieces(pieces, _shifts(len(pieces), gaps), min(dist((0, 0), gap) for _, _, gap in gaps))


def _gaps(pieces: list[list[Line]], namesakes: Iterable[list[Spot]]) -> Iterator[tuple[int, int, Spot]]:
    """For each pair of twins: their pieces, and the step from the first to the second."""
    for places in namesakes:
        for first, second in combinations(places, 2):
            owners = _nearest(pieces, first), _nearest(pieces, second)
            if owners[0] != owners[1]:
                yield *owners, offset(first, second)


def _connected(lines: list[Line]) -> list[list[Line]]:
    pieces: list[list[Line]] = []
    for line in lines:
        joined = [piece for piece in pieces if _touch(piece, line)]
        pieces = [piece for piece in pieces if piece not in joined]
        pieces.append([line, *(other for piece in joined for other in piece)])
    return pieces


def _touch(piece: list[Line], line: Line) -> bool:
    reaches_piece = any(_distance(piece, end) < _TOUCHING for end in line)
    return reaches_piece or any(distance_to_line(end, *line) < _TOUCHING for other in piece for end in other)


def _shifts(count: int, gaps: list[tuple[int, int, Spot]]) -> list[Spot]:
    """Each gap leads from one piece to another."""
    shifts = {gaps[0][0]: Spot(0, 0)}
    for _ in range(count):
        for first, second, gap in gaps:
            if first in shifts:
                shifts.setdefault(second, shifts[first].moved(gap))
            elif second in shifts:
                shifts[first] = shifts[second].moved(gap, -1)
    return [shifts.get(index, Spot(0, 0)) for index in range(count)]


def _distance(piece: list[Line], place: Spot) -> float:
    return min(distance_to_line(place, *line) for line in piece)


def _nearest(pieces: list[list[Line]], place: Spot) -> int:
    return min(range(len(pieces)), key=lambda index: _distance(pieces[index], place))
