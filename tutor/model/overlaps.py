"""Making sure that the parts of a section fit together, by drawing level lines across it."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import sqrt

from ..errors import InputError
from .structure import Shape

# Straight edges that cross between two levels overlap just inside one of them. Circles need the lines
# between.
_SHARES = (1e-6, 0.5, 1 - 1e-6)
_FINE_SHARES = (1e-6, *(n / 48 for n in range(1, 48)), 1 - 1e-6)


class _Outline:
    def __init__(self, shape: Shape) -> None:
        self.shape, self.radius = shape, float(shape.radius.evaluate({}))
        self.points = [(float(x.evaluate({})), float(y.evaluate({}))) for x, y, _ in shape.points]
        self.levels = {y + offset for _, y in self.points for offset in (-self.radius, 0, self.radius)}

    def crossings(self, y: float) -> Iterator[tuple[float, int]]:
        """Where the line goes in, with 1, and out, with -1."""
        if self.radius:
            ((across, up),) = self.points
            if abs(y - up) < self.radius:
                half = sqrt(self.radius**2 - (y - up) ** 2)
                yield from ((across - half, 1), (across + half, -1))
            return
        for (x0, y0), (x1, y1) in pairwise((*self.points, self.points[0])):
            if (y0 > y) != (y1 > y):
                yield x0 + (x1 - x0) * (y - y0) / (y1 - y0), 1 if y1 < y0 else -1


def require_fitting(shapes: Sequence[Shape]) -> None:
    """A part may fill a hole, as in a tube within a tube."""
    outlines = list(map(_Outline, shapes))
    levels = sorted({y for outline in outlines for y in outline.levels})
    noise = 1e-9 * (levels[-1] - levels[0])
    shares = _FINE_SHARES if any(outline.radius for outline in outlines) else _SHARES
    for low, high in pairwise(levels):
        if high - low > noise:
            for share in shares:
                _check_level(outlines, low + (high - low) * share, noise)


def _check_level(outlines: Sequence[_Outline], y: float, noise: float) -> None:
    """Walks along one level line, counting how often it is inside each part."""
    shapes = [outline.shape for outline in outlines]
    inside = [0] * len(shapes)
    crossings = sorted(
        (x, way, index) for index, outline in enumerate(outlines) for x, way in outline.crossings(y)
    )
    for (x, way, index), (following, _, _) in pairwise(crossings):
        inside[index] += way
        if following - x > noise:
            _require_single(shapes, inside)


def _require_single(shapes: Sequence[Shape], inside: Sequence[int]) -> None:
    for shape, count in zip(shapes, inside, strict=True):
        if count not in (0, 1):
            raise InputError("this polygon's sides cross; list its corners in order around it", shape.place)
    solids = [index for index, shape in enumerate(shapes) if inside[index] and not shape.is_hole]
    holes = [index for index, shape in enumerate(shapes) if inside[index] and shape.is_hole]
    if holes and not solids:
        raise InputError(
            "this hole reaches outside the section; check its size and place", shapes[holes[0]].place
        )
    if len(solids) - len(holes) not in (0, 1):
        first, second = (solids if len(solids) > len(holes) else holes)[:2]
        raise InputError(
            f"parts {first + 1} and {second + 1} overlap, so some area would count twice; "
            "a rectangle's 'at' is its lower left corner, and a circle's is its centre",
            shapes[second].place,
        )
