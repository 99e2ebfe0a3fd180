"""Several free bodies in one figure, drawn apart but standing as they do in the frame."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import combinations

from ...algebra.exact import Exact
from ...algebra.order import Order
from ...algebra.vectors import Point
from ...trace.body import FreeBody
from ...trace.scene import Distance, Scene

# Where two bodies met, they are to be this share of the frame's size apart, for the arrows between them.
_GAP = 0.45
_SPREADS = (0.5, 0.75, 1.0, 1.5, 2.0)


def exploded(bodies: Sequence[FreeBody], order: Order) -> FreeBody:
    """Each moves out from the middle. Bodies that would not part that way are set in a row."""
    moved = [_shifted(body, shift) for body, shift in zip(bodies, _shifts(bodies, order), strict=True)]
    return _together(moved)


def _shifts(bodies: Sequence[FreeBody], order: Order) -> list[complex]:
    places = [
        [complex(order.size(mark.at.x), order.size(mark.at.y)) for mark in body.scene.marks]
        for body in bodies
    ]
    centres = [_middle(own) for own in places]
    size = _size([place for own in places for place in own]) or 1.0
    pairs = combinations(range(len(bodies)), 2)
    apart = [abs(centres[i] - centres[j]) for i, j in pairs if not set(places[i]).isdisjoint(places[j])]
    spread = next((spread for spread in _SPREADS if spread * min(apart, default=size) >= _GAP * size), None)
    return [centre * spread for centre in centres] if spread else _in_a_row(places, _GAP * size)


def _together(bodies: Sequence[FreeBody]) -> FreeBody:
    scenes = [body.scene for body in bodies]
    return FreeBody(
        tuple(action for body in bodies for action in body.actions),
        Scene(
            bars=tuple(bar for scene in scenes for bar in scene.bars),
            ties=tuple(tie for scene in scenes for tie in scene.ties),
            distributed_loads=tuple(load for scene in scenes for load in scene.distributed_loads),
            hinges=tuple(hinge for scene in scenes for hinge in scene.hinges),
            pins=tuple(pin for scene in scenes for pin in scene.pins),
            marks=tuple(mark for scene in scenes for mark in scene.marks),
            lengths=tuple(length for scene in scenes for length in scene.lengths),
            is_level=False,
        ),
    )


def _middle(places: Sequence[complex]) -> complex:
    xs, ys = [place.real for place in places], [place.imag for place in places]
    return complex(min(xs) + max(xs), min(ys) + max(ys)) / 2


def _size(places: Sequence[complex]) -> float:
    xs, ys = [place.real for place in places], [place.imag for place in places]
    return max(max(xs) - min(xs), max(ys) - min(ys))


def _in_a_row(places: Sequence[Sequence[complex]], gap: float) -> list[complex]:
    shifts, left = [], 0.0
    for own in places:
        xs = [place.real for place in own]
        shifts.append(complex(left - min(xs)))
        left += max(xs) - min(xs) + gap
    return shifts


def _shifted(body: FreeBody, shift: complex) -> FreeBody:
    run, rise = (Exact.of(Fraction(f"{part:.3g}")) for part in (shift.real, shift.imag))
    scene = body.scene

    def moved(point: Point) -> Point:
        return Point(point.x + run, point.y + rise)

    return FreeBody(
        tuple(replace(action, at=moved(action.at)) for action in body.actions),
        Scene(
            bars=tuple((moved(start), moved(end)) for start, end in scene.bars),
            ties=tuple((moved(start), moved(end)) for start, end in scene.ties),
            distributed_loads=tuple(
                replace(load, start=moved(load.start), end=moved(load.end))
                for load in scene.distributed_loads
            ),
            hinges=tuple(map(moved, scene.hinges)),
            pins=tuple(map(moved, scene.pins)),
            marks=tuple(replace(mark, at=moved(mark.at)) for mark in scene.marks),
            lengths=tuple(Distance(moved(it.start), moved(it.end), it.label) for it in scene.lengths),
        ),
    )
